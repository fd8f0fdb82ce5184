import * as z from 'zod/mini';
import type { ScheduleColumn } from '../../core/schedule/schedule.ts';
import type { Setting } from '../../core/setting.ts';
import { DEFAULT_DESIGN } from '../../core/single/problem.ts';
import type { Language } from '../../i18n/language.ts';
import { LOAD_TABLE } from '../../i18n/messages/load-table.ts';
import { refuse } from '../error.ts';
import { COMMON_FIELDS, settingOf, type SettingFile } from '../setting.ts';
import { columnOf, SINGLE_SCHEMAS } from '../single.ts';
import { SOIL, SOIL_FIELDS } from '../soil-setting.ts';
import { validate } from '../validate.ts';
import type { LoadedColumn, LoadTable } from './load-table.ts';

/** What a whole table is designed under: a problem file without its column and loads. A row may give its own stress. */
export const SCHEDULE_SETTINGS = z.strictObject({
  ...COMMON_FIELDS,
  soil: z.optional(z.strictObject(SOIL_FIELDS)),
  design: z.optional(
    z.pick(SINGLE_SCHEMAS.isolated.shape.design.def.innerType, { plan: true, maxSide: true }),
  ),
});

export type ScheduleSettings = z.output<typeof SCHEDULE_SETTINGS>;

/** The common part of one column's problem file. */
export function settingFileOf(
  { soil = {}, materials, criteria, prices }: ScheduleSettings,
  stress: number | undefined,
): SettingFile {
  const { depth, unitWeight, friction, adhesion } = soil;
  const own =
    stress === undefined ? soil : { allowableStress: stress, depth, unitWeight, friction, adhesion };
  return { soil: own, materials, criteria, prices };
}

/** One isolated footing to design for each column of a table. */
export function scheduleColumns(
  { columns }: LoadTable,
  settings: ScheduleSettings,
  language: Language,
): ScheduleColumn[] {
  const settingsByStress = new Map<number | undefined, Setting>();
  const settingFor = ({ stress }: LoadedColumn): Setting => {
    const known = settingsByStress.get(stress);
    if (known) return known;
    const file = settingFileOf(settings, stress);
    if (file.soil.allowableStress === undefined && !file.soil.layers)
      refuse(['--stress'], LOAD_TABLE[language].noStress, language);
    const setting = settingOf({ ...file, soil: validate(SOIL, file.soil, language, ['soil']) }, language);
    settingsByStress.set(stress, setting);
    return setting;
  };
  const { plan = DEFAULT_DESIGN.plan, maxSide = DEFAULT_DESIGN.maxA } = settings.design ?? {};
  const design = { plan, maxA: maxSide, maxB: maxSide };

  return columns.map((loaded) => {
    const { name, position, section, barDiameter, loads } = loaded;
    const { soil, materials, criteria, prices } = settingFor(loaded);
    const column = columnOf({ ...section, barDiameter });
    return {
      name,
      position,
      problem: {
        kind: 'isolated',
        column,
        loads,
        soil,
        materials,
        criteria,
        prices,
        footing: {},
        bars: {},
        design,
      },
    };
  });
}
