import { SKIN, type BeamFace, type BeamSection, type Stirrups } from '../../core/beam/bars.ts';
import { BEAM_RULES, type Beam } from '../../core/beam/beam.ts';
import { peakOf, type Diagram } from '../../core/beam/diagram.ts';
import { BLOCK_SHARE, concreteShear, DUCTILE_DEPTH } from '../../core/beam/section.ts';
import { designFactor } from '../../core/criteria/criteria.ts';
import { blockStress, fctd, fctm, minimumSteelRatio } from '../../core/materials/concrete.ts';
import { FYD, FYK } from '../../core/materials/steel.ts';
import { CM_PER_M, MPA_PER_KN_CM2 } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { SHARED } from '../../i18n/messages/boundary.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { heading, paragraph, type Block } from '../document.ts';
import { legText } from '../single/bending.ts';
import { barsText } from '../verdict.ts';
import { roleName } from '../vocabulary.ts';
import type { SharedMemo } from './memo.ts';

export const FYD_KN_CM2 = FYD / MPA_PER_KN_CM2;

/** 35 × 75 cm */
export function sectionText({ width, height }: BeamSection, language: Language): string {
  return `${formatPlain(width, language)} × ${formatPlain(height, language)}\u00a0cm`;
}

export function beamBarsText({ bars, layers }: BeamFace, language: Language): string {
  const text = `${bars.count} Ø${formatPlain(bars.diameter, language)}`;
  return layers > 1 ? `${text} ${SHARED[language].layers}` : text;
}

export function stirrupsText({ bars, legs }: Stirrups, language: Language): string {
  return `${barsText(bars, language, true)}, ${SHARED[language].legs(legs)}`;
}

function faceSteps(memo: SharedMemo, beam: Beam, face: BeamFace, own: number): Block[] {
  const { math, value, inCase, words, setting, locale } = memo;
  const { fck } = setting.materials;
  const { moment, depth, neutralAxis, bars } = face;
  const factor = designFactor(setting.criteria);
  const [symbol, number] = own > 0 ? [' + M_{d,g}', math` + ${own}`] : ['', ''];
  const block = blockStress(fck) / MPA_PER_KN_CM2;
  const calculation = [
    value(
      inCase(words.moment, moment.load),
      ['M_d', `γ_f·M${symbol}`, math`${factor}·${(moment.value - own) / factor}${number}`],
      moment.value,
      'moment',
    ),
    value(
      words.neutralAxis,
      [
        'x',
        math`\frac{d - \sqrt{d^2 - \frac{2·M_d}{${0.85}·η_c·f_{cd}·b_w}}}{${BLOCK_SHARE}}`,
        math`\frac{${depth} - \sqrt{${depth}^2 - \frac{200·${Math.min(moment.value, face.resistance)}}{${block}·${beam.width}}}}{${BLOCK_SHARE}}`,
      ],
      neutralAxis,
      'length',
    ),
    value(
      words.steel,
      [
        'A_{s,calc}',
        math`\frac{M_d}{(d - ${0.4}·x)·f_{yd}}`,
        math`\frac{100·${moment.value}}{(${depth} - ${0.4}·${neutralAxis})·${FYD_KN_CM2}}`,
      ],
      face.steel,
      'steelArea',
    ),
  ];
  return [
    heading(roleName(bars.role, locale.language), 3),
    ...(moment.value > 0 ? calculation : []),
    value(
      words.minimum,
      [
        'A_{s,min}',
        'ρ_{min}·b_w·h',
        math`${minimumSteelRatio(fck)}·${beam.slabWidth ?? beam.width}·${beam.height}`,
      ],
      face.minimum,
      'steelArea',
    ),
    value(
      `${words.barAnchorage}: ${beamBarsText(face, locale.language)}`,
      ['l_{b,nec}', math`\max(l_b·\frac{A_{s,calc}}{A_{s,ef}};\,${0.3}·l_b;\,10·Ø;\,10)`],
      face.anchorage,
      'length',
      'NBR 6118 9.4.2.5',
    ),
    paragraph(legText(memo, face.anchorage, Math.max(0, beam.room), bars.leg)),
  ];
}

function webSteps({ math, value, inCase, words, setting, locale, checked }: SharedMemo, beam: Beam): Block[] {
  const { fck } = setting.materials;
  const { width, height, effectiveDepth: depth } = beam;
  const concrete = concreteShear(fck, width, depth);
  const stirrups = beam.stirrups.map((zone) =>
    value(
      `${inCase(roleName(zone.role, locale.language), zone.shear.load)}: ${stirrupsText(zone, locale.language)}`,
      [
        math`\frac{A_{sw}}{s}`,
        math`\max(\frac{V_d - V_c}{${0.9}·d·f_{yd}};\,${0.2}·\frac{f_{ctm}}{f_{yk}}·b_w)`,
        math`100·\max(\frac{${zone.shear.value} - ${concrete}}{${0.9}·${depth}·${FYD_KN_CM2}};\,${0.2}·\frac{${fctm(fck)}}{${FYK}}·${beam.slabWidth ?? width})`,
      ],
      zone.steel,
      'steelPerMetre',
    ),
  );
  const most = SKIN.most / CM_PER_M;
  const skin = [
    'A_{s,p}',
    math`\min(${SKIN.ratio}·b_w;\,${most})·h`,
    math`\min(${SKIN.ratio}·${width};\,${most})·${height}`,
  ] as const;
  return [
    heading(words.shear, 3),
    ...checked(BEAM_RULES.shear, math`V_d ≤ ${0.27}·(1 - \frac{f_{ck}}{250})·f_{cd}·b_w·d`),
    value(
      words.concreteShear,
      ['V_c', math`${0.6}·f_{ctd}·b_w·d`, math`${0.6}·\frac{${fctd(fck)}}{10}·${width}·${depth}`],
      concrete,
      'force',
    ),
    ...stirrups,
    ...(beam.skinSteel > 0
      ? [value(roleName('skin', locale.language), skin, beam.skinSteel, 'steelArea')]
      : []),
  ];
}

/** `own` holds the design moments of the beam's own weight. */
export function beamSteps(
  memo: SharedMemo,
  beam: Beam & { readonly diagrams: readonly Diagram[] },
  own = { hogging: 0, sagging: 0 },
): Block[] {
  const { math, amount, words, checked } = memo;
  const moment = peakOf(beam.diagrams, (station) => Math.abs(station.moment));
  const shear = peakOf(beam.diagrams, (station) => Math.abs(station.shear));
  return [
    paragraph(
      words.diagramIdea(
        amount(moment.value, 'moment'),
        amount(shear.value, 'force'),
        amount(moment.x, 'length'),
      ),
    ),
    ...checked(BEAM_RULES.bending, math`M_d ≤ M_{Rd}(x = ${DUCTILE_DEPTH}·d)`),
    ...faceSteps(memo, beam, beam.top, own.hogging),
    ...faceSteps(memo, beam, beam.bottom, own.sagging),
    ...webSteps(memo, beam),
  ];
}
