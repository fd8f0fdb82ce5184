import { entryFileName, fileAddress } from '../catalog/addresses.ts';
import { catalogOf } from '../catalog/catalog.ts';
import { handoutFileName, HANDOUTS } from '../catalog/classroom/handouts.ts';
import type { AbacusSheet, Entry, TableSheet } from '../catalog/entry.ts';
import { sheetDocument, sheetFooter, sheetRows } from '../catalog/sheet.ts';
import type { Language, Localised } from '../i18n/language.ts';
import { VOLUME } from '../i18n/messages/volume.ts';
import type { Edition } from '../input/edition.ts';
import { csvText } from '../output/csv.ts';
import { typeset, typesetPdf } from '../output/pdf/document.ts';
import type { Page } from '../output/pdf/page.ts';
import type { Document } from '../report/document.ts';
import { plainText } from '../report/rich.ts';
import { publish, write } from './folder.ts';
import { readFonts } from './fonts.ts';
import { dataPath, type EntryData, type PublishedFile } from './manifest.ts';
import { chartPlots, chartSvg } from './plots.ts';
import { jsonSchemas } from './schemas.ts';
import { volumePdf, type SetEntry } from './volume.ts';

export interface Job {
  readonly edition: Edition;
  readonly language: Language;
  readonly folder: string;
  readonly only?: RegExp;
}

export interface Progress {
  readonly done: number;
  readonly total: number;
  /** What was just finished, as `only` matches it: `table-centred`, `abacus-cost`, `handout-struts`, `volume`. */
  readonly name: string;
}

/** One language's share of the manifest. */
export interface LanguageFiles {
  readonly entries: (Omit<Entry, 'build'> & { readonly files: readonly PublishedFile[] })[];
  readonly handouts: {
    readonly id: string;
    readonly title: Localised<string>;
    readonly file: PublishedFile;
  }[];
  volume?: PublishedFile;
  readonly schemas: readonly PublishedFile[];
}

/** Files that have no language are made along with this one's. */
const COMMON: Language = 'en';

async function publishPdf(
  { folder, language }: Job,
  name: string,
  document: Document,
): Promise<[PublishedFile, readonly Page[]]> {
  const set = await typeset(document, readFonts());
  const bytes = await typesetPdf([set], readFonts());
  return [publish(folder, fileAddress(`${name}.pdf`, language), bytes, set.pages.length), set.pages];
}

function tableFiles(
  { folder, language }: Job,
  entry: Entry,
  sheet: TableSheet,
): [EntryData, PublishedFile[]] {
  const csv = csvText(sheetRows(sheet, language), language);
  // For version control: no byte order mark, and plain line ends.
  if (language === COMMON) write(folder, `csv/${entry.id}.csv`, csv.slice(1).replaceAll('\r\n', '\n'));
  return [
    { kind: 'table', sheet },
    [publish(folder, fileAddress(`${entryFileName(entry, language)}.csv`, language), csv)],
  ];
}

async function abacusFiles(
  { folder, language, edition }: Job,
  entry: Entry,
  sheet: AbacusSheet,
): Promise<[EntryData, PublishedFile[]]> {
  const notes = plainText(sheetFooter(sheet.assumptions, edition, language)).split('\n');
  const [plots, files] = [[], []] as [Awaited<ReturnType<typeof chartPlots>>[], PublishedFile[]];
  for (const [index, chart] of sheet.charts.entries()) {
    const name = `${entryFileName(entry, language)}${index > 0 ? `_${index + 1}` : ''}.svg`;
    plots.push(await chartPlots(chart, language));
    files.push(
      publish(
        folder,
        fileAddress(name, language),
        await chartSvg(chart, language, [entry.title[language], ...notes]),
      ),
    );
  }
  return [{ kind: 'abacus', sheet, plots }, files];
}

/** Writes every file of one language. Each sheet is laid out once, for its own PDF and for the volume. */
export async function makeLanguageFiles(
  job: Job,
  onProgress: (progress: Progress) => void,
): Promise<LanguageFiles> {
  const { edition, language, folder, only } = job;
  const schemas =
    language === COMMON ? jsonSchemas().map(([address, text]) => publish(folder, address, text)) : [];
  const made: LanguageFiles = { entries: [], handouts: [], schemas };
  const bound: SetEntry[] = [];
  const tasks: (readonly [name: string, run: () => Promise<void>])[] = [];

  for (const entry of catalogOf(edition)) {
    const run = async (): Promise<void> => {
      const { build, ...declaration } = entry;
      const sheet = build(edition, language);
      const [data, files] =
        'charts' in sheet ? await abacusFiles(job, entry, sheet) : tableFiles(job, entry, sheet);
      const [pdf, pages] = await publishPdf(
        job,
        entryFileName(entry, language),
        sheetDocument(entry, sheet, edition, { language }),
      );
      write(folder, dataPath(entry, language), JSON.stringify(data));
      made.entries.push({ ...declaration, files: [pdf, ...files] });
      bound.push({ entry, pages });
    };
    tasks.push([`${entry.kind}-${entry.id}`, run]);
  }
  for (const handout of HANDOUTS) {
    const run = async (): Promise<void> => {
      const [file] = await publishPdf(
        job,
        handoutFileName(handout, language),
        handout.document(language, edition),
      );
      made.handouts.push({ id: handout.id, title: handout.title, file });
    };
    tasks.push([`handout-${handout.id}`, run]);
  }
  const bindVolume = async (): Promise<void> => {
    const { bytes, pages } = await volumePdf(bound, edition, language);
    made.volume = publish(folder, fileAddress(`${VOLUME[language].file}.pdf`, language), bytes, pages);
  };
  tasks.push(['volume', bindVolume]);

  const chosen = tasks.filter(([name]) => !only || name.search(only) >= 0);
  for (const [index, [name, run]] of chosen.entries()) {
    await run().catch((cause: unknown) => {
      throw new Error(`${name} (${language}): ${cause instanceof Error ? cause.message : String(cause)}`, {
        cause,
      });
    });
    onProgress({ done: index + 1, total: chosen.length, name });
  }
  return made;
}
