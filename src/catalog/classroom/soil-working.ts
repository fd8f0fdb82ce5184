import type { Correlation } from '../../core/soil/allowable.ts';
import { analyseSoil, type SoilProblem } from '../../core/soil/analysis.ts';
import { slicesOf } from '../../core/soil/boring.ts';
import { CM_PER_M } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { SOIL_NAMES } from '../../i18n/messages/boring-table.ts';
import { BEARING } from '../../i18n/messages/boring.ts';
import { STATEMENT } from '../../i18n/messages/statement.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { paragraph, type Block } from '../../report/document.ts';
import { rich } from '../../report/rich.ts';
import { allowableBlocks } from '../../report/soil/allowable.ts';
import { soilNoteBlocks } from '../../report/soil/notes.ts';
import { footingSettlementBlocks } from '../../report/soil/settlement.ts';
import { stepWriter } from '../../report/steps.ts';
import { given, sidesText } from './statement.ts';

export const CORRELATION_NAMES: readonly Correlation[] = ['n50', 'mello', 'teixeira'];

/** For a dry boring of a few layers. */
export function soilStatement({ footing, axial, subsoil }: SoilProblem, language: Language): Block {
  const words = STATEMENT[language];
  const length = (value: number): string => given(value, 'length', language);
  const layers = slicesOf(subsoil, 0, Infinity).map(({ layer: { type = 'fill', nspt = 0 }, bottom }) =>
    words.layer(length(bottom), SOIL_NAMES[language][type].toLowerCase(), formatPlain(nspt, language)),
  );
  const sentences = [
    words.footing(sidesText(footing, language)),
    ...(axial === undefined ? [] : [words.total(given(axial, 'force', language))]),
    words.depth(length(subsoil.depth), given(subsoil.unitWeight, 'unitWeight', language)),
    words.boring(layers.join('; ')),
    words.dry,
  ];
  return paragraph(rich(sentences.join(' ')));
}

/** The soil's report gives the stresses as a table. A student needs the arithmetic too. */
export function sptWorking(problem: SoilProblem, language: Language): Block[] {
  const locale = { language };
  const { math, value, amount } = stepWriter(locale);
  const analysis = analyseSoil(problem);
  const { allowable, bulb } = analysis;
  if (allowable.n50.value === undefined) return allowableBlocks(analysis, locale);
  const blows = allowable.n50.blowCount;
  const width = Math.min(problem.footing.a, problem.footing.b) / CM_PER_M;
  const terms = bulb.map(({ layer, top, bottom }) => math`${layer.nspt ?? 0}·${(bottom - top) / CM_PER_M}`);
  const equations = {
    n50: [math`\frac{N}{50}`, math`\frac{${blows}}{50}`],
    mello: [math`${0.1}·(\sqrt{N} - 1)`, math`${0.1}·(\sqrt{${blows}} - 1)`],
    teixeira: [
      math`(${0.05} + (1 + ${0.4}·B)·\frac{N}{100})`,
      math`(${0.05} + (1 + ${0.4}·${width})·\frac{${blows}}{100})`,
    ],
  };
  const stresses = CORRELATION_NAMES.map((method): Block => ({
    type: 'step',
    label: BEARING[language].methods[method],
    formula: `σ_{adm} = 1000·${equations[method][0]}`,
    numbers: `1000·${equations[method][1]}`,
    result: amount(allowable[method].value ?? 0, 'soilStress'),
  }));
  return [
    value(
      STATEMENT[language].meanBlows,
      ['N', math`\frac{Σ N_i·Δz_i}{2·B}`, math`\frac{${terms.join(' + ')}}{2·${width}}`],
      blows,
      'ratio',
    ),
    ...stresses,
  ];
}

/** The working first, and then the elastic estimates to compare it with. */
export function settlementWorking(problem: SoilProblem, language: Language): Block[] {
  const analysis = analyseSoil(problem);
  const [estimates, ...working] = footingSettlementBlocks(problem, analysis, { language }, true);
  return [...working, ...(estimates ? [estimates] : []), ...soilNoteBlocks(analysis.notes, { language })];
}
