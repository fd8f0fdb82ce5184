import { RELIEF_SHARE } from '../../core/boundary/lever.ts';
import { reactionFactor } from '../../core/boundary/statics.ts';
import type { Language } from '../../i18n/language.ts';
import { SHARED_SHEETS } from '../../i18n/messages/boundary-sheets.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { formatQuantity } from '../../i18n/quantities.ts';
import type { Edition } from '../../input/edition.ts';
import { criteriaOf } from '../../input/setting.ts';
import type { Point } from '../../report/chart.ts';
import { rich } from '../../report/rich.ts';
import type { TableSheet, AbacusSheet } from '../entry.ts';
import { steps, chartOf } from '../shared/charts.ts';
import { cellsOf, measured } from '../shared/columns.ts';
import { curveOf, readingOn } from './curves.ts';

/** ΔP/N1 in per cent, for e/z. */
function reliefShare(ratio: number): number {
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

export function leverAbacus(edition: Edition, language: Language): AbacusSheet {
  const words = SHARED_SHEETS[language];
  const { upliftFactor } = criteriaOf(edition.criteria);
  const factor = formatPlain(upliftFactor, language);
  const ratios = steps(0, 0.4, 0.005);
  const times = (scale: number): Point[] => ratios.map((ratio) => [ratio, scale * reliefShare(ratio)]);
  const x = { title: 'e/z', quantity: 'ratio', domain: [0, 0.4] } as const;
  const loads = [100, 200, 300, 400, 500, 600, 800, 1000, 1250, 1500, 2000].map((load) =>
    curveOf(load, times(load / 100), language),
  );
  const example = 0.15;
  const share = formatQuantity(
    reliefShare(example),
    'percent',
    { language },
    { decimals: 1, rounding: 'up' },
  );
  return {
    charts: [
      chartOf({
        title: words.reliefShare,
        x,
        y: { title: words.shareAxis, quantity: 'percent', domain: [0, 70] },
        legend: words.byUse(factor),
        curves: [
          { label: `${factor}·ΔP`, points: times(upliftFactor), stroke: 'dashed' },
          { label: 'ΔP = R1 − N1', points: times(1), stroke: 'bold' },
          { label: 'ΔP/2', points: times(RELIEF_SHARE) },
        ],
        reading: {
          point: [example, reliefShare(example)],
          from: 'x',
          text: `e/z = ${formatPlain(example, language)} → ΔP = ${share} · N1`,
        },
      }),
      chartOf({
        title: words.reliefForce,
        x,
        y: { title: 'ΔP = R1 − N1', quantity: 'force', domain: [0, 500] },
        legend: words.byLoad,
        curves: loads,
        reading: readingOn(
          loads,
          [600, example],
          [
            ['e/z', 'ratio'],
            ['N1', 'force'],
            ['ΔP', 'force'],
          ],
          language,
        ),
        safe: 'above',
      }),
    ],
    assumptions: words.leverAssumptions,
    notes: [words.notes.lever].map(rich),
  };
}
