import { localise, type Language } from '../../i18n/language.ts';
import { TITLES, type Heading } from '../../i18n/messages/single-titles.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import type { Edition } from '../../input/edition.ts';
import type { AbacusEntry, Entry, TableEntry, Topic } from '../entry.ts';
import { capacityAbacus } from './capacity-abacus.ts';
import { capacityTable } from './capacity-table.ts';
import { BLOCKS, CENTRED, oneWay, STRIPS, STRUTS, twoWay, type Family } from './family.ts';

type Name = Pick<Entry, 'id' | 'slug' | 'topic' | 'title' | 'summary'>;
type Titles = (typeof TITLES)[Language];

function named(
  topic: Topic,
  id: string,
  slug: string,
  heading: (titles: Titles, language: Language) => Heading,
): Name {
  const part = (index: 0 | 1): Name['title'] =>
    localise((language) => heading(TITLES[language], language)[index]);
  return { topic, id, slug, title: part(0), summary: part(1) };
}

/** A number as part of an address. */
function tag(value: number): string {
  return String(value).replace('.', '-');
}

function table(name: Name, build: TableEntry['build']): Entry {
  return { kind: 'table', ...name, build };
}

function abacus(name: Name, build: AbacusEntry['build']): Entry {
  return { kind: 'abacus', ...name, build };
}

function tableAndAbacus(name: Name, family: Family): Entry[] {
  return [
    table(name, (edition, language) => capacityTable(family, edition, language)),
    abacus(name, (edition, language) => capacityAbacus(family, edition, language)),
  ];
}

function eccentricEntries(percent: number): Entry[] {
  const suffix = tag(percent);
  return [
    ...tableAndAbacus(
      named('one-way', `one-way-${suffix}`, `um-momento-${suffix}`, (titles, language) =>
        titles.oneWay(formatPlain(percent, language)),
      ),
      oneWay(percent),
    ),
    ...tableAndAbacus(
      named('two-way', `two-way-${suffix}`, `dois-momentos-${suffix}`, (titles, language) =>
        titles.twoWay(formatPlain(percent, language)),
      ),
      twoWay(percent),
    ),
  ];
}

export function singleEntries(edition: Edition): Entry[] {
  return [
    ...tableAndAbacus(
      named('centred', 'centred', 'centrada', (titles) => titles.centred),
      CENTRED,
    ),
    ...tableAndAbacus(
      named('centred', 'struts', 'bielas', (titles) => titles.struts),
      STRUTS,
    ),
    ...edition.eccentricities.flatMap(eccentricEntries),
    ...tableAndAbacus(
      named('other', 'block', 'bloco', (titles) => titles.block),
      BLOCKS,
    ),
    ...tableAndAbacus(
      named('other', 'strip', 'corrida', (titles) => titles.strip),
      STRIPS,
    ),
  ];
}
