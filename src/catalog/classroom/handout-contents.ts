import type { Language } from '../../i18n/language.ts';
import type { LessonTopic } from '../../i18n/messages/lessons.ts';
import { MEMO } from '../../i18n/messages/memo.ts';
import type { ProblemFile } from '../../input/problem.ts';
import { parseSoilProblem } from '../../input/soil/problem.ts';
import { heading, paragraph, type Block } from '../../report/document.ts';
import { kindReport } from '../../report/kinds.ts';
import { profileFigure, soilDataTable } from '../../report/soil/report.ts';
import { verdictNote } from '../../report/verdict.ts';
import { SAMPLE_COMBINED, SAMPLE_STRAP, withoutInnerSteps } from '../boundary/samples.ts';
import { CASES } from '../chapters/cases.ts';
import { inEdition, work } from '../chapters/worked.ts';
import type { Example } from '../example.ts';
import { SAMPLE_BORING, SAMPLE_DEPTH, SAMPLE_FOOTING } from '../soil/samples.ts';
import { settlementWorking, sptWorking } from './soil-working.ts';
import { statement } from './statement.ts';

export interface Contents {
  readonly example: Example;
  /** An edition that lacks this abacus has another whose id starts alike. */
  readonly abacus: string;
  /** Of an abacus in several sheets, the one whose title has this number. */
  readonly sheet?: number;
}

/** Anchorage, bond, overturning and a beam's proportions belong to other lessons, and would not fit. */
const ASIDE = /l_b|f_\{bd\}|M_0\||N_\{2,min\}|M_\{Rd\}|≤ (z|b_w|3)$/;

function isAside(block: Block, before: Block | undefined, language: Language): boolean {
  if (block.type === 'step') return ASIDE.test(block.formula);
  if (block.type !== 'paragraph') return block.type === 'table';
  return (
    block.text === MEMO[language].hookCredit ||
    (before?.type === 'step' && before.formula.startsWith('l_{b,nec}'))
  );
}

function abridged(blocks: readonly Block[], language: Language): Block[] {
  return withoutInnerSteps(blocks, language)
    .filter((block, index, all) => !isAside(block, all[index - 1], language))
    .flatMap((block, index, kept) => {
      if (block.type !== 'heading') return [block];
      return kept[index + 1]?.type === 'heading' ? [] : [heading(block.text, 3)];
    });
}

function footingExample(file: ProblemFile, views: readonly string[]): Example {
  return (language, edition) => {
    const locale = { language };
    const { problem, result } = work(inEdition(file, edition));
    const opening = [paragraph(statement(problem, language)), verdictNote(result, problem.kind, locale)];
    if (!result.footing) return opening;
    const report = kindReport(problem, result, locale);
    const figures = report.figures.filter(({ view }) => views.includes(view));
    return [
      ...opening,
      ...figures.map((subject): Block => ({ type: 'figure', subject })),
      paragraph(MEMO[language].arithmetic),
      ...abridged(report.steps(), language),
    ];
  };
}

function soilExample(working: typeof sptWorking, axial?: number): Example {
  return (language) => {
    const file = { ...SAMPLE_FOOTING, axial, soil: { ...SAMPLE_BORING, depth: SAMPLE_DEPTH } };
    const problem = parseSoilProblem(file, language);
    return [
      soilDataTable(problem, { language }),
      profileFigure(problem, { language }),
      ...working(problem, language),
    ];
  };
}

export const CONTENTS: Readonly<Record<LessonTopic, Contents>> = {
  centred: { example: footingExample(CASES.centred, ['section-a']), abacus: 'centred', sheet: 130 },
  struts: { example: footingExample(CASES.struts, ['section-a']), abacus: 'steel' },
  'one-moment': { example: footingExample(CASES['one-moment'], []), abacus: 'load-moment-250', sheet: 130 },
  'two-moments': { example: footingExample(CASES['two-moments'], ['pressure']), abacus: 'peak-pressure' },
  flexible: { example: footingExample(CASES.flexible, ['section-a']), abacus: 'flexible' },
  uplift: { example: footingExample(CASES.uplift, ['section-a']), abacus: 'uplift', sheet: 130 },
  block: { example: footingExample(CASES.block, []), abacus: 'block' },
  strip: { example: footingExample(CASES.strip, []), abacus: 'strip', sheet: 130 },
  strap: { example: footingExample(SAMPLE_STRAP, ['elevation']), abacus: 'relief' },
  combined: { example: footingExample(SAMPLE_COMBINED, ['diagrams']), abacus: 'combined', sheet: 200 },
  spt: { example: soilExample(sptWorking), abacus: 'allowable-stress' },
  settlement: {
    example: soilExample(settlementWorking, SAMPLE_FOOTING.axial),
    abacus: 'settlement',
    sheet: 200,
  },
};
