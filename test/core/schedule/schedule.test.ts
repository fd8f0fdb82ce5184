import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../src/core/footing.ts';
import { planFindings } from '../../../src/core/schedule/neighbours.ts';
import { parseProblem } from '../../../src/input/problem.ts';
import { problemFileOf } from '../../../src/input/schedule/problem-file.ts';
import { longTable, ON_300, sample, schedule } from '../../support/schedules.ts';

const PLACED = 'Nome;bx (cm);by (cm);X (m);Y (m);N (kN);My (kN.m);Divisa;Pilar interno';

test('totals add up, and steel by diameter is the steel', async () => {
  const { footings, totals } = await schedule(sample('building.tsv'));
  expect(totals.count).toBe(35);
  expect(totals.concrete).toBeCloseTo(
    footings.reduce((sum, { result }) => sum + result.quantities.concrete, 0),
  );
  const weighed = totals.steelByDiameter.map(
    ({ diameter, length }) => (Math.PI / 4) * (diameter / 1000) ** 2 * (length / 100) * 7850,
  );
  expect(weighed.reduce((sum, mass) => sum + mass)).toBeCloseTo(totals.steel);
});

test('a row’s own stress, and a boring, replace the common one', async () => {
  const text = 'Nome;Seção (cm);N (kN);Tensão admissível (kPa)\nP1;20x20;400;\nP2;20x20;400;110';
  // 1.1 × 400/300 and 1.1 × 400/110 m², on sides of 5 cm.
  expect((await schedule(text)).footings.map(({ result }) => result.footing.a)).toEqual([125, 200]);
  const boring = { soil: { depth: 100, layers: [{ bottom: 900, type: 'areia', nspt: 10 }] } };
  expect((await schedule(text, {}, boring)).footings.map(({ result }) => result.bearing?.stress)).toEqual([
    200,
    undefined,
  ]);
});

describe('standard sizes', () => {
  test.each([1, 4, 9])(
    '%i at most, and every member passes a fresh check with its group’s size and bars',
    async (group) => {
      const { footings, grouping, totals } = await schedule(sample('building.tsv'), { group });
      expect(grouping.sizes.length).toBeLessThanOrEqual(group);
      expect(totals.cost).toBeGreaterThan(grouping.ungrouped.cost);
      for (const { name, problem, standard } of footings) {
        const { size, bars } = grouping.sizes[standard - 1];
        const {
          status,
          footing,
          schedule: laid,
        } = solve(parseProblem(problemFileOf(name, problem, ON_300), 'check'), 'check');
        const sides = footing.a < footing.b ? ['b', 'a'] : ['a', 'b'];
        expect([status, ...sides.map((side) => footing[side]), footing.height]).toEqual([
          'pass',
          size.a,
          size.b,
          size.height,
        ]);
        expect(laid.map(({ count }) => count).sort()).toEqual([bars.a.count, bars.b.count].sort());
      }
    },
  );

  test('cost nothing when there are as many as sizes', async () => {
    const { grouping, totals } = await schedule(
      'Nome;Seção (cm);N (kN)\nA;20x20;200\nB;20x20;200\nC;20x20;900',
      { group: 2 },
    );
    expect(grouping.sizes.map(({ members }) => members.length)).toEqual([2, 1]);
    expect(totals.cost).toBeCloseTo(grouping.ungrouped.cost);
  });
});

