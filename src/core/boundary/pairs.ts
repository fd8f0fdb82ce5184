import type { LoadCase } from '../loads/load-case.ts';
import type { LoadedColumn } from './problem.ts';
import type { SharedNote } from './rules.ts';

/** What the two columns carry at one time. */
export interface Pair {
  readonly name: string;
  readonly first: LoadCase;
  readonly second: LoadCase;
}

export interface TwoColumns extends LoadedColumn {
  readonly inner: LoadedColumn;
}

/** Cases with no name are numbered, so two such lists of one length match in order. */
export function namesMatch({ loads, inner }: TwoColumns): boolean {
  const names = new Set(inner.loads.map(({ name }) => name));
  return loads.length === inner.loads.length && loads.every(({ name }) => names.has(name));
}

/** By name where both columns have the same cases. Otherwise nothing says which go together, so each meets each. */
export function pairsOf(columns: TwoColumns): Pair[] {
  const { loads, inner } = columns;
  const matched = namesMatch(columns);
  return loads.flatMap((first) =>
    inner.loads
      .filter((second) => !matched || second.name === first.name)
      .map((second) => ({
        name: matched || inner.loads.length === 1 ? first.name : `${first.name} / ${second.name}`,
        first,
        second,
      })),
  );
}

export function pairingNotes(columns: TwoColumns): SharedNote[] {
  const several = columns.loads.length > 1 && columns.inner.loads.length > 1;
  return several && !namesMatch(columns) ? [{ id: 'unpaired-cases' }] : [];
}

/**
 * Restates a column whose sides a and b lie along x and y, with +a along (dx, dy). The forces turn exactly;
 * a skew column is taken as square to the nearer axis.
 */
export function turned({ column, loads }: LoadedColumn, dx: number, dy: number): LoadedColumn {
  const length = Math.hypot(dx, dy);
  const [cos, sin] = length > 0 ? [dx / length, dy / length] : [1, 0];
  return {
    column: Math.abs(sin) > Math.abs(cos) ? { ...column, a: column.b, b: column.a } : column,
    loads: loads.map((load) => ({
      ...load,
      momentA: load.momentA * cos + load.momentB * sin + 0,
      momentB: load.momentB * cos - load.momentA * sin + 0,
      shearA: load.shearA * cos + load.shearB * sin + 0,
      shearB: load.shearB * cos - load.shearA * sin + 0,
    })),
  };
}

export interface PlacedColumn extends LoadedColumn {
  readonly x: number;
  readonly y: number;
}

/** Two columns of a plan, as a combined footing or a beam between them sees them. */
export function pairOf(first: PlacedColumn, second: PlacedColumn): TwoColumns & { readonly span: number } {
  const [dx, dy] = [second.x - first.x, second.y - first.y];
  return { ...turned(first, dx, dy), span: Math.hypot(dx, dy), inner: turned(second, dx, dy) };
}
