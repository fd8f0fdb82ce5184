import type { Plan } from '../../core/single/problem.ts';
import type { Language } from '../../i18n/language.ts';
import { SHEETS } from '../../i18n/messages/sheets.ts';
import { ABACUSES } from '../../i18n/messages/single-abacuses.ts';
import { TABLES } from '../../i18n/messages/single-tables.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { formatQuantity } from '../../i18n/quantities.ts';
import type { Edition } from '../../input/edition.ts';
import type { Chart, Point } from '../../report/chart.ts';
import { rich } from '../../report/rich.ts';
import type { AbacusSheet, SheetRow, TableSheet } from '../entry.ts';
import { chartOf, roundDomain } from '../shared/charts.ts';
import { cellsOf, COLUMNS, grouped, measured, stressSection, stressText, worded } from '../shared/columns.ts';
import { assumptionsOf } from '../shared/edition.ts';
import { largestSide, LOADS, RIGID, sizingsOf } from './by-load.ts';
import { columnNote, pricesNote, starterNote } from './notes.ts';
import { forbiddenText, steelColumns, valuesOf } from './rows.ts';

const LOAD = measured('load', '$N$', 'force', 0, 'down');

/** The footing for each load: one section for each soil stress. With no column, under the least square one. */
export function byLoadTable(edition: Edition, language: Language, section?: Plan): TableSheet {
  const { side, sideB, column, height, edgeHeight, concrete, mass, cost } = COLUMNS[language];
  const words = TABLES[language];
  const steel = section
    ? [...steelColumns(words.along('A'), 'A', language), ...steelColumns(words.along('B'), 'B', language)]
    : steelColumns(words.eachWay, 'A', language);
  const columns = [
    LOAD,
    side,
    sideB,
    height,
    edgeHeight,
    ...(section ? [] : [column]),
    ...steel,
    concrete,
    mass,
    cost,
  ];
  const sections = edition.stresses.map((stress, index) => {
    const rows = (sizingsOf(edition, section)[index] ?? []).map((sizing): SheetRow => {
      const { load } = sizing;
      if (!sizing.offer) return { cells: { load }, forbidden: forbiddenText(sizing.limit, language) };
      return {
        cells: cellsOf(columns, { load, ...valuesOf(sizing.offer, language) }),
        problem: sizing.offer.file,
      };
    });
    return stressSection(stress, rows, language);
  });
  const notes = [
    `${words.notes.inverse} ${words.notes.inverseEnd(formatQuantity(largestSide(edition), 'length', { language }))}`,
    section ? words.notes.rectangular : columnNote(language),
    words.notes.symbols,
    starterNote(edition, language),
    words.notes.heavier,
  ];
  return {
    columns,
    sections,
    lookup: 'load',
    assumptions: assumptionsOf(edition, language, { criteria: RIGID }),
    notes: [...notes.map(rich), pricesNote(edition, language)],
  };
}

/** Loads down the page and soils across it. */
export function overviewTable(edition: Edition, language: Language): TableSheet {
  const words = TABLES[language];
  const sizings = sizingsOf(edition);
  const soils = edition.stresses.map((stress) => ({
    ...worded(`on${stress}`, stressText(stress, language)),
    stress,
  }));
  const rows = LOADS.slice(0, Math.max(...sizings.map(({ length }) => length))).map((load, row): SheetRow => {
    const sizes = soils.map(({ key }, index) => {
      const footing = sizings[index]?.[row]?.offer?.solution.footing;
      return [key, footing ? `${footing.a}/${footing.height}` : '–'];
    });
    return { cells: { load, ...Object.fromEntries(sizes) } };
  });
  return {
    columns: [LOAD, ...grouped(words.sideOverHeight, soils)],
    sections: [{ title: '', parameters: [], rows }],
    lookup: 'load',
    assumptions: assumptionsOf(edition, language, { criteria: RIGID }),
    notes: [words.notes.overview, starterNote(edition, language)].map(rich),
  };
}

/** The load that ends each sheet, and the one that is read on it. */
const COST_RANGES = [
  [1000, 400],
  [5000, 2000],
] as const;

export function costAbacus(edition: Edition, language: Language): AbacusSheet {
  const words = ABACUSES[language];
  const amount = (value: number, quantity: 'force' | 'money'): string =>
    formatQuantity(value, quantity, { language }, { decimals: 0, rounding: 'up' });
  const charts = COST_RANGES.map(([most, read]): Chart => {
    const curves = edition.stresses.map((stress, index) => ({
      label: formatPlain(stress, language),
      value: stress,
      points: (sizingsOf(edition)[index] ?? []).flatMap(({ load, offer }): Point[] =>
        offer && load <= most ? [[load, offer.solution.quantities.cost]] : [],
      ),
    }));
    const readings = curves.flatMap(({ value, points }) =>
      points
        .filter(([load]) => load === read)
        .map((point) => {
          const text = `N = ${amount(read, 'force')}, σadm = ${stressText(value, language)} → ${amount(point[1], 'money')}`;
          return { point, from: 'x', text } as const;
        }),
    );
    // The weakest soils cost several times the others, and would flatten them.
    const typical = curves[Math.floor((curves.length - 1) / 2)]?.points.map(([, cost]) => 1.2 * cost) ?? [];
    const reading = readings[Math.floor((readings.length - 1) / 2)];
    const domain = roundDomain([...typical, reading?.point[1] ?? 0]);
    return chartOf({
      title: words.loadsUpTo(amount(most, 'force')),
      x: { title: SHEETS[language].loadAxis, quantity: 'force' },
      y: { title: SHEETS[language].cost, quantity: 'money', domain },
      legend: words.byStress,
      curves,
      reading,
    });
  });
  return {
    charts: charts.filter((chart, index) => index === 0 || chart.reading),
    assumptions: assumptionsOf(edition, language, { criteria: RIGID }),
    notes: [rich(words.cost), pricesNote(edition, language)],
  };
}
