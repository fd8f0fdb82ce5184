import { capacityOf } from '../../core/design/capacity.ts';
import type { Direction } from '../../core/single/problem.ts';
import { CM_PER_M } from '../../core/units.ts';
import { localise } from '../../i18n/language.ts';
import { STUDY_WORDS } from '../../i18n/messages/studies.ts';
import type { SingleFile } from '../../input/single.ts';
import { openProblem } from '../single/offer.ts';
import { compared, type Cause, type Comparison, type Study } from './comparison.ts';
import { publishedRows, type PublishedRow } from './published.ts';
import { checked, convention, label, meshOf, slip, whereItShows } from './tools.ts';

/** Each table's number in the study, and its eccentricities as percentages of the side. */
const TABLES = [
  [2, 0, 0],
  [3, 0, 0],
  [4, 5, 0],
  [5, 10, 0],
  [6, 15, 0],
  [7, 30, 0],
  [8, 5, 5],
  [9, 10, 10],
  [10, 15, 15],
  [11, 30, 30],
] as const;

const DEPTH = 30;
const ALLOWANCE = 1.1;
const MOMENT_EXCESS = 1.05;
/** λ = 1/K, as the study read it off a chart. */
const CHART_READINGS: Readonly<Record<number, number>> = { 9: 0.465, 10: 0.34, 11: 0.108 };
/** The share of the allowable stress that, taken as uniform, gives all of a table's steel. Inferred from that steel. */
const UNIFORM_SHARES: Readonly<Record<number, number>> = { 9: 0.525, 10: 0.66, 11: 0.4 };

/** One footing of the ten tables. */
export interface ClassicFooting {
  readonly stress: number;
  readonly side: number;
  readonly load: Comparison;
  /** For the study's own load. */
  readonly moment?: Comparison;
  /** Under the study's own load and moment: along a, and along b where that differs. */
  readonly steel: readonly Comparison[];
}

/** The study's footing under that load, with moments of `excess` × N·e. */
export function classicFile(row: PublishedRow, axial: number, excess = 1): SingleFile {
  const [side, column] = [row.number('side_cm'), row.number('column_cm')];
  const moment = (field: string): number => (excess * axial * row.number(field) * side) / 100 / CM_PER_M;
  return {
    column: { a: column, b: column },
    loads: [{ axial, momentA: moment('ecc_a_pct'), momentB: moment('ecc_b_pct') }],
    soil: { allowableStress: row.number('stress_kPa') },
    criteria: {
      method: row.text('method') === 'struts' ? 'struts' : 'ceb70',
      minimumSteel: 'double',
      collar: 0,
    },
    footing: {
      a: side,
      b: side,
      height: row.number('height_cm'),
      edgeHeight: row.number('edge_height_cm'),
      effectiveDepth: DEPTH,
    },
  };
}

function loadSlip(row: PublishedRow): Cause | undefined {
  const table = row.number('table');
  const whole = row.number('stress_kPa') * (row.number('side_cm') / CM_PER_M) ** 2;
  if (table === 7) return slip('noWeight', 1.5 * (0.5 - row.number('ecc_a_pct') / 100) * whole);
  const reading = CHART_READINGS[table];
  if (reading === undefined) return undefined;
  const load = (reading * whole) / ALLOWANCE;
  return table === 11 ? slip('overTwoThirds', load) : convention('chartLoad', load);
}

function steelOf(file: SingleFile, direction: Direction): number {
  const solution = checked(file);
  return (meshOf(solution)[direction].steel * CM_PER_M) / solution.footing.a;
}

/** Each slip comes down to a uniform pressure, that is, to a centred load with the same moment at S1. */
function steelSlip(row: PublishedRow, axial: number, direction: Direction): Cause | undefined {
  const table = row.number('table');
  const side = row.number('side_cm');
  const underCentred = (load: number): number =>
    steelOf({ ...classicFile(row, load), loads: [{ axial: load }] }, direction);
  const swing = (6 * MOMENT_EXCESS * row.number('ecc_a_pct')) / 100;
  if (table === 7 && direction === 'a') {
    const length = (side - 0.7 * row.number('column_cm')) / 2;
    return slip('linearFormula', underCentred(axial * (1 + swing * (1 - (2 * length) / (3 * side)))));
  }
  if (table === 8) return convention('twoCorners', underCentred(axial * (1 + swing)));
  const share = UNIFORM_SHARES[table];
  if (share === undefined) return undefined;
  const uniform = underCentred(share * row.number('stress_kPa') * (side / CM_PER_M) ** 2);
  return table === 9
    ? slip('uniform9', uniform)
    : convention(table === 10 ? 'uniform10' : 'uniform11', uniform);
}

function footingOf(row: PublishedRow): ClassicFooting {
  const [stress, side] = [row.number('stress_kPa'), row.number('side_cm')];
  const subject = `${side} cm, ${stress} kPa`;
  const ours = capacityOf(openProblem(classicFile(row, 1)), 'soil').factor;
  const cause = loadSlip(row);
  // The study worked on from its load unrounded.
  const axial = cause?.reproduced ?? ours;
  const [ratioA, ratioB] = [row.number('ecc_a_pct') / 100, row.number('ecc_b_pct') / 100];
  const moment = (axial * ratioA * side) / CM_PER_M;
  const printedMoment = row.number('moment_kNcm') / CM_PER_M;
  const steel = (direction: Direction): Comparison =>
    whereItShows(
      compared(
        label(direction === 'a' ? 'steelA' : 'steelB', subject),
        'steelPerMetre',
        2,
        row.number(`steel_${direction}_cm2_m`),
        steelOf(classicFile(row, axial, MOMENT_EXCESS), direction),
        steelSlip(row, axial, direction),
      ),
    );
  return {
    stress,
    side,
    load: whereItShows(compared(label('load', subject), 'force', 1, row.number('axial_kN'), ours, cause)),
    moment: ratioA
      ? compared(
          label('moment', subject),
          'moment',
          3,
          printedMoment,
          moment,
          slip('largeMoment', MOMENT_EXCESS * moment),
        )
      : undefined,
    steel: ratioA === ratioB ? [steel('a')] : [steel('a'), steel('b')],
  };
}

export function figuresOf({ load, moment, steel }: ClassicFooting): Comparison[] {
  return [load, ...(moment ? [moment] : []), ...steel];
}

export interface ClassicTable extends Study {
  readonly footings: () => ClassicFooting[];
}

export const CLASSIC_TABLES: readonly ClassicTable[] = TABLES.map(([number, ratioA, ratioB]) => {
  const footings = (): ClassicFooting[] =>
    publishedRows('square-tables.csv')
      .filter((row) => row.number('table') === number)
      .map(footingOf);
  const title = localise((language) => {
    const words = STUDY_WORDS[language].classic;
    const centred = number === 2 ? words.ceb70 : words.struts;
    return `${words.table} ${number}: ${ratioA ? (ratioB ? words.twoWay : words.oneWay)(ratioA) : centred}`;
  });
  const source = localise((language) => STUDY_WORDS[language].sources.squareTables);
  return { id: `classic-${number}`, title, source, footings, compare: () => footings().flatMap(figuresOf) };
});
