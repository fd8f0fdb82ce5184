import DxfParser from 'dxf-parser';
import { expect, it } from 'vitest';
import { solve } from '../../src/core/footing.ts';
import { footingSheets } from '../../src/figures/sheets.ts';
import { parseProblem } from '../../src/input/problem.ts';
import { drawingDxf } from '../../src/output/dxf.ts';

function read(name) {
  const file = {
    column: { a: 55, b: 19 },
    loads: [{ axial: 900 }],
    soil: { allowableStress: 300 },
    footing: { a: 230, b: 195, height: 60 },
    bars: { b: { count: 21, diameter: 10 } },
  };
  const problem = parseProblem(file, 'check');
  return new DxfParser().parseSync(
    drawingDxf(footingSheets([{ name, problem, result: solve(problem, 'check') }], { language: 'pt' })),
  );
}

const extent = (entity, axis) =>
  Math.round(
    Math.max(...entity.vertices.map((at) => at[axis])) - Math.min(...entity.vertices.map((at) => at[axis])),
  );

it('opens in an independent reader, at full size in cm, with layers', () => {
  const { header, tables, entities } = read('S1');
  expect(header.$INSUNITS).toBe(5);
  expect(Object.keys(tables.layer.layers)).toEqual(
    expect.arrayContaining(['CONCRETE', 'COLUMN', 'STEEL', 'DIMENSION']),
  );
  const outlines = entities
    .filter((entity) => entity.layer === 'CONCRETE' && entity.shape)
    .map((entity) => `${extent(entity, 'x')}x${extent(entity, 'y')}`);
  expect(outlines).toEqual(expect.arrayContaining(['230x195', '230x60', '195x60']));
  expect(entities.filter((entity) => entity.type === 'CIRCLE').length).toBeGreaterThan(21);
  expect(entities.map((entity) => entity.text)).toContainEqual(expect.stringContaining('N2: 21 Ø10'));
});

it('keeps a name as one line of text', () => {
  const { entities } = read('a\n0\nEOF %%d');
  expect(entities.length).toBe(read('a').entities.length);
  expect(entities.map((entity) => entity.text)).toContainEqual(expect.stringContaining('a 0 EOF % %d'));
});
