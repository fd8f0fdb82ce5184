import { RULES } from '../../core/checks/rules.ts';
import { designFactor } from '../../core/criteria/criteria.ts';
import { S1_INSET, strutsApply, type SteelDemand } from '../../core/isolated/bending.ts';
import { providedSteel, type Bending, type Face } from '../../core/isolated/mesh.ts';
import { basicAnchorage, requiredAnchorage } from '../../core/materials/anchorage.ts';
import { minimumSteelRatio } from '../../core/materials/concrete.ts';
import { barArea, FYD } from '../../core/materials/steel.ts';
import { pressureAt } from '../../core/pressure/contact.ts';
import { bondStress, SLIP_FACTOR, straightAnchorage, type Layer } from '../../core/reinforcement/bars.ts';
import { LEAST_MESH, LIGHT_RATIO, SLAB_SHARE } from '../../core/reinforcement/minimum.ts';
import { netLoad } from '../../core/single/base.ts';
import { baseArea, crossSpan, sectionArea, type Span } from '../../core/single/body.ts';
import { LEAST_DISTRIBUTION } from '../../core/strip/strip.ts';
import { CM_PER_M, MM_PER_CM, MPA_PER_KN_CM2 } from '../../core/units.ts';
import { heading, paragraph, type Block } from '../document.ts';
import type { Equation } from '../steps.ts';
import { barsText } from '../verdict.ts';
import { along, caseNamed, distinctSpans, ifChecked, metres, symbolsOf, type Memo } from './memo.ts';

const FYD_KN_CM2 = FYD / MPA_PER_KN_CM2;

/** The moment at S1 in the simplest form that is exact: uniform, trapezoidal, or by the integral. */
function momentSteps(memo: Memo, span: Span, face: Face, demand: SteelDemand): Block[] {
  const { math, value, amount, words, problem, solution } = memo;
  const { side, width } = symbolsOf(span);
  const { load, actual } = caseNamed(solution, demand.load);
  const factor = designFactor(problem.criteria);
  const sign = face === 'top' ? '-' : '';
  const [x, length] = [metres(demand.length), metres(span.side)];
  const moment = (formula: string, numbers: string): Block =>
    value(
      memo.inCase(words.moment, load.name),
      ['M_d', `${sign}γ_f·${formula}`, math`${sign}${factor}·${numbers}`],
      demand.moment,
      'moment',
    );

  const { contact } = actual;
  if (!contact || contact.liftedCorners > 0) {
    const soil = netLoad({ ...actual, weight: 0 }, span, demand.sense, demand.length).moment;
    return [
      paragraph(words.soilMoment(amount(soil, 'moment'))),
      moment(
        math`(M_s - \frac{W·x^2}{2·${side}})`,
        math`(${soil} - \frac{${actual.weight}·${x}^2}{2·${length}})`,
      ),
    ];
  }
  const alongA = span.direction === 'a';
  if ((alongA ? contact.slopeA : contact.slopeB) === 0) {
    return [moment(math`\frac{N·x^2}{2·${side}}`, math`\frac{${load.axial}·${x}^2}{2·${length}}`)];
  }
  const area = baseArea(solution.body);
  const pressure = (label: string, symbol: string, position: number): readonly [number, Block] => {
    const gross = actual.mean * pressureAt(contact, alongA ? position : 0, alongA ? 0 : position);
    const net = gross - actual.weight / area;
    return [
      net,
      value(
        label,
        [`p_${symbol}`, math`σ_${symbol} - \frac{W}{A·B}`, math`${gross} - \frac{${actual.weight}}{${area}}`],
        net,
        'soilStress',
      ),
    ];
  };
  const [atEdge, edgeStep] = pressure(words.edgePressure, '0', demand.sense / 2);
  const [atSection, sectionStep] = pressure(
    words.sectionPressure,
    '1',
    demand.sense * (0.5 - demand.length / span.side),
  );
  const across = metres(crossSpan(solution.body, span).side);
  return [
    edgeStep,
    sectionStep,
    moment(
      math`${width}·x^2·\frac{2·p_0 + p_1}{6}`,
      math`${across}·${x}^2·\frac{2·${atEdge} + ${atSection}}{6}`,
    ),
  ];
}

