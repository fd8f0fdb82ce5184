import type { ScheduleColumn } from '../../core/schedule/schedule.ts';
import type { Language } from '../../i18n/language.ts';
import { INTERACTION } from '../../i18n/messages/interaction.ts';
import { InputError, refuse } from '../error.ts';
import type { LoadTable } from '../schedule/load-table.ts';
import { matchNames } from '../schedule/names.ts';
import type { ReadingOptions } from '../schedule/options.ts';
import { readLoadTable } from '../schedule/read.ts';
import { listText } from '../schedule/remarks.ts';

/** A table of reactions needs no sections: the columns keep those of the first table. */
const UNUSED_SECTION = '20x20';

/**
 * A frame program's reactions, read under the conventions of the first load table. A bad row refuses the whole
 * table, since a round with a column missing could pass for the last.
 */
export async function readReactions(
  source: Uint8Array | string,
  { understanding: { axes, signs, compression, factored } }: LoadTable,
  { decimal, forceUnit, momentUnit }: ReadingOptions,
  language: Language,
): Promise<LoadTable> {
  const request = {
    decimal,
    forceUnit,
    momentUnit,
    axes,
    signs,
    compression,
    factored,
    section: UNUSED_SECTION,
  };
  const table = await readLoadTable(source, request, language);
  if (table.problems.length === 0) return table;
  throw new InputError(
    table.problems.map(({ message }) => ({ field: '', message })),
    language,
  );
}

/** The same columns under new reactions, matched by name, or by number as joint 1 is to P1. */
export function underReactions<Column extends ScheduleColumn>(
  columns: readonly Column[],
  reactions: LoadTable,
  language: Language,
): Column[] {
  const ours = columns.map(({ name, problem }) => ({ name, loads: problem.loads }));
  const matches = matchNames(ours, reactions.columns);
  const missing = ours.filter((column) => !matches.get(column)).map(({ name }) => name);
  if (missing.length > 0) refuse([], INTERACTION[language].noReaction(listText(missing, language)), language);
  const loads = ours.map((column) => matches.get(column)?.loads ?? []);
  return columns.map((column, index) => ({
    ...column,
    problem: { ...column.problem, loads: loads[index] ?? [] },
  }));
}
