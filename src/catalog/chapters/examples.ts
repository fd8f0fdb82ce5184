import { loadCase } from '../../core/loads/load-case.ts';
import type { Language } from '../../i18n/language.ts';
import { CHAPTERS } from '../../i18n/messages/chapters.ts';
import type { SingleFile } from '../../input/single.ts';
import { loadsTable } from '../../report/data.ts';
import { paragraph, type Block } from '../../report/document.ts';
import { memoOf } from '../../report/single/memo.ts';
import { soilSteps } from '../../report/single/soil.ts';
import type { SingleView, SketchSubject } from '../../report/single/subject.ts';
import { checksTable, quantitiesBlocks, scheduleTable } from '../../report/tables.ts';
import { verdictNote } from '../../report/verdict.ts';
import { statement } from '../classroom/statement.ts';
import type { Example, Examples } from '../example.ts';
import { CASES } from './cases.ts';
import { COMPARISONS } from './comparisons.ts';
import { FROM_TABLES } from './from-tables.ts';
import { lessonBlocks } from './lessons.ts';
import { MISTAKES } from './mistakes.ts';
import { REFERENCE_TABLES } from './reference.ts';
import { exampleBlocks, inEdition, work, workSingle, type WorkedSingle } from './worked.ts';

function sketch(view: SketchSubject['view']): Example {
  return (language) => [
    {
      type: 'figure',
      subject: { kind: 'sketch', view, locale: { language } },
      caption: CHAPTERS[language][`${view}Key`],
    },
  ];
}

function figure({ problem, result }: WorkedSingle, view: SingleView, language: Language): Block {
  const subject = { kind: 'single', view, problem, solution: result, locale: { language } } as const;
  return {
    type: 'figure',
    subject,
    caption: view === 'pressure' ? CHAPTERS[language].pressureKey : undefined,
  };
}

/** The data and the verdict, then the part of the report that a chapter is about. */
function excerpt(file: SingleFile, part: (worked: WorkedSingle, language: Language) => Block[]): Example {
  return (language, edition) => {
    const { problem, result } = work(inEdition(file, edition));
    const single = workSingle(inEdition(file, edition));
    return [
      paragraph(statement(problem, language)),
      verdictNote(result, problem.kind, { language }),
      ...(single ? part(single, language) : []),
    ];
  };
}

function soilPart(worked: WorkedSingle, language: Language): Block[] {
  return [
    ...soilSteps(memoOf(worked.problem, worked.result, { language })),
    figure(worked, 'pressure', language),
  ];
}

const combinations: Example = (language, edition) => {
  const words = CHAPTERS[language];
  const locale = { language };
  const { permanent, live, wind } = CASES.actions.actions;
  const actions = [loadCase(permanent, 'G'), loadCase(live, 'Q'), ...wind.map((action) => loadCase(action))];
  const { problem, result } = work(inEdition(CASES.actions, edition), language);
  const underLoad = result.checks.filter((check) => check.load);
  return [
    { ...loadsTable(actions, locale), caption: words.actions },
    { ...loadsTable(problem.loads, locale), caption: words.combinations },
    paragraph(statement(problem, language, 'without-loads')),
    verdictNote(result, problem.kind, locale),
    checksTable(underLoad, locale),
  ];
};

const TAUGHT = ['centred', 'struts', 'one-moment', 'flexible', 'uplift', 'block', 'strip'] as const;
const WHOLE = ['centred', 'flexible', 'uplift', 'offset', 'block', 'strip'] as const;

export const CHAPTERS_EXAMPLES: Examples = {
  ...REFERENCE_TABLES,
  ...COMPARISONS,
  ...MISTAKES,
  ...FROM_TABLES,
  ...Object.fromEntries(
    TAUGHT.map((topic): [string, Example] => [
      `lesson-${topic}`,
      (language) => lessonBlocks(topic, language, 'stacked'),
    ]),
  ),
  ...Object.fromEntries(
    WHOLE.map((name): [string, Example] => [
      `example-${name}`,
      (language, edition) => exampleBlocks(work(inEdition(CASES[name], edition)), language),
    ]),
  ),
  // Its last paragraph, on bending, is for the handout: the chapter has just said the same.
  'lesson-two-moments': (language) => lessonBlocks('two-moments', language, 'stacked', -1),
  'sketch-notation': sketch('notation'),
  'sketch-forces': sketch('forces'),
  'example-combinations': combinations,
  'example-one-moment': excerpt(CASES['one-moment'], soilPart),
  'example-lifted-corner': excerpt(CASES.lifted, soilPart),
  'example-prism': excerpt(CASES.prism, (worked, language) => [figure(worked, 'section-a', language)]),
  'example-detailing': excerpt(CASES.centred, (worked, language) => [
    figure(worked, 'plan', language),
    figure(worked, 'section-a', language),
    scheduleTable(worked.result.schedule, { language }),
    ...quantitiesBlocks(worked.result.quantities, worked.problem.prices, { language }),
  ]),
};