function cebSteps(memo: Memo, span: Span, face: Face, demand: SteelDemand): Block[] {
  const { math, value, amount, words, problem, solution } = memo;
  if (demand.moment === 0) return [];
  const { leverArm } = problem.criteria;
  return [
    value(
      words.cantilever,
      [
        'x',
        math`c + ${S1_INSET}·${symbolsOf(span).column}`,
        math`${demand.overhang} + ${S1_INSET}·${span.columnSide}`,
      ],
      demand.length,
      'length',
      'CEB-70',
    ),
    ...momentSteps(memo, span, face, demand),
    ...(demand.depth < solution.footing.effectiveDepth
      ? [paragraph(words.usableDepth(amount(demand.depth, 'length')))]
      : []),
    value(
      words.steel,
      [
        'A_{s,calc}',
        math`\frac{M_d}{${leverArm}·d·f_{yd}}`,
        math`\frac{100·${demand.moment}}{${leverArm}·${demand.depth}·${FYD_KN_CM2}}`,
      ],
      demand.steel,
      'steelArea',
    ),
  ];
}

function strutSteps(
  { math, value, inCase, words, problem, solution }: Memo,
  span: Span,
  demand: SteelDemand,
): Block[] {
  const { side, column } = symbolsOf(span);
  const { axial, name } = caseNamed(solution, demand.load).load;
  const tie = (demand.moment * CM_PER_M) / demand.depth;
  const numbers = math`${designFactor(problem.criteria)}·\frac{${axial}·(${span.side} - ${span.columnSide})}{8·${demand.depth}}`;
  return [
    value(
      inCase(words.tie, name),
      ['T_d', math`γ_f·\frac{N·(${side} - ${column})}{8·d}`, numbers],
      tie,
      'force',
    ),
    value(
      words.steel,
      ['A_{s,calc}', math`\frac{T_d}{f_{yd}}`, math`\frac{${tie}}{${FYD_KN_CM2}}`],
      demand.steel,
      'steelArea',
    ),
  ];
}

function minimumEquation({ math, problem, solution }: Memo, span: Span, layer: Layer): Equation {
  const ratio = minimumSteelRatio(problem.materials.fck);
  const area = sectionArea(solution.body, span);
  const { width } = symbolsOf(span);
  const [formula, numbers] = {
    section: ['ρ_{min}·A_c', math`${ratio}·${area}`],
    rectangle: [`ρ_{min}·${width}·h`, math`${ratio}·${layer.width}·${layer.height}`],
    slab: [
      math`${SLAB_SHARE}·ρ_{min}·${width}·h`,
      math`${SLAB_SHARE}·${ratio}·${layer.width}·${layer.height}`,
    ],
    double: [
      math`\min(2·A_{s,calc};\,ρ_{min}·${width}·d)`,
      math`\min(2·${layer.required};\,${ratio}·${layer.width}·${layer.depth})`,
    ],
    none: ['0', '0'],
    'section-or-mesh': [
      math`\max(ρ_{min}·A_c;\,${LEAST_MESH}·${width})`,
      math`\max(${ratio}·${area};\,${LEAST_MESH}·${metres(layer.width)})`,
    ],
    'light-section': [math`${LIGHT_RATIO}·A_c`, math`${LIGHT_RATIO}·${area}`],
  }[problem.criteria.minimumSteel];
  return ['A_{s,min}', formula ?? '', numbers];
}

/** Whether the legs are plain hooks, or complete an anchorage that the straight part does not. */
export function legText(
  { amount, words }: Pick<Memo, 'amount' | 'words'>,
  needed: number,
  straight: number,
  leg: number,
): string {
  return (straight >= needed ? words.hook : words.leg)(amount(straight, 'length'), amount(leg, 'length'));
}

