import type { Problem } from '../../core/footing.ts';
import type { Forces, LoadCase } from '../../core/loads/load-case.ts';
import type { Setting } from '../../core/setting.ts';
import type { Column } from '../../core/single/problem.ts';
import type { Quantity } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { STATEMENT } from '../../i18n/messages/statement.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { formatQuantity } from '../../i18n/quantities.ts';
import { rich, type Inline } from '../../report/rich.ts';

/** A datum with its unit, as it was given. */
export function given(value: number, quantity: Quantity, language: Language): string {
  return formatQuantity(value, quantity, { language }, { decimals: 2, trim: true });
}

export function sidesText({ a, b }: Pick<Column, 'a' | 'b'>, language: Language): string {
  return `${formatPlain(a, language)}\u00a0×\u00a0${given(b, 'length', language)}`;
}

const SYMBOLS: readonly (readonly [keyof Forces, string, Quantity, Quantity])[] = [
  ['axial', 'N', 'force', 'lineLoad'],
  ['momentA', 'M_A', 'moment', 'lineMoment'],
  ['momentB', 'M_B', 'moment', 'lineMoment'],
  ['shearA', 'H_A', 'force', 'lineLoad'],
  ['shearB', 'H_B', 'force', 'lineLoad'],
];

function loadsText(loads: readonly LoadCase[], perMetre: boolean, language: Language): string {
  const words = STATEMENT[language];
  const cases = loads.map((load) => {
    const forces = SYMBOLS.filter(([force]) => load[force] !== 0)
      .map(
        ([force, symbol, whole, line]) =>
          `$${symbol}$\u00a0=\u00a0${given(load[force], perMetre ? line : whole, language)}`,
      )
      .join(', ');
    return loads.length > 1 ? words.inCase(forces, load.name) : forces;
  });
  return cases.join('; ');
}

function settingSentences({ soil, materials }: Setting, plain: boolean, language: Language): string[] {
  const words = STATEMENT[language];
  const concrete = `C${formatPlain(materials.fck, language)}`;
  return [
    words.stress(given(soil.allowableStress, 'soilStress', language)),
    ...(soil.depth === undefined
      ? []
      : [words.depth(given(soil.depth, 'length', language), given(soil.unitWeight, 'unitWeight', language))]),
    plain ? words.plain(concrete) : words.reinforced(concrete, given(materials.cover, 'length', language)),
  ];
}

/** What stands on the footing, and its forces. */
function bearers(problem: Problem, language: Language): readonly [sentence: string, forces: string] {
  const words = STATEMENT[language];
  const { column, kind } = problem;
  const length = (value: number): string => given(value, 'length', language);
  const forces = loadsText(problem.loads, kind === 'strip', language);
  if ('inner' in problem) {
    const { inner, span, gap } = problem;
    const pair = words.pair(sidesText(column, language), sidesText(inner.column, language), length(span));
    return [
      gap === undefined ? pair : `${pair} ${words.gap(length(gap))}`,
      `${words.onColumn(forces, 'P1')}; ${words.onColumn(loadsText(inner.loads, false, language), 'P2')}`,
    ];
  }
  const bar = given(column.barDiameter, 'diameter', language);
  return [
    kind === 'strip' ? words.wall(length(column.a), bar) : words.column(sidesText(column, language), bar),
    forces,
  ];
}

/** The data of one of our own problems, as a textbook would put them. Its case names are read as markup. */
export function statement(problem: Problem, language: Language, loads?: 'without-loads'): Inline[] {
  const [sentence, forces] = bearers(problem, language);
  const sentences = [
    sentence,
    ...(loads ? [] : [STATEMENT[language].loads(forces)]),
    ...settingSentences(problem, problem.kind === 'block', language),
  ];
  return rich(sentences.join(' '));
}
