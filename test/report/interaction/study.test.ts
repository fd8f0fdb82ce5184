import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SAMPLE_BORING, SAMPLE_COLUMNS, SAMPLE_FRAME } from '../../../src/catalog/soil/samples.ts';
import { solve } from '../../../src/core/footing.ts';
import { lumpedRigidity } from '../../../src/core/interaction/estimate.ts';
import { distortionsAmong } from '../../../src/core/interaction/survey.ts';
import { drawSoil } from '../../../src/figures/soil/draw.ts';
import { bandsOver } from '../../../src/figures/soil/surface.ts';
import { parseProblem } from '../../../src/input/problem.ts';
import { parseSubsoil } from '../../../src/input/soil/problem.ts';
import { drawingSvg } from '../../../src/output/svg.ts';
import { studyBlocks } from '../../../src/report/interaction/report.ts';
import {
  buildingStudy,
  MOST_COLUMNS,
  studyStatus,
  withEstimate,
} from '../../../src/report/interaction/study.ts';
import { studyWarnings } from '../../../src/report/interaction/warnings.ts';
import { uniform } from '../../core/soil/support.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const warningIds = (study) => studyWarnings(study, { language: 'en' }).map(({ id }) => id);

/** Each row is x, y and the load. */
function studyOf(rows, boring = { layers: uniform(15) }) {
  const soil = { ...boring, depth: 150 };
  const columns = rows.map(([x, y, axial], index) => ({
    name: `P${index + 1}`,
    position: x === undefined ? undefined : { x, y },
    problem: parseProblem({ column: { a: 40, b: 40 }, loads: [{ axial }], soil }, 'design'),
  }));
  return buildingStudy(columns, parseSubsoil({ soil }, 'en'), 'en');
}

describe('settlements over a plan', () => {
  it.each([
    [10, 0],
    [10.1, 1],
    [16.7, 2],
    [33.4, 3],
  ])('grade %d mm over 5 m as %d', (settlement, grade) => {
    const points = [
      { position: { x: 0, y: 0 }, settlement },
      { position: { x: 300, y: 400 }, settlement: 0 },
    ];
    expect(distortionsAmong(points, [[0, 1]])).toMatchObject([
      { distortion: expect.closeTo(settlement / 5000, 9), grade },
    ]);
  });

  it('fail where a light column stands near a heavy one', () => {
    const study = studyOf([
      [0, 0, 3000],
      [400, 0, 150],
      [1200, 0, 150],
    ]);
    expect(study.field.distortions.map(({ ends, grade }) => [ends, grade > 0])).toEqual([
      [[0, 1], true],
      [[1, 2], false],
    ]);
    expect(studyStatus(study)).toBe('fail');
  });

  it('draw the contour of a plane where it lies', () => {
    const marks = [
      [0, 0],
      [1000, 0],
      [0, 600],
      [1000, 600],
      [300, 250],
    ].map(([x, y]) => ({ x, y, value: x / 100 }));
    const [{ polygons }] = bandsOver(marks, { left: 0, right: 1000, bottom: 0, top: 600 }, [6.2]);
    expect(Math.min(...polygons.flat(2).map(([x]) => x))).toBeCloseTo(620, 3);
  });

  it('say what was left out, and are then no pass', () => {
    const short = { layers: [{ bottom: 450, type: 'sand', nspt: 15 }] };
    for (const [study, id] of [
      [
        studyOf(
          [
            [0, 0, 300],
            [900, 0, 1500],
          ],
          short,
        ),
        'short-boring',
      ],
      [
        studyOf([
          [0, 0, 300],
          [900, 0, 300],
          [undefined, undefined, 300],
        ]),
        'no-position',
      ],
      [
        studyOf([
          [0, 0, 900],
          [100, 0, 900],
        ]),
        'overlap',
      ],
    ])
      expect([studyStatus(study), warningIds(study)]).toEqual(['incomplete', expect.arrayContaining([id])]);
  });

  it('refuse two columns in one place', () => {
    expect(() =>
      studyOf([
        [0, 0, 300],
        [0, 0, 400],
      ]),
    ).toThrow('P1 and P2 have the same coordinates');
  });
});

describe('the estimate by a grid', () => {
  it('lumps the storeys', () => {
    expect(lumpedRigidity({ storeys: 4, beamWidth: 20, beamHeight: 60 }, 25)).toBeCloseTo(
      4 * 24_150_000 * 0.0036,
      3,
    );
  });

  it('moves load from inner to outer columns, and evens out the settlements', () => {
    const fixed = studyOf(
      SAMPLE_COLUMNS.map((column) => column.slice(3)),
      SAMPLE_BORING,
    );
    const { reactions, alone, joined } = withEstimate(fixed, SAMPLE_FRAME, 'en').estimate;
    const gains = (index) => reactions[index] > fixed.seats[index].axial;
    expect([0, 3, 8, 11, 5, 6].map(gains)).toEqual([true, true, true, true, false, false]);
    expect(joined.distortions[0].distortion).toBeLessThan(alone.distortions[0].distortion);
  });

  it('settles on footings that carry their reactions, with the total kept, and can be drawn', () => {
    const column = fc.tuple(fc.nat(3), fc.nat(2), fc.integer({ min: 400, max: 2500 }));
    const buildings = fc.uniqueArray(column, {
      minLength: 1,
      maxLength: 12,
      selector: ([i, j]) => `${i} ${j}`,
    });
    fc.assert(
      fc.property(buildings, fc.constantFrom(1, 8, 40), (columns, storeys) => {
        const fixed = studyOf(columns.map(([i, j, axial]) => [600 * i, 500 * j, axial]));
        const study = withEstimate(fixed, { ...SAMPLE_FRAME, storeys }, 'en');
        const { converged, seats, reactions, springs } = study.estimate;
        expect(converged).toBe(true);
        expect(sum(reactions)).toBeCloseTo(sum(columns.map(([, , axial]) => axial)), 4);
        expect(seats.map((seat) => seat.springs.vertical)).toEqual(springs);
        seats.forEach(({ problem, plan }, index) => {
          const loads = [{ ...problem.loads[0], axial: reactions[index] }];
          expect(solve({ ...problem, loads, footing: plan }, 'design').status).toBe('pass');
        });
        const maps = studyBlocks(study, { language: 'pt' }).flatMap((block) => block.subject ?? []);
        expect(
          maps
            .slice(0, 2)
            .map((subject) => drawingSvg(drawSoil(subject)))
            .join(),
        ).not.toMatch(/NaN|Infinity/);
      }),
      { seed: 7, numRuns: 25 },
    );
  });

  it('refuses too many columns, and one without a place or a spring', () => {
    const estimate = (study) => () => withEstimate(study, SAMPLE_FRAME, 'en');
    const one = studyOf([[0, 0, 300]]);
    expect(estimate({ ...one, seats: Array(MOST_COLUMNS.grid + 1).fill(one.seats[0]) })).toThrow(
      'up to 300 columns',
    );
    expect(() => buildingStudy(Array(MOST_COLUMNS.settlements + 1), one.subsoil, 'en')).toThrow(
      'up to 2000 columns',
    );
    expect(estimate(studyOf([[undefined, undefined, 300]]))).toThrow('P1 has none');
    expect(estimate(studyOf([[0, 0, 900]], { layers: [{ bottom: 900, nspt: 15 }] }))).toThrow('no spring');
  });
});
