import { DECIMAL_MARKS } from '../../i18n/numbers.ts';
import type { Language } from '../../i18n/language.ts';
import { LESSON_FIGURES } from '../../i18n/messages/lesson-figures.ts';
import { LESSONS, type LessonTopic } from '../../i18n/messages/lessons.ts';
import { paragraph, type Block } from '../../report/document.ts';
import type { LessonSubject } from '../../report/lesson/subject.ts';
import { rich } from '../../report/rich.ts';

const tex = String.raw;

const AREA = tex`A·B ≥ \frac{N + W}{σ_{adm}}`;
const RIGID = tex`h ≥ \frac{A - a_p}{3}`;
const CANTILEVER = tex`x = \frac{A - a_p}{2} + 0.15·a_p`;
const MOMENT = tex`M_d = γ_f·\frac{N·x^2}{2·A}`;
const TRAPEZOID = tex`M_d = γ_f·B·x^2·\frac{2·p_0 + p_1}{6}`;
const STEEL = tex`A_s = \frac{M_d}{0.85·d·f_{yd}}`;
const CRUSHING = tex`τ_{Sd} = \frac{γ_f·N}{u_0·d} ≤ 0.27·(1 - \frac{f_{ck}}{250})·f_{cd}`;

interface Lesson {
  readonly figure?: LessonSubject['view'];
  /** Those that follow each paragraph. */
  readonly formulas: readonly (readonly string[])[];
}

