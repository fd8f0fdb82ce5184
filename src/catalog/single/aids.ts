import { basicAnchorage, fbd } from '../../core/materials/anchorage.ts';
import { CONCRETE_CLASSES, CONCRETE_FACTOR } from '../../core/materials/concrete.ts';
import { BAR_DIAMETERS, barArea, STEEL_FACTOR } from '../../core/materials/steel.ts';
import { CM_PER_M } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { TABLES } from '../../i18n/messages/single-tables.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { rich } from '../../report/rich.ts';
import type { SheetSection, TableSheet } from '../entry.ts';
import { steps } from '../shared/charts.ts';
import { cellsOf, measured, worded } from '../shared/columns.ts';

const DIAMETERS = [6.3, ...BAR_DIAMETERS];
const SPACINGS = [5, 6, 7, 7.5, ...steps(8, 12, 1), 12.5, ...steps(13, 30, 1), 33];
/** NBR 6118 9.4.2.5 */
const HOOK_FACTOR = 0.7;

export function barAreaTable(language: Language): TableSheet {
  const words = TABLES[language];
  const columns = [
    measured('spacing', words.spacing, 'length', 1),
    ...DIAMETERS.map((bar) =>
      measured(`bar${bar}`, `Ø${formatPlain(bar, language)}`, 'steelPerMetre', 2, 'down'),
    ),
  ];
  const rows = SPACINGS.map((spacing) => {
    const areas = DIAMETERS.map((bar) => [`bar${bar}`, (barArea(bar) * CM_PER_M) / spacing]);
    return { cells: cellsOf(columns, { spacing, ...Object.fromEntries(areas) }) };
  });
  return {
    columns,
    sections: [{ title: '', parameters: [], rows }],
    assumptions: words.nominalBars,
    notes: [words.notes.bars],
  };
}

export function anchorageTable(language: Language): TableSheet {
  const words = TABLES[language];
  const columns = [
    worded('end', words.anchorage),
    measured('diameter', 'Ø', 'diameter', 1),
    ...CONCRETE_CLASSES.map((fck) => measured(`c${fck}`, `C${fck}`, 'length', 0, 'up')),
  ];
  const ends = [
    [words.straightEnd, 1],
    [words.hookedEnd, HOOK_FACTOR],
  ] as const;
  const sections = (['good', 'poor'] as const).map((bond): SheetSection => ({
    title: words.bonds[bond],
    parameters: [{ column: worded('bond', words.bond), value: words.bonds[bond] }],
    rows: ends.flatMap(([end, factor]) =>
      BAR_DIAMETERS.map((diameter) => {
        const lengths = CONCRETE_CLASSES.map((fck) => [
          `c${fck}`,
          factor * basicAnchorage(diameter, fbd(fck, bond)),
        ]);
        return { cells: cellsOf(columns, { end, diameter, ...Object.fromEntries(lengths) }) };
      }),
    ),
  }));
  return {
    columns,
    sections,
    assumptions: `CA-50; γc = ${formatPlain(CONCRETE_FACTOR, language)}; γs = ${formatPlain(STEEL_FACTOR, language)}; As,ef = As,calc.`,
    notes: [words.notes.anchorage, words.notes.compressedBars].map(rich),
  };
}
