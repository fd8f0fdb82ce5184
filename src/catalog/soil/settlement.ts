import { DEFAULT_SOIL } from '../../core/setting.ts';
import { correlatedStress } from '../../core/soil/allowable.ts';
import { DEFAULT_SOIL_OPTIONS } from '../../core/soil/analysis.ts';
import { MOST_BLOWS } from '../../core/soil/boring.ts';
import { schmertmann } from '../../core/soil/schmertmann.ts';
import { CM2_PER_M2 } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { SHEETS } from '../../i18n/messages/sheets.ts';
import { SOIL_SHEETS } from '../../i18n/messages/soil-sheets.ts';
import { SOIL } from '../../i18n/messages/soil.ts';
import { formatQuantity } from '../../i18n/quantities.ts';
import type { Edition } from '../../input/edition.ts';
import { rich } from '../../report/rich.ts';
import type { AbacusSheet, TableSheet } from '../entry.ts';
import { chartOf, nearest } from '../shared/charts.ts';
import { cellsOf, COLUMNS, grouped, measured, stressSection, stressText } from '../shared/columns.ts';
import { sidesAlong } from './springs.ts';

const BLOWS = [5, 8, 10, 12, 15, 20, 25, 30, 40, MOST_BLOWS];
const DEPTH = 150;
const { unitWeight } = DEFAULT_SOIL;

function settlementOf(side: number, stress: number, nspt: number): number {
  const ground = { depth: DEPTH, unitWeight, layers: [{ bottom: Infinity, type: 'sand', nspt } as const] };
  const load = (stress * side * side) / CM2_PER_M2;
  return schmertmann({ a: side, b: side }, load, ground, DEFAULT_SOIL_OPTIONS)?.settlement ?? NaN;
}

/** The sands that could bear that pressure, and the densest in any case. */
function blowsUnder(stress: number): number[] {
  return BLOWS.filter((blows) => blows === MOST_BLOWS || stress <= correlatedStress('n50', blows, 0));
}

function footOf(language: Language): Pick<TableSheet, 'assumptions' | 'notes'> {
  const words = SOIL_SHEETS[language].settlement;
  const weight = formatQuantity(unitWeight, 'unitWeight', { language }, { trim: true });
  return {
    assumptions: words.assumptions(formatQuantity(DEPTH, 'length', { language }), weight),
    notes: [words.omitted, words.others].map(rich),
  };
}

export function settlementTable({ sides, stresses }: Edition, language: Language): TableSheet {
  const words = SOIL_SHEETS[language].settlement;
  const columns = [
    COLUMNS[language].side,
    ...grouped(
      words.group,
      BLOWS.map((blows) => measured(`blows${blows}`, String(blows), 'settlement', 1, 'up')),
    ),
  ];
  const sections = stresses.map((stress) => {
    const rows = sides.map((side) => {
      const settlements = blowsUnder(stress).map(
        (blows) => [`blows${blows}`, settlementOf(side, stress, blows)] as const,
      );
      return { cells: cellsOf(columns, { side, ...Object.fromEntries(settlements) }) };
    });
    const { parameters } = stressSection(stress, rows, language);
    return {
      title: words.under(stressText(stress, language)),
      parameters: parameters.map(({ column, value }) => ({
        column: { ...column, header: rich('$σ$') },
        value,
      })),
      rows,
    };
  });
  return { columns, sections, ...footOf(language) };
}

export function settlementAbacus(edition: Edition, language: Language): AbacusSheet {
  const words = SOIL_SHEETS[language].settlement;
  const sides = sidesAlong(edition);
  const charts = edition.stresses.map((stress) => {
    const counts = blowsUnder(stress);
    const [side, blows = MOST_BLOWS] = [nearest(sides, 250, Number), counts[1]];
    const read = settlementOf(side, stress, blows);
    const found = formatQuantity(read, 'settlement', { language }, { rounding: 'up' });
    return chartOf({
      title: words.under(stressText(stress, language)),
      x: { title: SHEETS[language].sideAxis, quantity: 'length' },
      y: { title: SOIL[language].settlement, quantity: 'settlement' },
      legend: words.legend,
      // For a side and a tolerable settlement, the blow count that is needed.
      safe: 'below',
      curves: counts.map((count) => ({
        label: String(count),
        value: count,
        points: sides.map((each) => [each, settlementOf(each, stress, count)] as const),
        stroke: count % 10 === 0 ? 'bold' : 'solid',
      })),
      reading: { point: [side, read], from: 'x', text: `A = ${side} cm, N = ${blows} → ${found}` },
    });
  });
  return { charts, ...footOf(language) };
}
