import { checkGiven } from '../../core/audit/audit.ts';
import { bySeverity, governing, type Check } from '../../core/checks/checklist.ts';
import { RULES } from '../../core/checks/rules.ts';

import { DIRECTIONS } from '../../core/single/problem.ts';
import { UNITS } from '../../core/units.ts';
import { AUDIT } from '../../i18n/messages/audit.ts';
import { CRITERIA_WORDS } from '../../i18n/messages/criteria.ts';
import { RESULT } from '../../i18n/messages/result.ts';
import { SCHEDULE } from '../../i18n/messages/schedule.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { displayUnit, formatValue, type Locale } from '../../i18n/quantities.ts';
import type { Audit, Finding } from '../../input/schedule/audit.ts';
import type { TableColumn, TableRow } from '../document.ts';
import { bareSize, heaviest, sectionText, signed } from '../schedule/parts.ts';
import { numberColumn, textColumn } from '../tables.ts';
import { checkText, utilisationText } from '../verdict.ts';
import { checkName } from '../vocabulary.ts';

const FAILURES_SHOWN = 3;

/** The given steel covers the calculation, and falls short of a minimum that the code does not set. */
function missesOnlyMinimum({ id, limit = 0 }: Check, { theirs }: Finding): boolean {
  const direction = DIRECTIONS.find((each) => RULES.steel[each].id === id);
  const bending = direction && theirs.result.bending?.[direction];
  return bending !== undefined && bending.steelRequired <= limit;
}

/** The checks that fail and by how much, or else the one that governs. */
function checksText(finding: Finding, locale: Locale): string[] {
  const { language } = locale;
  const { checks } = finding.theirs.result;
  const failed = bySeverity(checks).filter(({ status }) => status === 'fail');
  return (failed.length > 0 ? failed.slice(0, FAILURES_SHOWN) : [governing(checks)]).map((check, index) => {
    if (check.status === 'not-checked') return checkText(check, locale);
    const name =
      check.status === 'fail' && index === 0
        ? checkText({ ...check, load: '' }, locale)
        : checkName(check.id, language);
    const minimum =
      check.status === 'fail' && missesOnlyMinimum(check, finding) ? `, ${AUDIT[language].onlyMinimum}` : '';
    return `${name}: ${utilisationText(check.utilisation, language)}${minimum}`;
  });
}

export function causesText({ job }: Finding, { explanation }: Audit, { language }: Locale): string {
  return (explanation?.causes.get(job) ?? []).map((name) => CRITERIA_WORDS[language].names[name]).join('; ');
}

export function whyText(finding: Finding, { explanation }: Audit, locale: Locale): string {
  const { language } = locale;
  const words = AUDIT[language];
  const { job, verdict, omissions, slip } = finding;
  const excused =
    explanation &&
    verdict === 'unsafe' &&
    checkGiven({ ...job.problem, criteria: explanation.to }, job.given).result.status === 'pass';
  return [
    ...checksText(finding, locale),
    ...(excused ? [words.passesUnder(CRITERIA_WORDS[language].profiles[explanation.program])] : []),
    ...omissions
      .filter((omission) => omission !== 'steel' || job.given.steel)
      .map((omission) => words.omissions[omission]),
    ...(slip ? [`${words.slipNames[slip]}?`] : []),
  ].join('; ');
}

export function findingColumns(locale: Locale): TableColumn[] {
  const { language } = locale;
  const [words, schedule] = [AUDIT[language], SCHEDULE[language]];
  return [
    textColumn(schedule.name),
    textColumn(words.verdict),
    numberColumn(schedule.section, UNITS.length),
    numberColumn([{ math: 'N' }], displayUnit('force', locale.units).symbol),
    numberColumn(words.given, UNITS.length),
    numberColumn(words.ours, UNITS.length),
    { ...numberColumn(RESULT[language].items.concrete, UNITS.volume), group: words.excess },
    { ...numberColumn(RESULT[language].cost, UNITS.money), group: words.excess },
    textColumn(words.why),
  ];
}

export function findingRow(finding: Finding, audit: Audit, locale: Locale): TableRow {
  const { language } = locale;
  const words = AUDIT[language];
  const { job, theirs, ours, verdict, excess } = finding;
  const column = audit.loaded.get(job.name);
  const { a, b, height } = job.given;
  const causes = causesText(finding, audit, locale);
  return {
    cells: [
      job.name,
      [{ strong: words.verdicts[verdict] }],
      column ? sectionText(column, language) : '',
      formatValue(heaviest(job.problem), 'force', locale),
      height === undefined
        ? `${formatPlain(a, language)}\u00a0×\u00a0${formatPlain(b, language)}`
        : bareSize(theirs.result.footing, language),
      ours.footing ? bareSize(ours.footing, language) : '–',
      excess ? signed(formatValue(excess.concrete, 'volume', locale)) : '–',
      excess ? signed(formatValue(excess.cost, 'money', locale, { decimals: 0 })) : '–',
      whyText(finding, audit, locale) + (causes && verdict !== 'sound' ? `. ${words.causes}: ${causes}` : ''),
    ],
    tone: verdict === 'unsafe' ? 'fail' : undefined,
  };
}
