import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solve } from '../../../src/core/footing.ts';
import { parseProblem } from '../../../src/input/problem.ts';
import { resultFile } from '../../../src/output/result-file.ts';
import { documentText } from '../../../src/output/text.ts';
import { reportOf } from '../../../src/report/report.ts';
import { borings, noteIds, uniform } from './support.ts';

const fileOf = (soil, rest) => ({
  column: { a: 40, b: 30 },
  loads: [{ axial: 900 }],
  soil: { depth: 100, ...soil },
  ...rest,
});
const run = (mode, soil, rest) => solve(parseProblem(fileOf(soil, rest), mode), mode);

/** N/50 by a count at each centimetre of the bulb. */
function stressUnder(layers, width) {
  let sum = 0;
  for (let depth = 100.5; depth < 100 + 2 * width; depth++)
    sum += layers.find(({ bottom }) => bottom > depth).nspt;
  return 20 * Math.min(20, sum / (2 * width));
}

describe('a boring in place of a stress', () => {
  it('does not pass a footing that is held down by its dry weight under water', () => {
    const status = (waterTable, axial) =>
      run('design', { layers: uniform(12), waterTable }, { loads: [{ axial }] }).status;
    expect([status(50, -40), status(150, -40), status(50, 900)]).toEqual(['incomplete', 'pass', 'pass']);
  });

  it('gives the footing of that stress on a uniform soil, and shows the stress and its method', () => {
    const problem = parseProblem(fileOf({ layers: uniform(12) }), 'design');
    const result = solve(problem, 'design');
    expect(result.footing).toEqual(run('design', { allowableStress: 240 }).footing);
    expect(resultFile(problem, result, 'en').bearing).toEqual({
      allowableStress: 240,
      method: 'n50',
      blowCount: 12,
    });
    expect(documentText(reportOf(problem, result, { language: 'en' }, 'full'))).toContain(
      'adopted: 240 kPa, by N/50',
    );
  });

  it('always ends on a footing that passes under its own bulb', () => {
    fc.assert(
      fc.property(borings(5), fc.integer({ min: 50, max: 5000 }), fc.nat(200), (layers, axial, momentA) => {
        const loads = [{ axial, momentA }];
        const { footing, bearing, status } = run('design', { layers }, { loads });
        const own = stressUnder(layers, Math.min(footing.a, footing.b));
        expect(status).toBe('pass');
        expect(bearing.stress).toBeLessThanOrEqual(own + 1e-6);
        expect(run('check', { allowableStress: own }, { loads, footing }).status).toBe('pass');
        expect(run('check', { layers }, { loads, footing }).status).toBe('pass');
      }),
      { seed: 7, numRuns: 200 },
    );
  });

  it('breaks a cycle on the smallest size that its own bulb allows', () => {
    // A narrow base sees the weak crust and must grow; a wide one sees the dense sand and could shrink.
    const layers = [{ bottom: 480, type: 'sand', nspt: 5 }, ...uniform(50)];
    const design = { plan: 'square' };
    const { footing } = run('design', { layers }, { design });
    const least = Array.from({ length: 60 }, (_, step) => 60 + 5 * step).find(
      (side) => (1.1 * 900e4) / side ** 2 <= stressUnder(layers, side),
    );
    expect([footing.a, footing.b]).toEqual([least, least]);
  });

  it('holds the count at the top of the range, and says so', () => {
    const result = run('design', { layers: uniform(35) });
    expect([result.status, result.bearing.stress]).toEqual(['pass', 400]);
    expect(noteIds(result)).toContain('many-blows');
  });

  it.each([
    ['few-blows', { layers: uniform(3) }],
    ['short-boring', { layers: [{ bottom: 300, type: 'sand', nspt: 12 }] }],
    [
      'missing-blows',
      {
        layers: [
          { bottom: 300, nspt: 12 },
          { bottom: 900, modulus: 50 },
        ],
      },
    ],
    ['not-sand', { layers: uniform(12, 'clay'), method: 'teixeira' }],
    ['unfit-soil', { layers: uniform(12, 'aterro') }],
  ])('is never a pass with %s', (id, soil) => {
    const result = run('design', soil);
    expect(result.status).toBe('incomplete');
    expect(result.checks).toContainEqual(expect.objectContaining({ id: 'boring', status: 'not-checked' }));
    expect(noteIds(result)).toContain(id);
  });

  it('finds nothing on a soil that bears nothing, or within too small a side', () => {
    expect(run('design', { layers: uniform(0) }).footing).toBeUndefined();
    const crust = [{ bottom: 250, type: 'sand', nspt: 20 }, ...uniform(5)];
    expect(run('design', { layers: crust }, { design: { maxSide: 170 } }).footing).toBeUndefined();
  });

  it('takes a strip’s bulb from its width', () => {
    const file = { kind: 'strip', column: { a: 20 }, loads: [{ axial: 400 }] };
    const { footing, bearing } = run('design', { layers: uniform(10) }, file);
    expect([bearing.width, footing.a > 100]).toEqual([footing.a, true]);
  });

  it.each([
    [{}, 'soil.allowableStress: this field is missing; give it in kPa'],
    [{ layers: uniform(9), depth: undefined }, 'soil.depth: this field is missing; give it in cm'],
    [{ layers: uniform(9), allowableStress: 200 }, 'not both'],
    [{ allowableStress: 200, waterTable: 100 }, 'soil.waterTable: applies only with a boring'],
    [{ layers: [{ bottom: 900, modulus: 30 }] }, 'soil.layers[0].nspt: layer 1: the base rests on it'],
    [{ layers: [{ bottom: 80, nspt: 9 }] }, 'soil.layers[0].bottom: layer 1: the boring is too short'],
    [
      {
        layers: [
          { bottom: 500, nspt: 9 },
          { bottom: 400, nspt: 9 },
        ],
      },
      'soil.layers[1].bottom: layer 2: out of order',
    ],
    [{ layers: uniform(9, 'granite') }, 'soil.layers[0].type: layer 1: unknown soil, “granite”'],
    [{ layers: uniform(9), waterTable: 0, unitWeight: 9 }, 'give the total unit weight'],
    [{ layers: [{ bottom: 4, nspt: 9 }] }, 'was it typed in metres?'],
  ])('refuses %j', (soil, message) => expect(() => run('design', soil)).toThrow(message));
});
