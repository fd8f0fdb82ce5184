import { Option, type Command } from 'commander';
import { STRESS_METHODS, type StressMethod } from '../core/soil/allowable.ts';
import type { SoilOptions } from '../core/soil/analysis.ts';
import { AVERAGES } from '../core/soil/modulus.ts';
import { INTERPOLATIONS, PEAK_STRESSES } from '../core/soil/schmertmann.ts';
import { SPRING_METHODS } from '../core/soil/springs.ts';
import type { Quantity } from '../core/units.ts';
import type { Language } from '../i18n/language.ts';
import { SOIL_CLI } from '../i18n/messages/soil-cli.ts';
import { refuse } from '../input/error.ts';
import type { BoringFile } from '../input/soil/layers.ts';
import { DEPTH_UNITS, readBoring, type LogOptions } from '../input/soil/log.ts';
import { TABLE_LIMITS } from '../input/table/grid.ts';
import { readQuantity } from '../input/typed-quantity.ts';
import { readInput } from './files.ts';

/** A flag's number, in the core's unit unless it names another. */
export function flagValue(
  flag: string,
  text: string | undefined,
  quantity: Quantity,
  language: Language,
): number | undefined {
  if (text === undefined) return undefined;
  const reading = readQuantity(text, quantity, { language });
  if (reading.error !== undefined) return refuse([flag], reading.error, language);
  return reading.ambiguous ? refuse([flag], SOIL_CLI[language].twoWays(text), language) : reading.value;
}

/** The two lengths of `195x150`. */
export function flagSides(flag: string, text: string, language: Language): [number, number] {
  const sides = text.split(/[x×]/i);
  if (sides.length !== 2 || /\p{L}/u.test(sides.join('').replaceAll('cm', '')))
    refuse([flag], SOIL_CLI[language].sides, language);
  return sides.map((side) => flagValue(flag, side, 'length', language)) as [number, number];
}

export interface BoringFlags {
  readonly boring?: string;
  readonly boringUnit?: LogOptions['unit'];
  readonly decimal?: LogOptions['decimal'];
  readonly waterTable?: string;
  readonly stressMethod?: StressMethod;
}

export function addLogOptions(command: Command, language: Language): Command {
  const words = SOIL_CLI[language];
  return command
    .addOption(new Option('--boring-unit <unit>', words.boringUnit).choices(DEPTH_UNITS))
    .option('--water-table <depth>', words.waterTable);
}

/** For a command that takes a boring in place of a stress. */
export function addBoringOptions(command: Command, language: Language): Command {
  const words = SOIL_CLI[language];
  return addLogOptions(command.option('--boring <file>', words.boring), language).addOption(
    new Option('--stress-method <method>', words.stressMethod).choices(STRESS_METHODS),
  );
}

/** The part of a problem's `soil` that those flags give. */
export async function boringFrom(
  flags: BoringFlags,
  language: Language,
): Promise<(BoringFile & { readonly method?: StressMethod }) | undefined> {
  const { boring, boringUnit, decimal, waterTable, stressMethod } = flags;
  if (boring === undefined) {
    const given = {
      '--boring-unit': boringUnit,
      '--water-table': waterTable,
      '--stress-method': stressMethod,
    };
    const stray = Object.entries(given).find(([, value]) => value !== undefined);
    return stray && refuse([stray[0]], SOIL_CLI[language].needsBoring, language);
  }
  const bytes = await readInput(boring, TABLE_LIMITS.megabytes, language);
  const log = await readBoring(bytes, { unit: boringUnit, decimal }, language);
  const water = flagValue('--water-table', waterTable, 'length', language);
  return { layers: log.layers, waterTable: water ?? log.waterTable, method: stressMethod };
}

export type MethodFlags = Partial<Omit<SoilOptions, 'years'>> & {
  readonly years?: string;
  readonly poisson?: string;
};

/** The variants of the springs and of the settlement. */
export function addMethodOptions(command: Command, language: Language): Command {
  const words = SOIL_CLI[language];
  return command
    .option('--poisson <ratio>', words.poisson)
    .addOption(new Option('--springs <method>', words.springs).choices(SPRING_METHODS))
    .addOption(new Option('--average <mean>', words.average).choices(AVERAGES))
    .addOption(new Option('--interpolation <rule>', words.interpolation).choices(INTERPOLATIONS))
    .addOption(new Option('--peak-stress <level>', words.peakStress).choices(PEAK_STRESSES))
    .option('--years <years>', words.years);
}

export function methodsFrom(
  { springs, average, interpolation, peakStress, years, poisson }: MethodFlags,
  language: Language,
): { readonly poisson: number | undefined; readonly options: Partial<SoilOptions> } {
  return {
    poisson: flagValue('--poisson', poisson, 'ratio', language),
    options: {
      springs,
      average,
      interpolation,
      peakStress,
      years: flagValue('--years', years, 'ratio', language),
    },
  };
}
