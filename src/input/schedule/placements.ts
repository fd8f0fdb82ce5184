import { turned } from '../../core/boundary/pairs.ts';
import {
  DEFAULT_GAP,
  type LoadedColumn as ColumnAndLoads,
  type SharedProblem,
} from '../../core/boundary/problem.ts';
import { isAxialOnly } from '../../core/loads/load-case.ts';
import {
  placementOf,
  type Heading,
  type Placement,
  type ScheduleColumn,
} from '../../core/schedule/schedule.ts';
import type { Language } from '../../i18n/language.ts';
import { LOAD_TABLE } from '../../i18n/messages/load-table.ts';
import { sharedIssues } from '../boundary/issues.ts';
import { quoted } from '../table/grid.ts';
import { CellFault, rowProblem, type RowProblem } from './cells.ts';
import type { LoadedColumn, LoadTable } from './load-table.ts';
import { finder } from './names.ts';
import type { BoundarySide } from './sizes.ts';

/** A column as the table gives it, and as a problem on its own. */
export interface Stand extends ScheduleColumn {
  readonly loaded: LoadedColumn;
}

const INWARD: Readonly<Record<BoundarySide, Heading>> = {
  '-x': [1, 0],
  '+x': [-1, 0],
  '-y': [0, 1],
  '+y': [0, -1],
};

/** A beam that is skew by more than 15° is not the one that the core designs. */
const LEAST_ALIGNMENT = Math.cos(Math.PI / 12);

/** Lays footings under one or two columns of one table. A pair that cannot be laid is a `CellFault`. */
export class Placer {
  private readonly table: LoadTable;
  private readonly language: Language;

  constructor(table: LoadTable, language: Language) {
    this.table = table;
    this.language = language;
  }

  private fault(role: 'inner' | 'boundary', text: string): CellFault {
    return new CellFault(
      this.table.understanding.fields.find((field) => field.role === role),
      text,
    );
  }

  /** Off centre a moment's sense matters, so one whose sign is not known acts both ways. */
  private facing({ name, problem, loaded }: Stand, [dx, dy]: Heading): ColumnAndLoads {
    const own = turned(problem, dx, dy);
    // Only named combinations are known to act together on two columns.
    const concurrent = ['cases', 'blocks'].includes(this.table.understanding.shape);
    const named = own.loads.map((load) => (concurrent ? load : { ...load, name: `${name} ${load.name}` }));
    if (loaded.signed) return { column: own.column, loads: named };
    const along = turned(problem, Math.abs(dx), Math.abs(dy)).loads;
    const across = turned(problem, Math.abs(dx), -Math.abs(dy)).loads;
    const loads = named.flatMap((load, index) => {
      const { momentA, shearA } = along[index] ?? load;
      const { momentB, shearB } = across[index] ?? load;
      if (isAxialOnly(load) && !concurrent) return [load];
      return [
        { ...load, name: `${load.name} (+)`, momentA, shearA, momentB, shearB },
        { ...load, name: `${load.name} (−)`, momentA: 0 - momentA, shearA: 0 - shearA, momentB, shearB },
      ];
    });
    return { column: own.column, loads };
  }

  /** Two columns under one footing or one beam take the weaker soil. */
  private placed(
    columns: readonly [Stand, ...Stand[]],
    heading: Heading,
    own: (common: Omit<SharedProblem, 'kind' | 'gap'>) => SharedProblem,
  ): Placement {
    const [first] = columns;
    const weakest = columns.reduce((one, other) =>
      other.problem.soil.allowableStress < one.problem.soil.allowableStress ? other : one,
    );
    const { soil, materials, criteria, prices, design } = weakest.problem;
    const problem = own({
      soil,
      materials,
      criteria,
      prices,
      design,
      footing: {},
      ...this.facing(first, heading),
    });
    const [issue] = sharedIssues(problem, 'design', this.language, []);
    if (issue) throw this.fault('inner', `${issue.field}: ${issue.message}`);
    return { name: columns.map(({ name }) => name).join('+'), columns, heading, problem };
  }

