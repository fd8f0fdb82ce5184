import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { publishedRows } from '../../../src/catalog/validation/published.ts';
import { CORRELATIONS } from '../../../src/core/soil/modulus.ts';
import { elasticSettlement, influenceFactor, subgradeSprings } from '../../../src/core/soil/springs.ts';
import { analyse, borings, noteIds, uniform } from './support.ts';

const off = (ours, published) => Math.abs(ours / published - 1);
const sides = fc.record({ a: fc.integer({ min: 60, max: 900 }), b: fc.integer({ min: 60, max: 500 }) });

describe('allowable stress', () => {
  it('follows each formula over a bulb two widths deep', () => {
    const layers = [
      { bottom: 100, type: 'fill', nspt: 1 },
      { bottom: 200, type: 'sand', nspt: 10 },
      { bottom: 500, type: 'sand', nspt: 18 },
      { bottom: 900, type: 'clay', nspt: 2 },
    ];
    const { allowable } = analyse(layers, { footing: { a: 350, b: 200 } });
    expect(allowable.n50.blowCount).toBe(16);
    expect(Object.values(allowable).map(({ value }) => Math.round(value))).toEqual([320, 300, 338, 200]);
    expect(Object.values(allowable).flatMap(noteIds)).toEqual([]);
  });

  it.each([
    ['n50', 4, 'sand', 'few-blows'],
    ['n50', 21, 'sand', 'many-blows'],
    ['mello', 3, 'sand', 'few-blows'],
    ['mello', 17, 'sand', 'many-blows'],
    ['teixeira', 10, 'sandy-clay', 'not-sand'],
    ['n50', 10, 'fill', 'unfit-soil'],
    ['presumptive', 8, 'sand', 'no-presumed-value'],
    ['presumptive', 5, 'clay', 'no-presumed-value'],
  ])('says that %s is outside its range at N = %d in %s', (method, blows, type, id) => {
    expect(noteIds(analyse(uniform(blows, type)).allowable[method])).toEqual([id]);
  });

  it('does not let a refusal carry the mean, nor the mean hide a weak layer', () => {
    const result = analyse([{ bottom: 400, type: 'sand', nspt: 2 }, ...uniform('30/3')]);
    expect(result.allowable.n50.blowCount).toBe((3 * 2 + 50) / 4);
    expect(result.notes).toContainEqual({ id: 'weak-layer', value: 1, limit: 2 });
    expect(noteIds(result)).toEqual(expect.arrayContaining(['refusal', 'uneven-moduli']));
  });
});

describe('springs', () => {
  it('reproduce springs.csv within 0.1%, from the blow count', () => {
    const rows = publishedRows('springs.csv');
    expect(rows).toHaveLength(32);
    for (const row of rows) {
      const footing = { a: row.number('long_cm'), b: row.number('short_cm') };
      const { springs } = analyse(uniform(25), { footing, soil: { poisson: 0.4 } }).stiffness;
      expect(off(springs.vertical, row.number('vertical_kN_m'))).toBeLessThan(0.001);
      expect(off(springs.rockingA, row.number('rocking_stiff_kNm_rad'))).toBeLessThan(0.001);
      expect(off(springs.rockingB, row.number('rocking_soft_kNm_rad'))).toBeLessThan(0.001);
    }
  });

  it('give the published subgrade moduli within 2%, with Is read as the source read it', () => {
    const soil = { modulus: 150 * 0.0980665, poisson: 0.21 };
    const kv = (a, b, ratio) =>
      subgradeSprings({ a, b }, soil, influenceFactor(ratio)).subgradeModulus / 9806.65;
    expect(off(kv(90, 75, 1.2), 2.29)).toBeLessThan(0.02);
    expect(off(kv(130, 90, 1.4), 1.73)).toBeLessThan(0.02);
    expect(kv(130, 90, 130 / 90)).toBeCloseTo(150 / (0.9559 * (0.82 + (0.24 * 4) / 4.5) * 90), 6);
  });

  it('take α·qc while Schmertmann takes his own multiple, and both take a given modulus as it is', () => {
    const clay = analyse(uniform(10, 'sandy-clay'));
    expect(clay.stiffness.modulus).toBeCloseTo(7 * 0.3 * 10);
    expect(clay.schmertmann.slices[0].modulus).toBeCloseTo(2.5 * 0.3 * 10);
    const given = analyse([{ bottom: 2000, type: 'sand', nspt: 10, modulus: 40 }], {
      footing: { a: 600, b: 200 },
    });
    expect([given.stiffness.modulus, given.schmertmann.slices[0].modulus]).toEqual([40, 40]);
  });

  it('average the moduli by thickness, or in series', () => {
    const layers = [
      { bottom: 300, modulus: 10 },
      { bottom: 900, modulus: 40 },
    ];
    expect(analyse(layers).stiffness.modulus).toBe(25);
    expect(analyse(layers, { options: { average: 'series' } }).stiffness.modulus).toBeCloseTo(16);
  });

  it('swap with the axes, and leave the settlement as it was', () => {
    fc.assert(
      fc.property(borings(), sides, fc.constantFrom('radius', 'subgrade'), (layers, { a, b }, springs) => {
        const [one, other] = [
          { a, b },
          { a: b, b: a },
        ].map((footing) => analyse(layers, { footing, options: { springs } }));
        expect(off(one.stiffness.springs.rockingA, other.stiffness.springs.rockingB)).toBeLessThan(1e-12);
        expect(one.stiffness.springs.rockingA > other.stiffness.springs.rockingA).toBe(a > b);
        expect(one.schmertmann.settlement).toBe(other.schmertmann.settlement);
      }),
      { seed: 7 },
    );
  });
});

