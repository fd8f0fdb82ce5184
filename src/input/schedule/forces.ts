import { LOAD_FACTOR } from '../../core/criteria/criteria.ts';
import type { Forces, LoadCase } from '../../core/loads/load-case.ts';
import { LOAD_TABLE } from '../../i18n/messages/load-table.ts';
import { FORCE, MOMENT } from '../loads.ts';
import type { Row } from '../table/grid.ts';
import { CellFault, type CellReader } from './cells.ts';
import type { TableField } from './layout.ts';
import type { ReadingOptions } from './options.ts';
import { isAxial, isForce, quantityOf, type Role } from './roles.ts';

export type Convention = Required<Pick<ReadingOptions, 'axes' | 'signs' | 'compression' | 'factored'>>;

/** One load case of a row, with the table's own signs, along X (a) and Y (b). */
export interface TableCase extends LoadCase {
  /** Present in an envelope, whose forces are magnitudes that need not act together. */
  readonly leastAxial: number | undefined;
  /** The table says that it is one action alone. */
  readonly single: boolean;
}

/** The columns that make one load case. */
export interface CaseColumns {
  readonly name: string;
  readonly fields: readonly TableField[];
  readonly envelope: boolean;
}

/** Cases side by side repeat their headers; an envelope tells its columns apart by max, min and sign. */
export function caseColumns(fields: readonly TableField[]): CaseColumns[] {
  const forces = fields.filter((field) => isForce(field.role));
  const keyOf = ({ role, qualifier }: TableField): string => `${isAxial(role) ? 'axial' : role} ${qualifier}`;
  const byKey = new Map<string, TableField[]>();
  for (const field of forces) byKey.set(keyOf(field), [...(byKey.get(keyOf(field)) ?? []), field]);
  const kin = (field: TableField): TableField[] => byKey.get(keyOf(field)) ?? [];
  const axials = forces.filter((field) => isAxial(field.role)).map(kin);
  const leaders = axials.reduce((longest, each) => (each.length > longest.length ? each : longest), []);
  const groups = leaders.map(({ group }) => group);
  const cases = new Set(
    groups.filter((group) => group && groups.indexOf(group) === groups.lastIndexOf(group)),
  );
  const isAction = leaders.some((leader) => leader.role !== 'axial');

  return leaders.map((leader, position) => {
    const members = forces.filter((field) => {
      const same = kin(field);
      if (same.length === leaders.length) return same[position] === field;
      if (cases.has(field.group)) return field.group === leader.group;
      // A force given once holds in every case, but is counted once among actions that will be added up.
      return !isAction || position === 0;
    });
    const action = leader.role === 'permanent' ? 'G' : leader.role === 'live' ? 'Q' : '';
    const roles = members.map(({ role }) => role);
    return {
      name: action || (leaders.length > 1 ? leader.group || String(position + 1) : ''),
      fields: members,
      envelope: new Set(roles).size < roles.length || members.some(({ qualifier }) => qualifier),
    };
  });
}

/** With Z up and the right-hand rule, My pushes the resultant toward +X and Mx toward −Y. */
function targetOf(role: Role, { axes, signs, compression }: Convention): readonly [keyof Forces, number] {
  const sense = signs === 'reactions' ? -1 : 1;
  switch (role) {
    case 'mx':
      return axes === 'about' ? ['momentB', -sense] : ['momentA', sense];
    case 'my':
      return [axes === 'about' ? 'momentA' : 'momentB', sense];
    case 'fx':
      return ['shearA', sense];
    case 'fy':
      return ['shearB', sense];
    case 'momentA':
    case 'momentB':
    case 'shearA':
    case 'shearB':
      return [role, sense];
    default:
      return ['axial', compression === 'negative' ? -1 : 1];
  }
}

/** Reads one case from a row; undefined when all its cells are blank. `onBlank` hears of each blank taken as zero. */
export type CaseReader = (row: Row, name: string, single: boolean) => TableCase | undefined;

export function caseReader(
  { fields, envelope }: CaseColumns,
  convention: Convention,
  cells: CellReader,
  onBlank: (row: Row, field: TableField) => void,
): CaseReader {
  const scale = convention.factored ? 1 / LOAD_FACTOR : 1;
  const parts = fields.map((field) => {
    const [force, sign] = targetOf(field.role, convention);
    return {
      field,
      force,
      factor: sign * scale,
      schema: quantityOf(field.role) === 'moment' ? MOMENT : FORCE,
    };
  });
  const axialField = fields.find((field) => isAxial(field.role));

  return (row, name, single) => {
    const load = {
      name,
      axial: -Infinity,
      momentA: 0,
      momentB: 0,
      shearA: 0,
      shearB: 0,
      wind: false,
      leastAxial: undefined as number | undefined,
      single,
    };
    let least = Infinity;
    let blanks: TableField[] | undefined;
    for (const { field, force, factor, schema } of parts) {
      const given = cells.measure(row, field);
      if (!given) {
        (blanks ??= []).push(field);
        continue;
      }
      const value = cells.within(given.value, schema, field) * factor + 0;
      if (force === 'axial') {
        load.axial = Math.max(load.axial, value);
        least = Math.min(least, value);
      } else load[force] = envelope ? Math.max(load[force], Math.abs(value)) : load[force] + value;
    }
    if (blanks?.length === parts.length) return undefined;
    const blankAxial = blanks?.find((field) => isAxial(field.role) && !field.qualifier.includes('neg'));
    if (blankAxial ?? least === Infinity)
      throw new CellFault(blankAxial ?? axialField, LOAD_TABLE[cells.language].blankLoad);
    for (const field of blanks ?? []) onBlank(row, field);
    if (envelope) load.leastAxial = least;
    return load;
  };
}
