import type { GivenFooting } from '../../core/audit/given.ts';
import type { LoadCase } from '../../core/loads/load-case.ts';
import type { Plan } from '../../core/single/problem.ts';
import type { Facts, Pair } from './facts.ts';
import type { ReadingOptions } from './options.ts';

export interface Placing {
  readonly section: Plan;
  readonly given: GivenFooting | undefined;
  /** The table did not say which way the column, or its footing, lies. */
  readonly assumed: boolean;
}

export interface PlacingRules {
  readonly orientation: NonNullable<ReadingOptions['orientation']>;
  /** The loads are given along a and b, which are then X and Y. */
  readonly parallel: boolean;
  readonly turned: boolean;
}

/** With no moment the larger shear decides. */
function longAlongX(loads: readonly LoadCase[]): boolean {
  const most = (force: 'momentA' | 'momentB' | 'shearA' | 'shearB'): number =>
    loads.reduce((largest, load) => Math.max(largest, Math.abs(load[force])), 0);
  return (most('momentA') - most('momentB') || most('shearA') - most('shearB')) >= 0;
}

function placed<T>({ values: [first, second] }: Pair<T>, swap: boolean): { a: T; b: T } {
  return swap ? { a: second, b: first } : { a: first, b: second };
}

function isSquare({ values: [first, second] }: Pair<number>): boolean {
  return first === second;
}

/**
 * Lays a column and its footing on X and Y. What the table leaves open follows the other of the two,
 * long side with long side, or else the larger moment.
 */
export function place(
  section: Pair<number>,
  facts: Facts,
  loads: readonly LoadCase[],
  rules: PlacingRules,
): Placing {
  const { sides, steel, height, edgeHeight } = facts;
  const { orientation, parallel, turned } = rules;
  const statedSwap = ({ order }: Pair<unknown>): boolean | undefined => {
    if (order === 'xy' || (order === 'ab' && parallel)) return false;
    return orientation === 'auto' ? undefined : orientation === 'yx';
  };
  const isLongX = (pair: Pair<number> | undefined, swap: boolean | undefined): boolean | undefined =>
    pair && swap !== undefined && !isSquare(pair) ? pair.values[0] > pair.values[1] !== swap : undefined;
  const swapFor = (pair: Pair<number>, longX: boolean): boolean =>
    !isSquare(pair) && pair.values[0] > pair.values[1] !== longX;

  const [statedSection, statedSides] = [statedSwap(section), sides && statedSwap(sides)];
  const longX = isLongX(section, statedSection) ?? isLongX(sides, statedSides) ?? longAlongX(loads);
  const sectionSwap = statedSection ?? swapFor(section, longX);
  const column = placed(section, sectionSwap !== turned);
  const columnAssumed = statedSection === undefined && !isSquare(section);
  if (!sides) return { section: column, given: undefined, assumed: columnAssumed };

  const linked = section.order === 'ab' && sides.order === 'ab' && !isSquare(section);
  const sidesSwap =
    (statedSides ?? (linked ? sectionSwap : swapFor(sides, longX))) !== (turned && sides.order !== 'xy');
  return {
    section: column,
    given: {
      ...placed(sides, sidesSwap),
      height,
      edgeHeight,
      steel: steel && placed(steel, steel.order !== 'xy' && sidesSwap),
    },
    assumed: columnAssumed || (statedSides === undefined && !isSquare(sides)),
  };
}
