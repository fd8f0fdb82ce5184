import type { Problem, Result, Solved } from '../core/footing.ts';
import { asSolved, type OnBoring } from '../core/soil/on-boring.ts';
import { MEMO } from '../i18n/messages/memo.ts';
import { RESULT } from '../i18n/messages/result.ts';
import type { Locale } from '../i18n/quantities.ts';
import { criteriaTable } from './data.ts';
import { heading, paragraph, type Block, type Document } from './document.ts';
import { dataBlocks, kindReport } from './kinds.ts';
import { bearingBlocks } from './soil/bearing.ts';
import { checksTable, noteBlocks, quantitiesBlocks, scheduleTable } from './tables.ts';
import { verdictNote } from './verdict.ts';
import { kindName } from './vocabulary.ts';

/**
 * `brief` has the results alone. `example`, for a chapter, has the data, the steps and the drawings.
 * `full` is the memória de cálculo to hand to a reviewer.
 */
export type Detail = 'brief' | 'example' | 'full';

function takeoffBlocks(problem: Problem, solved: Solved, locale: Locale): Block[] {
  const words = RESULT[locale.language];
  return [
    ...(solved.schedule.length > 0 ? [heading(words.schedule), scheduleTable(solved.schedule, locale)] : []),
    heading(words.quantities),
    ...quantitiesBlocks(solved.quantities, problem.prices, locale),
  ];
}

export function reportBlocks(
  given: Problem,
  result: Result & OnBoring,
  locale: Locale,
  detail: Detail,
): Block[] {
  const { language } = locale;
  const words = MEMO[language];
  const problem = asSolved(given, result);
  const verdict = [verdictNote(result, problem.kind, locale), ...bearingBlocks(result, locale)];
  const data = [heading(words.data), ...dataBlocks(problem, locale)];
  if (!result.footing) return [...verdict, ...data];

  const report = kindReport(problem, result, locale);
  const outcome = [...verdict, ...report.summary(), ...noteBlocks(result.notes, locale)];
  const checks = [heading(RESULT[language].checks), checksTable(result.checks, locale)];
  if (detail === 'brief') return [...outcome, ...data, ...checks, ...takeoffBlocks(problem, result, locale)];

  const figures = report.figures.map((subject): Block => ({ type: 'figure', subject }));
  if (detail === 'example')
    return [...data, ...report.steps(), heading(words.outcome), ...outcome, ...figures];
  return [
    ...outcome,
    ...data,
    paragraph(`${words.arithmetic} ${words.clauses}`),
    ...report.steps(),
    ...checks,
    ...takeoffBlocks(problem, result, locale),
    ...figures,
    heading(words.criteria),
    criteriaTable(problem.criteria, language),
  ];
}

export function reportOf(
  problem: Problem,
  result: Result,
  locale: Locale,
  detail: Detail,
  name?: string,
): Document {
  const { language } = locale;
  const kind = kindName(problem.kind, language);
  return {
    language,
    units: locale.units,
    title: name ? `${name}: ${kind}` : kind,
    subtitle: detail === 'full' ? MEMO[language].title : undefined,
    footer: RESULT[language].disclaimer,
    blocks: reportBlocks(problem, result, locale, detail),
  };
}
