import { auditFooting } from '../../core/audit/audit.ts';
import type { ProgramOptions } from '../../core/audit/explanation.ts';
import { slipOf } from '../../core/audit/slips.ts';
import { LOAD_FACTOR } from '../../core/criteria/criteria.ts';
import { solve } from '../../core/footing.ts';
import { scaleLoad } from '../../core/loads/load-case.ts';
import { KN_PER_TF, UNITS } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { AUDIT_CHAPTER } from '../../i18n/messages/audit-chapter.ts';
import { AUDIT } from '../../i18n/messages/audit.ts';
import { CRITERIA_WORDS } from '../../i18n/messages/criteria.ts';
import { SCHEDULE } from '../../i18n/messages/schedule.ts';
import { formatValue } from '../../i18n/quantities.ts';
import type { Audit } from '../../input/schedule/audit.ts';
import { verdictBlock } from '../../report/audit/audit.ts';
import { fitBlocks, walkBlocks } from '../../report/audit/explanation.ts';
import { whyText } from '../../report/audit/findings.ts';
import type { Block } from '../../report/document.ts';
import { bareSize, heaviest } from '../../report/schedule/parts.ts';
import { numberColumn, textColumn } from '../../report/tables.ts';
import type { Examples } from '../example.ts';
import { cypecadBlocks } from './cypecad.ts';
import { auditText, STUDY_SETTINGS, studyText, type Designer } from './study.ts';

/** The study set TQS's edge factor and γn to 1, and turned its check at S2 off. */
const AS_IN_THE_STUDY: Readonly<Record<Designer, ProgramOptions>> = {
  hand: {},
  eberick: { program: 'eberick' },
  tqs: { program: 'tqs', keep: ['edgeFactor', 'extraLoadFactor', 'shearAtS2'] },
};

function study(designer: Designer, language: Language, options = AS_IN_THE_STUDY[designer]): Audit {
  return auditText(studyText(designer, 'first', language), STUDY_SETTINGS, options, language);
}

function sizesTable(language: Language): Block[] {
  const words = AUDIT_CHAPTER[language];
  const { profiles } = CRITERIA_WORDS[language];
  const [hand, eberick, tqs] = [study('hand', language), study('eberick', language), study('tqs', language)];
  const columns = [
    ...[hand, eberick, tqs].map(({ findings }) => findings.map(({ theirs }) => theirs.result)),
    hand.findings.flatMap(({ ours }) => (ours.footing ? ours : [])),
  ];
  const volume = (results: (typeof columns)[number]): string =>
    formatValue(
      results.reduce((sum, { quantities }) => sum + quantities.concrete, 0),
      'volume',
      { language },
    );
  const size = (result: (typeof columns)[number][number] | undefined): string =>
    result ? bareSize({ ...result.footing, edgeHeight: result.footing.height }, language) : '–';
  return [
    {
      type: 'table',
      columns: [
        textColumn(SCHEDULE[language].name),
        numberColumn([{ math: 'N' }], UNITS.force),
        ...[words.hand, profiles.eberick, profiles.tqs, words.ours].map((header) =>
          numberColumn(header, UNITS.length),
        ),
      ],
      rows: [
        ...hand.findings.map(({ job }, index) => ({
          cells: [
            job.name,
            formatValue(heaviest(job.problem), 'force', { language }, { decimals: 0 }),
            ...columns.map((results) => size(results[index])),
          ],
        })),
        { cells: [words.concrete, '', ...columns.map(volume)], tone: 'strong' },
      ],
    },
  ];
}

function verdicts(audit: Audit, language: Language): Block[] {
  const words = AUDIT[language];
  return [
    verdictBlock(audit, { language }),
    {
      type: 'table',
      columns: [SCHEDULE[language].name, words.verdict, words.why].map(textColumn),
      rows: audit.findings.map((finding) => ({
        cells: [finding.job.name, words.verdicts[finding.verdict], whyText(finding, audit, { language })],
        tone: finding.verdict === 'unsafe' ? 'fail' : undefined,
      })),
    },
  ];
}

function walk({ explanation, findings }: Audit, language: Language): Block[] {
  return explanation ? walkBlocks(explanation, findings.length, { language }) : [];
}

/** What each slip multiplies the loads by. With swapped axes the footing is right, and lies the wrong way. */
const MISTAKES = { none: 1, tenfold: KN_PER_TF, swapped: 1, factored: LOAD_FACTOR } as const;

/** The study's column with the largest moment, designed with each mistake and then audited under its true loads. */
function slipsTable(language: Language): Block[] {
  const [words, terms] = [AUDIT_CHAPTER[language], AUDIT[language]];
  const job = study('hand', language).findings.find((finding) => finding.job.name === 'G2P20')?.job;
  const rows = (Object.keys(MISTAKES) as (keyof typeof MISTAKES)[]).flatMap((mistake) => {
    const loads = job?.problem.loads.map((load) => scaleLoad(load, MISTAKES[mistake])) ?? [];
    const size = job && solve({ ...job.problem, loads }, 'design').footing;
    if (!size) return [];
    const given = mistake === 'swapped' ? { ...size, a: size.b, b: size.a } : size;
    const audited = auditFooting({ ...job, given });
    const slip = slipOf(audited);
    return {
      cells: [
        words.mistakes[mistake],
        bareSize(given, language),
        terms.verdicts[audited.verdict],
        slip ? terms.slipNames[slip] : words.none,
      ],
    };
  });
  const columns = [
    textColumn(words.mistake),
    numberColumn(words.footing, UNITS.length),
    textColumn(terms.verdict),
    textColumn(words.found),
  ];
  return [{ type: 'table', columns, rows }];
}

export const AUDIT_EXAMPLES: Examples = {
  'audit-sizes': sizesTable,
  'audit-hand': (language) => verdicts(study('hand', language), language),
  'audit-eberick': (language) => {
    const audit = study('eberick', language);
    return [
      ...verdicts(audit, language),
      ...(audit.explanation ? fitBlocks(audit.explanation, { language }) : []),
    ];
  },
  'audit-eberick-walk': (language) => walk(study('eberick', language), language),
  'audit-tqs': (language) => verdicts(study('tqs', language), language),
  'audit-tqs-walk': (language) => walk(study('tqs', language), language),
  'audit-tqs-defaults': (language) => walk(study('tqs', language, { program: 'tqs' }), language),
  'audit-cypecad': cypecadBlocks,
  'audit-slips': slipsTable,
};
