import { localise } from '../../i18n/language.ts';
import { SHARED_SHEETS } from '../../i18n/messages/boundary-sheets.ts';
import type { Edition } from '../../input/edition.ts';
import type { Entry } from '../entry.ts';
import { combinedAbacus, noBeamAbacus, strapAbacus } from './abacuses.ts';
import { beamAbacus, beamTable } from './beam.ts';
import { leverAbacus, leverTable } from './relief.ts';
import { combinedTable, noBeamTable, strapTable } from './tables.ts';

/** Each subject has a table and an abacus. */
const SUBJECTS = [
  ['no-beam', 'divisa-sem-viga', noBeamTable, noBeamAbacus],
  ['strap', 'viga-alavanca', strapTable, strapAbacus],
  ['relief', 'alivio', leverTable, leverAbacus],
  ['strap-beam', 'secao-da-viga', beamTable, beamAbacus],
  ['combined', 'sapata-associada', combinedTable, combinedAbacus],
] as const;

export const boundaryEntries: (edition: Edition) => Entry[] = () =>
  SUBJECTS.flatMap(([id, slug, table, abacus]): Entry[] => {
    const text = (key: 'title' | 'table' | 'abacus'): Entry['title'] =>
      localise((language) => SHARED_SHEETS[language].entries[id][key]);
    const common = { id, slug, topic: 'boundary', title: text('title') } as const;
    return [
      { ...common, kind: 'table', summary: text('table'), build: table },
      { ...common, kind: 'abacus', summary: text('abacus'), build: abacus },
    ];
  });
