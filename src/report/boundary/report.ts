import { asBending, type Beam } from '../../core/beam/beam.ts';
import type { Part } from '../../core/boundary/part.ts';
import type { SharedProblem } from '../../core/boundary/problem.ts';
import { INNER } from '../../core/boundary/rules.ts';
import type { SharedSolution } from '../../core/boundary/solve.ts';
import type { Bending } from '../../core/isolated/mesh.ts';
import type { Column } from '../../core/single/problem.ts';
import { UNITS, type Quantity } from '../../core/units.ts';
import { SHARED } from '../../i18n/messages/boundary.ts';
import { MEMO } from '../../i18n/messages/memo.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { displayUnit, formatQuantity, formatValue, type Locale } from '../../i18n/quantities.ts';
import { dataTable, loadsTable, settingData, type Datum } from '../data.ts';
import type { Block, TableRow } from '../document.ts';
import type { KindReport } from '../kind-report.ts';
import type { FootingSubject } from '../subjects.ts';
import { numberColumn, textColumn } from '../tables.ts';
import { barsText, sizeText } from '../verdict.ts';
import { roleName } from '../vocabulary.ts';
import { beamBarsText, sectionText, stirrupsText } from './beam.ts';
import { combinedSteps } from './combined.ts';
import { leverSteps, noBeamSteps } from './lever.ts';
import { jobOf, type BoundaryView, type SharedJob } from './subject.ts';

type Figure = readonly [label: string, value: number | undefined, quantity: Quantity];

function present(figures: readonly Figure[], locale: Locale): Datum[] {
  return figures.flatMap(([label, value, quantity]): Datum[] =>
    value === undefined ? [] : [[label, formatQuantity(value, quantity, locale)]],
  );
}

export function sharedData(problem: SharedProblem, locale: Locale): Block[] {
  const { language } = locale;
  const words = SHARED[language];
  const sides = ({ a, b, barDiameter }: Column): string =>
    `${sectionText({ width: a, height: b }, language)}; Ø${formatPlain(barDiameter, language)}`;
  const alone = problem.kind === 'boundary';
  const columns = alone
    ? [[MEMO[language].column, problem] as const]
    : [[words.firstColumn, problem] as const, [words.innerColumn, problem.inner] as const];
  const figures: Figure[] = [
    [words.gap, problem.gap, 'length'],
    [words.span, alone ? undefined : problem.span, 'length'],
    [words.setback, problem.kind === 'transfer' ? problem.setback : undefined, 'length'],
    [words.storeyHeight, alone ? problem.restraint?.storeyHeight : undefined, 'length'],
    [words.restrainingMoment, alone ? problem.restraint?.moment : undefined, 'moment'],
  ];
  const data = columns.map(([name, { column }]): Datum => [name, sides(column)]);
  return [
    dataTable([...data, ...present(figures, locale), ...settingData(problem, locale)], language),
    ...columns.map(([name, { loads }]) => ({
      ...loadsTable(loads, locale),
      caption: (alone ? '' : `${name}. `) + MEMO[language].loads,
    })),
  ];
}

function mainFigures({ family, solution, locale }: SharedJob): Datum[] {
  const { language } = locale;
  const words = SHARED[language];
  // What the beam is reinforced for, its own weight included.
  const forces = (beam?: Beam): Figure[] => [
    [words.beamMoment, beam && Math.max(beam.top.moment.value, beam.bottom.moment.value), 'moment'],
    [words.beamShear, beam && Math.max(...beam.stirrups.map(({ shear }) => shear.value)), 'force'],
  ];
  if (family === 'combined')
    return present(
      [[words.endOverhang, solution.footing.overhang, 'length'], ...forces(solution.structure?.beam)],
      locale,
    );
  const offset: Figure = [words.columnOffset, solution.eccentricity, 'length'];
  if (family === 'no-beam') return present([offset, [words.tieForce, solution.tie?.force, 'force']], locale);
  return [
    [words.beam, sectionText(solution.beam, language)],
    [words.innerFooting, sizeText(solution.inner.solution.footing, 'isolated', language)],
    ...present(
      [
        offset,
        [words.reaction, solution.reaction, 'force'],
        [words.relief, solution.relief, 'force'],
        ...forces(solution.beam),
      ],
      locale,
    ),
  ];
}

function steelRows({ family, solution, locale }: SharedJob): TableRow[] {
  const { language } = locale;
  const area = (value: number): string => formatValue(value, 'steelArea', locale, { rounding: 'up' });
  const row = (
    { moment, steelRequired, steel, bars }: Bending,
    text = barsText(bars, language),
    prefix = '',
  ): TableRow => ({
    cells: [
      roleName(prefix + bars.role, language),
      formatValue(moment, 'moment', locale),
      area(steelRequired),
      area(steel),
      text,
    ],
  });
  const ofPart = ({ solution: { bending, topBending } }: Part, prefix?: string): TableRow[] =>
    [bending, topBending].flatMap((mesh) =>
      mesh ? [mesh.a, mesh.b].map((one) => row(one, undefined, prefix)) : [],
    );
  const ofBeam = (beam: Beam): TableRow[] => [
    ...[beam.top, beam.bottom].map((face) => row(asBending(face), beamBarsText(face, language))),
    ...beam.stirrups.map((zone) => ({
      cells: [roleName(zone.role, language), '', '', '', stirrupsText(zone, language)],
    })),
  ];
  if (family === 'no-beam') return ofPart(solution.base);
  if (family === 'lever')
    return [...ofPart(solution.base), ...ofBeam(solution.beam), ...ofPart(solution.inner, INNER)];
  const { structure } = solution;
  if (!structure) return [];
  return [
    ...ofBeam(structure.beam),
    ...structure.bands.flatMap(({ bottom, top }) => (top ? [row(bottom), row(top)] : [row(bottom)])),
  ];
}

function summary(job: SharedJob): Block[] {
  const { language, units } = job.locale;
  const rows = steelRows(job);
  const columns = [
    textColumn(RESULT[language].role),
    numberColumn([{ math: 'M_d' }], displayUnit('moment', units).symbol),
    ...['A_{s,calc}', 'A_s'].map((math) => numberColumn([{ math }], UNITS.steelArea)),
    textColumn(MEMO[language].provided),
  ];
  return [
    dataTable(mainFigures(job), language),
    ...(rows.length > 0 ? [{ type: 'table', columns, rows } as const] : []),
  ];
}

export function sharedReport(problem: SharedProblem, solution: SharedSolution, locale: Locale): KindReport {
  const job = jobOf(problem, solution, locale);
  const subject = (view: BoundaryView): FootingSubject => ({ kind: 'boundary', view, job });
  const views: BoundaryView[] = ['plan', 'elevation', 'section'];
  if (job.family === 'lever') views.push('diagrams', 'inner');
  if (job.family === 'combined' && job.solution.structure) views.push('diagrams');
  const figures = views.map(subject);
  if (job.family === 'no-beam')
    figures.push({ kind: 'single', view: 'pressure', ...job.solution.base, locale });
  return {
    summary: () => summary(job),
    steps: () =>
      job.family === 'no-beam'
        ? noBeamSteps(job)
        : job.family === 'lever'
          ? leverSteps(job)
          : combinedSteps(job),
    figures,
    sheet: subject('sheet'),
  };
}
