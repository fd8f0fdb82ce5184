import type { Position } from '../../core/schedule/schedule.ts';
import type { GivenSteel } from '../../core/audit/given.ts';
import { LOAD_TABLE } from '../../i18n/messages/load-table.ts';
import { measure } from '../schema.ts';
import { COLUMN_BAR, COLUMN_SIDE, FOOTING, HEIGHT, SIDE } from '../single.ts';
import { ALLOWABLE_STRESS } from '../soil-setting.ts';
import { quoted, type Row } from '../table/grid.ts';
import { CellFault, isBlank, type CellReader } from './cells.ts';
import type { TableField } from './layout.ts';
import type { Role } from './roles.ts';
import { barsIn, boundaryIn, type BoundarySide } from './sizes.ts';

/** Two things that go with the two sides of a rectangle, in the table's order. */
export interface Pair<T> {
  readonly values: readonly [T, T];
  /** Along X and Y; along sides a and b; or with nothing said. */
  readonly order: 'xy' | 'ab' | 'free';
}

/** What a table says of a column, apart from its loads. */
export interface Facts {
  section?: Pair<number>;
  barDiameter?: number;
  position?: Position;
  stress?: number;
  sides?: Pair<number>;
  height?: number;
  edgeHeight?: number;
  steel?: Pair<GivenSteel | undefined>;
  boundary?: BoundarySide;
  inner?: string;
  span?: number;
}

/** Wide enough for UTM. */
const COORDINATE = measure('length', -2e9, 2e9);
const SPAN = measure('length', 50, 5000);
const STEEL_AREA = measure('steelArea', 0.1, 2000);
const BAR_COUNT = measure('count', 2, 1000);
const BAR_SPACING = measure('length', 3, 100);
const EDGE_HEIGHT = FOOTING.shape.edgeHeight;

const AUDITED: readonly Role[] = ['size', 'sideA', 'sideB', 'sideX', 'sideY', 'height', 'edgeHeight'];

/** Whether only an audit has a use for it. */
export function isAudited(role: Role): boolean {
  return AUDITED.includes(role) || role.startsWith('steel');
}

export type FactsReader = (row: Row) => Facts;

export function factsReader(fields: readonly TableField[], cells: CellReader): FactsReader {
  const words = LOAD_TABLE[cells.language];
  const by = Object.fromEntries(fields.toReversed().map((field) => [field.role, field])) as Partial<
    Record<Role, TableField>
  >;
  const [section, secondSide] = fields.filter((field) => field.role === 'section');

  const both = (
    row: Row,
    one: TableField | undefined,
    other: TableField | undefined,
    schema: typeof SIDE,
  ): [number, number] | undefined => {
    const [first, second] = [cells.value(row, one, schema), cells.value(row, other, schema)];
    if (first !== undefined && second !== undefined) return [first, second];
    if (first === second || !one || !other) return undefined;
    throw new CellFault(first === undefined ? one : other, words.blank);
  };
  const pair = <T>(values: readonly [T, T] | undefined, order: Pair<T>['order']): Pair<T> | undefined =>
    values && { values, order };

  const sectionOf = (row: Row): Facts['section'] => {
    if (secondSide) return pair(both(row, section, secondSide, COLUMN_SIDE), 'free');
    const [first, second] = (section && cells.sides(row, section, [COLUMN_SIDE, COLUMN_SIDE])) ?? [];
    return (
      pair(both(row, by.columnX, by.columnY, COLUMN_SIDE), 'xy') ??
      pair(both(row, by.columnA, by.columnB, COLUMN_SIDE), 'ab') ??
      pair(first && second ? [first, second] : undefined, 'free')
    );
  };

  const steelIn = (row: Row, field: TableField | undefined): GivenSteel | undefined => {
    if (!field) return undefined;
    const bars = barsIn(row.cells[field.index] ?? '');
    if (bars) {
      const diameter = cells.within(bars.diameter, COLUMN_BAR, field);
      return bars.count === undefined
        ? { diameter, spacing: cells.within(bars.spacing ?? 0, BAR_SPACING, field) }
        : { diameter, count: cells.within(bars.count, BAR_COUNT, field) };
    }
    const given = cells.measure(row, field);
    return (
      given && {
        area: cells.within(given.value, STEEL_AREA, field),
        perMetre: Boolean(given.unit?.symbol.endsWith('/m')),
      }
    );
  };
  const steelOf = (row: Row): Facts['steel'] => {
    if (by.steelX ?? by.steelY) return pair([steelIn(row, by.steelX), steelIn(row, by.steelY)], 'xy');
    const [a, b] = [by.steelA ?? by.steel, by.steelB ?? by.steel];
    return (a ?? b) && pair([steelIn(row, a), steelIn(row, b)], 'ab');
  };

  const text = (row: Row, field: TableField | undefined): string | undefined =>
    field && !isBlank(row.cells[field.index]) ? String(row.cells[field.index]) : undefined;
  const boundaryOf = (row: Row): BoundarySide | undefined => {
    const side = text(row, by.boundary);
    if (side === undefined || /^n([aã]o|o)?$/i.test(side)) return undefined;
    if (!boundaryIn(side)) throw new CellFault(by.boundary, words.notBoundary(quoted(side)));
    return boundaryIn(side);
  };

  return (row) => {
    const [x, y] = both(row, by.x, by.y, COORDINATE) ?? [];
    const [a, b, height, edgeHeight] =
      (by.size && cells.sides(row, by.size, [SIDE, SIDE, HEIGHT, EDGE_HEIGHT])) ?? [];
    return {
      section: sectionOf(row),
      barDiameter: cells.value(row, by.bar, COLUMN_BAR),
      position: x === undefined || y === undefined ? undefined : { x, y },
      stress: cells.value(row, by.stress, ALLOWABLE_STRESS),
      sides:
        pair(both(row, by.sideX, by.sideY, SIDE), 'xy') ??
        pair(both(row, by.sideA, by.sideB, SIDE), 'ab') ??
        pair(a && b ? [a, b] : undefined, 'free'),
      height: cells.value(row, by.height, HEIGHT) ?? height,
      edgeHeight: cells.value(row, by.edgeHeight, EDGE_HEIGHT) ?? edgeHeight,
      steel: steelOf(row),
      boundary: boundaryOf(row),
      inner: text(row, by.inner),
      span: cells.value(row, by.span, SPAN),
    };
  };
}

/** Fills in what `facts` lacks. Returns the first thing on which the two disagree. */
export function mergeFacts(facts: Facts, more: Facts): keyof Facts | undefined {
  let conflict: keyof Facts | undefined;
  for (const key of Object.keys(more) as (keyof Facts)[]) {
    if (more[key] === undefined) continue;
    if (facts[key] === undefined) Object.assign(facts, { [key]: more[key] });
    else if (key !== 'steel' && JSON.stringify(facts[key]) !== JSON.stringify(more[key])) conflict ??= key;
  }
  return conflict;
}
