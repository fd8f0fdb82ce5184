import { RULES } from '../../core/checks/rules.ts';
import { tensionOf } from '../../core/loads/load-case.ts';
import { eccentricityRatio, LEAST_WEIGHT_SHARE, type BaseCase } from '../../core/single/base.ts';
import { baseArea, spansOf, type Span } from '../../core/single/body.ts';
import { paragraph, type Block } from '../document.ts';
import { rich } from '../rich.ts';
import { along, ifChecked, metres, symbolsOf, type Memo } from './memo.ts';

function baseMoment(base: BaseCase, span: Span): number {
  return span.direction === 'a' ? base.momentA : base.momentB;
}

function bearingWeightSteps(
  { math, value, words, problem }: Memo,
  { load, actual, bearing, outweighed }: BaseCase,
): Block[] {
  if (bearing === actual) return outweighed && actual.contact ? [paragraph(words.weightGoverns)] : [];
  const { selfWeight } = problem.criteria;
  const allowance = typeof selfWeight === 'number';
  const share = allowance ? selfWeight / 100 : LEAST_WEIGHT_SHARE;
  return [
    value(
      words.bearingWeight,
      ['W', math`${share}·N`, math`${share}·${load.axial}`],
      bearing.weight,
      'force',
      allowance ? undefined : 'NBR 6122 5.6',
    ),
  ];
}

function eccentricitySteps(memo: Memo, base: BaseCase, span: Span): Block[] {
  const { math, value, words, solution } = memo;
  const { load, bearing } = base;
  const { side } = symbolsOf(span);
  const total = baseMoment(base, span);
  const [moment, shear] = span.direction === 'a' ? [load.momentA, load.shearA] : [load.momentB, load.shearB];
  const steps: Block[] = [];
  if (total !== moment) {
    const [symbol, number] =
      span.offset === 0 ? ['', ''] : [' + N·o', math` + ${load.axial}·${metres(span.offset)}`];
    const numbers = math`${moment} + ${shear}·${metres(solution.body.height)}${number}`;
    steps.push(
      value(
        along(memo, words.baseMoment, span),
        [`M_{0${side}}`, `M_${side} + H_${side}·h${symbol}`, numbers],
        total,
        'moment',
      ),
    );
  }
  if (total !== 0 && bearing.vertical > 0) {
    const formula = math`\frac{${total === moment ? `M_${side}` : `M_{0${side}}`}}{N + W}`;
    const eccentricity = eccentricityRatio(total, bearing.vertical, span) * span.side;
    steps.push(
      value(
        along(memo, words.eccentricity, span),
        [`e_${side}`, formula, math`\frac{100·${total}}{${bearing.vertical}}`],
        eccentricity,
        'length',
      ),
    );
  }
  return steps;
}

function peakFactorSteps({ math, value, amount, words, solution }: Memo, base: BaseCase): Block[] {
  const { contact, vertical } = base.bearing;
  if (!contact) return [paragraph(words.noEquilibrium)];
  if (contact.liftedCorners > 0)
    return [
      paragraph(
        words.outsideKern(
          amount(100 * contact.share, 'percent', { decimals: 1, rounding: 'down' }),
          amount(contact.peak, 'ratio', { decimals: 4 }),
        ),
      ),
    ];
  const spans = spansOf(solution.body).filter((span) => baseMoment(base, span) !== 0);
  if (spans.length === 0) return [];
  const symbols = spans.map(symbolsOf).map(({ side }) => math` + \frac{6·|e_${side}|}{${side}}`);
  const numbers = spans.map(
    (span) =>
      math` + \frac{6·${Math.abs(eccentricityRatio(baseMoment(base, span), vertical, span)) * span.side}}{${span.side}}`,
  );
  return [
    paragraph(words.insideKern),
    value(words.peakFactor, ['K', `1${symbols.join('')}`, `1${numbers.join('')}`], contact.peak, 'ratio'),
  ];
}

