import { localise } from '../../i18n/language.ts';
import { SOIL_SHEETS } from '../../i18n/messages/soil-sheets.ts';
import type { Edition } from '../../input/edition.ts';
import type { AbacusEntry, Entry, TableEntry } from '../entry.ts';
import { allowableAbacus, allowableTable } from './allowable.ts';
import { constantsAbacus, constantsTable } from './constants.ts';
import { redistributionAbacus, redistributionTable } from './redistribution.ts';
import { settlementAbacus, settlementTable } from './settlement.ts';
import { springsAbacus, springsTable } from './springs.ts';

type Subject = Exclude<keyof (typeof SOIL_SHEETS)['pt'], 'blowsAxis'>;

function pair(
  subject: Subject,
  id: string,
  slug: string,
  table: TableEntry['build'],
  abacus: AbacusEntry['build'],
): Entry[] {
  const common = {
    id,
    slug,
    topic: 'soil',
    title: localise((language) => SOIL_SHEETS[language][subject].title),
    summary: localise((language) => SOIL_SHEETS[language][subject].summary),
  } as const;
  return [
    { kind: 'table', ...common, build: table },
    { kind: 'abacus', ...common, build: abacus },
  ];
}

export const soilEntries: (edition: Edition) => Entry[] = () => [
  ...pair('allowable', 'allowable-stress', 'tensao-admissivel', allowableTable, allowableAbacus),
  ...pair('constants', 'soil-constants', 'constantes-do-solo', constantsTable, constantsAbacus),
  ...pair('springs', 'springs', 'molas', springsTable, springsAbacus),
  ...pair('settlement', 'settlement', 'recalque', settlementTable, settlementAbacus),
  ...pair('redistribution', 'redistribution', 'redistribuicao', redistributionTable, redistributionAbacus),
];
