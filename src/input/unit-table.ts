import { KN_PER_TF, UNITS, type Quantity } from '../core/units.ts';

export interface Unit {
  readonly symbol: string;
  /** Core units in one of these. */
  readonly size: number;
}

type Sizes = readonly (readonly [symbol: string, size: number])[];

// In kN, m and kPa.
const FORCES = Object.entries({ kN: 1, tf: KN_PER_TF, kgf: KN_PER_TF / 1000, N: 1e-3, daN: 1e-2, MN: 1e3 });
const LENGTHS = Object.entries({ m: 1, cm: 1e-2, mm: 1e-3 });
const PASCALS = Object.entries({ kPa: 1, MPa: 1e3, GPa: 1e6, Pa: 1e-3 });

function lengths(power: 1 | 2 | 3): Sizes {
  return LENGTHS.map(([symbol, size]) => [symbol + ['', '²', '³'][power - 1], size ** power]);
}

function compound(firsts: Sizes, sign: '·' | '/', seconds: Sizes): Sizes {
  return seconds.flatMap(([second, by]) =>
    firsts.map(([first, size]) => [first + sign + second, sign === '·' ? size * by : size / by] as const),
  );
}

const MOMENTS = compound(FORCES, '·', LENGTHS);
const STRESSES = [...PASCALS, ...compound(FORCES, '/', lengths(2))];
const PER_LENGTH = compound(FORCES, '/', LENGTHS);
const PER_VOLUME = compound(FORCES, '/', lengths(3));

const FAMILIES: Partial<Record<Quantity, Sizes>> = {
  length: LENGTHS,
  diameter: LENGTHS,
  settlement: LENGTHS,
  force: FORCES,
  lineLoad: PER_LENGTH,
  moment: MOMENTS,
  lineMoment: compound(MOMENTS, '/', [['m', 1]]),
  soilStress: STRESSES,
  strength: STRESSES,
  unitWeight: PER_VOLUME,
  subgradeModulus: [...PER_VOLUME, ...compound(PASCALS, '/', [['m', 1]])],
  spring: PER_LENGTH,
  rockingSpring: compound(MOMENTS, '/', [['rad', 1]]),
  steelArea: lengths(2),
  steelPerMetre: compound(lengths(2), '/', [['m', 1]]),
  area: lengths(2),
  volume: lengths(3),
  mass: Object.entries({ kg: 1, t: 1000 }),
};

/** Drops the binary noise of a conversion, so that 1.1 m is 110 cm. */
export function tidy(value: number): number {
  return Number(value.toPrecision(13));
}

/** The units that a quantity may be given in. */
export function unitsOf(quantity: Quantity): Unit[] {
  const family = FAMILIES[quantity] ?? [[UNITS[quantity], 1]];
  const core = family.find(([symbol]) => symbol === UNITS[quantity])?.[1] ?? 1;
  return family.map(([symbol, size]) => ({ symbol, size: tidy(size / core) }));
}

/** The same for every spelling of a unit: `kgf/cm²`, `KG/CM2` and `kgf / cm^2`; `tf·m`, `t.m` and `tm`. */
function spelling(text: string): string {
  return text
    .replace('º', '°')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s.·∙⋅•*×x^_-]/g, '')
    .replace(/^(?:toneladas?|tonnes?|ton[fs]?|tf?)/, 'tf')
    .replace(/^kgf?/, 'kgf')
    .replace(/^(?:metros?|met(?:re|er)s?)$/, 'm');
}

const spellings = new Map<Quantity, Map<string, Unit>>();

/** Undefined when the text is no unit of that quantity. */
export function findUnit(text: string, quantity: Quantity): Unit | undefined {
  const known = spellings.get(quantity) ?? new Map(unitsOf(quantity).map((u) => [spelling(u.symbol), u]));
  spellings.set(quantity, known);
  const typed = spelling(text);
  return typed ? known.get(typed) : undefined;
}

/** The quantities that the text is a unit of; none when it is no unit that we know. */
export function quantitiesOf(text: string): Quantity[] {
  return (Object.keys(UNITS) as Quantity[]).filter((quantity) => findUnit(text, quantity));
}
