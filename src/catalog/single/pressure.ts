import { largestPassing } from '../../core/design/capacity.ts';
import { KERN, solveContact, type Contact } from '../../core/pressure/contact.ts';
import { roundDecimals } from '../../core/rounding.ts';
import { LEAST_CONTACT } from '../../core/single/base.ts';
import type { Language } from '../../i18n/language.ts';
import { ABACUSES } from '../../i18n/messages/single-abacuses.ts';
import { TABLES } from '../../i18n/messages/single-tables.ts';
import { formatNumber, formatPlain } from '../../i18n/numbers.ts';
import type { Chart, Curve, Point } from '../../report/chart.ts';
import { rich } from '../../report/rich.ts';
import type { AbacusSheet, SheetSection, TableSheet } from '../entry.ts';
import { steps } from '../shared/charts.ts';
import { cellsOf, grouped, measured, worded } from '../shared/columns.ts';

const LARGEST_RATIO = 0.4;
const FACTORS = [1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 10, 12, 15, 20, 30];
const SHARES = [99, 95, 90, 85, 80, 75, 70, 60, 50, 40, 30, 20];
const READING: Point = [0.2, 0.1];
const RAYS = 80;

type Test = (contact: Contact) => boolean;

function holds(test: Test, ratioA: number, ratioB: number): boolean {
  const contact = solveContact(ratioA, ratioB);
  return contact !== undefined && test(contact);
}

const twoThirds: Test = ({ share }) => share >= LEAST_CONTACT;

/** Where a test stops holding, on rays from the centre: from the eA axis to the eB axis. */
function isoline(test: Test): Point[] {
  return steps(0, 1, 1 / RAYS).map((turn) => {
    const [reach] = largestPassing((sum) => holds(test, sum * (1 - turn), sum * turn));
    return [reach * (1 - turn), reach * turn];
  });
}

export function pressureAbacus(language: Language): AbacusSheet {
  const words = ABACUSES[language];
  const limit = isoline(twoThirds);
  const contact = solveContact(...READING);
  if (!contact) throw new RangeError('The worked reading lies outside the base.');
  const given = `eA/A = ${formatPlain(READING[0], language)}, eB/B = ${formatPlain(READING[1], language)}`;
  const chart = (title: string, legend: string, curves: Curve[], answer: string): Chart => ({
    title,
    x: { title: 'eA/A', quantity: 'ratio', domain: [0, LARGEST_RATIO] },
    y: { title: 'eB/B', quantity: 'ratio', domain: [0, LARGEST_RATIO] },
    legend,
    curves: [...curves, { label: '2/3', points: limit, stroke: 'dashed' }],
    regions: [
      {
        label: words.kern,
        tone: 'marked',
        outline: [
          [0, 0],
          [KERN, 0],
          [0, KERN],
        ],
      },
      {
        label: words.underTwoThirds,
        tone: 'forbidden',
        outline: [...limit, [0, LARGEST_RATIO], [LARGEST_RATIO, LARGEST_RATIO], [LARGEST_RATIO, 0]],
      },
    ],
    reading: { point: READING, from: 'both', text: `${given} → ${answer}` },
    square: true,
    safe: 'above',
  });
  const curve = (value: number, test: Test, bold: boolean): Curve => ({
    label: formatPlain(value, language),
    points: isoline(test),
    stroke: bold ? 'bold' : 'solid',
    value,
  });
  return {
    charts: [
      chart(
        TABLES[language].peakFactor,
        words.byFactor,
        FACTORS.map((factor) => curve(factor, ({ peak }) => peak <= factor, factor <= 5 && factor % 1 === 0)),
        `K = ${formatNumber(contact.peak, language, { decimals: 2, rounding: 'up' })}`,
      ),
      chart(
        TABLES[language].share,
        words.byShare,
        SHARES.map((percent) => curve(percent, ({ share }) => 100 * share >= percent, false)),
        words.compressed(`${formatNumber(100 * contact.share, language, { rounding: 'down' })}%`),
      ),
    ],
    assumptions: words.rigidBase,
    notes: [words.isolines, words.zones].map(rich),
  };
}

export function pressureTable(language: Language): TableSheet {
  const words = TABLES[language];
  const across = steps(0, 0.3, 0.025);
  const columns = [
    measured('ratioA', '$e_A/A$', 'ratio', 2),
    ...grouped(
      '$e_B/B$',
      across.map((ratio) => measured(`at${ratio}`, formatPlain(ratio, language), 'ratio', 2)),
    ),
    measured('limit', words.twoThirdsUpTo, 'ratio', 3, 'down'),
  ];
  const section = (title: string, valueOf: (contact: Contact) => number): SheetSection => ({
    title,
    parameters: [{ column: worded('quantity', words.quantity), value: title }],
    rows: steps(0, LARGEST_RATIO, 0.01).map((ratioA) => {
      const values = across.map((ratioB) => {
        const contact = solveContact(ratioA, ratioB);
        return [`at${ratioB}`, contact && valueOf(contact)];
      });
      const cells = { ratioA, ...Object.fromEntries(values) };
      if (!holds(twoThirds, ratioA, 0))
        return { cells: cellsOf(columns, cells), forbidden: words.beyondTwoThirds };
      const [limit] = largestPassing((ratioB) => holds(twoThirds, ratioA, ratioB));
      return { cells: cellsOf(columns, { ...cells, limit }) };
    }),
  });
  return {
    columns,
    sections: [
      section(words.peakFactor, ({ peak }) => roundDecimals(peak, 2, 'up')),
      section(words.share, ({ share }) => roundDecimals(share, 2, 'down')),
    ],
    assumptions: ABACUSES[language].rigidBase,
    notes: [words.notes.pressure, words.notes.twoThirds].map(rich),
  };
}
