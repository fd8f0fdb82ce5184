import type { SharedSolution } from '../../core/boundary/solve.ts';
import { governing, type Check } from '../../core/checks/checklist.ts';
import type { Language } from '../../i18n/language.ts';
import { SHARED_SHEETS } from '../../i18n/messages/boundary-sheets.ts';
import type { Edition } from '../../input/edition.ts';
import { beamBarsText } from '../../report/boundary/beam.ts';
import { rich } from '../../report/rich.ts';
import { barsText } from '../../report/verdict.ts';
import { checkName } from '../../report/vocabulary.ts';
import type { SheetColumn, SheetRow, SheetSection, TableSheet } from '../entry.ts';
import { cellsOf, COLUMNS, grouped, measured, stressSection, worded } from '../shared/columns.ts';
import { assumptionsOf } from '../shared/edition.ts';
import {
  combinedGrid,
  NO_BEAM_COLUMNS,
  noBeamGrid,
  STOREY_HEIGHT,
  strapGrid,
  type Grid,
  type Offer,
} from './sweeps.ts';

type Values = Record<string, number | string | undefined>;

function offerRow(
  columns: readonly SheetColumn[],
  { file, result }: Offer,
  given: Values,
  more: (solved: SharedSolution) => Values,
  language: Language,
): SheetRow {
  if (result.status !== 'pass') {
    const blocker: Check = result.footing ? governing(result.checks) : result.blocker;
    return { cells: cellsOf(columns, given), forbidden: checkName(blocker.id, language) };
  }
  const { footing, quantities } = result;
  const size = { side: footing.a, sideB: footing.b, height: footing.height, edgeHeight: footing.edgeHeight };
  const takeoff = { concrete: quantities.concrete, mass: quantities.steel, cost: quantities.cost };
  return {
    cells: cellsOf(columns, { ...given, column: file.column.a, ...size, ...takeoff, ...more(result) }),
    problem: file,
  };
}

/** A section for each stress, in which each load has a row for each span. */
function gridSections(
  edition: Edition,
  grid: Grid,
  columns: readonly SheetColumn[],
  more: (solved: SharedSolution) => Values,
  language: Language,
): SheetSection[] {
  return edition.stresses.map((stress, index) => {
    const offers = (grid[index] ?? []).flat().sort((one, other) => one.load - other.load);
    const rows = offers.map((offer) =>
      offerRow(
        columns,
        offer,
        { load: offer.load, span: 'span' in offer.file ? offer.file.span : undefined },
        more,
        language,
      ),
    );
    return stressSection(stress, rows, language);
  });
}

export function strapTable(edition: Edition, language: Language): TableSheet {
  const [words, common] = [SHARED_SHEETS[language], COLUMNS[language]];
  const columns = [
    measured('load', '$N_1$', 'force', 0, 'down'),
    measured('span', '$z$', 'length'),
    common.column,
    measured('relief', '$ΔP$', 'force', 1, 'up'),
    ...grouped(words.footing, [
      common.side,
      common.sideB,
      common.height,
      common.edgeHeight,
      worded('bars', words.bars),
    ]),
    ...grouped(words.beam, [
      measured('beamWidth', '$b_w$', 'length'),
      measured('beamHeight', '$h$', 'length'),
      measured('moment', '$M_d$', 'moment', 1, 'up'),
      worded('topBars', words.topBars),
    ]),
    ...grouped(words.whole, [common.concrete, { ...common.mass, decimals: 0 }]),
  ];
  const more = (solved: SharedSolution): Values =>
    'beam' in solved
      ? {
          relief: solved.relief,
          bars: solved.bending && barsText(solved.bending.b.bars, language),
          beamWidth: solved.beam.width,
          beamHeight: solved.beam.height,
          moment: solved.beam.moment,
          topBars:
            beamBarsText({ ...solved.beam.top, layers: 1 }, language) +
            (solved.beam.top.layers > 1 ? ' *' : ''),
        }
      : {};
  return {
    columns,
    sections: gridSections(edition, strapGrid(edition), columns, more, language),
    assumptions: assumptionsOf(edition, language, { extra: words.atBoundary }),
    notes: [words.notes.strap, words.notes.inner, words.notes.stops, words.notes.layers].map(rich),
  };
}

export function combinedTable(edition: Edition, language: Language): TableSheet {
  const [words, common] = [SHARED_SHEETS[language], COLUMNS[language]];
  const columns = [
    measured('load', '$N_1 + N_2$', 'force', 0, 'down'),
    measured('span', '$z$', 'length'),
    ...[common.column, common.side, common.sideB, common.height],
    ...grouped(words.alongA, [worded('topBars', words.topBars), worded('bottomBars', words.bottomBars)]),
    worded('band', words.band),
    common.concrete,
    { ...common.mass, decimals: 0 },
  ];
  const more = (solved: SharedSolution): Values => {
    const structure = solved.kind === 'combined' ? solved.structure : undefined;
    if (!structure) return {};
    const { beam, bottom } = structure;
    return {
      topBars: beamBarsText(beam.top, language),
      bottomBars: beamBarsText(beam.bottom, language),
      band: barsText(bottom.b.bars, language),
    };
  };
  return {
    columns,
    sections: gridSections(edition, combinedGrid(edition), columns, more, language),
    assumptions: assumptionsOf(edition, language, { extra: [words.equalColumns] }),
    notes: [words.notes.combined, words.notes.stops].map(rich),
  };
}

export function noBeamTable(edition: Edition, language: Language): TableSheet {
  const [words, common] = [SHARED_SHEETS[language], COLUMNS[language]];
  const columns = [
    worded('restraint', words.restraint),
    common.column,
    measured('load', '$N_{max}$', 'force', 0, 'down'),
    ...[common.side, common.sideB, common.height, common.edgeHeight],
    ...grouped(words.tie, [
      measured('tie', '$T$', 'force', 1, 'up'),
      measured('moment', '$M_T$', 'moment', 1, 'up'),
    ]),
    worded('limit', words.limitedBy),
  ];
  const sections = edition.stresses.map((stress, index) => {
    const rows = (['free', 'tied'] as const).flatMap((key) =>
      (noBeamGrid(edition)[index] ?? []).map((limits, at): SheetRow => {
        const { offer, blocker } = limits[key];
        const given = { restraint: words.restraints[key], column: NO_BEAM_COLUMNS[at] };
        const limit =
          blocker && blocker.status === 'fail'
            ? checkName(blocker.id, language).replace(/ \(.*/, '')
            : words.columnItself;
        if (!offer) return { cells: cellsOf(columns, given), forbidden: limit };
        const more = (solved: SharedSolution): Values => ({
          limit,
          ...('tie' in solved && { tie: solved.tie?.force, moment: solved.tie?.moment }),
        });
        return offerRow(columns, offer, { ...given, load: offer.load }, more, language);
      }),
    );
    return stressSection(stress, rows, language);
  });
  return {
    columns,
    sections,
    assumptions: assumptionsOf(edition, language, {
      extra: [...words.atBoundary, words.storey(STOREY_HEIGHT)],
    }),
    notes: [words.notes.noBeam, words.notes.tie].map(rich),
  };
}