describe('settlement', () => {
  it('is σ·B·(1 − ν²)·Is/E by elasticity', () => {
    const at = (point) => elasticSettlement({ a: 400, b: 200 }, 1600, { modulus: 20, poisson: 0.3 }, point);
    expect(at('rigid')).toBeCloseTo((200 * 2 * 0.91 * 1.2) / 20);
    expect(at('corner')).toBeCloseTo((200 * 2 * 0.91 * 1.53) / 2 / 20);
  });

  it('matches a sum over thin slices, with water, creep and either interpolation', () => {
    const options = fc.record({
      interpolation: fc.constantFrom('log', 'linear'),
      years: fc.constantFrom(0.1, 1, 30),
    });
    fc.assert(
      fc.property(
        borings(),
        sides,
        fc.integer({ min: 20, max: 600 }),
        options,
        (layers, { a, b }, waterTable, chosen) => {
          const [width, ratio] = [Math.min(a, b) / 100, Math.min(10, Math.max(a / b, b / a))];
          const t = chosen.interpolation === 'log' ? Math.log10(ratio) : (ratio - 1) / 9;
          const [first, peak, end] = [0.1 + 0.1 * t, width * (0.5 + 0.5 * t), width * (2 + 2 * t)];
          const stress = (z) => 18 * z - 10 * Math.max(0, z - waterTable / 100);
          const q = 300 - stress(1);
          const top = 0.5 + 0.1 * Math.sqrt(q / stress(1 + peak));
          let sum = 0;
          for (let step = 0.5; step < 20_000; step++) {
            const z = (end * step) / 20_000;
            const { type, nspt } = layers.find(({ bottom }) => bottom > 100 + 100 * z);
            const influence =
              z < peak ? first + ((top - first) * z) / peak : (top * (end - z)) / (end - peak);
            sum += (influence * end) / 20_000 / ((2.5 + t) * CORRELATIONS[type].k * nspt);
          }
          const expected = (1 - stress(1) / 2 / q) * (1 + 0.2 * Math.log10(10 * chosen.years)) * q * sum;
          const result = analyse(layers, {
            footing: { a, b },
            axial: 0.03 * a * b,
            soil: { waterTable },
            options: chosen,
          });
          expect(off(result.schmertmann.settlement, expected)).toBeLessThan(0.003);
        },
      ),
      { seed: 7, numRuns: 40 },
    );
  });

  it('is nil, and says so, without a net pressure', () => {
    for (const axial of [0, 40, 72]) {
      const result = analyse(uniform(10), { axial });
      expect(result.schmertmann.settlement).toBe(0);
      expect(noteIds(result)).toContain('no-net-pressure');
    }
    expect(analyse(uniform(10), { axial: 100 }).schmertmann.embedment).toBe(0.5);
  });

  it('says that consolidation is not covered wherever there is clay', () => {
    const deepClay = analyse([{ bottom: 900, type: 'sand', nspt: 10 }, ...uniform(3, 'silty-clay')]);
    expect(deepClay.notes).toContainEqual(expect.objectContaining({ id: 'consolidation', value: 2 }));
    expect(noteIds(analyse(uniform(15)))).toEqual([]);
  });
});

describe('a boring that falls short', () => {
  it('is never extended: what it covers is computed, and the rest is not', () => {
    const result = analyse(
      [
        { bottom: 200, type: 'sand', nspt: 9 },
        { bottom: 520, type: 'sand', nspt: 12 },
      ],
      { footing: { a: 400, b: 200 } },
    );
    expect([result.complete, result.schmertmann]).toEqual([false, undefined]);
    expect(result.notes[0]).toEqual({
      id: 'short-boring',
      value: 2,
      limit: expect.closeTo(100 + 400 * (1 + Math.log10(2))),
    });
    expect(result.allowable.n50.value).toBe(225);
    expect(result.stiffness.modulus).toBeCloseTo(2.7 * 11.25);
  });

  it('names a layer that has no modulus, or no blow count', () => {
    const soft = analyse([{ bottom: 300, type: 'sand', nspt: 9 }, ...uniform(0, 'clay')]);
    expect([soft.stiffness, soft.notes[0].id, soft.notes[0].value]).toEqual([
      undefined,
      'missing-modulus',
      2,
    ]);
    const untested = analyse([
      { bottom: 300, type: 'sand', nspt: 9 },
      { bottom: 900, modulus: 30 },
    ]);
    expect(untested.complete).toBe(true);
    expect(untested.allowable.n50).toEqual({ notes: [{ id: 'missing-blows', value: 2, limit: 500 }] });
  });
});
