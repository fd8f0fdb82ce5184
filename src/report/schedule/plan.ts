import { RAFT_COVER, type Corner, type Neighbours } from '../../core/schedule/neighbours.ts';
import { beamOutline } from '../../core/schedule/outline.ts';
import type { PlacedFooting, ScheduleColumn } from '../../core/schedule/schedule.ts';
import { UNITS } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { SCHEDULE } from '../../i18n/messages/schedule.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { formatQuantity, formatValue, type Locale } from '../../i18n/quantities.ts';
import type { Schedule } from '../../input/schedule/schedule.ts';
import { heading, paragraph, type Block } from '../document.ts';
import { numberColumn, textColumn } from '../tables.ts';
import { bareSize, noteOn } from './parts.ts';
import type { PlanSubject } from './subject.ts';

/** More than this is no longer legible on a sheet or a screen. */
const MOST_DRAWN = 600;

function columnCorners({ position, problem: { column } }: ScheduleColumn): Corner[] {
  if (!position) return [];
  const [left, right] = [position.x - column.a / 2, position.x + column.a / 2];
  const [bottom, top] = [position.y - column.b / 2, position.y + column.b / 2];
  return [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
}

function sizeOnPlan({ result, standard }: PlacedFooting, inner: boolean, language: Language): string {
  if (!result.footing) return '';
  const { a, b } = inner && 'inner' in result ? result.inner.solution.footing : result.footing;
  const sides = `${formatPlain(a, language)}×${formatPlain(b, language)}`;
  return standard ? `${SCHEDULE[language].standardMark(standard)} ${sides}` : sides;
}

export function planSubject({ plan, footings }: Schedule, language: Language): PlanSubject | undefined {
  if (!plan) return undefined;
  const words = SCHEDULE[language];
  const overlapping = new Set(plan.overlaps.flatMap(({ first, second }) => [first, second]));
  const bases = plan.bases.map((base, index) => ({
    corners: base.corners,
    name: base.name,
    size: sizeOnPlan(
      footings[base.owner] as PlacedFooting,
      plan.bases[index - 1]?.owner === base.owner,
      language,
    ),
    alert: overlapping.has(base) ? words.overlapMark : '',
  }));
  const unsolved = footings
    .flatMap(({ result, columns }) => (result.footing ? [] : columns))
    .map((column) => ({
      corners: columnCorners(column),
      name: column.name,
      size: '',
      alert: RESULT[language].verdicts.fail,
    }));
  const drawn = (corners: readonly Corner[]): boolean => corners.length > 0;
  return {
    kind: 'schedule',
    view: 'plan',
    title: `${words.plan} (${UNITS.length})`,
    bases: [...bases, ...unsolved.filter(({ corners }) => drawn(corners))],
    columns: footings.flatMap((footing) => footing.columns.map(columnCorners)).filter(drawn),
    beams: footings.map(beamOutline).filter(drawn),
  };
}

export function pairNames(pairs: readonly Neighbours[]): { readonly name: string }[] {
  return pairs.map(({ first, second }) => ({ name: `${first.name}/${second.name}` }));
}

function offerBlocks({ offers }: Schedule, locale: Locale): Block[] {
  const { language } = locale;
  const [words, shared] = [SCHEDULE[language], RESULT[language]];
  const rows = offers.flatMap(({ name, result }) =>
    result.footing
      ? {
          cells: [
            name,
            bareSize(result.footing, language),
            formatValue(result.quantities.cost, 'money', locale),
            shared.status[result.status],
          ],
        }
      : [],
  );
  const columns = [
    textColumn(words.members),
    numberColumn(words.footing, UNITS.length),
    numberColumn(shared.cost, UNITS.money),
    textColumn(words.status),
  ];
  return rows.length > 0 ? [{ type: 'table', caption: words.offers, columns, rows }] : [];
}

export function planBlocks(schedule: Schedule, locale: Locale): Block[] {
  const { plan, footings } = schedule;
  if (!plan) return [];
  const { language } = locale;
  const words = SCHEDULE[language];
  const subject = plan.bases.length <= MOST_DRAWN ? planSubject(schedule, language) : undefined;
  const { cover = 0 } = plan;
  const raft: Block = {
    type: 'note',
    tone: 'warning',
    text: words.raft(formatQuantity(100 * cover, 'percent', locale, { rounding: 'up' })),
  };
  return [
    heading(words.plan),
    subject ? { type: 'figure', subject } : paragraph(words.planTooLarge),
    ...offerBlocks(schedule, locale),
    ...noteOn(pairNames(plan.meetingBulbs), 'warning', words.bulbs, language),
    ...(cover > RAFT_COVER ? [raft] : []),
    ...noteOn(
      footings.filter(({ columns }) => !columns[0].position),
      'info',
      words.notOnPlan,
      language,
    ),
  ];
}
