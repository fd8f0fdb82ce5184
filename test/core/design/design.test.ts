import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scaleLoad } from '../../../src/core/loads/load-case.ts';
import { analyse, sizeOf } from '../../../src/core/single/analysis.ts';
import { bodyOf } from '../../../src/core/single/body.ts';
import { capacity, check, design } from '../../../src/index.ts';
import { parseSingleProblem } from '../../../src/input/single.ts';
import { between, checked, designed, singleProblem } from '../../support/problems.ts';

const usual = { column: { a: 60, b: 20 }, loads: [{ axial: 800 }], soil: { allowableStress: 200 } };
const sides = (rest) => {
  const { a, b } = designed({ ...usual, ...rest }).footing;
  return [a, b];
};

describe('the plan, for 4.4 m²', () => {
  it.each([
    ['has equal overhangs by default', {}, [235, 195]],
    ['is square on request', { design: { plan: 'square' } }, [210, 210]],
    ['keeps a fixed side', { footing: { b: 150 } }, [295, 150]],
    ['keeps a fixed side that is no round number', { footing: { a: 187 } }, [187, 240]],
    ['keeps to a largest side', { design: { maxSide: 220 } }, [220, 200]],
    ['keeps to a largest side in one direction', { design: { maxB: 160 } }, [275, 160]],
    ['is never under 60 cm', { column: { a: 20, b: 20 }, loads: [{ axial: 5 }] }, [60, 60]],
  ])('%s', (_, rest, expected) => expect(sides(rest)).toEqual(expected));

  it('keeps a given height and edge', () => {
    expect(designed({ ...usual, footing: { height: 83, edgeHeight: 41 } }).footing).toMatchObject({
      a: 235,
      height: 83,
      edgeHeight: 41,
    });
  });

  it('grows in height when its sides are fixed and it needs weight', () => {
    // 1.68 × 50 kN of concrete on 2 × 2 m is 84 cm.
    expect(designed({ ...usual, loads: [{ axial: -50 }], footing: { a: 200, b: 200 } }).footing.height).toBe(
      85,
    );
  });

  it('is rigid, with an edge that needs no top formwork', () => {
    // (235 − 60)/3 = 58.3, and 60/3 = 20 is over 60 − 85·tan 30° = 10.9.
    expect(designed(usual).footing).toMatchObject({ height: 60, edgeHeight: 20 });
  });
});

describe('when nothing passes', () => {
  it.each([
    [{ design: { maxSide: 150 } }, 'mean-pressure'],
    [{ footing: { height: 40 } }, 'rigidity'],
    [{ footing: { b: 100 } }, 'mean-pressure'],
    [{ design: { maxSide: 50 } }, 'least-side'],
    [
      { column: { a: 14, b: 14 }, loads: [{ axial: 8000 }], soil: { allowableStress: 2000 } },
      'diagonal-compression',
    ],
    [{ loads: [{ axial: 100, shearA: 10 }], soil: { allowableStress: 200, friction: 0 } }, 'sliding'],
  ])('%j is blocked by %s', (rest, id) => {
    const result = design({ ...usual, ...rest });
    expect(result).toMatchObject({
      status: 'fail',
      blockedBy: id,
      reason: expect.stringContaining('What stops it'),
    });
    expect(result.footing).toBeUndefined();
  });

  it('says what passes without the limits', () => {
    expect(design({ ...usual, design: { maxSide: 150 } }).reason).toContain('235 × 195 × 60/20');
  });
});

describe('over random problems', () => {
  it('every design passes its own check, with the same bars, and a stronger soil never needs a larger base', () => {
    let solved = 0;
    const area = ({ a, b = 1 }) => a * b;
    const holds = fc.property(singleProblem, between(1, 300), (file, gain) => {
      const result = design(file);
      expect(JSON.stringify(result)).not.toMatch(/null|NaN/);
      if (result.status !== 'pass') return;
      solved++;
      const again = check({ ...file, footing: result.footing });
      expect([again.status, again.quantities.cost]).toEqual(['pass', result.quantities.cost]);
      const stronger = design({
        ...file,
        soil: { ...file.soil, allowableStress: file.soil.allowableStress + gain },
      });
      expect(area(stronger.footing)).toBeLessThanOrEqual(area(result.footing));
    });
    fc.assert(holds, { seed: 6, numRuns: 3000 });
    expect(solved).toBeGreaterThan(2600);
  });

  it('the cheapest is the cheapest of an exhaustive search', () => {
    const matches = fc.property(
      singleProblem,
      between(200, 900),
      between(4, 20),
      (given, concrete, steel) => {
        const loads = given.loads.map((load) =>
          Object.fromEntries(Object.entries(load).map(([force, value]) => [force, value / 4])),
        );
        const file = {
          ...given,
          loads,
          prices: { concrete, steel },
          design: { plan: 'cheapest', maxSide: 220 },
        };
        const problem = parseSingleProblem(file, 'design');
        const { column, criteria } = problem;
        const room = (side, offset) =>
          Math.max(60, Math.ceil((side + 2 * Math.abs(offset) + 2 * criteria.collar) / 5) * 5);
        const [leastB, mostB] = file.kind === 'strip' ? [100, 100] : [room(column.b, column.offsetB), 220];
        let best = Infinity;
        for (let a = room(column.a, column.offsetA); a <= 220; a += 5) {
          for (let b = leastB; b <= mostB; b += 5) {
            for (let height = 15; height <= 300; height += 5) {
              const size = sizeOf(problem, { a, b }, height);
              // Its concrete alone already costs more: only the bars' search is spared.
              if (bodyOf(problem, size).volume * concrete > best) continue;
              const { status, quantities } = analyse(problem, size);
              if (status === 'pass') best = Math.min(best, quantities.cost);
            }
          }
        }
        const result = designed(file);
        expect(result.status === 'pass' ? result.quantities.cost : Infinity).toBe(best);
      },
    );
    fc.assert(matches, { seed: 7, numRuns: 20, endOnFailure: true });
  });
});

describe('capacity', () => {
  const square = {
    column: { a: 20, b: 20 },
    soil: { allowableStress: 100 },
    footing: { a: 100, b: 100, height: 35 },
  };

  it('has the closed forms of the kern', () => {
    expect(capacity({ ...square, loads: [{ axial: 1 }] }).factor).toBeCloseTo(100 / 1.1, 6);
    expect(capacity({ ...square, loads: [{ axial: 1000, momentA: 100 }] })).toEqual({
      factor: expect.closeTo(0.1 / 1.7, 9),
      governing: 'peak-pressure',
    });
  });

  it('is zero for a footing that no load passes', () => {
    expect(capacity({ ...square, loads: [{ axial: 10 }], footing: { a: 300, b: 300, height: 35 } })).toEqual({
      factor: 0,
      governing: 'rigidity',
    });
  });

  it('passes, and fails a little higher', () => {
    const tight = fc.property(singleProblem, (given) => {
      const { status, footing } = design(given);
      fc.pre(status === 'pass');
      const { factor } = capacity({ ...given, footing });
      const problem = parseSingleProblem({ ...given, footing }, 'check');
      const at = (scale) =>
        analyse(
          { ...problem, loads: problem.loads.map((load) => scaleLoad(load, scale)) },
          checked({ ...given, footing }).footing,
        ).status;
      expect(factor).toBeGreaterThanOrEqual(1);
      expect([at(factor), at(factor * 1.0001) === 'pass']).toEqual(['pass', false]);
    });
    fc.assert(tight, { seed: 8, numRuns: 150 });
  });
});
