import { expect, test } from 'vitest';
import { sapatas } from '../support/cli.ts';
import { STRAP } from '../support/shared-problems.ts';

test('compare names the cheapest that passes, and exits with 1 when none does', () => {
  const files = JSON.stringify([STRAP, { ...STRAP, kind: undefined, span: 100 }]);
  const { status, stdout } = sapatas(['compare', '-', '--format', 'json'], files);
  const [roomy, tight] = JSON.parse(stdout);
  expect(roomy.alternatives.map((one) => [one.kind, one.status])).toEqual([
    ['boundary', 'fail'],
    ['strap', 'pass'],
    ['transfer', 'pass'],
  ]);
  expect(roomy.cheapest).toBe('strap');
  expect(tight.cheapest).toBeUndefined();
  expect(status).toBe(1);
}, 60_000);
