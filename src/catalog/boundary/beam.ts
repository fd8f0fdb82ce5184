import { peakOf } from '../../core/beam/diagram.ts';
import { concreteShear, flexure, strutShear } from '../../core/beam/section.ts';
import type { LeverProblem } from '../../core/boundary/problem.ts';
import { leverDiagrams, leverOf } from '../../core/boundary/statics.ts';
import { designFactor } from '../../core/criteria/criteria.ts';
import { minimumSteelRatio } from '../../core/materials/concrete.ts';
import type { Language } from '../../i18n/language.ts';
import { SHARED_SHEETS } from '../../i18n/messages/boundary-sheets.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import type { Edition } from '../../input/edition.ts';
import { problemOf } from '../../input/problem.ts';
import { rich } from '../../report/rich.ts';
import type { SheetSection, TableSheet, AbacusSheet } from '../entry.ts';
import { steps, chartOf } from '../shared/charts.ts';
import { cellsOf, measured } from '../shared/columns.ts';
import { editionFile } from '../shared/edition.ts';
import { curveOf, readingOn } from './curves.ts';

const BEAM_WIDTHS = [20, 25, 30, 35, 40, 50, 60, 80];
/** From the top of a beam to the middle of two layers of bars, beyond the cover. */
const BAR_ALLOWANCE = 5;

/** A longer span and a thinner column both raise the moment, so these serve the usual ones on the safe side. */
const LONG_SPAN = 800;
const THIN_COLUMN = 20;

function beamDepth({ materials }: Edition, height: number): number {
  return height - materials.cover - BAR_ALLOWANCE;
}

function beamAssumptions(edition: Edition, language: Language): string {
  const plain = (value: number): string => formatPlain(value, language);
  return SHARED_SHEETS[language].beamAssumptions(
    plain(edition.materials.fck),
    plain(edition.materials.cover + BAR_ALLOWANCE),
  );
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

export function beamAbacus(edition: Edition, language: Language): AbacusSheet {
  const words = SHARED_SHEETS[language];
  const unit = { column: { a: THIN_COLUMN, b: THIN_COLUMN }, loads: [{ axial: 1 }] };
  const problem = problemOf(
    { kind: 'strap', ...unit, span: LONG_SPAN, inner: unit, ...editionFile(edition, 100) },
    'design',
  ) as LeverProblem;
  const moments = [60, 80, 100, 120, 140, 160, 180, 200, 225, 250, 300].map((side) => {
    const perLoad =
      designFactor(problem.criteria) *
      peakOf(leverDiagrams(problem, leverOf(problem, side, 0)), ({ moment }) => -moment).value;
    return curveOf(
      side,
      steps(0, 2000, 100).map((load) => [load, load * perLoad]),
      language,
    );
  });
  const sections = BEAM_WIDTHS.map((width) => {
    const resistance = (height: number): number =>
      flexure(edition.materials.fck, width, beamDepth(edition, height), 0).resistance;
    return curveOf(
      width,
      steps(30, 200, 5).map((height) => [resistance(height), height]),
      language,
    );
  });
  const moment = { title: words.designMoment, quantity: 'moment', domain: [0, 2000] } as const;
  return {
    charts: [
      chartOf({
        title: words.strapMoment,
        x: { title: `${words.load} N1`, quantity: 'force' },
        y: moment,
        legend: words.bySide,
        curves: moments,
        reading: readingOn(
          moments,
          [140, 600],
          [
            ['N1', 'force'],
            ['A', 'length'],
            ['Md', 'moment'],
          ],
          language,
        ),
        safe: 'above',
      }),
      chartOf({
        title: words.leastHeight,
        x: moment,
        y: { title: words.heightAxis, quantity: 'length', domain: [0, 160] },
        legend: words.byWidth,
        curves: sections,
        reading: readingOn(
          sections,
          [30, 450],
          [
            ['Md', 'moment'],
            ['bw', 'length'],
            ['h', 'length'],
          ],
          language,
        ),
        safe: 'below',
      }),
    ],
    assumptions: beamAssumptions(edition, language),
    notes: [words.notes.strapMoment(THIN_COLUMN, LONG_SPAN), words.notes.beam].map(rich),
  };
}
