import type { Edition } from '../input/edition.ts';
import { boundaryEntries } from './boundary/entries.ts';
import { TOPICS, type Entry } from './entry.ts';
import { singleEntries } from './single/entries.ts';
import { soilEntries } from './soil/entries.ts';

/** Every table and abacus of an edition, by topic. Pages, PDFs, CSV and the index all follow from this list. */
export function catalogOf(edition: Edition): Entry[] {
  const entries = [...singleEntries(edition), ...boundaryEntries(edition), ...soilEntries(edition)];
  return TOPICS.flatMap((topic) => entries.filter((entry) => entry.topic === topic));
}
