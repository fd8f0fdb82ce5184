import { compareBoundary } from '../../core/boundary/compare.ts';
import { solve } from '../../core/footing.ts';
import { SHARED } from '../../i18n/messages/boundary.ts';
import { formatQuantity } from '../../i18n/quantities.ts';
import { parseComparison } from '../../input/boundary/comparison.ts';
import type { SharedFile } from '../../input/boundary/shared.ts';
import { problemOf } from '../../input/problem.ts';
import { comparisonBlocks } from '../../report/boundary/compare.ts';
import { kindReport } from '../../report/kinds.ts';
import { paragraph, type Block } from '../../report/document.ts';
import { BOUNDARY_VIEWS } from '../../report/lesson/subject.ts';
import { verdictNote } from '../../report/verdict.ts';
import { lessonFigure } from '../chapters/lessons.ts';
import { exampleBlocks } from '../chapters/worked.ts';
import { statement } from '../classroom/statement.ts';
import type { Example, Examples } from '../example.ts';
import { editionFile } from '../shared/edition.ts';
import { SAMPLE_COMBINED, SAMPLE_STRAP, SAMPLE_STRESS, withoutInnerSteps } from './samples.ts';

const { column, loads, soil } = SAMPLE_STRAP;
const RESTRAINT = { storeyHeight: 300 };

/** `worked` has every step; `outcome` only the data, the verdict and the plan. */
function example(given: SharedFile, extent: 'worked' | 'outcome' = 'worked'): Example {
  return (language, edition) => {
    const locale = { language };
    const problem = problemOf({ ...given, ...editionFile(edition, SAMPLE_STRESS) }, 'design');
    const result = solve(problem, 'design');
    if (extent === 'worked') return withoutInnerSteps(exampleBlocks({ problem, result }, language), language);
    const plan = result.footing ? kindReport(problem, result, locale).figures.slice(0, 1) : [];
    const verdict = verdictNote(result, problem.kind, locale);
    return [
      paragraph(statement(problem, language)),
      verdict,
      ...plan.map((subject): Block => ({ type: 'figure', subject })),
    ];
  };
}

export const BOUNDARY_EXAMPLES: Examples = {
  ...Object.fromEntries(
    BOUNDARY_VIEWS.map((view): [string, Example] => [
      `figure-${view}`,
      (language) => [lessonFigure(view, language)],
    ]),
  ),
  'boundary-free': example({ kind: 'boundary', column, loads, soil }, 'outcome'),
  'boundary-tied': example({ kind: 'boundary', column, loads, soil, restraint: RESTRAINT }),
  'boundary-strap': example(SAMPLE_STRAP),
  'boundary-transfer': example({ ...SAMPLE_STRAP, kind: 'transfer' }),
  'boundary-combined': example(SAMPLE_COMBINED),
  'boundary-trapezoid': example(
    { ...SAMPLE_STRAP, kind: 'combined', loads: [{ axial: 750 }], gap: 2.5, span: 350 },
    'outcome',
  ),
  'boundary-comparison': (language, edition) => {
    const { problem, restraint } = parseComparison(
      { ...SAMPLE_STRAP, restraint: RESTRAINT, ...editionFile(edition, SAMPLE_STRESS) },
      language,
    );
    const storey = formatQuantity(RESTRAINT.storeyHeight, 'length', { language });
    return [
      paragraph([...statement(problem, language), ` ${SHARED[language].storeyHeight}: ${storey}.`]),
      ...comparisonBlocks(compareBoundary(problem, restraint), { language }),
    ];
  },
};
