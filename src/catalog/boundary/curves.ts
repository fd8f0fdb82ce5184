import type { Quantity } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { formatQuantity } from '../../i18n/quantities.ts';
import type { Curve, Point, Reading } from '../../report/chart.ts';
import { nearest } from '../shared/charts.ts';

type Term = readonly [symbol: string, quantity: Quantity];

export function curveOf(value: number, points: readonly Point[], language: Language): Curve {
  return { label: formatPlain(value, language), points, value };
}

/** On the curve and at the point nearest those asked for. None when there is no curve. */
export function readingOn(
  curves: readonly Curve[],
  [value, x]: Point,
  terms: readonly [x: Term, curve: Term, y: Term],
  language: Language,
): Reading | undefined {
  const drawn = curves.filter(({ points }) => points.length > 1);
  if (drawn.length === 0) return undefined;
  const curve = nearest(drawn, value, (one) => one.value ?? 0);
  const point = nearest(curve.points, x, ([at]) => at);
  const [first, second, answer] = [point[0], curve.value ?? 0, point[1]].map((figure, index) => {
    const [symbol, quantity] = terms[index] as Term;
    return `${symbol} = ${formatQuantity(figure, quantity, { language }, { decimals: quantity === 'ratio' ? 2 : 0, rounding: 'up' })}`;
  });
  return { point, from: 'x', text: `${first}, ${second} → ${answer}` };
}
