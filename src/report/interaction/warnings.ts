import { crowding, type Seat } from '../../core/interaction/survey.ts';
import { INTERACTION } from '../../i18n/messages/interaction.ts';
import { formatQuantity, type Locale } from '../../i18n/quantities.ts';
import { soilNoteText } from '../soil/notes.ts';
import type { WarningRecord } from '../soil/record.ts';
import { noteText } from '../vocabulary.ts';
import type { BuildingStudy } from './study.ts';

/** Past this, two sets of reactions are not the same building's. */
const TOTAL_DRIFT = 0.03;

/** One for each kind, worded for the first footing that has it. */
export function studyWarnings({ seats, previous, estimate }: BuildingStudy, locale: Locale): WarningRecord[] {
  const words = INTERACTION[locale.language];
  const kinds = new Map<string, { message: string; names: Set<string> }>();
  const add = (id: string, { name }: Pick<Seat, 'name'>, message: () => string): void => {
    const kind = kinds.get(id) ?? { message: message(), names: new Set() };
    kinds.set(id, kind);
    kind.names.add(name);
  };
  const placed = seats.some((seat) => seat.position);
  for (const seat of [...seats, ...(estimate?.seats ?? [])]) {
    if (seat.status === 'fail') add('no-footing', seat, () => words.unsized);
    if (seat.status === 'incomplete') add('incomplete', seat, () => words.undesigned);
    if (seat.atBoundary) add('at-boundary', seat, () => words.atBoundary);
    if (placed && !seat.position) add('no-position', seat, () => words.unplaced);
    const { overweight } = seat;
    if (overweight) add(overweight.id, seat, () => noteText(overweight, locale));
    for (const note of seat.notes) add(note.id, seat, () => soilNoteText(note, locale));
  }
  seats.forEach((seat, index) => {
    if ((estimate?.reactions[index] ?? 0) < 0) add('spring-in-tension', seat, () => words.lifts);
  });

  const { overlaps, meetingBulbs } = crowding(seats);
  for (const [id, pairs, message] of [
    ['overlap', overlaps, words.overlaps],
    ['bulbs-meet', meetingBulbs, words.bulbsMeet],
  ] as const)
    for (const base of pairs.flatMap(({ first, second }) => [first, second])) add(id, base, () => message);

  const warnings = [...kinds].map(([id, { message, names }]) => {
    const [first = ''] = names;
    return { id, message: `${names.size > 1 ? words.andOthers(first, names.size - 1) : first}: ${message}` };
  });
  if (!placed) warnings.push({ id: 'no-coordinates', message: words.noPlaces });
  const [before = 0, after = 0] = [previous ?? seats, seats].map((all) =>
    all.reduce((sum, seat) => sum + seat.axial, 0),
  );
  const force = (total: number): string => formatQuantity(total, 'force', locale, { decimals: 0 });
  if (Math.abs(after - before) > TOTAL_DRIFT * Math.abs(before))
    warnings.push({ id: 'total-load', message: words.totals(force(before), force(after)) });
  return warnings;
}
