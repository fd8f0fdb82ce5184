import { blockAngle, blockShearStrength, meanCompression, worstFace } from '../../core/block/block.ts';
import { RULES, type Rule } from '../../core/checks/rules.ts';
import { designFactor, type Criteria } from '../../core/criteria/criteria.ts';
import { columnContour, type Contour } from '../../core/isolated/diagonal-compression.ts';
import { providedSteel } from '../../core/isolated/mesh.ts';
import { meshRatio, punchingContours, reactionInside } from '../../core/isolated/punching.ts';
import {
  designShear,
  LARGEST_STEEL_RATIO,
  oneWaySections,
  S2_STRENGTH_C25,
  sectionsAtS2,
  type ShearSection,
} from '../../core/isolated/shear.ts';
import type { LoadCase } from '../../core/loads/load-case.ts';
import { fcd, fctd, strutStrength } from '../../core/materials/concrete.ts';
import { netLoad, peakPressure } from '../../core/single/base.ts';
import type { Span } from '../../core/single/body.ts';
import { longestOverhang } from '../../core/single/heights.ts';
import { paragraph, type Block } from '../document.ts';
import { along, distinctSpans, ifChecked, type Memo } from './memo.ts';

/** τSd in symbols and in numbers, with a term for each moment that counts. */
export function contourEquation(
  math: Memo['math'],
  criteria: Criteria,
  contour: Contour,
  depth: number,
  load: LoadCase,
  force: readonly [string, number],
): readonly [string, string] {
  const moments = [
    [contour.shareA, load.momentA, contour.modulusA],
    [contour.shareB, load.momentB, contour.modulusB],
  ] as const;
  const terms = moments
    .filter(([, moment]) => moment !== 0 && criteria.momentInShear)
    .map(([share, moment, modulus]) => math` + \frac{${share}·100·${Math.abs(moment)}}{${modulus}}`);
  const factor = designFactor(criteria);
  const [symbol, axial] = [force[0], Math.abs(force[1])];
  if (terms.length === 0) {
    return [
      math`τ_{Sd} = γ_f·\frac{${symbol}}{u·d}`,
      math`10·${factor}·\frac{${axial}}{${contour.perimeter}·${depth}}`,
    ];
  }
  return [
    math`τ_{Sd} = \frac{γ_f}{d}·(\frac{${symbol}}{u} + Σ\frac{K·M}{W_p})`,
    math`\frac{10·${factor}}{${depth}}·(\frac{${axial}}{${contour.perimeter}}${terms.join('')})`,
  ];
}

function diagonalSteps(memo: Memo): Block[] {
  const { math, value, words, problem, solution } = memo;
  const { fck } = problem.materials;
  return ifChecked(memo, RULES.diagonalCompression, (check, { load }) => {
    const [formula, numbers] = contourEquation(
      math,
      problem.criteria,
      columnContour(solution.body),
      solution.footing.effectiveDepth,
      load,
      ['N', load.axial],
    );
    return [
      value(
        words.strutStrength,
        [
          'τ_{Rd2}',
          math`${0.27}·(1 - \frac{f_{ck}}{250})·f_{cd}`,
          math`${0.27}·(1 - \frac{${fck}}{250})·${fcd(fck)}`,
        ],
        strutStrength(fck),
        'strength',
      ),
      memo.check(check, `${formula} ≤ τ_{Rd2}`, numbers),
    ];
  });
}

function sectionSteps(memo: Memo, span: Span, rule: Rule, sections: readonly ShearSection[]): Block[] {
  const { math, value, amount, words, problem } = memo;
  const factor = designFactor(problem.criteria);
  return ifChecked(memo, rule, (check, base) => {
    const section = sections.find(
      (one) => one.resistance === check.limit && designShear(problem, base, span, one) === check.demand,
    );
    if (!section) return memo.check(check, 'V_d ≤ V_{Rd}');
    const { sense, length, slab, width, depth, resistance } = section;
    const { fck } = problem.materials;
    const [formula, strength] = slab
      ? [
          math`${0.25}·f_{ctd}·k·(${1.2} + 40·ρ)·b·d`,
          math`${0.25}·\frac{${fctd(fck)}}{10}·${slab.k}·(${1.2} + 40·${slab.steelRatio})`,
        ]
      : [
          math`${S2_STRENGTH_C25}·\sqrt{\frac{f_{ck}}{25}}·b_2·d_2`,
          math`\frac{${S2_STRENGTH_C25}}{10}·\sqrt{\frac{${fck}}{25}}`,
        ];
    const force = Math.abs(netLoad(base.actual, span, sense, length).force);
    return [
      paragraph(words.shearSection(amount(length, 'length'), amount(force, 'force'))),
      value(
        along(memo, words.shearResistance, span),
        ['V_{Rd}', formula, math`${strength}·${width}·${depth}`],
        resistance,
        'force',
      ),
      memo.check(check, 'V_d = γ_f·V ≤ V_{Rd}', math`${factor}·${force}`),
    ];
  });
}

