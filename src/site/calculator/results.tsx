import type { JSX } from 'preact';
import { CALCULATOR } from '../../i18n/messages/calculator.ts';
import { MEMO } from '../../i18n/messages/memo.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import type { Locale } from '../../i18n/quantities.ts';
import { criteriaTable } from '../../report/data.ts';
import { heading, paragraph, type Block } from '../../report/document.ts';
import { bearingBlocks } from '../../report/soil/bearing.ts';
import { noteBlocks, quantitiesBlocks, scheduleTable } from '../../report/tables.ts';
import { verdictNote } from '../../report/verdict.ts';
import { Blocks } from '../document/blocks.tsx';
import { CheckBars } from './check-bars.tsx';
import { ForceSketch } from './load-fields.tsx';
import type { Answer } from './session.ts';

export function Results({
  answer,
  locale,
}: {
  readonly answer: Answer;
  readonly locale: Locale;
}): JSX.Element {
  const { engine, problem, result } = answer;
  const { language } = locale;
  const [words, memo] = [RESULT[language], MEMO[language]];
  const show = (blocks: readonly Block[]): JSX.Element => (
    <Blocks blocks={blocks} language={language} level={3} draw={engine.draw} />
  );
  const part = (name: string, title: string, content: JSX.Element): JSX.Element => (
    <section class={name}>
      <h2>{title}</h2>
      {content}
    </section>
  );
  // A pass needs no more words than the bar above has.
  const verdict = [
    ...(result.status === 'pass' ? [] : [verdictNote(result, problem.kind, locale)]),
    ...bearingBlocks(result, locale),
  ];
  const checks = <CheckBars checks={result.checks} locale={locale} />;
  const compared = engine.compare?.(problem, answer.draft, locale) ?? [];
  const comparison =
    compared.length > 0 && part('comparison', CALCULATOR[language].comparison, show(compared));
  const data = engine.data(problem, locale);
  if (!result.footing) {
    return (
      <>
        {show(verdict)}
        {comparison}
        {part('nearest', CALCULATOR[language].nearest, checks)}
        {part('data', memo.data, show(data))}
      </>
    );
  }

  const report = engine.report(problem, result, locale);
  const steps = [
    heading(memo.data),
    ...data,
    paragraph(`${memo.arithmetic} ${memo.clauses}`),
    ...report.steps(),
    heading(memo.criteria),
    criteriaTable(problem.criteria, language),
  ];
  return (
    <>
      {show([...verdict, ...noteBlocks(result.notes, locale)])}
      <div class={'span' in problem ? 'figures long' : 'figures'}>
        {show(report.figures.map((subject) => ({ type: 'figure', subject })))}
      </div>
      {show(report.summary())}
      {comparison}
      {part('utilisation', words.checks, checks)}
      {result.schedule.length > 0 &&
        part('schedule', words.schedule, show([scheduleTable(result.schedule, locale)]))}
      {part('takeoff', words.quantities, show(quantitiesBlocks(result.quantities, problem.prices, locale)))}
      {part(
        'memo',
        memo.title,
        <>
          <ForceSketch locale={locale} />
          {show(steps)}
        </>,
      )}
    </>
  );
}
