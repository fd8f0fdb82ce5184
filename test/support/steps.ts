import { expect } from 'vitest';
import { mathText } from '../../src/report/notation.ts';
import { plainText } from '../../src/report/rich.ts';

function evaluate(numbers) {
  const source = mathText(numbers)
    .replaceAll('\u00a0', '')
    .replaceAll('−', '-')
    .replace(/[·×]/g, '*')
    .replaceAll(';', ',')
    .replaceAll('²', '**2')
    .replaceAll('³', '**3')
    .replaceAll('^', '**')
    .replace(/√([\d.]+)/g, '√($1)')
    .replaceAll('√', 'sqrt')
    .replace(/\|([^|]*)\|/g, 'abs($1)')
    .replaceAll('π', 'PI');
  return new Function(`with (Math) return ${source}`)();
}

/** Does a reviewer's sums: each English step's numbers must give its printed result. Returns how many there were. */
export function expectStepsToAddUp(blocks) {
  const steps = blocks.filter((block) => block.type === 'step' && block.numbers);
  for (const step of steps) {
    const printed = /^−?[\d\u00a0]*\d(\.\d+)?/.exec(plainText(step.result));
    const result = Number(printed[0].replaceAll('\u00a0', '').replace('−', '-'));
    const lastDigit = printed[1] ? 10 ** (1 - printed[1].length) : 1;
    // The operands are printed to five figures.
    const slack = 1.01 * lastDigit + 5e-4 * Math.abs(result);
    expect(
      Math.abs(evaluate(step.numbers) - result),
      `${mathText(step.formula)}: ${mathText(step.numbers)} = ${result}`,
    ).toBeLessThan(slack);
  }
  return steps.length;
}
