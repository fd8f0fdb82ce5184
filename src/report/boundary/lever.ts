import { STRAP_RATIO } from '../../core/boundary/lever-base.ts';
import { BEAM_MARGIN } from '../../core/boundary/lever-beam.ts';
import { NO_BEAM_RATIO } from '../../core/boundary/no-beam.ts';
import { SHARED_RULES } from '../../core/boundary/rules.ts';
import { largestCase, type LeverCase } from '../../core/boundary/statics.ts';
import { RULES } from '../../core/checks/rules.ts';
import { longestOverhang } from '../../core/single/heights.ts';
import { loadsTable } from '../data.ts';
import { heading, paragraph, type Block } from '../document.ts';
import { bendingSteps } from '../single/bending.ts';
import { memoOf, metres } from '../single/memo.ts';
import { singleSteps } from '../single/report.ts';
import { shearSteps } from '../single/shear.ts';
import { soilSteps } from '../single/soil.ts';
import { sizeText } from '../verdict.ts';
import { beamSteps, sectionText } from './beam.ts';
import { sharedMemo, type SharedMemo } from './memo.ts';
import type { LeverJob, NoBeamJob } from './subject.ts';

function offsetSteps(
  { math, value, words, checked }: SharedMemo,
  { problem, solution }: NoBeamJob | LeverJob,
  ratio: number,
): Block[] {
  const { a, b } = solution.footing;
  const setback =
    problem.kind === 'transfer' && problem.setback > 0 ? ['r + ', math`${problem.setback} + `] : ['', ''];
  return [
    heading(words.statics),
    paragraph(words.axes),
    value(
      words.columnOffset,
      [
        'e',
        math`${setback[0] ?? ''}\frac{A - a_p}{2} - f`,
        math`${setback[1] ?? ''}\frac{${a} - ${problem.column.a}}{2} - ${problem.gap}`,
      ],
      solution.eccentricity,
      'length',
    ),
    ...checked(SHARED_RULES.ratio, math`\frac{B}{A} ≤ ${ratio}`, math`\frac{${b}}{${a}}`),
  ];
}

export function noBeamSteps(job: NoBeamJob): Block[] {
  const memo = sharedMemo(job);
  const { math, value, inCase, words, locale } = memo;
  const { tie, base, eccentricity, footing } = job.solution;
  const steps = offsetSteps(memo, job, NO_BEAM_RATIO);
  if (tie) {
    const { load, storeyHeight, force, moment } = tie;
    const most = job.problem.restraint?.moment;
    const [formula, numbers] = [
      math`\frac{N·e}{L + h}`,
      math`\frac{${load.axial}·${eccentricity}}{${storeyHeight} + ${footing.height}}`,
    ];
    const equation =
      most === undefined
        ? (['T', formula, numbers] as const)
        : ([
            'T',
            math`\min(${formula};\,\frac{M_r}{L})`,
            math`\min(${numbers};\,\frac{${most}}{${metres(storeyHeight)}})`,
          ] as const);
    steps.push(
      value(inCase(words.tieForce, load.name), equation, force, 'force'),
      value(words.tieMoment, ['M_T', 'T·L', math`${force}·${metres(storeyHeight)}`], moment, 'moment'),
      paragraph(words.tieIdea),
    );
  }
  return [...steps, ...singleSteps(base.problem, base.solution, locale)];
}

function reactionSteps(
  { math, value, inCase, words }: SharedMemo,
  { problem, solution }: LeverJob,
  { load, moment, reaction, relief }: LeverCase,
): Block[] {
  const [span, arm] = [metres(problem.span), metres(solution.eccentricity)];
  const [symbol, number] = moment === 0 ? ['', ''] : [' - M_0', math` - ${moment}`];
  const atFoot = [
    'M_0',
    'M_A + H_A·h',
    math`${load.momentA} + ${load.shearA}·${metres(solution.footing.height)}`,
  ] as const;
  return [
    ...(moment === 0 ? [] : [value(inCase(words.footMoment, load.name), atFoot, moment, 'moment')]),
    value(
      inCase(words.reaction, load.name),
      [
        'R_1',
        math`\frac{N_1·z${symbol}}{z - e}`,
        math`\frac{${load.axial}·${span}${number}}{${span} - ${arm}}`,
      ],
      reaction,
      'force',
    ),
    value(
      inCase(words.relief, load.name),
      ['ΔP', 'R_1 - N_1', math`${reaction} - ${load.axial}`],
      relief,
      'force',
    ),
  ];
}

/** A part's own steps go one level down, under its name. */
function demoted(blocks: readonly Block[]): Block[] {
  return blocks.map((block) => (block.type === 'heading' ? { ...block, level: 3 } : block));
}

export function leverSteps(job: LeverJob): Block[] {
  const memo = sharedMemo(job);
  const { math, amount, words, locale, checked } = memo;
  const { problem, solution } = job;
  const { lever, base, beam, inner, footing, relief } = solution;
  const { body } = base.solution;
  const { language } = locale;
  const baseMemo = memoOf(base.problem, base.solution, locale);
  const governingCases = new Set([largestCase(lever, 'reaction'), largestCase(lever, 'relief')]);
  const factor = problem.criteria.upliftFactor;
  const strap = problem.kind === 'strap';
  return [
    ...offsetSteps(memo, job, STRAP_RATIO),
    paragraph(words.leverIdea),
    ...[...governingCases].flatMap((one) => reactionSteps(memo, job, one)),
    ...checked(SHARED_RULES.lift, 'ΔP ≤ N_{2,min}'),
    ...checked(SHARED_RULES.hold, math`${factor}·ΔP ≤ N_{2,min} + W_2`, math`${factor}·${relief}`),
    ...checked(
      SHARED_RULES.span,
      math`e + \frac{A + A_2}{2} ≤ z`,
      math`${solution.eccentricity} + \frac{${footing.a} + ${inner.solution.footing.a}}{2}`,
    ),

    heading(`${words.baseFooting}: ${sizeText(footing, problem.kind, language)}`),
    paragraph(
      words.leverBase(
        words.supports[problem.kind],
        amount(base.solution.weight.total, 'force'),
        amount(beam.weightOnBase, 'force'),
      ),
    ),
    ...soilSteps(baseMemo),
    ...checked(RULES.rigidity, math`\frac{2·c}{3} ≤ h`, math`\frac{2·${longestOverhang(body.a, body.b)}}{3}`),
    ...bendingSteps(baseMemo),
    ...(strap ? [] : shearSteps(baseMemo)),

    heading(`${words.beam}: ${sectionText(beam, language)}`),
    ...checked(SHARED_RULES.beamWidth, math`b_p + ${BEAM_MARGIN} ≤ b_w`),
    ...checked(SHARED_RULES.beamStarters, math`${problem.criteria.anchorageFactor}·l_b ≤ d`),
    ...checked(SHARED_RULES.torsion, 'T_d ≤ T_{Rd}'),
    paragraph(words.ownWeight),
    ...beamSteps(memo, beam, beam.own),

    heading(`${words.innerFooting}: ${sizeText(inner.solution.footing, 'isolated', language)}`),
    paragraph(words.innerIdea(amount(beam.weightOnInner, 'force'))),
    loadsTable(inner.problem.loads, locale),
    ...demoted(singleSteps(inner.problem, inner.solution, locale)),
  ];
}
