import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solve } from '../../src/core/footing.ts';
import { draw } from '../../src/figures/draw.ts';
import { parseProblem } from '../../src/input/problem.ts';
import { drawingSvg } from '../../src/output/svg.ts';
import { documentText } from '../../src/output/text.ts';
import { mathText } from '../../src/report/notation.ts';
import { reportOf } from '../../src/report/report.ts';
import { plainText, rich } from '../../src/report/rich.ts';
import { utilisationText } from '../../src/report/verdict.ts';
import { singleProblem, sizedProblem } from '../support/problems.ts';
import { expectStepsToAddUp } from '../support/steps.ts';

function report(file, mode, locale) {
  const problem = parseProblem(file, mode);
  return reportOf(problem, solve(problem, mode), locale, 'full');
}

const struts = {
  column: { a: 30, b: 20 },
  loads: [{ axial: 500 }],
  soil: { allowableStress: 200 },
  criteria: { method: 'struts', minimumSteel: 'double' },
};
const shed = {
  ...struts,
  criteria: {},
  loads: undefined,
  actions: { permanent: { axial: 60 }, wind: [{ axial: -55, momentA: 20, shearA: 5 }] },
};
const anyProblem = fc.oneof(
  fc.tuple(singleProblem, fc.constant('design')),
  fc.tuple(sizedProblem, fc.constant('check')),
);

describe('the memória de cálculo', () => {
  it('shows numbers that, worked by hand, give each result', () => {
    let steps = 0;
    const addsUp = fc.property(anyProblem, ([file, mode]) => {
      steps += expectStepsToAddUp(report(file, mode, { language: 'en' }).blocks);
    });
    fc.assert(addsUp, { seed: 13, numRuns: 300, examples: [[[struts, 'design']], [[shed, 'design']]] });
    expect(steps).toBeGreaterThan(5000);
  });

  it('is worded and drawn for any outcome, in both languages and unit systems', () => {
    const prints = fc.property(
      anyProblem,
      fc.constantFrom('pt', 'en'),
      fc.constantFrom('kN', 'tf'),
      ([file, mode], language, units) => {
        const document = report(file, mode, { language, units });
        const figures = document.blocks.flatMap((block) =>
          block.type === 'figure' ? [drawingSvg(draw(block.subject))] : [],
        );
        expect([documentText(document), ...figures].join('')).not.toMatch(/NaN|Infinity|undefined|\[object/);
      },
    );
    fc.assert(prints, { seed: 14, numRuns: 200 });
  });

  it('keeps a name as text', () => {
    const name = '<b>$x$</b> \u001b[31m';
    const document = report({ ...struts, loads: [{ name, axial: 500 }, { axial: 1 }] }, 'design', {
      language: 'en',
    });
    expect(documentText(document)).toContain('<b>$x$</b>  [31m');
    const pressure = document.blocks.find((block) => block.subject?.view === 'pressure');
    expect(drawingSvg(draw(pressure.subject))).toContain('&#60;b&#62;$x$');
  });

  const textOf = (file, mode = 'design') =>
    documentText(report(file, mode, { language: 'en' })).replace(/\s+/g, ' ');

  it('names the load case of a step only when there are several', () => {
    expect(textOf(struts)).not.toContain('[1]');
    expect(textOf({ ...struts, loads: [{ axial: 500 }, { axial: 1 }] })).toContain('Mean soil pressure [1]');
  });

  it('says that a leg follows the top only when the edge cannot hold it', () => {
    const withEdge = (edgeHeight) =>
      textOf({ ...struts, criteria: {}, footing: { a: 170, b: 160, height: 50, edgeHeight } }, 'check');
    expect(withEdge(15)).toContain('follows the top face');
    expect(withEdge(50)).not.toContain('follows the top face');
  });

  it('says when the computed weight takes the place of the allowance', () => {
    // The backfill alone, 18 kN/m³ over 3 m, is a quarter of the allowable stress.
    const on = (depth) =>
      textOf({ ...struts, soil: { allowableStress: 200, depth }, criteria: { verifyAllowance: true } });
    expect(on(300)).toContain('worse than the allowance');
    expect(on(undefined)).not.toContain('worse than the allowance');
    // With 10% of N the resultant is 1.8 m off centre, outside the base: the real weight helps here.
    const light = { ...struts, loads: [{ axial: 10, momentA: 20 }], footing: { a: 200, b: 200, height: 60 } };
    for (const verifyAllowance of [false, true])
      expect(textOf({ ...light, criteria: { verifyAllowance } }, 'check')).not.toContain(
        'worse than the allowance',
      );
  });

  it('never prints a failure as 100%', () => {
    expect([1, 1 + 1e-12, 1.0001, 0.991].map((value) => utilisationText(value, 'en'))).toEqual([
      '100%',
      '100%',
      '101%',
      '100%',
    ]);
  });
});

describe('the notation', () => {
  it.each([
    [String.raw`A_s = \frac{M_d}{0{,}85·d·f_{yd}}`, 'As = Md/(0,85·d·fyd)'],
    [String.raw`\sigma_{max} \le -\sqrt{a^2 + b^{2/3}}`, 'σmax ≤ −√(a² + b^(2/3))'],
    [String.raw`2\frac{a}{b}`, '2(a/b)'],
  ])('reads %s', (source, text) => expect(mathText(source)).toBe(text));

  it('refuses what it cannot typeset', () => {
    expect(() => mathText(String.raw`\oint x`)).toThrow('oint');
    expect(() => mathText('a_{b')).toThrow('braces');
  });

  it('tells math from money in a message', () => {
    expect(rich('R$ 5 por $A_s$')).toEqual(['R$ 5 por ', { math: 'A_s' }]);
    expect(plainText(rich('**a** e $b^2$'))).toBe('a e b²');
  });
});
