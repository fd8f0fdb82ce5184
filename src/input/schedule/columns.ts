import type { Cell } from '../table/grid.ts';
import { looksNumeric } from '../table/numbers.ts';
import { findUnit } from '../unit-table.ts';
import { roleOfLabel, type Label } from './header.ts';
import { isForce, qualifierIn, roleNamed, withoutQualifiers, type Role } from './roles.ts';
import { sidesIn } from './sizes.ts';

/** A column of the table, with what its header and its first cells say that it holds. */
export interface Guess {
  readonly index: number;
  readonly labels: readonly Label[];
  /** Its first cells that are not blank. */
  readonly sample: readonly Cell[];
  /** The header's words that gave the role, run together. */
  readonly words: string;
  /** The end of an envelope that it holds, and the load case that it belongs to. */
  readonly qualifier: string;
  readonly group: string;
  role: Role;
}

/** Sides from here up, in cm, are a footing's rather than a column's. */
const FOOTING_SIDE = 55;

function mostly(sample: readonly Cell[], test: (cell: Cell) => unknown): boolean {
  return sample.filter(test).length > sample.length / 2;
}

export function holdsNumbers({ sample }: Pick<Guess, 'sample'>): boolean {
  return mostly(sample, looksNumeric);
}

export function hasUnit({ labels }: Pick<Guess, 'labels'>, quantity: 'force' | 'moment' | 'length'): boolean {
  return labels.some((label) => findUnit(label.unit, quantity));
}

/** “Mx base” and “N ELS (kN)” are forces by their first word; “N SPT” is not. */
function roleByFirstWord(label: Label): Role | undefined {
  const first = /^([mfhvq][xyz]|[^\d ]+)/.exec(label.words)?.[0] ?? '';
  const role = roleNamed(first);
  const certain = /^[mfhvq][xyz]$/.test(first) || (role === 'axial' && findUnit(label.unit, 'force'));
  return role && isForce(role) && certain && !/^[mfhvq][xyz]\p{L}/u.test(label.words) ? role : undefined;
}

/** The lowest cell that names something decides, read together with the group above it if that means more. */
export function guessColumn(index: number, labels: readonly Label[], sample: readonly Cell[]): Guess {
  const numeric = holdsNumbers({ sample });
  for (let level = labels.length - 1; level >= 0; level--) {
    const label = labels[level];
    if (!label?.words) continue;
    const above = labels[level - 1];
    const joint = above && withoutQualifiers(label.words) && roleNamed(`${above.words} ${label.words}`);
    const role = joint || roleOfLabel(label) || (numeric ? roleByFirstWord(label) : undefined);
    const below = labels.slice(level + 1).filter((other) => withoutQualifiers(other.words));
    if (
      !role ||
      ((label.inherited || below.length > 0) && !(isForce(role) && (numeric || sample.length === 0)))
    )
      continue;
    const own = labels.slice(joint ? level - 1 : level);
    return {
      index,
      labels,
      sample,
      role,
      words: withoutQualifiers(label.words),
      qualifier: own
        .map(({ words }) => qualifierIn(words))
        .join(' ')
        .trim(),
      group: (below[0] ?? (joint ? labels[level - 2] : above))?.text ?? '',
    };
  }
  const words = withoutQualifiers(labels.findLast((label) => label.words)?.words ?? '');
  return { index, labels, sample, role: 'ignored', words, qualifier: '', group: '' };
}

function smallestSide({ sample }: Guess): number {
  const sides = sample.flatMap(
    (cell) => sidesIn(cell)?.values.slice(0, 2) ?? parseFloat(String(cell).replace(',', '.')),
  );
  const least = Math.min(...sides.filter((side) => side > 0));
  return least < 8 ? least * 100 : least;
}

/** What the cells hold, or a unit, overrules a header that could mean two things. */
function settleByContent(guess: Guess): void {
  const { role, words, sample } = guess;
  if (['name', 'size'].includes(role) && mostly(sample, sidesIn)) {
    const ofFooting = /sapata|footing|fundacao|base/.test(guess.labels.map((label) => label.words).join(' '));
    const ofColumn = /pilar|col/.test(words) || (!ofFooting && smallestSide(guess) < FOOTING_SIDE);
    guess.role = ofColumn ? 'section' : 'size';
  } else if (role === 'height' && words === 'h' && hasUnit(guess, 'force')) guess.role = 'fx';
  else if (['shearA', 'shearB'].includes(role) && hasUnit(guess, 'length')) guess.role = 'ignored';
  else if (role === 'axial' && words === 'p' && sample.length > 0 && !holdsNumbers(guess))
    guess.role = 'name';
  else if (role === 'section' && sample.length > 0 && !/^se(c|ction)/.test(words) && !mostly(sample, sidesIn))
    guess.role = 'ignored';
}

