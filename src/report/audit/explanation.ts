import type { Explanation } from '../../core/audit/explanation.ts';

import type { Quantities } from '../../core/quantities/quantities.ts';
import { NOISE } from '../../core/rounding.ts';
import { UNITS } from '../../core/units.ts';
import { AUDIT } from '../../i18n/messages/audit.ts';
import { CRITERIA_WORDS } from '../../i18n/messages/criteria.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { SCHEDULE } from '../../i18n/messages/schedule.ts';
import { formatNumber } from '../../i18n/numbers.ts';
import { formatQuantity, formatValue, type Locale } from '../../i18n/quantities.ts';
import { PROFILES } from '../../core/criteria/profiles.ts';
import { criterionValue, differingCriteria } from '../criteria.ts';
import { paragraph, type Block, type Table } from '../document.ts';
import { signed, signedQuantity } from '../schedule/parts.ts';
import type { WalkBar } from '../schedule/subject.ts';
import { numberColumn, textColumn } from '../tables.ts';

const MEASURES = { concrete: 'volume', steel: 'mass', cost: 'money' } as const;
type Measure = keyof typeof MEASURES;

/** Two profiles within half a percent of each other fit alike. */
const TIE = 0.005;

export interface WalkLine {
  readonly label: string;
  readonly short: string;
  readonly from: Quantities;
  readonly to: Quantities;
  readonly tone: WalkBar['tone'];
}

function changes({ from, to }: WalkLine, measure: Measure): boolean {
  return Math.abs(to[measure] - from[measure]) > NOISE * from[measure];
}

/** Each criterion, then the profile reached, what remains, and the given footings. */
export function walkLines(
  { ours, stages, theirs, from, to: target, program }: Explanation,
  { language }: Locale,
): WalkLine[] {
  const words = AUDIT[language];
  const { names, profiles } = CRITERIA_WORDS[language];
  const reached = stages.at(-1)?.quantities ?? ours;
  const line = (label: string, start: Quantities, to: Quantities, tone: WalkBar['tone']): WalkLine => ({
    label,
    short: label,
    from: start,
    to,
    tone,
  });
  return [
    ...stages.map(({ criterion, quantities }, index): WalkLine => ({
      label: `${names[criterion]}: ${criterionValue(from, criterion, language)} → ${criterionValue(target, criterion, language)}`,
      short: names[criterion],
      from: stages[index - 1]?.quantities ?? ours,
      to: quantities,
      tone: 'step',
    })),
    ...(stages.length > 0 ? [line(words.reached(profiles[program]), ours, reached, 'total')] : []),
    line(words.remainder, reached, theirs, 'remainder'),
    line(words.end, ours, theirs, 'total'),
  ];
}

function walkTable(lines: readonly WalkLine[], { ours, steelGiven }: Explanation, locale: Locale): Table {
  const { language } = locale;
  const words = AUDIT[language];
  const measures = Object.keys(MEASURES) as Measure[];
  const headers = {
    concrete: RESULT[language].items.concrete,
    steel: SCHEDULE[language].steel,
    cost: RESULT[language].cost,
  };
  const figures = (value: (measure: Measure) => number): string[] =>
    measures.map((measure) => formatValue(value(measure), MEASURES[measure], locale));
  const rows = lines.map(({ label, from, to, tone }, index) => {
    const cells =
      tone === 'total'
        ? figures((measure) => to[measure])
        : figures((measure) => to[measure] - from[measure]).map(signed);
    // With no steel given, theirs is not known, and nor is its cost.
    const known = steelGiven || index < lines.length - 2;
    return {
      cells: [label, ...cells.map((cell, column) => (known || column === 0 ? cell : '–'))],
      tone: tone === 'total' ? ('strong' as const) : undefined,
    };
  });
  return {
    type: 'table',
    columns: [
      textColumn(words.step),
      ...measures.map((measure) => numberColumn(headers[measure], UNITS[MEASURES[measure]])),
    ],
    rows: [{ cells: [words.start, ...figures((measure) => ours[measure])], tone: 'strong' }, ...rows],
  };
}

function walkFigure(
  lines: readonly WalkLine[],
  measure: 'concrete' | 'steel',
  { ours }: Explanation,
  locale: Locale,
): Block[] {
  const words = AUDIT[locale.language];
  const level = (quantities: Quantities): number => 100 * (quantities[measure] / ours[measure] - 1);
  const bars = lines
    .filter((line) => line.tone !== 'step' || changes(line, measure))
    .map(({ short, from, to, tone }): WalkBar => ({
      label: short,
      figure: signedQuantity(level(to) - level(from), 'percent', locale),
      from: level(from),
      to: level(to),
      tone,
    }));
  if (bars.every(({ from, to }) => Math.abs(to - from) < 0.05)) return [];
  const title = words.chart(
    measure === 'steel' ? SCHEDULE[locale.language].steel : RESULT[locale.language].items.concrete,
  );
  return [
    {
      type: 'figure',
      subject: { kind: 'schedule', view: 'walk', title, origin: words.start, bars },
      caption: title,
    },
  ];
}

export function fitBlocks({ fits }: Explanation, locale: Locale): Block[] {
  const words = AUDIT[locale.language];
  const { profiles } = CRITERIA_WORDS[locale.language];
  const percent = (share: number): string => formatQuantity(100 * share, 'percent', locale, { decimals: 1 });
  const [best, next] = fits;
  if (!best) return [];
  const tie = next && next.distance - best.distance < TIE ? ` ${words.closeFit(profiles[next.profile])}` : '';
  return [
    paragraph([
      { strong: words.bestFit(profiles[best.profile], percent(best.distance)) },
      `${tie} ${words.approximate}`,
    ]),
    {
      type: 'table',
      columns: [textColumn(words.profile), ...fits.map(({ profile }) => numberColumn(profiles[profile]))],
      rows: [{ cells: [words.distance, ...fits.map(({ distance }) => percent(distance))] }],
    },
  ];
}

/** `total` is how many footings the audit has. */
export function walkBlocks(explanation: Explanation, total: number, locale: Locale): Block[] {
  const { language } = locale;
  const words = AUDIT[language];
  const { program, count, steelGiven, stages } = explanation;
  const all = walkLines(explanation, locale);
  const idle = all.filter(
    (line) => line.tone === 'step' && !changes(line, 'concrete') && !changes(line, 'steel'),
  );
  const lines = all.filter((line) => !idle.includes(line));
  const sample =
    count < total ? [words.sample(formatNumber(count, language), formatNumber(total, language))] : [];
  const { names, profiles } = CRITERIA_WORDS[language];
  const kept = differingCriteria(explanation.to, PROFILES[program]).map((name) => names[name]);
  const lead = [
    ...(stages.length > 0 ? [words.walk(profiles[program])] : []),
    ...(kept.length > 0 ? [words.kept(kept.join('; '))] : []),
    ...sample,
  ];
  const closing = [
    ...(idle.length > 0 ? [words.noEffect(idle.map(({ short }) => short).join('; '))] : []),
    words.remainderNote,
  ];
  return [
    ...(lead.length > 0 ? [paragraph(lead.join(' '))] : []),
    walkTable(lines, explanation, locale),
    ...walkFigure(lines, 'concrete', explanation, locale),
    ...walkFigure(steelGiven ? lines : lines.slice(0, -2), 'steel', explanation, locale),
    paragraph(closing.join(' ')),
  ];
}
