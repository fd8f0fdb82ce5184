import { MOST_BLOWS } from '../../core/soil/boring.ts';
import { CORRELATIONS, modulusOf, POISSON, TYPICAL_MODULI } from '../../core/soil/modulus.ts';
import { MINERAL_SOILS, type MineralSoil } from '../../core/soil/soils.ts';
import type { Language } from '../../i18n/language.ts';
import { BORING_TABLE, SOIL_NAMES } from '../../i18n/messages/boring-table.ts';
import { SOIL_SHEETS } from '../../i18n/messages/soil-sheets.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { formatQuantity } from '../../i18n/quantities.ts';
import type { Edition } from '../../input/edition.ts';
import type { Curve } from '../../report/chart.ts';
import { rich } from '../../report/rich.ts';
import type { AbacusSheet, TableSheet } from '../entry.ts';
import { chartOf } from '../shared/charts.ts';
import { cellsOf, grouped, measured, worded } from '../shared/columns.ts';

const BLOWS = [5, 10, 15, 20, 30, 40];

const modulusAt = (type: MineralSoil, nspt: number): number => modulusOf({ bottom: 0, type, nspt }) ?? 0;

export function constantsTable(_edition: Edition, language: Language): TableSheet {
  const words = SOIL_SHEETS[language].constants;
  const columns = [
    worded('soil', BORING_TABLE[language].soil),
    measured('k', '$K$', 'strength', 2),
    measured('alpha', '$α$', 'count'),
    ...grouped(
      words.modulus,
      BLOWS.map((blows) => measured(`modulus${blows}`, String(blows), 'strength', 1, 'down')),
    ),
  ];
  const rows = MINERAL_SOILS.map((type) => ({
    cells: cellsOf(columns, {
      soil: SOIL_NAMES[language][type],
      ...CORRELATIONS[type],
      ...Object.fromEntries(BLOWS.map((blows) => [`modulus${blows}`, modulusAt(type, blows)])),
    }),
  }));
  const { clay, sand, gravellySand } = TYPICAL_MODULI;
  const ratios = (Object.keys(POISSON) as (keyof typeof POISSON)[]).map(
    (soil) => `${words.poissonSoils[soil]} ${formatPlain(POISSON[soil], language)}`,
  );
  return {
    columns,
    sections: [{ title: '', parameters: [], rows }],
    assumptions: words.assumptions,
    notes: [
      words.use,
      words.borrowed,
      words.typical(clay.join(', '), sand.join(', '), gravellySand.join('–')),
      words.poisson(ratios.join('; ')),
    ].map(rich),
  };
}

export function constantsAbacus(_edition: Edition, language: Language): AbacusSheet {
  const words = SOIL_SHEETS[language].constants;
  const names = SOIL_NAMES[language];
  // Soils whose lines coincide share one.
  const soilsByTop = new Map<string, MineralSoil[]>();
  for (const type of MINERAL_SOILS.filter((soil) => soil !== 'gravel' && soil !== 'clay')) {
    const top = modulusAt(type, MOST_BLOWS).toFixed(1);
    soilsByTop.set(top, [...(soilsByTop.get(top) ?? []), type]);
  }
  const curves = [...soilsByTop].map(([top, soils]): Curve => ({
    label: soils.map((type) => names[type]).join(', '),
    points: [
      [0, 0],
      [MOST_BLOWS, Number(top)],
    ],
  }));
  const [blows, modulus] = [20, modulusAt('sand', 20)];
  const found = formatQuantity(modulus, 'strength', { language }, { trim: true });
  const chart = chartOf({
    title: words.axis,
    x: { title: BORING_TABLE[language].blows, quantity: 'count' },
    y: { title: words.axis, quantity: 'strength' },
    legend: words.legend,
    curves,
    reading: { point: [blows, modulus], from: 'x', text: `N = ${blows}, ${names.sand} → E = ${found}` },
  });
  return { charts: [chart], assumptions: words.assumptions, notes: [rich(words.use)] };
}