function bearingSteps(memo: Memo): Block[] {
  const { math, problem, solution } = memo;
  const mean = ({ load, bearing }: BaseCase): string =>
    math`\frac{${load.axial} + ${bearing.weight}}{${metres(solution.body.a.side)}·${metres(solution.body.b.side)}}`;
  const { edgeFactor } = problem.criteria;
  const allowed = (base: BaseCase, factor: number): string => {
    const total = (factor * base.allowableStress) / problem.soil.allowableStress;
    return total === 1 ? 'σ_{adm}' : math`${total}·σ_{adm}`;
  };
  return ifChecked(memo, RULES.peakPressure, (peak, base) => [
    ...bearingWeightSteps(memo, base),
    ...ifChecked(memo, RULES.meanPressure, (check, heaviest) =>
      memo.check(
        check,
        math`σ_{med} = \frac{N + W}{A·B} ≤ ${allowed(heaviest, 1)}`,
        heaviest.bearing.vertical > 0 ? mean(heaviest) : undefined,
      ),
    ),
    ...spansOf(solution.body).flatMap((span) => eccentricitySteps(memo, base, span)),
    ...peakFactorSteps(memo, base),
    ...(base.bearing.contact?.peak === 1
      ? []
      : [
          memo.check(
            peak,
            math`σ_{max} = K·\frac{N + W}{A·B} ≤ ${allowed(base, edgeFactor)}`,
            math`${base.bearing.contact?.peak ?? 0}·${mean(base)}`,
          ),
        ]),
  ]);
}

function stabilitySteps(memo: Memo): Block[] {
  const { math, problem, solution } = memo;
  const { criteria, soil } = problem;
  const pullFactor = criteria.factoredTension ? criteria.upliftFactor : 1;
  /** The column's tension as a further demand, times a lever or the friction. */
  const pull = ({ load }: BaseCase, symbol: string, number: number): readonly [string, string] =>
    tensionOf(load) > 0
      ? [math` + ${pullFactor}·T·${symbol}`, math` + ${pullFactor}·${tensionOf(load)}·${number}`]
      : ['', ''];
  const holding = ({ load }: BaseCase): string => {
    if (tensionOf(load) === 0) return '(N + W)';
    return load.axial + tensionOf(load) > 0 ? '(N_c + W)' : 'W';
  };

  return [
    ...ifChecked(memo, RULES.compressedArea, (check, { actual }) =>
      actual.contact?.share === 1
        ? []
        : memo.check(
            check,
            math`1 - \frac{A_{comp}}{A·B} ≤ \frac{1}{3}`,
            math`100·(1 - \frac{${(actual.contact?.share ?? 0) * baseArea(solution.body)}}{${baseArea(solution.body)}})`,
          ),
    ),
    ...spansOf(solution.body).flatMap((span) =>
      ifChecked(memo, RULES.overturning[span.direction], (check, base) => {
        const arm = math`\frac{${symbolsOf(span).side}}{2}`;
        const [symbol, number] = pull(base, arm, metres(span.side / 2));
        const factor = criteria.overturningFactor;
        return memo.check(
          check,
          math`${factor}·|M_0|${symbol} ≤ ${holding(base)}·${arm}`,
          math`${factor}·${Math.abs(baseMoment(base, span))}${number}`,
        );
      }),
    ),
    ...ifChecked(memo, RULES.sliding, (check, base) => {
      const [symbol, number] = pull(base, 'μ', soil.friction);
      const grip = `μ·${holding(base)}${soil.adhesion > 0 ? ' + c_a·A_{comp}' : ''}`;
      const factor = criteria.slidingFactor;
      return memo.check(
        check,
        math`${factor}·\sqrt{H_A^2 + H_B^2}${symbol} ≤ ${grip}`,
        math`${factor}·\sqrt{${base.load.shearA}^2 + ${base.load.shearB}^2}${number}`,
      );
    }),
    ...ifChecked(memo, RULES.uplift, (check, base) =>
      memo.check(
        check,
        math`${criteria.upliftFactor}·T ≤ ${holding(base)}`,
        math`${criteria.upliftFactor}·${tensionOf(base.load)}`,
      ),
    ),
  ];
}

export function soilSteps(memo: Memo): Block[] {
  const { words } = memo;
  const stability = stabilitySteps(memo);
  const pulling = memo.problem.loads.filter((load) => tensionOf(load) > 0);
  const pressing = pulling.some((load) => load.axial + tensionOf(load) > 0) ? ` ${words.pressing}` : '';
  const allowance = memo.solution.cases.some((base) => base.bearing !== base.actual);
  return [
    ...bearingSteps(memo),
    ...(allowance && stability.length > 0 ? [paragraph(words.computedWeight)] : []),
    ...(pulling.length > 0 ? [paragraph(rich(words.tension + pressing))] : []),
    ...stability,
  ];
}