export const LESSON_PLANS: Readonly<Record<LessonTopic, Lesson>> = {
  centred: {
    figure: 'cantilever',
    formulas: [
      [
        tex`S = \frac{N + W}{σ_{adm}}`,
        tex`B = \frac{b_p - a_p}{2} + \sqrt{\frac{(b_p - a_p)^2}{4} + S}`,
        'A = B + a_p - b_p',
      ],
      [RIGID, 'd ≥ 0.7·l_b'],
      [CANTILEVER, MOMENT, STEEL],
      [CRUSHING],
    ],
  },
  struts: {
    figure: 'struts',
    formulas: [
      [tex`T = \frac{N}{2}·\frac{A/4 - a_p/4}{d} = \frac{N·(A - a_p)}{8·d}`, tex`A_s = \frac{γ_f·T}{f_{yd}}`],
      [tex`d ≥ \frac{A - a_p}{4}`, AREA, RIGID],
      [],
    ],
  },
  'one-moment': {
    figure: 'eccentricity',
    formulas: [
      [tex`e = \frac{M + H·h}{N + W}`],
      [tex`σ = \frac{N + W}{A·B}·(1 ± \frac{6·e}{A})`],
      [tex`σ_{max} = \frac{2·(N + W)}{3·B·(A/2 - e)}`],
      [tex`p = σ - \frac{W}{A·B}`, TRAPEZOID, STEEL],
    ],
  },
  'two-moments': {
    formulas: [
      [tex`\frac{|e_A|}{A} + \frac{|e_B|}{B} ≤ \frac{1}{6}`],
      [tex`K = 1 + \frac{6·|e_A|}{A} + \frac{6·|e_B|}{B}`, tex`σ_{max} = K·\frac{N + W}{A·B}`],
      [],
      [TRAPEZOID, STEEL],
    ],
  },
  flexible: {
    figure: 'punching',
    formulas: [
      [],
      [tex`u = 2·(a_p + b_p) + 2·π·a`, tex`τ_{Sd} = \frac{γ_f·(N - ΔN)}{u·d}`],
      [tex`τ_{Rd1} = 0.13·k_e·(100·ρ·f_{ck})^{1/3}·\frac{2·d}{a}`, tex`k_e = 1 + \sqrt{\frac{20}{d}} ≤ 2`],
      [tex`V_d ≤ 0.25·f_{ctd}·k·(1.2 + 40·ρ)·b·d`],
    ],
  },
  uplift: {
    figure: 'uplift',
    formulas: [
      [tex`W = 25·A·B·h + γ·(A·B - a_p·b_p)·(D - h)`],
      ['1.68·|N| ≤ W'],
      [CANTILEVER, tex`M_d = γ_f·\frac{|N|·x^2}{2·A}`, STEEL],
    ],
  },
  block: {
    figure: 'block',
    formulas: [
      [AREA],
      [tex`\frac{\tan\,β}{β} ≥ \frac{p}{f_{ctd}} + 1`, tex`h ≥ \frac{A - a_p}{2}·\tan\,β`],
      [tex`\frac{1.5·V_d}{B·h} ≤ 0.3·f_{ctd}·\min(1 + \frac{3·σ_{cm}}{f_{ck}};\,2)`],
    ],
  },
  strip: {
    figure: 'cantilever',
    formulas: [
      [tex`A ≥ \frac{N + W}{σ_{adm}}`, RIGID],
      [CANTILEVER, MOMENT, STEEL],
      [tex`A_{s,dist} ≥ \max(\frac{A_s}{5};\,0.9\;\text{cm²/m})`],
    ],
  },
  strap: {
    figure: 'strap',
    formulas: [
      [tex`e = \frac{A - a_p}{2} - f`, tex`R_1 = \frac{N_1·z}{z - e}`, 'ΔP = R_1 - N_1'],
      [tex`A·B ≥ \frac{R_1 + W}{σ_{adm}}`, tex`R_2 = N_2 - \frac{ΔP}{2}`],
      [tex`x_0 = \frac{N_1·A}{R_1}`, tex`M = N_1·(\frac{x_0 - a_p}{2} - f)`],
    ],
  },
  combined: {
    figure: 'combined',
    formulas: [
      [tex`x_R = \frac{N_2·z}{N_1 + N_2}`, tex`A·B ≥ \frac{N_1 + N_2 + W}{σ_{adm}}`],
      [
        tex`q = \frac{N_1 + N_2}{A}`,
        tex`M_{inf} = \frac{q·l^2}{2}`,
        tex`M_{sup} = \frac{N_1^2}{2·q} - N_1·l_1`,
      ],
      [tex`x = \frac{B - b_p}{2} + 0.15·b_p`, tex`M_d = γ_f·\frac{N·x^2}{2·B}`],
    ],
  },
  spt: {
    formulas: [
      [tex`N = \frac{Σ N_i·Δz_i}{2·B}`],
      [
        tex`σ_{adm} = \frac{N}{50}`,
        tex`σ_{adm} = 0.1·(\sqrt{N} - 1)`,
        tex`σ_{adm} = 0.05 + (1 + 0.4·B)·\frac{N}{100}`,
      ],
      [],
    ],
  },
  settlement: {
    formulas: [
      [tex`q = \frac{N}{A·B} - σ_{v0}`],
      [tex`I_{zp} = 0.5 + 0.1·\sqrt{q/σ_v}`],
      [
        tex`s = C_1·C_2·q·Σ\frac{I_z·Δz}{E}`,
        tex`C_1 = 1 - \frac{σ_{v0}}{2·q} ≥ 0.5`,
        tex`C_2 = 1 + 0.2·\log\frac{t}{0.1}`,
      ],
      ['E = 2.5·K·N_{SPT}'],
    ],
  },
};

export function lessonFigure(view: LessonSubject['view'], language: Language): Block {
  return {
    type: 'figure',
    subject: { kind: 'lesson', view, language },
    caption: LESSON_FIGURES[language][view],
  };
}

/**
 * A handout sets a paragraph's formulas on one line, to save paper; a chapter stacks them, to fit a phone.
 * `end` cuts the paragraphs short, as `slice` does.
 */
export function lessonBlocks(
  topic: LessonTopic,
  language: Language,
  layout: 'stacked' | 'inline',
  end?: number,
): Block[] {
  const { figure: view, formulas } = LESSON_PLANS[topic];
  const [first = [], ...others] = LESSONS[language][topic].slice(0, end).map((text, index): Block[] => {
    const group = (formulas[index] ?? []).map((math) =>
      math.replace(/(?<=\d)\.(?=\d)/g, DECIMAL_MARKS[language]),
    );
    const lines = layout === 'inline' && group.length > 0 ? [group.join(tex`\qquad\qquad `)] : group;
    return [paragraph(rich(text)), ...lines.map((math): Block => ({ type: 'formula', math }))];
  });
  return [first, view ? [lessonFigure(view, language)] : [], ...others].flat();
}
