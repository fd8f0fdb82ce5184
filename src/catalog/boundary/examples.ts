import { compareBoundary } from '../../core/boundary/compare.ts';
import { solve } from '../../core/footing.ts';
import { parseComparison } from '../../input/boundary/comparison.ts';
import type { SharedFile } from '../../input/boundary/shared.ts';
import { problemOf } from '../../input/problem.ts';
import { comparisonBlocks } from '../../report/boundary/compare.ts';
import { dataBlocks, kindReport } from '../../report/kinds.ts';
import type { Block } from '../../report/document.ts';
import { reportBlocks } from '../../report/report.ts';
import { verdictNote } from '../../report/verdict.ts';
import { SHARED } from '../../i18n/messages/boundary.ts';
import { MEMO } from '../../i18n/messages/memo.ts';
import type { Example, Examples } from '../example.ts';
import { editionFile } from '../shared/edition.ts';

const STRESS = 250;
const COLUMN = { column: { a: 30, b: 40 }, loads: [{ axial: 400 }] };
const PAIR = { ...COLUMN, span: 450, inner: { column: { a: 30, b: 30 }, loads: [{ axial: 700 }] } };
const RESTRAINT = { storeyHeight: 300 };

type Given<File = SharedFile> = File extends SharedFile ? Omit<File, 'soil'> : never;

/** `worked` has every step; `outcome` only the data, the verdict and the plan. */
function example(given: Given, extent: 'worked' | 'outcome' = 'worked'): Example {
  return (language, edition) => {
    const locale = { language };
    const problem = problemOf({ ...given, ...editionFile(edition, STRESS) }, 'design');
    const result = solve(problem, 'design');
    if (extent === 'worked')
      return withoutInnerSteps(reportBlocks(problem, result, locale, 'example'), language);
    const plan = result.footing ? kindReport(problem, result, locale).figures.slice(0, 1) : [];
    const verdict = verdictNote(result, problem.kind, locale);
    return [
      ...dataBlocks(problem, locale),
      verdict,
      ...plan.map((subject): Block => ({ type: 'figure', subject })),
    ];
  };
}

/** The inner footing is an isolated one, whose steps other chapters show. Its loads stay. */
function withoutInnerSteps(blocks: readonly Block[], language: keyof typeof SHARED): Block[] {
  const titled = (title: string): number =>
    blocks.findIndex(
      (block) => block.type === 'heading' && typeof block.text === 'string' && block.text.startsWith(title),
    );
  const inner = titled(SHARED[language].innerFooting);
  if (inner < 0) return [...blocks];
  const steps = blocks.findIndex((block, index) => index > inner && block.type === 'heading');
  const kept = [...blocks.slice(0, steps), ...blocks.slice(titled(MEMO[language].outcome))];
  return kept.filter(
    (block) =>
      !(block.type === 'figure' && block.subject.kind === 'boundary' && block.subject.view === 'inner'),
  );
}

export const BOUNDARY_EXAMPLES: Examples = {
  'boundary-free': example({ kind: 'boundary', ...COLUMN }, 'outcome'),
  'boundary-tied': example({ kind: 'boundary', ...COLUMN, restraint: RESTRAINT }),
  'boundary-strap': example({ kind: 'strap', ...PAIR }),
  'boundary-transfer': example({ kind: 'transfer', ...PAIR }),
  'boundary-combined': example({
    kind: 'combined',
    column: { a: 30, b: 30 },
    loads: [{ axial: 600 }],
    span: 180,
    inner: { column: { a: 40, b: 30 }, loads: [{ axial: 900 }] },
  }),
  'boundary-trapezoid': example(
    { kind: 'combined', ...PAIR, loads: [{ axial: 750 }], gap: 2.5, span: 350 },
    'outcome',
  ),
  'boundary-comparison': (language, edition) => {
    const { problem, restraint } = parseComparison(
      { ...PAIR, restraint: RESTRAINT, ...editionFile(edition, STRESS) },
      language,
    );
    return [
      ...comparisonBlocks(compareBoundary(problem, restraint), { language }),
      ...dataBlocks(problem, { language }),
    ];
  },
};
