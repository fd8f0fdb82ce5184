import { pairsOf } from '../../core/boundary/pairs.ts';
import { SHARED_RULES } from '../../core/boundary/rules.ts';
import { Checklist } from '../../core/checks/checklist.ts';
import { RULES, type Rule } from '../../core/checks/rules.ts';
import type { Band } from '../../core/combined/bands.ts';
import type { Punch, Punching } from '../../core/combined/punching.ts';
import { resultantOf } from '../../core/combined/shape.ts';
import { designFactor } from '../../core/criteria/criteria.ts';
import { S1_INSET } from '../../core/isolated/bending.ts';
import type { Bending } from '../../core/isolated/mesh.ts';
import { loadsTable } from '../data.ts';
import { heading, paragraph, type Block } from '../document.ts';
import { memoOf, metres } from '../single/memo.ts';
import { contourEquation } from '../single/shear.ts';
import { soilSteps } from '../single/soil.ts';
import { barsText } from '../verdict.ts';
import { roleName } from '../vocabulary.ts';
import { beamSteps, FYD_KN_CM2 } from './beam.ts';
import { sharedMemo, type SharedMemo } from './memo.ts';
import type { CombinedJob } from './subject.ts';

function groundSteps(
  { math, value, amount, words, locale, checked }: SharedMemo,
  { problem, solution }: CombinedJob,
): Block[] {
  const { shape, ground } = solution;
  const { a, b, endB, seats } = shape;
  const pairs = pairsOf(problem);
  const total = (key: 'first' | 'second', force: 'axial' | 'momentA'): number =>
    pairs.reduce((sum, pair) => sum + (pair.first.axial + pair.second.axial > 0 ? pair[key][force] : 0), 0);
  const [first, second] = [total('first', 'axial'), total('second', 'axial')];
  const moment = total('first', 'momentA') + total('second', 'momentA');
  const resultant = [
    'x_R',
    math`x_1 + \frac{Σ(N_2·z + M_A)}{Σ(N_1 + N_2)}`,
    first + second > 0
      ? math`${seats[0].x} + \frac{${second}·${problem.span} + 100·${moment}}{${first} + ${second}}`
      : undefined,
  ] as const;
  const centroid =
    endB === b
      ? (['x_G', math`\frac{A}{2}`, math`\frac{${a}}{2}`] as const)
      : ([
          'x_G',
          math`\frac{A}{3}·\frac{B_1 + 2·B_2}{B_1 + B_2}`,
          math`\frac{${a}}{3}·\frac{${b} + 2·${endB}}{${b} + ${endB}}`,
        ] as const);
  const rigid = {
    ...solution,
    flexible: false,
    body: ground.body,
    weight: ground.weight,
    cases: ground.cases.map(({ base }) => base),
  };
  return [
    heading(words.soil),
    value(words.resultant, resultant, seats[0].x + resultantOf(pairs, problem.span), 'length'),
    value(words.centroid, centroid, shape.centroid, 'length'),
    paragraph(words.combinedIdea(amount(ground.weight.total, 'force'))),
    ...(endB < b
      ? [paragraph(words.trapezoidIdea(amount(shape.gainA, 'ratio'), amount(shape.gainB, 'ratio')))]
      : []),
    loadsTable(ground.problem.loads, locale),
    ...soilSteps(memoOf(ground.problem, rigid, locale)),
    ...checked(SHARED_RULES.kern, math`\frac{6·|e_A|}{A} + \frac{6·|e_B|}{B} ≤ 1`),
  ];
}

