import { roundDecimals } from '../../core/rounding.ts';
import type { Plan } from '../../core/single/problem.ts';
import type { SoilProblem, Stiffness } from '../../core/soil/analysis.ts';
import { SPRING_METHODS, type SpringMethod, type Springs } from '../../core/soil/springs.ts';
import { CM_PER_M, KPA_PER_MPA, UNITS, type Quantity } from '../../core/units.ts';
import { SOIL } from '../../i18n/messages/soil.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { displayUnit, formatQuantity, formatValue, type Locale } from '../../i18n/quantities.ts';
import type { Block, Step, Table } from '../document.ts';
import { stepWriter } from '../steps.ts';
import { numberColumn, textColumn } from '../tables.ts';

const KINDS = [
  ['vertical', 'spring'],
  ['rockingA', 'rockingSpring'],
  ['rockingB', 'rockingSpring'],
] as const;

/** The two methods side by side. */
export function springsTable({ subsoil }: SoilProblem, stiffness: Stiffness, locale: Locale): Table {
  const words = SOIL[locale.language];
  const unit = (quantity: Quantity): string => displayUnit(quantity, locale.units).symbol;
  const modulus = formatValue(stiffness.subgrade.subgradeModulus, 'subgradeModulus', locale);
  return {
    type: 'table',
    caption: words.elasticity(
      formatQuantity(stiffness.modulus, 'strength', locale, { decimals: 1 }),
      words.averages[subsoil.options.average],
      formatPlain(stiffness.poisson, locale.language) +
        (subsoil.poisson === undefined ? ` (${words.usual})` : ''),
    ),
    columns: [
      textColumn(words.spring),
      ...SPRING_METHODS.map((method) => numberColumn(words.springMethods[method])),
      textColumn(words.unit),
    ],
    rows: [
      ...KINDS.map(([kind, quantity]) => ({
        cells: [
          words.springKinds[kind],
          ...SPRING_METHODS.map((method) => formatValue(stiffness[method][kind], quantity, locale)),
          unit(quantity),
        ],
      })),
      { cells: [[{ math: 'k_v' }], '–', modulus, unit('subgradeModulus')] },
    ],
  };
}

/** In kN and m. */
export function springSteps({ footing }: SoilProblem, stiffness: Stiffness, locale: Locale): Block[] {
  const words = SOIL[locale.language];
  const { math, value } = stepWriter(locale);
  const { modulus, poisson, radius, subgrade } = stiffness;
  const [a, b] = [footing.a / CM_PER_M, footing.b / CM_PER_M];
  const shear = radius.shearModulus * KPA_PER_MPA;
  const kv = subgrade.subgradeModulus;
  const label = (kind: keyof Springs, method: SpringMethod): string =>
    `${words.springKinds[kind]} (${words.springMethods[method].toLowerCase()})`;
  const rocking = (kind: 'rockingA' | 'rockingB', along: string, across: string): Step =>
    value(
      label(kind, 'radius'),
      [
        `K_{θ,${along}}`,
        math`\frac{8·G·R^3}{3·(1 - ν)}, \quad R^4 = \frac{${across}·${along}^3}{3·π}`,
        math`\frac{8·${shear}·${radius.radii[kind] / CM_PER_M}^3}{3·(1 - ${poisson})}`,
      ],
      radius[kind],
      'rockingSpring',
    );
  return [
    value(
      words.shearModulus,
      ['G', math`\frac{E}{2·(1 + ν)}`, math`\frac{${modulus}}{2·(1 + ${poisson})}`],
      radius.shearModulus,
      'strength',
    ),
    value(
      label('vertical', 'radius'),
      [
        'K_z',
        math`\frac{4·G·R}{1 - ν}, \quad R^2 = \frac{A·B}{π}`,
        math`\frac{4·${shear}·${radius.radii.vertical / CM_PER_M}}{1 - ${poisson}}`,
      ],
      radius.vertical,
      'spring',
    ),
    rocking('rockingA', 'A', 'B'),
    rocking('rockingB', 'B', 'A'),
    value(
      words.subgradeModulus,
      [
        'k_v',
        math`\frac{E}{(1 - ν^2)·I_s·\min(A; B)}`,
        math`\frac{${modulus * KPA_PER_MPA}}{(1 - ${poisson}^2)·${subgrade.influence}·${Math.min(a, b)}}`,
      ],
      kv,
      'subgradeModulus',
    ),
    value(
      label('vertical', 'subgrade'),
      ['K_z', 'k_v·A·B', math`${kv}·${a}·${b}`],
      subgrade.vertical,
      'spring',
    ),
    value(
      label('rockingA', 'subgrade'),
      ['K_{θ,A}', math`\frac{k_v·B·A^3}{12}`, math`\frac{${kv}·${b}·${a}^3}{12}`],
      subgrade.rockingA,
      'rockingSpring',
    ),
    value(
      label('rockingB', 'subgrade'),
      ['K_{θ,B}', math`\frac{k_v·A·B^3}{12}`, math`\frac{${kv}·${a}·${b}^3}{12}`],
      subgrade.rockingB,
      'rockingSpring',
    ),
  ];
}

export interface Support {
  readonly name: string;
  /** Absent where no footing passes. */
  readonly plan?: Plan;
  /** Absent also where the boring does not give them. */
  readonly springs?: Springs;
}

/** With side a along X, a base that rocks along A turns about Y. */
const FRAME_AXES = [
  ['Kz', 'vertical', 'spring'],
  ['KRX', 'rockingB', 'rockingSpring'],
  ['KRY', 'rockingA', 'rockingSpring'],
] as const;

/** The table to enter in a frame program, as rows for a CSV, in the locale's units. */
export function frameSpringRows(
  supports: readonly Support[],
  locale: Locale,
): (string | number | undefined)[][] {
  const words = SOIL[locale.language];
  const unit = (quantity: Quantity): ReturnType<typeof displayUnit> => displayUnit(quantity, locale.units);
  return [
    [
      words.name,
      ...[words.alongX, words.alongY].map((side) => `${side} (${UNITS.length})`),
      ...FRAME_AXES.map(([name, , quantity]) => `${name} (${unit(quantity).symbol})`),
    ],
    ...supports.map(({ name, plan, springs }) => [
      name,
      plan?.a,
      plan?.b,
      ...FRAME_AXES.map(
        ([, kind, quantity]) =>
          springs && roundDecimals(springs[kind] / unit(quantity).size, unit(quantity).extraDecimals),
      ),
    ]),
  ];
}

export function frameSpringTable(supports: readonly Support[], method: SpringMethod, locale: Locale): Table {
  const words = SOIL[locale.language];
  return {
    type: 'table',
    caption: words.springTable(words.springMethods[method].toLowerCase()),
    columns: [
      textColumn(words.name),
      ...[words.alongX, words.alongY].map((side) => numberColumn(side, UNITS.length)),
      ...FRAME_AXES.map(([name, , quantity]) =>
        numberColumn(name, displayUnit(quantity, locale.units).symbol),
      ),
    ],
    rows: supports.map(({ name, plan, springs }) => ({
      cells: [
        name,
        ...[plan?.a, plan?.b].map((side) => (side ? formatValue(side, 'length', locale) : '–')),
        ...FRAME_AXES.map(([, kind, quantity]) =>
          springs ? formatValue(springs[kind], quantity, locale) : '–',
        ),
      ],
    })),
  };
}
