import type { Pair } from '../../core/interaction/grid.ts';
import { samePlan, type Seat } from '../../core/interaction/survey.ts';
import { UNITS } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { INTERACTION } from '../../i18n/messages/interaction.ts';
import { SOIL } from '../../i18n/messages/soil.ts';
import { formatNumber, formatPlain } from '../../i18n/numbers.ts';
import { displayUnit, formatQuantity, formatValue, type Locale } from '../../i18n/quantities.ts';
import { heading, paragraph, type Block, type Table, type TableColumn } from '../document.ts';
import { settlementText } from '../soil/settlement.ts';
import { numberColumn, textColumn } from '../tables.ts';
import { distortionText, markOf, planText, settlementMap } from './settlements.ts';
import { resized, type BuildingStudy, type GridStudy, type SettlementField } from './study.ts';

interface Change {
  readonly before: Seat;
  readonly after: Seat;
  readonly load: number;
}

/** In percent; none from a column that carried nothing. */
function loadChange({ before, load }: Change): number | undefined {
  return before.axial > 0 ? 100 * (load / before.axial - 1) : undefined;
}

export function changeText(percent: number, language: Language): string {
  const text = formatNumber(percent, language);
  return `${/^[1-9]/.test(text) ? '+' : ''}${text}%`;
}

function loadMap(changes: readonly Change[], beams: readonly Pair[], locale: Locale): Block[] {
  const marks = changes.flatMap((change) => markOf(change.after, loadChange(change) ?? 0));
  const links = beams.map((ends) => ({ ends, grade: 0 }));
  const title = INTERACTION[locale.language].loadMap;
  return marks.length > 1
    ? [{ type: 'figure', subject: { kind: 'soil', view: 'loads', title, marks, links, locale } }]
    : [];
}

function changesTable(changes: readonly Change[], locale: Locale, estimate?: GridStudy): Table {
  const { language } = locale;
  const words = INTERACTION[language];
  const pair = (group: string, unit: string): TableColumn[] =>
    [words.before, words.after].map((header) => ({ ...numberColumn(header, unit), group }));
  const fields = estimate ? [estimate.alone, estimate.joined] : [];
  return {
    type: 'table',
    columns: [
      textColumn(SOIL[language].name),
      ...pair(words.load, displayUnit('force', locale.units).symbol),
      { ...numberColumn(words.change), group: words.load },
      ...pair(words.size, UNITS.length),
      ...(estimate ? pair(SOIL[language].settlement, UNITS.settlement) : []),
    ],
    rows: changes.map((change, index) => {
      const { before, after, load } = change;
      const percent = loadChange(change);
      return {
        cells: [
          after.name,
          ...[before.axial, load].map((axial) => formatValue(axial, 'force', locale)),
          percent === undefined ? '–' : changeText(percent, language),
          ...[before, after].map((seat) => planText(seat, language)),
          ...fields.map(({ points }) => settlementText(points[index]?.settlement, locale)),
        ],
        tone: after.status !== 'pass' ? 'fail' : samePlan(before, after) ? undefined : 'strong',
      };
    }),
  };
}

/** What new reactions from a frame program changed, and whether that is the end of it. */
export function roundBlocks(study: BuildingStudy, locale: Locale): Block[] {
  const { seats, previous } = study;
  if (!previous) return [];
  const words = INTERACTION[locale.language];
  const changes = seats.map((after, index) => ({
    before: previous[index] as Seat,
    after,
    load: after.axial,
  }));
  const count = resized(study).length;
  return [
    heading(words.round),
    count === 0
      ? { type: 'note', tone: 'pass', text: words.converged }
      : { type: 'note', tone: 'warning', text: words.notConverged(count) },
    ...loadMap(changes, [], locale),
    changesTable(changes, locale),
  ];
}

function extremes({ points }: SettlementField): [number, number] {
  const settlements = points.map(({ settlement }) => settlement);
  return [Math.min(...settlements), Math.max(...settlements)];
}

/** How the frame moves load between the columns and evens out their settlements. */
export function estimateBlocks({ seats, estimate }: BuildingStudy, locale: Locale): Block[] {
  if (!estimate) return [];
  const { language } = locale;
  const words = INTERACTION[language];
  const { frame, beams, rounds, alone, joined } = estimate;
  const changes = seats.map((before, index) => ({
    before,
    after: estimate.seats[index] as Seat,
    load: estimate.reactions[index] ?? 0,
  }));
  const spread = (field: SettlementField): string => {
    const [least, most] = extremes(field);
    return formatQuantity(most - least, 'settlement', locale);
  };
  const worst = ({ distortions }: SettlementField): string =>
    distortionText(distortions[0]?.distortion ?? 0, language);
  const range = extremes({ ...alone, points: [...alone.points, ...joined.points] });
  const beam = `${formatPlain(frame.beamWidth, language)} × ${formatQuantity(frame.beamHeight, 'length', locale)}`;
  return [
    heading(words.estimate),
    paragraph(words.frame(frame.storeys, beam, formatNumber(estimate.rigidity, language), beams.length)),
    estimate.converged
      ? { type: 'note', tone: 'info', text: `${words.settled(rounds.length)} ${words.caution}` }
      : { type: 'note', tone: 'fail', text: words.unsettled(rounds.length) },
    ...loadMap(changes, beams, locale),
    ...(seats.length > 1
      ? [
          paragraph(words.evened(spread(alone), spread(joined), worst(alone), worst(joined))),
          settlementMap(alone, words.alone, locale, range),
          settlementMap(joined, words.joined, locale, range),
        ]
      : []),
    changesTable(changes, locale, estimate),
  ];
}
