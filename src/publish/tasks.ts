import { catalogOf } from '../catalog/catalog.ts';
import { HANDOUTS } from '../catalog/classroom/handouts.ts';
import { localise, type Language, type Localised } from '../i18n/language.ts';
import type { Edition } from '../input/edition.ts';
import type { Page } from '../output/pdf/page.ts';
import { entryFiles, handoutFile, volumeFile, type Target } from './files.ts';
import { publish } from './folder.ts';
import type { PublishedEntry, PublishedFile, PublishedHandout } from './manifest.ts';
import { jsonSchemas } from './schemas.ts';
import type { SetEntry } from './volume.ts';

export type Job = Omit<Target, 'language'>;

export type Made =
  | { readonly entry: PublishedEntry; readonly pages: Localised<readonly Page[]> }
  | { readonly handout: PublishedHandout };

interface Sheet {
  readonly name: string;
  /** Sheets of one subject read the same sweep. */
  readonly subject: string;
  make(): Promise<Made>;
}

let edition: Edition | undefined;

/** Each message brings a new copy of the edition, and sweeps are cached by its identity. */
function targetOf(job: Job, language: Language): Target {
  return { ...job, language, edition: (edition ??= job.edition) };
}

async function inBoth<T>(job: Job, make: (target: Target) => Promise<T>): Promise<Localised<T>> {
  return { pt: await make(targetOf(job, 'pt')), en: await make(targetOf(job, 'en')) };
}

function sheetsOf(job: Job): Sheet[] {
  const entries = catalogOf(targetOf(job, 'pt').edition).map((entry): Sheet => ({
    name: `${entry.kind}-${entry.id}`,
    subject: entry.id,
    make: async () => {
      const { kind, id, slug, topic, title, summary } = entry;
      const made = await inBoth(job, (target) => entryFiles(target, entry));
      const files = localise((language) => made[language].files);
      return {
        entry: { kind, id, slug, topic, title, summary, files },
        pages: localise((language) => made[language].pages),
      };
    },
  }));
  const handouts = HANDOUTS.map((handout): Sheet => ({
    name: `handout-${handout.id}`,
    subject: handout.id,
    make: async () => ({
      handout: {
        id: handout.id,
        title: handout.title,
        file: await inBoth(job, (target) => handoutFile(target, handout)),
      },
    }),
  }));
  return [...entries, ...handouts];
}

/** What a worker can be asked to do. It serves one edition for as long as it lives. */
export const TASKS = {
  list: (job: Job): Omit<Sheet, 'make'>[] => sheetsOf(job).map(({ name, subject }) => ({ name, subject })),
  schemas: ({ folder }: Job): PublishedFile[] =>
    jsonSchemas().map(([address, text]) => publish(folder, address, text)),
  sheet: async (job: Job, name: string): Promise<Made> => {
    const [sheet, twin] = sheetsOf(job).filter((own) => own.name === name);
    if (!sheet || twin) throw new RangeError(`The catalog must have exactly one ${name}.`);
    return sheet.make().catch((cause: unknown) => {
      throw new Error(`${name}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
    });
  },
  volume: (job: Job, language: Language, entries: readonly SetEntry[]): Promise<PublishedFile> =>
    volumeFile(targetOf(job, language), entries),
};

export type Tasks = typeof TASKS;
