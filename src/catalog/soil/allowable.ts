import {
  BLOW_RANGES,
  correlatedStress,
  PRESUMED_ON_ROCK,
  presumedStress,
  type Correlation,
} from '../../core/soil/allowable.ts';
import { ROCKS } from '../../core/soil/soils.ts';
import { CM_PER_M, KPA_PER_MPA } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { SOIL_NAMES } from '../../i18n/messages/boring-table.ts';
import { BEARING } from '../../i18n/messages/boring.ts';
import { SHEETS } from '../../i18n/messages/sheets.ts';
import { SOIL_SHEETS } from '../../i18n/messages/soil-sheets.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import type { Edition } from '../../input/edition.ts';
import type { Chart, Curve, Point } from '../../report/chart.ts';
import type { AbacusSheet, SheetColumn, TableSheet } from '../entry.ts';
import { chartOf, steps } from '../shared/charts.ts';
import { cellsOf, grouped, measured, stressText } from '../shared/columns.ts';

const WIDTHS = [100, 200, 300];
const PRESUMED = ['gravel', 'sand', 'silt', 'clay'] as const;
const CORRELATED: readonly (readonly [key: string, method: Correlation, width: number])[] = [
  ['n50', 'n50', 0],
  ['mello', 'mello', 0],
  ...WIDTHS.map((width) => [`teixeira${width}`, 'teixeira', width] as const),
];

export function allowableTable(_edition: Edition, language: Language): TableSheet {
  const words = SOIL_SHEETS[language].allowable;
  const { methods } = BEARING[language];
  const names = SOIL_NAMES[language];
  const stress = (key: string, header: string): SheetColumn => measured(key, header, 'soilStress', 0, 'down');
  const columns = [
    measured('blows', '$N$', 'count'),
    stress('n50', methods.n50),
    stress('mello', methods.mello),
    ...grouped(
      words.teixeira,
      WIDTHS.map((width) => stress(`teixeira${width}`, `$B$ = ${width / CM_PER_M} m`)),
    ),
    ...grouped(
      words.presumed,
      PRESUMED.map((soil) => stress(soil, names[soil])),
    ),
  ];
  const rows = [...steps(4, 25, 1), 30, 40, 41, 50].map((blows) => {
    const correlated = CORRELATED.filter(
      ([, method]) => blows >= BLOW_RANGES[method][0] && blows <= BLOW_RANGES[method][1],
    );
    const values = Object.fromEntries([
      ...correlated.map(([key, method, width]) => [key, correlatedStress(method, blows, width)] as const),
      ...PRESUMED.map((soil) => [soil, presumedStress(soil, blows) || undefined] as const),
    ]);
    return { cells: cellsOf(columns, { blows, ...values }) };
  });
  const rock = ROCKS.map(
    (type) => `${names[type]} ${formatPlain(PRESUMED_ON_ROCK[type] / KPA_PER_MPA, language)}`,
  );
  return {
    columns,
    sections: [{ title: '', parameters: [], rows }],
    assumptions: words.assumptions,
    notes: [words.empty, words.weak, words.rock(rock.join('; '))],
  };
}

export function allowableAbacus(_edition: Edition, language: Language): AbacusSheet {
  const { blowsAxis, allowable: words } = SOIL_SHEETS[language];
  const { methods } = BEARING[language];
  const [fewest, most, read] = [2, 28, 14];
  const nameOf = (method: Correlation, width: number): string =>
    width ? `B = ${width / CM_PER_M} m` : methods[method];
  const curvesOf = ([, method, width]: (typeof CORRELATED)[number]): Curve[] => {
    const stretch = (from: number, to: number): Point[] =>
      steps(from, to, 0.5).map((blows) => [blows, correlatedStress(method, blows, width)]);
    const [from, to] = BLOW_RANGES[method];
    return [
      {
        label: nameOf(method, width),
        points: stretch(from, to),
        stroke: method === 'mello' ? 'dashed' : 'bold',
      },
      { label: '', points: stretch(fewest, from), stroke: 'dotted' },
      { label: '', points: stretch(to, most), stroke: 'dotted' },
    ];
  };
  const chart = (title: string, legend: string, method: Correlation, width: number): Chart => {
    const stress = correlatedStress(method, read, width);
    const text = `N = ${read}, ${nameOf(method, width)} → σadm = ${stressText(stress, language)}`;
    return chartOf({
      title,
      x: { title: blowsAxis, quantity: 'count' },
      y: { title: SHEETS[language].stressAxis, quantity: 'soilStress' },
      legend,
      curves: CORRELATED.filter(([, other]) => (other === 'teixeira') === (method === 'teixeira')).flatMap(
        curvesOf,
      ),
      reading: { point: [read, stress], from: 'x', text },
    });
  };
  return {
    charts: [
      chart(words.anySoil, words.byMethod, 'n50', 0),
      chart(words.teixeira, words.byWidth, 'teixeira', 200),
    ],
    assumptions: words.assumptions,
    notes: [words.dotted, words.weak],
  };
}
