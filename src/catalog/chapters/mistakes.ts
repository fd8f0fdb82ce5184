import { LOAD_FACTOR } from '../../core/criteria/criteria.ts';
import { scaleLoad } from '../../core/loads/load-case.ts';
import { solveContact } from '../../core/pressure/contact.ts';
import { checkSingle } from '../../core/single/analysis.ts';
import { netLoad } from '../../core/single/base.ts';
import { SIZE_STEP, type SingleProblem } from '../../core/single/problem.ts';
import { CM_PER_M, UNITS } from '../../core/units.ts';
import { CHAPTERS } from '../../i18n/messages/chapters.ts';
import { MEMO } from '../../i18n/messages/memo.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { formatNumber } from '../../i18n/numbers.ts';
import { formatQuantity, formatValue } from '../../i18n/quantities.ts';
import type { SingleFile } from '../../input/single.ts';
import { paragraph, type TableRow } from '../../report/document.ts';
import { rich } from '../../report/rich.ts';
import { numberColumn, textColumn } from '../../report/tables.ts';
import { sizeText } from '../../report/verdict.ts';
import { statement } from '../classroom/statement.ts';
import type { Example, Examples } from '../example.ts';
import { workSingle, type WorkedSingle } from './worked.ts';

const RATIOS = [
  [0.1, 0.05],
  [0.1, 0.1],
  [0.2, 0.1],
  [0.2, 0.2],
  [0.3, 0.1],
  [0.3, 0.3],
] as const;

/** The exact peak beside the two shortcuts that are taken for it. */
const peakFactors: Example = (language) => {
  const words = CHAPTERS[language];
  const ratio = (value: number): string => formatValue(value, 'ratio', { language });
  const rows = RATIOS.flatMap(([a, b]): TableRow[] => {
    const contact = solveContact(a, b);
    if (!contact) return [];
    const factors = [contact.peak, 1 + 6 * (a + b), 1 / ((1 - 2 * a) * (1 - 2 * b))];
    const share = formatValue(100 * contact.share, 'percent', { language }, { rounding: 'down' });
    return [{ cells: [ratio(a), ratio(b), share, ...factors.map(ratio)] }];
  });
  const columns = [
    ...['e_A/A', 'e_B/B'].map((math) => numberColumn([{ math }])),
    numberColumn(words.compressed, UNITS.percent),
    ...[words.exact, words.linear, words.uniform].map((header) => numberColumn(rich(header))),
  ];
  return [{ type: 'table', columns, rows }];
};

/** A long base under a large moment, where slips show. It is the same in every edition. */
const LONG_BASE: SingleFile = {
  column: { a: 75, b: 20 },
  loads: [{ axial: 700, momentA: 200 }],
  soil: { allowableStress: 250 },
};

function longBase(): WorkedSingle {
  const worked = workSingle(LONG_BASE);
  if (!worked) throw new RangeError('The example of the common mistakes has no footing.');
  return worked;
}

const pressureSlips: Example = (language) => {
  const words = CHAPTERS[language];
  const { problem, result } = longBase();
  const { footing } = result;
  const right: SingleProblem = { ...problem, footing };
  const slips: (readonly [string, SingleProblem])[] = [
    [words.right, right],
    [
      words.crossed,
      { ...right, loads: right.loads.map((load) => ({ ...load, momentA: 0, momentB: load.momentA })) },
    ],
    [words.factored, { ...right, loads: right.loads.map((load) => scaleLoad(load, LOAD_FACTOR)) }],
    [
      words.roundedDown(formatQuantity(SIZE_STEP, 'length', { language })),
      { ...right, footing: { ...footing, a: footing.a - SIZE_STEP, b: footing.b - SIZE_STEP } },
    ],
  ];
  const rows = slips.map(([label, slip]): TableRow => {
    const { pressure, status } = checkSingle(slip);
    const peak = pressure.max === undefined ? '–' : formatValue(pressure.max, 'soilStress', { language });
    return { cells: [label, peak, RESULT[language].status[status]] };
  });
  const columns = [
    textColumn(`${words.footing} ${sizeText(footing, problem.kind, language)}`),
    numberColumn([{ math: 'σ_{max}' }], UNITS.soilStress),
    textColumn(RESULT[language].verdict),
  ];
  return [paragraph(statement(problem, language)), { type: 'table', columns, rows }];
};

/** Swapping the weights mirrors the diagram, so the wrong moment is the right one taken about the edge. */
const trapezoidSlip: Example = (language) => {
  const words = CHAPTERS[language];
  const { result } = longBase();
  const demand = result.bending?.a.working?.demand;
  const [base] = result.cases;
  if (!demand || !base) return [];
  const { force, moment } = netLoad(base.actual, result.body.a, demand.sense, demand.length);
  const mirrored = (force * demand.length) / CM_PER_M - moment;
  const cells = [
    ...[moment, mirrored].map((value) => formatValue(LOAD_FACTOR * value, 'moment', { language })),
    formatNumber(100 * (mirrored / moment - 1), language, { decimals: 1 }),
  ];
  const columns = [
    ...[words.right, words.swapped].map((header) => numberColumn(header, UNITS.moment)),
    numberColumn(words.difference, UNITS.percent),
  ];
  return [{ type: 'table', caption: MEMO[language].moment, columns, rows: [{ cells }] }];
};

export const MISTAKES: Examples = {
  'peak-factors': peakFactors,
  'pressure-slips': pressureSlips,
  'trapezoid-slip': trapezoidSlip,
};
