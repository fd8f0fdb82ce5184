import type { Language } from '../../i18n/language.ts';
import { InputError } from '../../input/error.ts';
import { linkHash } from '../../input/link.ts';
import { auditOf } from '../../input/schedule/audit.ts';
import { layoutOf } from '../../input/schedule/layout.ts';
import { problemFileOf } from '../../input/schedule/problem-file.ts';
import { SCHEDULE_SETTINGS } from '../../input/schedule/problems.ts';
import { loadTableOf, type Grids } from '../../input/schedule/read.ts';
import { scheduleOf, type Schedule } from '../../input/schedule/schedule.ts';
import { TABLE_LIMITS } from '../../input/table/grid.ts';
import { plainWords } from '../../input/table/headers.ts';
import { readGrids } from '../../input/table/read.ts';
import { validate } from '../../input/validate.ts';
import { scheduleDxf, sheetsFile } from '../../output/schedule/exports.ts';
import { auditReport } from '../../report/audit/audit.ts';
import { scheduleReport } from '../../report/schedule/schedule.ts';
import { reportDocument, type TableReport } from '../../report/schedule/table-report.ts';
import { bytesOf } from '../soil/attempt.ts';
import type { Answer, Call, Calls, Job, Reply, Source } from './protocol.ts';

let last: { readonly report: TableReport; readonly schedule?: Schedule } | undefined;
let told = 0;

function reply(message: Reply): void {
  postMessage(message);
}

function progress(share: number): void {
  if (Math.abs(share - told) < 0.01) return;
  told = share;
  reply({ progress: share });
}

async function gridsOf(source: Source, language: Language): Promise<Grids> {
  return readGrids(
    typeof source === 'string' ? source : await bytesOf(source, TABLE_LIMITS.megabytes),
    language,
  );
}

/** Fills the answer in as it goes, so that a table that cannot be read yet can still be corrected. */
async function work(job: Job, answer: Answer): Promise<void> {
  const { tool, locale, source, sections, reading } = job;
  const { language } = locale;
  const layout = layoutOf(await gridsOf(source, language), reading, language);
  answer.layout = { fields: layout.fields, sheets: layout.sheets, sheet: layout.grid.sheet };
  const companion = sections ? await gridsOf(sections, language) : undefined;
  const table = loadTableOf(layout, companion, { ...reading, audit: tool === 'audit' }, language);
  answer.understanding = table.understanding;
  if (tool === 'read') answer.table = table;
  if (job.settings === undefined) return;

  const settings = validate(SCHEDULE_SETTINGS, job.settings, language);
  const schedule = tool === 'schedule' ? scheduleOf(table, settings, job, language, progress) : undefined;
  const report = schedule
    ? scheduleReport(schedule, locale)
    : auditReport(auditOf(table, settings, job, language, progress), locale);
  last = { report, schedule };
  const { summary, columns, details } = report;
  answer.view = { summary, columns, details, offers: schedule?.offers.map(({ name }) => name) ?? [] };
}

const CALLS: Calls = {
  async run(job) {
    const answer: Answer = { issues: [] };
    [last, told] = [undefined, 0];
    try {
      await work(job, answer);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      answer.issues = error.issues;
    }
    return answer;
  },

  async lines({ start, count, search, flagged }) {
    if (!last) return { total: 0, lines: [] };
    const { lines, outcome } = last.report;
    const wanted = plainWords(search);
    const found = lines.filter(
      (line) => (line.flagged || !flagged) && (!wanted || plainWords(line.name).includes(wanted)),
    );
    return {
      total: found.length,
      lines: found.slice(start, start + count).map(({ name, row, problem, mode, assumed }) => ({
        name,
        row: row(),
        hash: linkHash(problemFileOf(name, problem, outcome.settings), mode),
        assumed,
      })),
    };
  },

  async save(format) {
    if (!last) return undefined;
    const { report, schedule } = last;
    const content =
      format === 'pdf'
        ? await (await import('../pdf.ts')).browserPdf(reportDocument(report))
        : format === 'dxf'
          ? schedule && (await scheduleDxf(schedule, report.locale))
          : await sheetsFile(report.sheets(), format, report.locale.language);
    return content ? { name: `${report.fileName}.${format}`, content } : undefined;
  },
};

addEventListener('message', ({ data: { id, name, argument } }: MessageEvent<Call>) => {
  CALLS[name](argument).then(
    (value) => reply({ id, value }),
    (error: unknown) => reply({ id, failure: String(error) }),
  );
});