function barSteps(memo: Memo, bending: Bending, layer: Layer): Block[] {
  const { math, value, amount, words, problem, solution, locale } = memo;
  const { cover } = problem.materials;
  const { count, diameter, leg } = bending.bars;
  const provided = providedSteel(bending);
  const basic = basicAnchorage(diameter, layer.bondStrength);
  const usage = Math.min(1, layer.required / provided);
  const needed = requiredAnchorage(diameter, layer.bondStrength, usage);
  const bar = diameter / MM_PER_CM;
  const placed = `${words.provided}: ${barsText(bending.bars, locale.language, layer.continuous)}`;
  return [
    {
      ...value(placed, ['A_{s,ef}', 'n·A_Ø', math`${count}·${barArea(diameter)}`], provided, 'steelArea'),
      result: amount(provided, 'steelArea'),
    },
    value(
      words.barAnchorage,
      [
        'l_{b,nec}',
        math`\max(l_b·\frac{A_{s,calc}}{A_{s,ef}};\,${0.3}·l_b;\,10·Ø;\,10)`,
        math`\max(${basic}·${usage};\,${0.3}·${basic};\,10·${bar};\,10)`,
      ],
      needed,
      'length',
      'NBR 6118 9.4.2.5',
    ),
    paragraph(
      legText(memo, needed, straightAnchorage(layer, cover), leg) +
        (leg > solution.body.edgeHeight - 2 * cover ? ` ${words.tallLeg}` : ''),
    ),
  ];
}

/** The record is the worse of the two faces', so it is shown with the face that gave it. */
function bondSteps(memo: Memo, span: Span, { bars }: Bending, layer: Layer): Block[] {
  const { math } = memo;
  return ifChecked(memo, RULES.bond[span.direction], (check) =>
    check.demand === bondStress(layer, bars.count, bars.diameter)
      ? memo.check(
          check,
          math`τ_{bd} = \frac{V_d}{${0.9}·d·n·π·Ø} ≤ ${SLIP_FACTOR}·f_{bd}`,
          math`\frac{10·${layer.shear}}{${0.9}·${layer.depth}·${bars.count}·π·${bars.diameter / MM_PER_CM}}`,
        )
      : [],
  );
}

function layerSteps(memo: Memo, span: Span, face: Face, bending: Bending, other: Bending): Block[] {
  const { math, value, words, problem } = memo;
  if (!bending.working) return [];
  const { demand, layer } = bending.working;
  const { steel, steelRequired, steelMinimum } = bending;
  const struts = face === 'bottom' && problem.criteria.method === 'struts' && strutsApply(problem);
  const [symbol, number] = layer.continuous
    ? ['', '']
    : [
        math`;\,\frac{A_{s,${symbolsOf(span).width}}}{5}`,
        math`;\,\frac{${Math.max(other.steelRequired, other.steelMinimum)}}{5}`,
      ];
  return [
    heading(along(memo, words.faces[face], span), 3),
    ...(struts ? strutSteps(memo, span, demand) : cebSteps(memo, span, face, demand)),
    ...(steelMinimum > 0
      ? [value(words.minimum, minimumEquation(memo, span, layer), steelMinimum, 'steelArea')]
      : []),
    value(
      words.adopted,
      [
        'A_s',
        math`\max(A_{s,calc};\,A_{s,min}${symbol})`,
        math`\max(${steelRequired};\,${steelMinimum}${number})`,
      ],
      steel,
      'steelArea',
    ),
    ...barSteps(memo, bending, layer),
    ...(face === 'bottom'
      ? ifChecked(memo, RULES.steel[span.direction], (check) => memo.check(check, 'A_s ≤ A_{s,ef}'))
      : []),
    ...bondSteps(memo, span, bending, layer),
  ];
}

export function bendingSteps(memo: Memo): Block[] {
  const { math, value, words, solution } = memo;
  const faces = [
    ['bottom', solution.bending],
    ['top', solution.topBending],
  ] as const;
  return faces.flatMap(([face, mesh]) => {
    if (!mesh) return [];
    const spans = distinctSpans(memo);
    const steps = spans.flatMap((span) =>
      layerSteps(memo, span, face, mesh[span.direction], span.direction === 'a' ? mesh.b : mesh.a),
    );
    if (!solution.body.continuous) return spans.length > 1 ? steps : [...steps, paragraph(words.sameAlongB)];
    const equation: Equation = [
      'A_{s,dist}',
      math`\max(\frac{A_s}{5};\,${LEAST_DISTRIBUTION})`,
      math`\max(\frac{${mesh.a.steel}}{5};\,${LEAST_DISTRIBUTION})`,
    ];
    return [...steps, value(words.distribution, equation, mesh.b.steel, 'steelPerMetre')];
  });
}
