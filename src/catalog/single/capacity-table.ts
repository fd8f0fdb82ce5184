import type { Language } from '../../i18n/language.ts';
import { TABLES } from '../../i18n/messages/single-tables.ts';
import type { Edition } from '../../input/edition.ts';
import { rich } from '../../report/rich.ts';
import type { SheetColumn, TableSheet } from '../entry.ts';
import { COLUMNS, measured, stressSection, worded } from '../shared/columns.ts';
import { assumptionsOf } from '../shared/edition.ts';
import { ratingsOn, seriesOf, type Family } from './family.ts';
import { columnNote, starterNote } from './notes.ts';
import { BEARING_CHECKS } from './offer.ts';
import type { Rating } from './rating.ts';
import { loadColumn, ratingRow, steelColumns } from './rows.ts';

interface Layout {
  readonly columns: readonly SheetColumn[];
  readonly notes: readonly string[];
}

function blockLayout(load: SheetColumn, language: Language): Layout {
  const { side, column, overhang, height, concrete, cost } = COLUMNS[language];
  const { notes } = TABLES[language];
  return {
    columns: [side, load, column, overhang, height, concrete, cost],
    notes: [notes.block, columnNote(language)],
  };
}

function stripLayout(load: SheetColumn, language: Language): Layout {
  const { side, column, overhang, height, edgeHeight, concrete, mass } = COLUMNS[language];
  const words = TABLES[language];
  return {
    columns: [
      side,
      { ...load, quantity: 'lineLoad' },
      { ...column, header: words.wall },
      overhang,
      height,
      edgeHeight,
      ...steelColumns(words.across, 'A', language),
      ...steelColumns(words.distribution, 'B', language),
      { ...concrete, unit: 'm³/m' },
      { ...mass, unit: 'kg/m' },
    ],
    notes: [words.notes.strip, words.notes.symbols],
  };
}

function squareLayout(
  load: SheetColumn,
  language: Language,
  family: Family,
  ratings: readonly Rating[],
): Layout {
  const { side, moment, column, overhang, height, edgeHeight, concrete, mass } = COLUMNS[language];
  const words = TABLES[language];
  const { eccentricityA, eccentricityB, criteria } = family;
  const offered = ratings.filter(({ offer }) => offer);
  const hasTop = offered.some(({ offer }) => offer?.solution.topBending);
  const hasLimit = offered.some(({ limit }) => !BEARING_CHECKS.includes(limit));
  const steel =
    eccentricityA && !eccentricityB
      ? [...steelColumns(words.alongMoment, 'A', language), ...steelColumns(words.along('B'), 'B', language)]
      : steelColumns(words.eachWay, 'A', language, !hasTop);
  return {
    columns: [
      side,
      load,
      ...(eccentricityA ? [eccentricityB ? { ...moment, header: rich('$M_A = M_B$') } : moment] : []),
      ...(eccentricityA ? [measured('eccentricity', '$e$', 'length', 1, 'down')] : []),
      ...(hasLimit ? [worded('limit', words.limit)] : []),
      column,
      overhang,
      height,
      criteria.flexible ? measured('rigidHeight', words.rigidHeight, 'length', 0, 'up') : edgeHeight,
      ...steel,
      ...(hasTop ? [worded('top', words.top)] : []),
      concrete,
      mass,
    ],
    notes: [
      eccentricityA ? words.notes.eccentric : words.notes.centred,
      criteria.flexible ? words.notes.flexible : words.notes.symbols,
      ...(hasLimit ? [words.notes.limit] : []),
      ...(hasTop ? [words.notes.top] : []),
      columnNote(language),
    ],
  };
}

const LAYOUTS = { isolated: squareLayout, block: blockLayout, strip: stripLayout };

export function familyAssumptions(family: Family, edition: Edition, language: Language): string {
  return assumptionsOf(edition, language, { criteria: family.criteria, plain: family.kind === 'block' });
}

/** What each side carries: one section, and one page, for each soil stress. */
export function capacityTable(family: Family, edition: Edition, language: Language): TableSheet {
  const ratings = seriesOf(family, edition).flatMap((series) => series.ratings);
  const layout = LAYOUTS[family.kind ?? 'isolated'];
  const { columns, notes } = layout(loadColumn(ratings, language), language, family, ratings);
  return {
    columns,
    sections: edition.stresses.map((stress, index) => {
      const rows = ratingsOn(family, edition, index).map((rating) =>
        ratingRow(rating, family, columns, language),
      );
      return stressSection(stress, rows, language);
    }),
    lookup: 'load',
    assumptions: familyAssumptions(family, edition, language),
    notes: [...notes, starterNote(edition, language), TABLES[language].notes.heavier].map(rich),
  };
}
