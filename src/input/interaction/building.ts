import type { BuildingColumn } from '../../core/interaction/survey.ts';
import type { Subsoil } from '../../core/soil/analysis.ts';
import type { Language } from '../../i18n/language.ts';
import type { LoadTable } from '../schedule/load-table.ts';
import { scheduleColumns, type ScheduleSettings } from '../schedule/problems.ts';
import { parseSubsoil } from '../soil/problem.ts';

export interface Building {
  readonly columns: readonly BuildingColumn[];
  readonly subsoil: Subsoil;
}

/** What a schedule's settings do not say. Each is checked here. */
export interface BuildingRequest {
  /** Sizes the footings, leaving the boring to the springs and the settlements. */
  readonly allowableStress?: unknown;
  readonly poisson?: unknown;
  readonly options?: unknown;
}

/** A load table's columns on the boring in `settings`. */
export function buildingOf(
  table: LoadTable,
  settings: ScheduleSettings,
  { allowableStress, poisson, options }: BuildingRequest,
  language: Language,
): Building {
  const subsoil = parseSubsoil({ soil: { ...settings.soil, allowableStress, poisson }, options }, language);
  const given = {
    allowableStress: Number(allowableStress),
    layers: undefined,
    waterTable: undefined,
    method: undefined,
  };
  const soil = { ...settings.soil, ...(allowableStress !== undefined && given) };
  const columns = scheduleColumns(table, { ...settings, soil }, language).map((column, index) => ({
    ...column,
    atBoundary: table.columns[index]?.boundary !== undefined,
  }));
  return { columns, subsoil };
}
