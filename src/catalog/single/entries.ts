import { localise, type Language } from '../../i18n/language.ts';
import { TITLES, type Heading } from '../../i18n/messages/single-titles.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import type { Edition } from '../../input/edition.ts';
import type { AbacusEntry, Entry, TableEntry, Topic } from '../entry.ts';
import { stressText } from '../shared/columns.ts';
import { anchorageTable, barAreaTable } from './aids.ts';
import { byLoadTable, costAbacus, overviewTable } from './by-load-sheets.ts';
import { RECTANGULAR_COLUMNS } from './by-load.ts';
import { capacityAbacus } from './capacity-abacus.ts';
import { capacityTable } from './capacity-table.ts';
import { BLOCKS, CENTRED, FLEXIBLE, oneWay, STRIPS, STRUTS, twoWay, type Family } from './family.ts';
import { interactionAbacus } from './interaction.ts';
import { pressureAbacus, pressureTable } from './pressure.ts';
import { flexibleAbacus, steelAbacus } from './side-abacuses.ts';
import { upliftAbacus, upliftTable } from './uplift.ts';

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

function lookupEntries(): Entry[] {
  return [
    table(
      named('lookup', 'by-load', 'por-carga', (titles) => titles.byLoad),
      byLoadTable,
    ),
    table(
      named('lookup', 'overview', 'carga-e-solo', (titles) => titles.overview),
      overviewTable,
    ),
    ...RECTANGULAR_COLUMNS.map((column) => {
      const { a, b } = column;
      const name = named('lookup', `by-load-${b}x${a}`, `por-carga-${b}x${a}`, (titles) =>
        titles.byLoadOn(`${b} × ${a}`),
      );
      return table(name, (edition, language) => byLoadTable(edition, language, column));
    }),
    abacus(
      named('lookup', 'cost', 'custo', (titles) => titles.cost),
      costAbacus,
    ),
  ];
}

function interactionEntry(stress: number): Entry {
  const name = named(
    'one-way',
    `load-moment-${tag(stress)}`,
    `carga-momento-${tag(stress)}`,
    (titles, language) => titles.interaction(stressText(stress, language)),
  );
  return abacus(name, (edition, language) => interactionAbacus(stress, edition, language));
}

export function singleEntries(edition: Edition): Entry[] {
  const pressure = named('two-way', 'peak-pressure', 'tensao-maxima', (titles) => titles.pressure);
  const flexible = named('other', 'flexible', 'flexivel', (titles) => titles.flexible);
  const uplift = named('other', 'uplift', 'tracao', (titles) => titles.uplift);
  return [
    ...lookupEntries(),
    ...tableAndAbacus(
      named('centred', 'centred', 'centrada', (titles) => titles.centred),
      CENTRED,
    ),
    ...tableAndAbacus(
      named('centred', 'struts', 'bielas', (titles) => titles.struts),
      STRUTS,
    ),
    abacus(
      named('centred', 'steel', 'armadura', (titles) => titles.steel),
      steelAbacus,
    ),
    ...edition.eccentricities.flatMap(eccentricEntries),
    ...edition.stresses.map(interactionEntry),
    abacus(pressure, (_, language) => pressureAbacus(language)),
    ...tableAndAbacus(
      named('other', 'block', 'bloco', (titles) => titles.block),
      BLOCKS,
    ),
    ...tableAndAbacus(
      named('other', 'strip', 'corrida', (titles) => titles.strip),
      STRIPS,
    ),
    table(flexible, (edition, language) => capacityTable(FLEXIBLE, edition, language)),
    abacus(flexible, flexibleAbacus),
    table(uplift, upliftTable),
    abacus(uplift, upliftAbacus),
    table(
      named('aids', 'bar-areas', 'area-de-aco', (titles) => titles.bars),
      (_, language) => barAreaTable(language),
    ),
    table(
      named('aids', 'anchorage', 'ancoragem', (titles) => titles.anchorage),
      (_, language) => anchorageTable(language),
    ),
    table({ ...pressure, topic: 'aids' }, (_, language) => pressureTable(language)),
  ];
}
