import { LEAST_SIDE } from '../../core/single/problem.ts';
import { POISSON } from '../../core/soil/modulus.ts';
import { radiusSprings, subgradeSprings, type Elasticity } from '../../core/soil/springs.ts';
import { UNITS } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { SHEETS } from '../../i18n/messages/sheets.ts';
import { SOIL_SHEETS } from '../../i18n/messages/soil-sheets.ts';
import { SOIL } from '../../i18n/messages/soil.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { formatQuantity } from '../../i18n/quantities.ts';
import type { Edition } from '../../input/edition.ts';
import type { Axis, Chart } from '../../report/chart.ts';
import { rich } from '../../report/rich.ts';
import type { AbacusSheet, TableSheet } from '../entry.ts';
import { chartOf, nearest, steps } from '../shared/charts.ts';
import { cellsOf, COLUMNS, grouped, measured } from '../shared/columns.ts';

const MODULI = [5, 10, 20, 30, 50, 70, 100];
const soilOf = (modulus: number): Elasticity => ({ modulus, poisson: POISSON.unknown });

function footOf(language: Language): Pick<TableSheet, 'assumptions' | 'notes'> {
  const words = SOIL_SHEETS[language].springs;
  return {
    assumptions: words.assumptions(formatPlain(POISSON.unknown, language)),
    notes: [words.scale, words.differ].map(rich),
  };
}

export function springsTable({ sides }: Edition, language: Language): TableSheet {
  const { springMethods } = SOIL[language];
  const columns = [
    COLUMNS[language].side,
    ...grouped(springMethods.radius, [
      measured('vertical', '$K_z$', 'spring'),
      measured('rocking', '$K_θ$', 'rockingSpring'),
    ]),
    ...grouped(springMethods.subgrade, [
      measured('subgradeModulus', '$k_v$', 'subgradeModulus'),
      measured('subgradeVertical', '$K_z$', 'spring'),
      measured('subgradeRocking', '$K_θ$', 'rockingSpring'),
    ]),
  ];
  const sections = MODULI.map((modulus) => ({
    title: `E = ${modulus} ${UNITS.strength}`,
    parameters: [{ column: measured('modulus', '$E$', 'strength'), value: modulus }],
    rows: sides.map((side) => {
      const { vertical, rockingA } = radiusSprings({ a: side, b: side }, soilOf(modulus));
      const subgrade = subgradeSprings({ a: side, b: side }, soilOf(modulus));
      return {
        cells: cellsOf(columns, {
          side,
          vertical,
          rocking: rockingA,
          subgradeModulus: subgrade.subgradeModulus,
          subgradeVertical: subgrade.vertical,
          subgradeRocking: subgrade.rockingA,
        }),
      };
    }),
  }));
  return { columns, sections, ...footOf(language) };
}

/** The sides along an abacus, which needs a stretch even when the edition has one side. */
export function sidesAlong({ sides }: Edition): number[] {
  return steps(LEAST_SIDE, Math.max(2 * LEAST_SIDE, Math.max(...sides) + 9), 10);
}

export function springsAbacus(edition: Edition, language: Language): AbacusSheet {
  const words = SOIL_SHEETS[language].springs;
  const sides = sidesAlong(edition);
  const chart = (kind: 'vertical' | 'rockingA', title: string, quantity: Axis['quantity']): Chart => {
    const spring = (side: number, modulus: number): number =>
      radiusSprings({ a: side, b: side }, soilOf(modulus))[kind];
    const curves = MODULI.map((modulus) => ({
      label: String(modulus),
      value: modulus,
      points: sides.map((side) => [side, spring(side, modulus)] as const),
    }));
    const powers = curves.flatMap(({ points }) => points.map(([, value]) => Math.log10(value)));
    const domain = [10 ** Math.floor(Math.min(...powers)), 10 ** Math.ceil(Math.max(...powers))] as const;
    const [side, modulus] = [nearest(sides, 200, Number), 30];
    const found = formatQuantity(spring(side, modulus), quantity, { language });
    return chartOf({
      title,
      x: { title: SHEETS[language].sideAxis, quantity: 'length' },
      // Rocking grows with the cube of the side.
      y: kind === 'vertical' ? { title, quantity } : { title, quantity, scale: 'log', domain },
      legend: words.legend,
      curves,
      reading: {
        point: [side, spring(side, modulus)],
        from: 'x',
        text: `A = ${side} cm, E = ${modulus} MPa → ${found}`,
      },
    });
  };
  const charts = [
    chart('vertical', words.vertical, 'spring'),
    chart('rockingA', words.rocking, 'rockingSpring'),
  ];
  return { charts, ...footOf(language) };
}
