import { RULES } from '../../core/checks/rules.ts';
import { basicAnchorage, fbd } from '../../core/materials/anchorage.ts';
import { CONCRETE_FACTOR, CONCRETE_UNIT_WEIGHT } from '../../core/materials/concrete.ts';
import { FYD } from '../../core/materials/steel.ts';
import { spansOf } from '../../core/single/body.ts';
import { longestOverhang } from '../../core/single/heights.ts';
import { MM_PER_CM } from '../../core/units.ts';
import { paragraph, type Block } from '../document.ts';
import { along, ifChecked, metres, symbolsOf, type Memo } from './memo.ts';

function overhangSteps(memo: Memo): Block[] {
  const { math, value, words, solution } = memo;
  return spansOf(solution.body).map((span) => {
    const { side, column } = symbolsOf(span);
    const [symbol, number] = span.offset === 0 ? ['', ''] : [' + |o|', math` + ${Math.abs(span.offset)}`];
    return value(
      along(memo, words.overhang, span),
      [
        `c_${side}`,
        math`\frac{${side} - ${column}}{2}${symbol}`,
        math`\frac{${span.side} - ${span.columnSide}}{2}${number}`,
      ],
      span.longOverhang,
      'length',
    );
  });
}

function depthStep({ math, value, amount, words, problem, solution }: Memo): Block {
  const { height, effectiveDepth } = solution.footing;
  if (problem.footing.effectiveDepth !== undefined)
    return paragraph(words.givenDepth(amount(effectiveDepth, 'length')));
  const { cover } = problem.materials;
  const equation =
    problem.kind === 'block'
      ? (['d', 'h - c_{nom}', math`${height} - ${cover}`] as const)
      : (['d', 'h - c_{nom} - Ø', math`${height} - ${cover} - ${height - cover - effectiveDepth}`] as const);
  return {
    ...value(words.effectiveDepth, equation, effectiveDepth, 'length'),
    result: amount(effectiveDepth, 'length', { decimals: 2, trim: true }),
  };
}

function starterSteps(memo: Memo): Block[] {
  const { math, value, words, problem } = memo;
  const { fck } = problem.materials;
  const bar = problem.column.barDiameter / MM_PER_CM;
  const bond = fbd(fck);
  const length = basicAnchorage(problem.column.barDiameter, bond);
  const factor = problem.criteria.anchorageFactor;
  return ifChecked(memo, RULES.starterBars, (check) => [
    value(
      words.bondStrength,
      [
        'f_{bd}',
        math`${2.25}·\frac{${0.7}·${0.3}·f_{ck}^{2/3}}{γ_c}`,
        math`${2.25}·\frac{${0.7}·${0.3}·${fck}^{2/3}}{${CONCRETE_FACTOR}}`,
      ],
      bond,
      'strength',
    ),
    value(
      words.anchorage,
      [
        'l_b',
        math`\max(\frac{Ø·f_{yd}}{4·f_{bd}};\,25·Ø)`,
        math`\max(\frac{${bar}·${FYD}}{4·${bond}};\,25·${bar})`,
      ],
      length,
      'length',
      'NBR 6118 9.4.2.4',
    ),
    memo.check(check, math`${factor}·l_b ≤ d`, math`${factor}·${length}`),
    ...(factor < 1 ? [paragraph(words.hookCredit)] : []),
  ]);
}

function weightSteps({ math, value, amount, words, solution }: Memo): Block[] {
  const { body, weight } = solution;
  const [a, b, topA, topB] = [
    metres(body.a.side),
    metres(body.b.side),
    metres(body.a.top),
    metres(body.b.top),
  ];
  const [height, edge] = [metres(body.height), metres(body.edgeHeight)];
  const volume =
    height === edge
      ? (['V', 'A·B·h', math`${a}·${b}·${height}`] as const)
      : ([
          'V',
          math`A·B·h_0 + \frac{h - h_0}{6}·(A·B + (A + a_t)·(B + b_t) + a_t·b_t)`,
          math`${a * b}·${edge} + \frac{${height - edge}}{6}·(${a * b} + ${a + topA}·${b + topB} + ${topA}·${topB})`,
        ] as const);
  const filled = weight.backfill > 0;
  const numbers = math`${CONCRETE_UNIT_WEIGHT}·${body.volume}` + (filled ? math` + ${weight.backfill}` : '');
  return [
    value(words.volume, volume, body.volume, 'volume'),
    ...(filled ? [paragraph(words.backfill(amount(weight.backfill, 'force')))] : []),
    value(
      words.weight,
      ['W', `${CONCRETE_UNIT_WEIGHT}·V${filled ? ' + W_s' : ''}`, numbers],
      weight.total,
      'force',
    ),
  ];
}

export function geometrySteps(memo: Memo): Block[] {
  const { math, solution } = memo;
  const longest = longestOverhang(solution.body.a, solution.body.b);
  return [
    ...overhangSteps(memo),
    ...ifChecked(memo, RULES.rigidity, (check) =>
      memo.check(check, math`\frac{2·c}{3} ≤ h`, math`\frac{2·${longest}}{3}`),
    ),
    depthStep(memo),
    ...starterSteps(memo),
    ...weightSteps(memo),
  ];
}