  private spanAlong(first: Stand, second: Stand, [cos, sin]: Heading): number | undefined {
    if (!first.position || !second.position) return undefined;
    const [dx, dy] = [second.position.x - first.position.x, second.position.y - first.position.y];
    const span = dx * cos + dy * sin;
    if (span < LEAST_ALIGNMENT * Math.hypot(dx, dy))
      throw this.fault('inner', LOAD_TABLE[this.language].notAligned(quoted(second.name)));
    return span;
  }

  atBoundary(stand: Stand, side: BoundarySide, inner: Stand | undefined): Placement {
    const heading = INWARD[side];
    if (!inner)
      return this.placed([stand], heading, (common) => ({ ...common, kind: 'boundary', gap: DEFAULT_GAP }));
    const span = this.spanAlong(stand, inner, heading) ?? stand.loaded.span;
    if (span === undefined) throw this.fault('inner', LOAD_TABLE[this.language].noSpan);
    return this.placed([stand, inner], heading, (common) => ({
      ...common,
      kind: 'strap',
      gap: DEFAULT_GAP,
      span,
      inner: { ...this.facing(inner, heading), footing: {} },
      beam: {},
      setback: 0,
    }));
  }

  combined(one: Stand, other: Stand): Placement {
    const words = LOAD_TABLE[this.language];
    const [first, second] = other.loaded.boundary ? [other, one] : [one, other];
    if (!first.position || !second.position)
      throw this.fault('inner', words.notAPair(quoted(`${one.name}+${other.name}`)));
    if (second.loaded.boundary) throw this.fault('boundary', words.innerTaken(quoted(second.name)));
    const [dx, dy] = [second.position.x - first.position.x, second.position.y - first.position.y];
    const span = Math.hypot(dx, dy);
    const { boundary } = first.loaded;
    if (boundary) this.spanAlong(first, second, INWARD[boundary]);
    const heading: Heading = span > 0 ? [dx / span, dy / span] : [1, 0];
    return this.placed([first, second], heading, (common) => ({
      ...common,
      kind: 'combined',
      gap: boundary && DEFAULT_GAP,
      span,
      inner: this.facing(second, heading),
    }));
  }

  /** Every column's footing in the table's order, with `combined` ones in place of their columns' own. */
  all(
    stands: readonly Stand[],
    combined: readonly Placement[],
  ): { placements: Placement[]; problems: RowProblem[] } {
    const words = LOAD_TABLE[this.language];
    const find = finder(stands);
    const shared = new Map<ScheduleColumn, Placement | undefined>();
    const take = (placement: Placement): void =>
      placement.columns.forEach((column, index) => shared.set(column, index === 0 ? placement : undefined));
    combined.forEach(take);

    const problems: RowProblem[] = [];
    for (const stand of stands) {
      const { boundary, inner: innerName, line } = stand.loaded;
      if (shared.has(stand) || (!boundary && innerName === undefined)) continue;
      try {
        if (!boundary) throw this.fault('boundary', words.innerWithoutBoundary);
        const inner = innerName === undefined ? undefined : find(innerName);
        if (innerName !== undefined && !inner) throw this.fault('inner', words.noInner(quoted(innerName)));
        if (inner && (shared.has(inner) || inner.loaded.boundary))
          throw this.fault('inner', words.innerTaken(quoted(inner.name)));
        take(this.atBoundary(stand, boundary, inner));
      } catch (fault) {
        if (!(fault instanceof CellFault)) throw fault;
        shared.set(stand, undefined);
        problems.push(rowProblem(stand.name, line, fault.field, fault.text, this.language));
      }
    }
    return {
      placements: stands.flatMap((stand) =>
        shared.has(stand) ? (shared.get(stand) ?? []) : placementOf(stand),
      ),
      problems,
    };
  }
}
