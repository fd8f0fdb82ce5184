import type { SingleSolution } from '../../core/single/analysis.ts';
import { spansOf } from '../../core/single/body.ts';
import type { SingleProblem } from '../../core/single/problem.ts';
import { UNITS } from '../../core/units.ts';
import { MEMO } from '../../i18n/messages/memo.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { displayUnit, formatQuantity, formatValue, type Locale } from '../../i18n/quantities.ts';
import { dataTable, loadsTable, settingData, type Datum } from '../data.ts';
import { heading, paragraph, type Block, type TableRow } from '../document.ts';
import type { KindReport } from '../kind-report.ts';
import { numberColumn, textColumn } from '../tables.ts';
import { barsText } from '../verdict.ts';
import { roleName } from '../vocabulary.ts';
import { bendingSteps } from './bending.ts';
import { geometrySteps } from './geometry.ts';
import { memoOf } from './memo.ts';
import { shearSteps } from './shear.ts';
import { soilSteps } from './soil.ts';
import type { SingleSubject, SingleView } from './subject.ts';

export function singleData(problem: SingleProblem, locale: Locale): Block[] {
  const { kind, column } = problem;
  const { language } = locale;
  const words = MEMO[language];
  const length = (value: number): string => formatQuantity(value, 'length', locale);
  const data: Datum[] = [
    kind === 'strip'
      ? [words.wall, length(column.a)]
      : [words.column, `${formatPlain(column.a, language)} × ${length(column.b)}`],
    [words.columnBar, `Ø${formatQuantity(column.barDiameter, 'diameter', locale)}`],
  ];
  if (column.offsetA !== 0 || column.offsetB !== 0)
    data.push([words.offset, `${length(column.offsetA)}; ${length(column.offsetB)}`]);
  return [
    dataTable([...data, ...settingData(problem, locale)], language),
    loadsTable(problem.loads, locale, kind === 'strip'),
  ];
}

function steelSummary({ bending, topBending, body }: SingleSolution, locale: Locale): Block[] {
  if (!bending) return [];
  const { language } = locale;
  const area = (value: number): string => formatValue(value, 'steelArea', locale, { rounding: 'up' });
  const rows = [bending, topBending].flatMap((mesh) =>
    spansOf(body).flatMap((span): TableRow[] => {
      if (!mesh) return [];
      const { moment, steelRequired, steel, bars } = mesh[span.direction];
      const figures = [formatValue(moment, 'moment', locale), area(steelRequired), area(steel)];
      return [
        { cells: [roleName(bars.role, language), ...figures, barsText(bars, language, body.continuous)] },
      ];
    }),
  );
  const areaUnit = body.continuous ? UNITS.steelPerMetre : UNITS.steelArea;
  const columns = [
    textColumn(RESULT[language].role),
    numberColumn(
      [{ math: 'M_d' }],
      displayUnit(body.continuous ? 'lineMoment' : 'moment', locale.units).symbol,
    ),
    numberColumn([{ math: 'A_{s,calc}' }], areaUnit),
    numberColumn([{ math: 'A_s' }], areaUnit),
    textColumn(MEMO[language].provided),
  ];
  return [{ type: 'table', columns, rows }];
}

export function singleSteps(problem: SingleProblem, solution: SingleSolution, locale: Locale): Block[] {
  const memo = memoOf(problem, solution, locale);
  const { words } = memo;
  const parts = [
    [words.geometry, geometrySteps(memo)],
    [words.soil, soilSteps(memo)],
    [words.bending, bendingSteps(memo)],
    [words.shear, shearSteps(memo)],
  ] as const;
  return parts.flatMap(([title, blocks]) => (blocks.length > 0 ? [heading(title), ...blocks] : []));
}

export function singleReport(problem: SingleProblem, solution: SingleSolution, locale: Locale): KindReport {
  const subject = (view: SingleView): SingleSubject => ({ kind: 'single', view, problem, solution, locale });
  const strip = problem.kind === 'strip';
  const views: SingleView[] = strip
    ? ['section-a', 'pressure']
    : ['plan', 'section-a', 'section-b', 'pressure'];
  return {
    summary: () => [
      ...(strip ? [paragraph(RESULT[locale.language].perMetre)] : []),
      ...steelSummary(solution, locale),
    ],
    steps: () => singleSteps(problem, solution, locale),
    figures: views.map(subject),
    sheet: subject('sheet'),
  };
}