/** Bare letters: b and h are a column's section, A, B and h a footing, and Eberick's B and H its two sides. */
function settleLetters(guesses: readonly Guess[]): void {
  const having = (...roles: Role[]): Guess[] => guesses.filter((guess) => roles.includes(guess.role));
  const aitches = guesses.filter(({ words }) => /^(lado|side|pilar|column|secao)?h$/.test(words));
  const [aitch] = aitches.filter(({ role }) => role === 'height' || role === 'ignored');
  const [namedB] = having('columnB');
  if (namedB && aitch && having('columnA').length === 0) namedB.role = aitch.role = 'section';

  if (having('section', 'columnA', 'columnX').length === 0) {
    const [a, b, x, y] = [having('sideA')[0], having('sideB')[0], having('sideX')[0], having('sideY')[0]];
    const isColumn = (...pair: Guess[]): boolean => Math.min(...pair.map(smallestSide)) < FOOTING_SIDE;
    if (a && b && isColumn(a, b) && Math.abs(a.index - b.index) === 1)
      [a.role, b.role] = ['columnA', 'columnB'];
    else if (b && aitch && Math.abs(b.index - aitch.index) === 1 && isColumn(b))
      b.role = aitch.role = 'section';
    else if (x && y && isColumn(x, y)) [x.role, y.role] = ['columnX', 'columnY'];
  }
  const side = aitches.find(({ role }) => role === 'height' || role === 'ignored');
  const isSide = side?.role === 'ignored' || having('height').length > 1;
  if (side && isSide && having('sideB').length > 0 && having('sideA').length === 0) side.role = 'sideA';
}

/** A shear or a moment that names no axis is in the plane of the table's only other one. */
function settlePlane(guesses: readonly Guess[]): void {
  const [moments, shears] = [/^m[xy]$/, /^f[xy]$/].map((test) =>
    guesses.filter(({ role }) => test.test(role)),
  );
  if (moments?.length !== 1 || shears?.length !== 1) return;
  const [moment, shear] = [moments[0], shears[0]] as [Guess, Guess];
  const isBare = ({ labels }: Guess): boolean =>
    !labels.some(({ words }) => /[xy\d]/.test(withoutQualifiers(words)));
  if (isBare(shear)) shear.role = moment.role === 'mx' ? 'fy' : 'fx';
  else if (isBare(moment)) moment.role = shear.role === 'fy' ? 'mx' : 'my';
}

/** The column's own name comes before a footing's, a joint's or a row number. */
function nameRank({ words }: Guess): number {
  return [/pilar|col/, /^(nome|name|label|joint|elem)/, /^(?!id$|no$)/, /./].findIndex((test) =>
    test.test(words),
  );
}

/** Settles what no single header can. Of several columns for one thing, only forces keep more than the first. */
export function settleRoles(guesses: readonly Guess[]): void {
  guesses.forEach(settleByContent);
  settleLetters(guesses);
  settlePlane(guesses);
  const has = (role: Role): boolean => guesses.some((guess) => guess.role === role);
  const [name] = guesses
    .filter(({ role }) => role === 'name')
    .sort((one, other) => nameRank(one) - nameRank(other));
  const total = has('axial');
  const seen = new Set<Role>();
  for (const guess of guesses) {
    const { role } = guess;
    const repeated =
      role === 'name' ? guess !== name : seen.has(role) && !isForce(role) && role !== 'torsion';
    const secondSide = role === 'section' && holdsNumbers(guess);
    if ((repeated && !secondSide) || (total && (role === 'permanent' || role === 'live')))
      guess.role = 'ignored';
    seen.add(role);
  }
  if (name || has('case')) return;
  const text = guesses.find(
    (guess) => guess.role === 'ignored' && guess.sample.length > 0 && !holdsNumbers(guess),
  );
  if (text && new Set(text.sample).size > text.sample.length / 2 && !mostly(text.sample, sidesIn))
    text.role = 'name';
}