describe('the plan', () => {
  const rectangle = ([x, y, a, b], owner: number) => ({
    name: '',
    owner,
    width: Math.min(a, b),
    corners: [
      [x, y],
      [x + a, y],
      [x + a, y + b],
      [x, y + b],
    ],
  });

  test('finds the overlaps that comparing every pair finds', () => {
    const place = fc.integer({ min: -900, max: 900 });
    const side = fc.integer({ min: 60, max: 500 });
    fc.assert(
      fc.property(fc.array(fc.tuple(place, place, side, side), { minLength: 1, maxLength: 9 }), (boxes) => {
        const expected = boxes.flatMap(([x, y, a, b], one) =>
          boxes
            .slice(0, one)
            .flatMap(([u, v, c, d], other) =>
              x < u + c && u < x + a && y < v + d && v < y + b ? `${other} ${one}` : [],
            ),
        );
        const found = planFindings(boxes.map(rectangle)).overlaps.map(
          ({ first, second }) => `${first.owner} ${second.owner}`,
        );
        expect(found.sort()).toEqual(expected.sort());
      }),
      { seed: 5 },
    );
  });

  test('tells meeting bulbs and the cover', () => {
    const { overlaps, meetingBulbs, cover } = planFindings(
      [
        [0, 0],
        [120, 0],
        [0, 120],
        [120, 120],
      ].map(([x, y], owner) => rectangle([x, y, 100, 100], owner)),
    );
    expect([overlaps.length, meetingBulbs.length, meetingBulbs[0].gap]).toEqual([0, 6, 20]);
    expect(cover).toBeCloseTo(40_000 / 220 ** 2);
  });

  test('stays linear when every column has one position', async () => {
    const { plan } = await schedule(longTable(400).replace(/;\d+;\d+;C/g, ';0;0;C'));
    expect(plan.overlaps.length).toBeLessThan(400 * 10);
    expect(new Set(plan.overlaps.flatMap(({ first, second }) => [first, second])).size).toBe(400);
  });
});

describe('shared footings', () => {
  const close = `${PLACED}\nP1;30;30;0;0;600;0\nP2;30;30;0;1,2;800;0\nP3;30;30;6;0;300;0`;

  test('an overlap is offered a combined footing, which mends it', async () => {
    expect((await schedule(close)).offers.map(({ name }) => name)).toEqual(['P1+P2']);
    for (const combine of [['all'], ['P1+P2']]) {
      const { footings, plan } = await schedule(close, { combine });
      expect(footings.map(({ name, result }) => [name, result.status])).toEqual([
        ['P1+P2', 'pass'],
        ['P3', 'pass'],
      ]);
      expect(plan.overlaps).toEqual([]);
      const ends = plan.bases[0].corners.map(([, y]) => y);
      expect(Math.abs((Math.min(...ends) + Math.max(...ends)) / 2 - (120 * 800) / 1400)).toBeLessThan(1);
    }
    await expect(schedule(close, { combine: ['P1+P7'] })).rejects.toThrow(/--combine/);
  });

  test.each([
    ['esquerda', '4;0', 0, -12.5],
    ['direita', '-4;0', 0, 12.5],
    ['cima', '0;-4', 1, 12.5],
  ])('a strap footing stops at the boundary on the %s', async (side, inner, axis, edge) => {
    const { footings, plan } = await schedule(
      `${PLACED}\nP1;20;20;0;0;400;0;${side};P2\nP2;30;30;${inner};700;0`,
    );
    const [{ name, problem, result }] = footings;
    expect([footings.length, name, problem.kind, result.status]).toEqual([1, 'P1+P2', 'strap', 'pass']);
    expect(result.reaction).toBeCloseTo((400 * 400) / (400 - (result.footing.a / 2 - 12.5)));
    const reach = plan.bases[0].corners.map((corner) => corner[axis]);
    expect(edge < 0 ? Math.min(...reach) : Math.max(...reach)).toBeCloseTo(edge);
    expect(solve(parseProblem(problemFileOf(name, problem, ON_300), 'design'), 'design').footing).toEqual(
      result.footing,
    );
  });

  test('a moment of unknown sign acts both ways on it', async () => {
    const [{ problem }] = (await schedule(`${PLACED}\nP1;20;20;0;0;400;30;esquerda;P2\nP2;30;30;4;0;700;0`))
      .footings;
    expect(problem.loads.map(({ momentA }) => momentA)).toEqual([30, -30]);
  });

  test('an inner column that is missing, taken or outside is its row’s problem', async () => {
    const rows = [
      'A;20;20;0;0;400;0;esquerda;Z',
      'B;20;20;0;5;400;0;esquerda;I',
      'C;20;20;8;5;400;0;direita;I',
      'D;20;20;9;9;400;0;esquerda;J',
      'I;30;30;4;5;700;0',
      'J;30;30;4;9;700;0',
    ];
    const { footings, problems } = await schedule([PLACED, ...rows].join('\n'));
    expect(footings.map(({ name }) => name)).toEqual(['B+I', 'J']);
    expect(problems.map(({ name, column }) => name + column)).toEqual(['AI', 'CI', 'DI']);
  });
});
