import { spawnSync } from 'node:child_process';
import { unsafeUniformIntDistribution, xoroshiro128plus } from 'pure-rand';

export interface Figure {
  readonly work: string;
  readonly value: number;
  readonly unit: string;
  /** The goal, if there is one. */
  readonly most?: number;
  readonly least?: number;
}

export function median(values: readonly number[]): number {
  return values.toSorted((one, other) => one - other)[values.length >> 1] ?? NaN;
}

/** Whole numbers in a range, the same on every run. */
export function seededIntegers(seed: number): (least: number, most: number) => number {
  const generator = xoroshiro128plus(seed);
  return (least, most) => unsafeUniformIntDistribution(least, most, generator);
}

/** Runs a program to its end. Status 1 is a footing that fails, which is an answer too. */
export function timed(program: string, args: readonly string[]): { seconds: number; stderr: string } {
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, {
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
    // Node would spend longer reading extra certificates than some commands take.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    maxBuffer: 2 ** 28,
  });
  if (status !== 0 && !(status === 1 && program === process.execPath))
    throw new Error(`${program} ${args.join(' ')} failed:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stderr };
}
