import { unsafeUniformIntDistribution } from 'pure-rand/distribution/UnsafeUniformIntDistribution';
import { xoroshiro128plus } from 'pure-rand/generator/XoroShiro';

export interface Dice {
  /** One of least, least + step, … most. */
  between(least: number, most: number, step: number): number;
  oneOf<T>(options: readonly [T, ...T[]]): T;
}

/** FNV-1a, so that a seed can be any text. */
function hashOf(text: string): number {
  return new TextEncoder()
    .encode(text)
    .reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5 | 0);
}

export function diceFor(seed: string): Dice {
  const generator = xoroshiro128plus(hashOf(seed));
  const upTo = (most: number): number => unsafeUniformIntDistribution(0, most, generator);
  return {
    between: (least, most, step) => least + step * upTo(Math.floor((most - least) / step)),
    oneOf: (options) => options[upTo(options.length - 1)] ?? options[0],
  };
}
