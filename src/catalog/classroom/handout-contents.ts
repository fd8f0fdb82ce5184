import type { LessonTopic } from '../../i18n/messages/lessons.ts';
import { MEMO } from '../../i18n/messages/memo.ts';
import type { ProblemFile } from '../../input/problem.ts';
import { parseSoilProblem } from '../../input/soil/problem.ts';
import { heading, paragraph, type Block } from '../../report/document.ts';
import { kindReport } from '../../report/kinds.ts';
import { verdictNote } from '../../report/verdict.ts';
import { SAMPLE_COMBINED, SAMPLE_STRAP, withoutInnerSteps } from '../boundary/samples.ts';
import { CASES } from '../chapters/cases.ts';
import { inEdition, work } from '../chapters/worked.ts';
import type { Example } from '../example.ts';
import { SAMPLE_BORING, SAMPLE_DEPTH, SAMPLE_FOOTING } from '../soil/samples.ts';
import { settlementWorking, soilStatement, sptWorking } from './soil-working.ts';
import { statement } from './statement.ts';

export interface Contents {
  readonly example: Example;
  /** An edition that lacks this abacus has another whose id starts alike. */
  readonly abacus: string;
  /** Of an abacus in several sheets, the one that has this curve. */
  readonly curve?: number;
}

/** Anchorage, bond and overturning belong to other lessons, and would not fit. */
const ASIDE = /l_b|f_\{bd\}|M_0\|/;

/** A paragraph goes with the step before it, and a heading with the steps under it. */
function abridged(blocks: readonly Block[]): Block[] {
  const isAside = (block?: Block): boolean => block?.type === 'step' && ASIDE.test(block.formula);
  return blocks
    .filter((block, index) => !isAside(block.type === 'paragraph' ? blocks[index - 1] : block))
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
      paragraph(MEMO[language].arithmetic),
      ...abridged(withoutInnerSteps(report.steps(), language)),
      ...figures.map((subject): Block => ({ type: 'figure', subject })),
    ];
  };
}

function soilExample(working: typeof sptWorking, axial?: number): Example {
  return (language) => {
    const file = { ...SAMPLE_FOOTING, axial, soil: { ...SAMPLE_BORING, depth: SAMPLE_DEPTH } };
    const problem = parseSoilProblem(file, language);
    return [soilStatement(problem, language), ...working(problem, language)];
  };
}

export const CONTENTS: Readonly<Record<LessonTopic, Contents>> = {
  centred: { example: footingExample(CASES.centred, ['section-a']), abacus: 'centred', curve: 190 },
  struts: { example: footingExample(CASES.struts, ['section-a']), abacus: 'steel' },
  'one-moment': { example: footingExample(CASES['one-moment'], []), abacus: 'load-moment-250', curve: 200 },
  'two-moments': { example: footingExample(CASES['two-moments'], ['pressure']), abacus: 'peak-pressure' },
  flexible: { example: footingExample(CASES.flexible, ['section-a']), abacus: 'flexible' },
  uplift: { example: footingExample(CASES.uplift, ['section-a']), abacus: 'uplift', curve: 180 },
  block: { example: footingExample(CASES.block, []), abacus: 'block', curve: 100 },
  strip: { example: footingExample(CASES.strip, ['section-a']), abacus: 'strip', curve: 140 },
  strap: { example: footingExample(SAMPLE_STRAP, ['elevation']), abacus: 'relief' },
  combined: { example: footingExample(SAMPLE_COMBINED, ['diagrams']), abacus: 'combined' },
  spt: { example: soilExample(sptWorking), abacus: 'allowable-stress' },
  settlement: { example: soilExample(settlementWorking, SAMPLE_FOOTING.axial), abacus: 'settlement' },
};
