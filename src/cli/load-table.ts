import { Option, type Command } from 'commander';
import { WEIGHT_RULES } from '../core/criteria/criteria.ts';
import { PROFILE_NAMES, type ProfileName } from '../core/criteria/profiles.ts';
import type { Quantity } from '../core/units.ts';
import type { Language } from '../i18n/language.ts';
import { SCHEDULE_CLI } from '../i18n/messages/schedule-cli.ts';
import { refuse } from '../input/error.ts';
import { readJson } from '../input/json.ts';
import type { LoadTable } from '../input/schedule/load-table.ts';
import {
  AXES,
  COMPRESSIONS,
  ORIENTATIONS,
  SIGNS,
  type ColumnCorrection,
  type ReadingOptions,
} from '../input/schedule/options.ts';
import { SCHEDULE_SETTINGS, type ScheduleSettings } from '../input/schedule/problems.ts';
import { readLoadTable } from '../input/schedule/read.ts';
import { ROLES } from '../input/schedule/roles.ts';
import { MATERIALS } from '../input/setting.ts';
import { ALLOWABLE_STRESS, BASE_DEPTH } from '../input/soil-setting.ts';
import { quoted, TABLE_LIMITS } from '../input/table/grid.ts';
import { DECIMAL_OPTIONS } from '../input/table/numbers.ts';
import { validate, withDefaults } from '../input/validate.ts';
import { readInput } from './files.ts';
import { addBoringOptions, boringFrom, flagValue, type BoringFlags } from './soil-options.ts';

export interface TableFlags extends Omit<ReadingOptions, 'columns' | 'turn'>, BoringFlags {
  readonly column?: readonly string[];
  readonly turn?: readonly string[];
  readonly characteristic?: boolean;
  readonly sections?: string;
  readonly stress?: string;
  readonly depth?: string;
  readonly fck?: string;
  readonly profile?: ProfileName;
  readonly selfWeight?: (typeof WEIGHT_RULES)[number];
  readonly settings?: string;
}

/** For a flag that may be repeated, or list its values with commas. */
export function listed(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(',').flatMap((item) => item.trim() || [])];
}

/** The flags that say what a load table is designed under, and that correct how it is read. */
export function addTableOptions(command: Command, language: Language): Command {
  const words = SCHEDULE_CLI[language];
  const choice = (flags: string, text: string, values: readonly string[]): Option =>
    new Option(flags, text).choices(values);
  command.optionsGroup(words.designGroup).option('--stress <kPa>', words.stress);
  return addBoringOptions(command, language)
    .option('--depth <cm>', words.depth)
    .option('--fck <MPa>', words.fck)
    .addOption(choice('--profile <name>', words.profile, PROFILE_NAMES))
    .addOption(choice('--self-weight <rule>', words.selfWeight, WEIGHT_RULES))
    .option('--settings <file>', words.settings)
    .optionsGroup(words.readingGroup)
    .option('--sections <file>', words.sections)
    .option('--section <AxB>', words.section)
    .option('--force-unit <unit>', words.forceUnit)
    .option('--moment-unit <unit>', words.momentUnit)
    .option('--length-unit <unit>', words.lengthUnit)
    .option('--factored', words.factored)
    .addOption(new Option('--characteristic', words.characteristic).conflicts('factored'))
    .addOption(choice('--axes <axes>', words.axes, AXES))
    .addOption(choice('--signs <signs>', words.signs, SIGNS))
    .addOption(choice('--compression <sign>', words.compression, COMPRESSIONS))
    .addOption(choice('--orientation <order>', words.orientation, ORIENTATIONS))
    .option('--turn <names>', words.turn, listed)
    .option('--column <C=role:unit>', words.column, (text: string, earlier: string[] = []) => [
      ...earlier,
      text,
    ])
    .addOption(choice('--decimal <mark>', words.decimal, DECIMAL_OPTIONS))
    .option('--sheet <name>', words.sheet)
    .optionsGroup('Options:');
}

function correctionOf(text: string, language: Language): [string, ColumnCorrection] {
  const [, key, name, unit] = /^(.+)=([^:]*)(?::(.+))?$/.exec(text) ?? [];
  const role = ROLES.find((known) => known.toLowerCase() === name?.trim().toLowerCase());
  if (!key || (!role && (name || !unit)))
    refuse(['--column'], SCHEDULE_CLI[language].badColumn(quoted(text), ROLES.join(', ')), language);
  return [key.trim(), { role, unit }];
}

async function settingsFrom(flags: TableFlags, language: Language): Promise<ScheduleSettings> {
  const json =
    flags.settings === undefined ? {} : readJson(await readInput(flags.settings, 1, language), language);
  const file = validate(SCHEDULE_SETTINGS, json, language);
  const value = (
    name: 'stress' | 'depth' | 'fck',
    quantity: Quantity,
    schema: typeof BASE_DEPTH | typeof MATERIALS.shape.fck,
  ): number | undefined => {
    const number = flagValue(`--${name}`, flags[name], quantity, language);
    return number === undefined ? undefined : validate(schema, number, language, [`--${name}`]);
  };
  const allowableStress = value('stress', 'soilStress', ALLOWABLE_STRESS);
  const depth = value('depth', 'length', BASE_DEPTH) ?? file.soil?.depth;
  const boring = await boringFrom(flags, language);
  const words = SCHEDULE_CLI[language];
  if (boring && allowableStress !== undefined) refuse(['--boring'], words.stressOrBoring, language);
  if (boring && depth === undefined) refuse(['--depth'], words.boringNeedsDepth, language);

  // A flag replaces the file's way of giving the soil's strength, whichever that was.
  const { unitWeight, friction, adhesion } = file.soil ?? {};
  const strength = boring ?? (allowableStress === undefined ? file.soil : { allowableStress });
  return {
    ...file,
    soil: { ...strength, depth, unitWeight, friction, adhesion },
    materials: withDefaults(file.materials ?? {}, { fck: value('fck', 'strength', MATERIALS.shape.fck) }),
    criteria: withDefaults(file.criteria ?? {}, { profile: flags.profile, selfWeight: flags.selfWeight }),
  };
}

export interface TableJob {
  readonly table: LoadTable;
  readonly settings: ScheduleSettings;
}

/** Reads the table at `path` as those flags say. */
export async function tableJobFrom(
  path: string,
  flags: TableFlags,
  language: Language,
  audit = false,
): Promise<TableJob> {
  const settings = await settingsFrom(flags, language);
  const read = (file: string): Promise<Uint8Array> => readInput(file, TABLE_LIMITS.megabytes, language);
  const request = {
    ...flags,
    audit,
    factored: flags.characteristic ? false : flags.factored,
    columns: Object.fromEntries((flags.column ?? []).map((text) => correctionOf(text, language))),
  };
  const sections = flags.sections === undefined ? undefined : await read(flags.sections);
  return { table: await readLoadTable(await read(path), request, language, sections), settings };
}
