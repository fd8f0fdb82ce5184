import { describe, expect, test } from 'vitest';
import { auditText, STUDY_SETTINGS, studyText } from '../../../src/catalog/audit/study.ts';
import { audit, ON_300, sample, schedule } from '../../support/schedules.ts';

const HEADER = 'Nome;Seção (cm);N (kN);Sapata (cm)';
const only = async (text: string) => (await audit(text)).findings[0];

/** building.tsv beside the footings that another setting, or another reading, gives for it. */
async function designedAs(criteria, request = {}, edit = (footing) => footing) {
  const { footings } = await schedule(
    sample('building.tsv'),
    {},
    { soil: { allowableStress: 300, depth: 150 }, criteria },
    request,
  );
  const [header, ...rows] = sample('building.tsv').split('\n');
  const lines = footings.map(({ result, problem }, index) => {
    const { a, b, height, edgeHeight } = edit(result.footing);
    const bars = result.schedule.map(({ count, diameter }) => `${count}Ø${diameter}`);
    return [rows[index], problem.column.a, problem.column.b, a, b, height, edgeHeight, ...bars].join('\t');
  });
  return [`${header}\tbx\tby\tLx\tLy\th\th0\tAs x\tAs y`, ...lines].join('\n');
}
const BURIED = { soil: { ...ON_300.soil, depth: 150 } };

describe('verdicts', () => {
  test('unsafe says which check and by how much', async () => {
    const { verdict, theirs } = await only(`${HEADER}\nP1;20x20;600;140x140x45`);
    expect(verdict).toBe('unsafe');
    expect(theirs.result.checks.find(({ id }) => id === 'mean-pressure').utilisation).toBeCloseTo(
      (1.1 * 600) / 1.96 / 300,
    );
  });

  test('oversized says by how much concrete', async () => {
    const { verdict, excess, ours } = await only(`${HEADER}\nP1;20x20;600;200x200x60/60`);
    expect(verdict).toBe('oversized');
    expect(excess.concrete).toBeCloseTo(2.4 - ours.quantities.concrete);
  });

  test('what is not given is never passed in silence', async () => {
    expect(await only(`${HEADER}\nP1;20x20;600;150x150x45`)).toMatchObject({
      verdict: 'sound',
      omissions: ['steel'],
    });
    expect(await only(`${HEADER}\nP1;20x20;600;150x150`)).toMatchObject({
      verdict: 'incomplete',
      theirs: { result: { status: 'incomplete' } },
    });
    expect((await only(`${HEADER};As (cm²)\nP1;20x20;600;150x150x45;`)).verdict).toBe('incomplete');
    expect((await only(`${HEADER}\nP1;20x20;600;120x120`)).verdict).toBe('unsafe');
  });

  // Md = 1.4 × 600 × 0.68²/3 = 129.5 kN·m and d = 40 cm ask for 8.76 cm².
  test.each([
    ['As (cm²)', '8,5', 'unsafe'],
    ['As (cm²)', '9', 'sound'],
    ['As (cm²/m)', '5,6', 'unsafe'],
    ['As (cm²/m)', '6', 'sound'],
    ['Barras', '11Ø10', 'unsafe'],
    ['Barras', 'Ø10 c/12', 'sound'],
  ])('steel given as %s %s is %s', async (header, steel, verdict) => {
    expect((await only(`${HEADER};${header}\nP1;20x20;600;150x150x45;${steel}`)).verdict).toBe(verdict);
  });

  test('a column that does not fit is its row’s problem', async () => {
    expect((await audit(`${HEADER}\nP1;20x120;600;100x100x45`)).problems[0].message).toMatch(
      /P1, row 2: the column does not fit/,
    );
  });
});

describe('the explanation', () => {
  test.each(['nbr', 'eberick', 'tqs', 'cypecad'])(
    'knows a table designed as %s, and leaves nothing over',
    async (profile) => {
      const { explanation, findings } = await audit(await designedAs({ profile }), {}, BURIED);
      expect(explanation.fits[0]).toEqual({ profile, distance: expect.closeTo(0) });
      const reached = explanation.stages.at(-1)?.quantities ?? explanation.ours;
      expect([reached.concrete, reached.steel]).toEqual([
        expect.closeTo(explanation.theirs.concrete),
        expect.closeTo(explanation.theirs.steel),
      ]);
      expect(findings.filter(({ slip }) => slip)).toEqual([]);
    },
  );

  test('leaves over what no criterion does', async () => {
    const taller = (footing) => ({
      ...footing,
      height: footing.height + 10,
      edgeHeight: footing.edgeHeight + 10,
    });
    const { explanation, findings } = await audit(
      await designedAs({}, {}, taller),
      { program: 'nbr' },
      BURIED,
    );
    const slabs = findings.reduce((sum, { job: { given } }) => sum + (given.a * given.b * 10) / 1e6, 0);
    expect(explanation.theirs.concrete - explanation.ours.concrete).toBeCloseTo(slabs);
  });

  test('skips the criteria that were kept, and recognises the published Eberick run', () => {
    const run = (designer, options) =>
      auditText(studyText(designer, 'first', 'pt'), STUDY_SETTINGS, options, 'pt').explanation;
    expect(
      run('tqs', { program: 'tqs', keep: ['edgeFactor'] }).stages.map(({ criterion }) => criterion),
    ).not.toContain('edgeFactor');
    expect(run('eberick', {}).program).toBe('eberick');
  });
});

describe('slips', () => {
  const slipsIn = async (text: string) => (await audit(text, {}, BURIED)).findings.map(({ slip }) => slip);
  const share = (slips, slip: string) => slips.filter((each) => each === slip).length / slips.length;

  test('kN taken for tf', async () => {
    const text = 'Nome;Seção (cm);N (kN);Sapata (cm)\nP1;30x30;100;195x195x55\nP2;30x30;2000;90x90x35';
    expect(await slipsIn(text)).toEqual(['tenfold-over', 'tenfold-under']);
  });

  test('design loads, in the table or in the program', async () => {
    expect(share(await slipsIn(await designedAs({}, { factored: true })), 'factored-table')).toBeGreaterThan(
      0.25,
    );
    expect(await slipsIn(`${HEADER}\nP1;30x30;1000;230x230x70`)).toEqual(['factored-twice']);
  });

  test('a footing laid the wrong way', async () => {
    const text =
      'Nome;bx (cm);by (cm);N (kN);My (kN.m);Lx;Ly;h\nP20;120;19;876;230;185;285;90\nP21;120;19;876;204;285;185;60';
    expect(await slipsIn(text)).toEqual(['swapped-axes', undefined]);
  });
});
