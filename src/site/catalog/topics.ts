import { entryPath } from '../../catalog/addresses.ts';
import { TOPICS, type Entry, type Topic } from '../../catalog/entry.ts';
import type { Language } from '../../i18n/language.ts';
import { SITE } from '../../i18n/messages/site.ts';
import type { PublishedEntry } from '../../publish/manifest.ts';
import { MANIFEST } from '../manifest.ts';

export interface TopicGroup {
  readonly topic: Topic;
  readonly title: string;
  readonly entries: readonly PublishedEntry[];
}

/** The topics that have an entry of that kind, in the handbook's order. */
export function topicsOf(kind: Entry['kind'], language: Language): TopicGroup[] {
  return TOPICS.map((topic) => ({
    topic,
    title: SITE[language].topics[topic],
    entries: MANIFEST.entries.filter((entry) => entry.kind === kind && entry.topic === topic),
  })).filter(({ entries }) => entries.length > 0);
}

export function entryLink(entry: PublishedEntry): string {
  return `/${entryPath(entry)}/`;
}

export function indexLink(kind: Entry['kind']): string {
  return `/${entryPath({ kind, id: '', slug: '' })}`;
}
