import { DISTORTION_LIMITS, type Seat } from '../../core/interaction/survey.ts';
import { UNITS } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { INTERACTION } from '../../i18n/messages/interaction.ts';
import { SOIL } from '../../i18n/messages/soil.ts';
import { formatNumber, formatPlain } from '../../i18n/numbers.ts';
import { displayUnit, formatValue, type Locale } from '../../i18n/quantities.ts';
import { heading, paragraph, type Block, type Table } from '../document.ts';
import { settlementText, variantText } from '../soil/settlement.ts';
import type { MapMark } from '../soil/subject.ts';
import { numberColumn, textColumn } from '../tables.ts';
import type { BuildingStudy, SettlementField } from './study.ts';

/** The table has every pair past a limit, and at least this many. */
const LEAST_PAIRS = 8;
const FLAT = 100_000;

/** 1/480, with the denominator rounded down. */
export function distortionText(distortion: number, language: Language): string {
  const denominator = (value: number): string => `1/${formatNumber(value, language, { rounding: 'down' })}`;
  return distortion * FLAT < 1 ? `< ${denominator(FLAT)}` : denominator(1 / distortion);
}

export function planText({ plan }: Seat, language: Language): string {
  return plan ? `${formatPlain(plan.a, language)} × ${formatPlain(plan.b, language)}` : '–';
}

export function markOf({ name, position, plan }: Seat, value: number): MapMark[] {
  return position ? [{ name, ...position, a: plan?.a ?? 0, b: plan?.b ?? 0, value }] : [];
}

export function settlementMap(
  { points, distortions }: SettlementField,
  title: string,
  locale: Locale,
  range?: readonly [number, number],
): Block {
  const marks = points.flatMap(({ seat, settlement }) => markOf(seat, settlement));
  return {
    type: 'figure',
    subject: { kind: 'soil', view: 'settlements', title, marks, links: distortions, range, locale },
  };
}

function seatsTable(seats: readonly Seat[], locale: Locale): Table {
  const { language } = locale;
  const words = INTERACTION[language];
  return {
    type: 'table',
    columns: [
      textColumn(SOIL[language].name),
      numberColumn([{ math: 'N' }], displayUnit('force', locale.units).symbol),
      numberColumn('A × B', UNITS.length),
      numberColumn([{ math: 'σ_{adm}' }], displayUnit('soilStress', locale.units).symbol),
      numberColumn(SOIL[language].settlement, UNITS.settlement),
    ],
    rows: seats.map((seat) => ({
      cells: [
        seat.name,
        formatValue(seat.axial, 'force', locale),
        ...(seat.stress === undefined
          ? [words.noFooting]
          : [
              planText(seat, language),
              formatValue(seat.stress, 'soilStress', locale, { decimals: 0, rounding: 'down' }),
              settlementText(seat.settlement, locale),
            ]),
      ],
      tone: seat.status === 'pass' ? undefined : 'fail',
    })),
  };
}

export function distortionBlocks({ points, distortions }: SettlementField, locale: Locale): Block[] {
  const { language } = locale;
  const words = INTERACTION[language];
  const [worst] = distortions;
  if (!worst) return [];
  const names = (ends: readonly number[]): [string, string] =>
    ends.map((index) => points[index]?.seat.name ?? '') as [string, string];
  const shown = distortions.filter(({ grade }, index) => grade > 0 || index < LEAST_PAIRS);
  return [
    {
      type: 'note',
      tone: worst.grade === 0 ? 'pass' : 'fail',
      text: `${words.worst(distortionText(worst.distortion, language), ...names(worst.ends))} ${words.grades[worst.grade]}.`,
    },
    {
      type: 'table',
      caption:
        shown.length < distortions.length ? words.largest(shown.length, distortions.length) : undefined,
      columns: [
        textColumn(words.pair),
        numberColumn(words.distance, UNITS.length),
        numberColumn(words.difference, UNITS.settlement),
        numberColumn(words.distortion),
        textColumn(SOIL[language].standing),
      ],
      rows: shown.map(({ ends, distance, difference, distortion, grade }) => ({
        cells: [
          names(ends).join('–'),
          formatValue(distance, 'length', locale, { decimals: 0 }),
          settlementText(difference, locale),
          distortionText(distortion, language),
          grade === 0 ? `≤\u00a01/${DISTORTION_LIMITS[0]}` : `>\u00a01/${DISTORTION_LIMITS[grade - 1]}`,
        ],
        tone: grade > 0 ? 'fail' : undefined,
      })),
    },
  ];
}

/** Each footing's settlement, the map, and the distortion between neighbours. */
export function settlementBlocks(
  { seats, field, subsoil, estimate }: BuildingStudy,
  locale: Locale,
): Block[] {
  const words = INTERACTION[locale.language];
  const distortions = distortionBlocks(field, locale);
  return [
    heading(estimate ? words.fixedFootings : words.footings),
    paragraph(`${words.basis} ${variantText(subsoil.options, locale.language)}`),
    ...(field.points.length > 1 ? [settlementMap(field, words.map, locale)] : []),
    seatsTable(seats, locale),
    ...(distortions.length > 0 ? [heading(words.distortion), ...distortions] : []),
  ];
}
