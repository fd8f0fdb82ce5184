import { reactionFactor } from '../../core/boundary/statics.ts';
import { RELIEF_SHARE } from '../../core/boundary/lever.ts';
import type { SharedSolution } from '../../core/boundary/solve.ts';
import { concreteShear, flexure, strutShear } from '../../core/beam/section.ts';
import { governing, type Check } from '../../core/checks/checklist.ts';
import { minimumSteelRatio } from '../../core/materials/concrete.ts';
import type { Language } from '../../i18n/language.ts';
import { SHARED_SHEETS } from '../../i18n/messages/boundary-sheets.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import type { Edition } from '../../input/edition.ts';
import { criteriaOf } from '../../input/setting.ts';
import { beamBarsText } from '../../report/boundary/beam.ts';
import { rich } from '../../report/rich.ts';
import { barsText } from '../../report/verdict.ts';
import { checkName } from '../../report/vocabulary.ts';
import type { SheetColumn, SheetRow, SheetSection, TableSheet } from '../entry.ts';
import { steps } from '../shared/charts.ts';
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

export const BEAM_WIDTHS = [20, 25, 30, 35, 40, 50, 60, 80];
/** From the top of a beam to the middle of two layers of bars, beyond the cover. */
const BAR_ALLOWANCE = 5;

type Values = Record<string, number | string | undefined>;

export function beamDepth({ materials }: Edition, height: number): number {
  return height - materials.cover - BAR_ALLOWANCE;
}

export function beamAssumptions(edition: Edition, language: Language): string {
  const plain = (value: number): string => formatPlain(value, language);
  return SHARED_SHEETS[language].beamAssumptions(
    plain(edition.materials.fck),
    plain(edition.materials.cover + BAR_ALLOWANCE),
  );
}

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

/** ΔP/N1 in per cent, for e/z. */
export function reliefShare(ratio: number): number {
  return 100 * (reactionFactor(ratio, 1) - 1);
}

export function leverTable(edition: Edition, language: Language): TableSheet {
  const words = SHARED_SHEETS[language];
  const { upliftFactor } = criteriaOf(edition.criteria);
  const columns = [
    measured('ratio', '$e/z$', 'ratio', 2),
    measured('reaction', '$R_1/N_1$', 'ratio', 3, 'up'),
    measured('relief', '$ΔP/N_1$', 'percent', 1, 'up'),
    measured('counted', words.countedRelief, 'percent', 1, 'down'),
    measured('holding', words.holding, 'percent', 1, 'up'),
  ];
  const rows = steps(0.01, 0.4, 0.01).map((ratio) => {
    const relief = reliefShare(ratio);
    return {
      cells: cellsOf(columns, {
        ratio,
        reaction: reactionFactor(ratio, 1),
        relief,
        counted: RELIEF_SHARE * relief,
        holding: upliftFactor * relief,
      }),
    };
  });
  return {
    columns,
    sections: [{ title: '', parameters: [], rows }],
    assumptions: words.leverAssumptions,
    notes: [words.notes.lever, words.notes.holding(formatPlain(upliftFactor, language))].map(rich),
    lookup: 'ratio',
  };
}

export function beamTable(edition: Edition, language: Language): TableSheet {
  const words = SHARED_SHEETS[language];
  const { fck } = edition.materials;
  const columns = [
    measured('height', '$h$', 'length'),
    measured('depth', '$d$', 'length', 1, 'down'),
    measured('moment', '$M_{Rd}$', 'moment', 0, 'down'),
    measured('steel', '$A_s$', 'steelArea', 1, 'up'),
    measured('minimum', '$A_{s,min}$', 'steelArea', 1, 'up'),
    measured('strut', '$V_{Rd2}$', 'force', 0, 'down'),
    measured('concreteShear', '$V_c$', 'force', 0, 'down'),
  ];
  const sections = BEAM_WIDTHS.map((width): SheetSection => ({
    title: words.ofWidth(width),
    parameters: [{ column: measured('width', '$b_w$', 'length'), value: width }],
    rows: steps(40, 150, 10).map((height) => {
      const depth = beamDepth(edition, height);
      const moment = flexure(fck, width, depth, 0).resistance;
      const { steel } = flexure(fck, width, depth, moment);
      const shears = {
        strut: strutShear(fck, width, depth),
        concreteShear: concreteShear(fck, width, depth),
      };
      return {
        cells: cellsOf(columns, {
          height,
          depth,
          moment,
          steel,
          minimum: minimumSteelRatio(fck) * width * height,
          ...shears,
        }),
      };
    }),
  }));
  return {
    columns,
    sections,
    assumptions: beamAssumptions(edition, language),
    notes: [words.notes.beam].map(rich),
  };
}