function oneWaySteps(memo: Memo, span: Span): Block[] {
  const { math, problem, solution } = memo;
  const { body, footing, bending, topBending } = solution;
  if (!bending) return [];
  const { fck } = problem.materials;
  const steel = Math.min(
    ...[bending, topBending ?? bending].map((mesh) => providedSteel(mesh[span.direction])),
  );
  return [
    ...sectionSteps(
      memo,
      span,
      RULES.shearAtS2[span.direction],
      sectionsAtS2(fck, body, span, footing.effectiveDepth),
    ),
    ...sectionSteps(
      memo,
      span,
      RULES.oneWayShear[span.direction],
      oneWaySections(fck, body, span, footing.effectiveDepth, steel),
    ),
    ...ifChecked(memo, RULES.compressionZone[span.direction], (check) =>
      memo.check(check, math`M_d ≤ ${0.85}·η_c·f_{cd}·A_{cc}·z`),
    ),
  ];
}

function punchingSteps(memo: Memo): Block[] {
  const { math, value, amount, words, problem, solution } = memo;
  const { body, footing, bending } = solution;
  const { fck } = problem.materials;
  return ifChecked(memo, RULES.punching, (check, base) => {
    const ratio = bending
      ? meshRatio(body, footing.effectiveDepth, providedSteel(bending.a), providedSteel(bending.b))
      : 0;
    const contour = punchingContours(fck, body, footing.effectiveDepth, ratio).find(
      ({ strength }) => strength === check.limit,
    );
    if (!contour) return memo.check(check, 'τ_{Sd} ≤ τ_{Rd1}');
    const { depth, distance, strength } = contour;
    const relief = reactionInside(body, base, contour);
    const [formula, numbers] = contourEquation(math, problem.criteria, contour, depth, base.load, [
      'N - ΔN',
      base.load.axial - relief,
    ]);
    return [
      paragraph(
        `${words.contour(amount(distance, 'length'), amount(depth, 'length'))} ${words.reactionInside(amount(relief, 'force'))}`,
      ),
      value(
        words.punchingStrength,
        [
          'τ_{Rd1}',
          math`${0.13}·k_e·(100·ρ·f_{ck})^{1/3}·\frac{2·d}{a}`,
          math`${0.13}·\min(1 + \sqrt{\frac{20}{${depth}}};\,2)·(${100 * Math.min(ratio, LARGEST_STEEL_RATIO)}·${fck})^{1/3}·\frac{2·${depth}}{${distance}}`,
        ],
        strength,
        'strength',
      ),
      memo.check(check, `${formula} ≤ τ_{Rd1}`, numbers),
    ];
  });
}

function blockSteps(memo: Memo): Block[] {
  const { math, value, amount, words, problem, solution } = memo;
  const { body } = solution;
  const { fck } = problem.materials;
  return [
    ...ifChecked(memo, RULES.blockAngle, (check, { actual }) => {
      const pressure = designFactor(problem.criteria) * peakPressure(actual);
      const angle = blockAngle(pressure, fck);
      return [
        paragraph(words.blockAngle(amount((angle * 180) / Math.PI, 'angle'), amount(pressure, 'soilStress'))),
        memo.check(check, math`c·\tan\,β ≤ h`, math`${longestOverhang(body.a, body.b)}·${Math.tan(angle)}`),
      ];
    }),
    ...ifChecked(memo, RULES.blockShear, (check, base) => {
      const { force, area } = worstFace(body, base);
      const compression = meanCompression(body, base);
      const formula = math`${0.3}·f_{ctd}·\min(1 + \frac{3·σ_{cm}}{f_{ck}};\,2)`;
      const numbers = math`${0.3}·${fctd(fck)}·\min(1 + \frac{3·${compression}}{${fck}};\,2)`;
      return [
        value(
          words.blockStrength,
          ['τ_{Rd}', formula, numbers],
          blockShearStrength(fck, compression),
          'strength',
        ),
        paragraph(words.shearAtFace(amount(force, 'force'))),
        memo.check(
          check,
          math`${1.5}·\frac{γ_f·V}{A_c} ≤ τ_{Rd}`,
          math`10·${1.5}·\frac{${designFactor(problem.criteria)}·${force}}{${area}}`,
        ),
      ];
    }),
  ];
}

export function shearSteps(memo: Memo): Block[] {
  return [
    ...diagonalSteps(memo),
    ...distinctSpans(memo).flatMap((span) => oneWaySteps(memo, span)),
    ...punchingSteps(memo),
    ...blockSteps(memo),
  ];
}