function bandSteps(
  { math, value, inCase, words, setting, locale }: SharedMemo,
  { solution }: CombinedJob,
  band: Band,
  bending: Bending,
): Block[] {
  if (!bending.working) return [];
  const { demand } = bending.working;
  const { criteria } = setting;
  const factor = designFactor(criteria);
  const axial =
    solution.ground.cases.find(({ pair }) => pair.name === demand.load)?.pair[band.seat.key].axial ?? 0;
  const [load, x, side] = [
    bending === band.top ? -axial : axial,
    metres(demand.length),
    metres(band.span.side),
  ];
  // What the column's moment across the footing adds.
  const turning = demand.moment / factor - (load * x * x) / (2 * side);
  const [symbol, number] = turning > 1e-6 ? [' + ΔM', math` + ${turning}`] : ['', ''];
  return [
    value(
      inCase(words.moment, demand.load),
      [
        'M_d',
        math`γ_f·(\frac{N·x^2}{2·B}${symbol})`,
        math`${factor}·(\frac{${load}·${x}^2}{2·${side}}${number})`,
      ],
      demand.moment,
      'moment',
    ),
    value(
      `${roleName(bending.bars.role, locale.language)}: ${barsText(bending.bars, locale.language)}`,
      [
        'A_s',
        math`\max(\frac{M_d}{${criteria.leverArm}·d·f_{yd}};\,A_{s,min})`,
        math`\max(\frac{100·${demand.moment}}{${criteria.leverArm}·${demand.depth}·${FYD_KN_CM2}};\,${bending.steelMinimum})`,
      ],
      bending.steel,
      'steelArea',
    ),
  ];
}

/** The result keeps the worse column's record, so each column's is made again from its figures. */
function punchStep(
  { math, setting, check }: SharedMemo,
  rule: Rule,
  punch: Punch,
  depth: number,
  limit: string,
): Block[] {
  const { contour, load, force } = punch;
  const checklist = new Checklist();
  checklist.require(rule, punch.stress, punch.strength, load.name);
  const [formula, numbers] = contourEquation(math, setting.criteria, contour, depth, load, [
    punch.distance > 0 ? 'N - ΔN' : 'N',
    force,
  ]);
  return checklist.checks.map((record) => check(record, `${formula} ≤ ${limit}`, numbers));
}

function columnSteps(memo: SharedMemo, job: CombinedJob, band: Band & Punching, depth: number): Block[] {
  const { math, value, amount, words } = memo;
  const { seat, span, beyond, top } = band;
  return [
    heading(words.under(seat.key === 'first' ? 'P1' : 'P2')),
    paragraph(words.band(amount(band.to - band.from, 'length'), amount(depth, 'length'))),
    value(
      words.cantilever,
      ['x', math`c + ${S1_INSET}·b_p`, math`${span.longOverhang} + ${S1_INSET}·${span.columnSide}`],
      band.bottom.working?.demand.length ?? 0,
      'length',
      'CEB-70',
    ),
    ...(top ? [band.bottom, top] : [band.bottom]).flatMap((bending) => bandSteps(memo, job, band, bending)),
    ...punchStep(memo, RULES.diagonalCompression, band.atFace, depth, 'τ_{Rd2}'),
    ...(beyond
      ? [
          paragraph(
            `${words.contour(amount(beyond.distance, 'length'), amount(depth, 'length'))} ${words.reactionInside(amount(beyond.load.axial - beyond.force, 'force'))}`,
          ),
          ...punchStep(
            memo,
            RULES.punching,
            beyond,
            depth,
            math`${0.13}·k_e·(100·ρ·f_{ck})^{1/3}·\frac{2·d}{a}`,
          ),
        ]
      : []),
  ];
}

export function combinedSteps(job: CombinedJob): Block[] {
  const memo = sharedMemo(job);
  const { math, words, checked } = memo;
  const { structure, shape } = job.solution;
  const ground = groundSteps(memo, job);
  if (!structure) return ground;
  return [
    ...ground,
    heading(words.lengthwise),
    ...checked(RULES.rigidity, math`\frac{B - b_p}{3} ≤ h`),
    ...checked(RULES.starterBars, math`${job.problem.criteria.anchorageFactor}·l_b ≤ d`),
    ...(shape.endB < shape.b ? [paragraph(words.taperedBeam)] : []),
    ...beamSteps(memo, structure.beam),
    ...structure.bands.flatMap((band) => columnSteps(memo, job, band, structure.crossDepth)),
  ];
}
