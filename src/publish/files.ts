import { entryFileName, fileAddress } from '../catalog/addresses.ts';
import { handoutFileName, type Handout } from '../catalog/classroom/handouts.ts';
import type { AbacusSheet, Entry, TableSheet } from '../catalog/entry.ts';
import { sheetDocument, sheetFooter, sheetRows } from '../catalog/sheet.ts';
import type { Language } from '../i18n/language.ts';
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
import { chartOutputs } from './plots.ts';
import { volumePdf, type SetEntry } from './volume.ts';

/** Where one language's files of an edition go. */
export interface Target {
  readonly edition: Edition;
  readonly language: Language;
  readonly folder: string;
}

/** The language of the CSV under version control. */
const COMMITTED: Language = 'en';

async function publishPdf(
  { folder, language }: Target,
  name: string,
  document: Document,
): Promise<[PublishedFile, readonly Page[]]> {
  const set = await typeset(document, readFonts());
  const bytes = await typesetPdf([set], readFonts());
  return [publish(folder, fileAddress(`${name}.pdf`, language), bytes, set.pages.length), set.pages];
}

function tableFiles(
  { folder, language }: Target,
  entry: Entry,
  sheet: TableSheet,
): [EntryData, PublishedFile[]] {
  const csv = csvText(sheetRows(sheet, language), language);
  // For version control: no byte order mark, and plain line ends.
  if (language === COMMITTED) write(folder, `csv/${entry.id}.csv`, csv.slice(1).replaceAll('\r\n', '\n'));
  return [
    { kind: 'table', sheet },
    [publish(folder, fileAddress(`${entryFileName(entry, language)}.csv`, language), csv)],
  ];
}

async function abacusFiles(
  { folder, language, edition }: Target,
  entry: Entry,
  sheet: AbacusSheet,
): Promise<[EntryData, PublishedFile[]]> {
  const notes = plainText(sheetFooter(sheet.assumptions, edition, language)).split('\n');
  const [plots, files] = [[], []] as [Awaited<ReturnType<typeof chartOutputs>>['plots'][], PublishedFile[]];
  for (const [index, chart] of sheet.charts.entries()) {
    const name = `${entryFileName(entry, language)}${index > 0 ? `_${index + 1}` : ''}.svg`;
    const outputs = await chartOutputs(chart, language, `${entry.title[language]} · ${chart.title}`, notes);
    plots.push(outputs.plots);
    files.push(publish(folder, fileAddress(name, language), outputs.file));
  }
  return [{ kind: 'abacus', sheet, plots }, files];
}

/** A table's or an abacus's downloads and page data. Its pages are kept for the volume. */
export async function entryFiles(
  target: Target,
  entry: Entry,
): Promise<{ files: PublishedFile[]; pages: readonly Page[] }> {
  const { edition, language, folder } = target;
  const sheet = entry.build(edition, language);
  const [data, files] =
    'charts' in sheet ? await abacusFiles(target, entry, sheet) : tableFiles(target, entry, sheet);
  const [pdf, pages] = await publishPdf(
    target,
    entryFileName(entry, language),
    sheetDocument(entry, sheet, edition, { language }),
  );
  write(folder, dataPath(entry, language), JSON.stringify(data));
  return { files: [pdf, ...files], pages };
}

export async function handoutFile(target: Target, handout: Handout): Promise<PublishedFile> {
  const { edition, language } = target;
  const [file] = await publishPdf(
    target,
    handoutFileName(handout, language),
    handout.document(language, edition),
  );
  return file;
}

export async function volumeFile(
  { edition, language, folder }: Target,
  entries: readonly SetEntry[],
): Promise<PublishedFile> {
  const { bytes, pages } = await volumePdf(entries, edition, language);
  return publish(folder, fileAddress(`${VOLUME[language].file}.pdf`, language), bytes, pages);
}
