import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { framePoint } from '../../../src/figures/chart/frame.ts';
import { renderChart } from '../../../src/figures/chart/render.ts';
import { sceneShapes } from '../../../src/figures/chart/scene.ts';
import { chartOutputs, chartPlot } from '../../../src/publish/plots.ts';
import { FAN, measure, svgTexts, textFaults } from '../../support/charts.ts';

const EN = { language: 'en' };
const textsOf = async (chart, locale = EN) => svgTexts((await chartPlot(chart, locale)).svg);
const wordsOf = async (chart, locale) => (await textsOf(chart, locale)).map(({ text }) => text);
// prettier-ignore
const CORNER = { label: 'Forbidden by the code', tone: 'forbidden', outline: [[0, 600], [150, 2000], [0, 2000]] };
const LOG = {
  ...FAN,
  x: { ...FAN.x, scale: 'log', domain: [50, 500] },
  y: { ...FAN.y, scale: 'log', domain: [10, 3000] },
};

describe('an abacus', () => {
  it.each([
    ['linear', { ...FAN, curves: FAN.curves.slice(8, 11), regions: [CORNER] }],
    ['log', { ...LOG, curves: FAN.curves.slice(8, 11) }],
  ])('keeps its look on %s scales', async (name, chart) => {
    const { svg } = await chartPlot(chart, { language: 'pt' });
    const normalised = svg.replace(/-?\d+\.\d+/g, (number) => String(Number(Number(number).toFixed(1))));
    await expect(`${normalised.replaceAll('><', '>\n<')}\n`).toMatchFileSnapshot(`snapshots/${name}.svg`);
  });

  it.each([FAN, LOG])('labels fifteen close curves on the curve, with no overlap', async (chart) => {
    const { svg, frame } = await chartPlot(chart, EN);
    expect(textFaults(svg)).toEqual([]);
    const inside = svgTexts(svg).filter(({ centre: [x, y] }) => x > frame.x.range[0] && y < frame.y.range[0]);
    expect(inside.map(({ text }) => text)).toEqual(chart.curves.map(({ label }) => label));
    const strays = chart.curves.filter(({ points }, index) => {
      const [[x1, y1], [x2, y2]] = points.map((point) => framePoint(frame, point));
      const [x, y] = inside[index].centre;
      return Math.abs((x2 - x1) * (y - y1) - (y2 - y1) * (x - x1)) / Math.hypot(x2 - x1, y2 - y1) > 0.5;
    });
    // Only the four closest on the log scale may have to stand apart, on a leader.
    expect(strays.length).toBeLessThanOrEqual(chart === FAN ? 0 : 4);
  });

  it('never overlaps labels, whatever the curves', async () => {
    const point = fc.tuple(fc.integer({ min: -50, max: 600 }), fc.integer({ min: -100, max: 1800 }));
    const lines = fc.array(fc.array(point, { minLength: 1, maxLength: 4 }), { maxLength: 20, size: 'max' });
    await fc.assert(
      fc.asyncProperty(lines, async (all) => {
        const curves = all.map((points, index) => ({ label: `c${index}`, points }));
        expect(textFaults((await chartPlot({ ...FAN, curves, regions: [CORNER] }, EN)).svg)).toEqual([]);
      }),
      { seed: 2, numRuns: 25 },
    );
  });

  it('labels curves that coincide', async () => {
    const curves = ['one', 'two'].map((label) => ({ ...FAN.curves[4], label }));
    expect(await wordsOf({ ...FAN, curves })).toEqual(expect.arrayContaining(['one', 'two']));
  });

  it.each([
    ['kN', '1000', 1000, 'Load (kN)'],
    ['tf', '100', 980.665, 'Load (tf)'],
  ])('puts its ticks in %s where the frame says', async (units, tick, load, title) => {
    const { svg, frame } = await chartPlot(FAN, { language: 'en', units });
    const texts = svgTexts(svg);
    const label = texts.find(({ text, centre }) => text === tick && centre[0] < frame.x.range[0]);
    expect(label.centre[1]).toBeCloseTo(framePoint(frame, [0, load])[1], 1);
    expect(texts.map(({ text }) => text)).toContain(title);
    expect(svg).toContain(`viewBox="0 0 ${frame.width} ${frame.height}"`);
  });

  it('uses the decimal mark of its language', async () => {
    expect(await wordsOf(FAN, { language: 'pt', units: 'tf' })).toEqual(
      expect.arrayContaining(['0,5', '1,0', 'Stress (kgf/cm²)']),
    );
  });

  it('has no version in tf when nothing would change', async () => {
    const ratios = { ...FAN, x: { ...FAN.x, quantity: 'ratio' }, y: { ...FAN.y, unit: 'kN/pile' } };
    expect((await chartOutputs(ratios, 'en', '', [])).plots).toEqual({ kN: expect.anything() });
  });

  it('clips curves and regions to its axes', async () => {
    const { drawing, frame } = await renderChart({ ...FAN, regions: [CORNER] }, EN, measure);
    const points = drawing.shapes.flatMap(
      (shape) => (['diagram', 'alert'].includes(shape.layer) && shape.points) || [],
    );
    expect(Math.max(...points.map(([x]) => x))).toBeCloseTo(frame.x.range[1], 2);
    expect(Math.min(...points.map(([, y]) => -y))).toBeCloseTo(frame.y.range[1], 2);
  });

  it('gives a square chart one scale', async () => {
    const { frame } = await chartPlot({ ...FAN, square: true }, EN);
    expect((frame.x.range[1] - frame.x.range[0]) / 500).toBeCloseTo(
      (frame.y.range[0] - frame.y.range[1]) / 1500,
      9,
    );
  });

  it('draws an edition of one stress', async () => {
    const chart = {
      ...FAN,
      x: { ...FAN.x, domain: [200, 200] },
      curves: [{ label: 'only', points: [[200, 450]] }],
    };
    expect(await wordsOf(chart)).toContain('only');
  });

  it('goes without a reading that falls off its axes', async () => {
    expect(await wordsOf(FAN)).toContain(FAN.reading.text);
    expect(await wordsOf({ ...FAN, reading: { ...FAN.reading, point: [900, 0] } })).not.toContain(
      FAN.reading.text,
    );
  });

  it('carries its title and assumptions when it is a file', async () => {
    const { file: svg } = await chartOutputs(FAN, 'en', FAN.title, ['<b>C25</b>']);
    expect(svgTexts(svg).map(({ text }) => text)).toEqual(expect.arrayContaining([FAN.title, '<b>C25</b>']));
    expect(svg).not.toContain('<b>');
  });

  it.each([
    [{ curves: [{ label: '', points: [[0, NaN]] }] }, /has a point at/],
    [{ x: { ...FAN.x, scale: 'log' } }, /cannot run from 0/],
  ])('refuses what it would draw wrongly', async (change, message) => {
    await expect(chartPlot({ ...FAN, ...change }, EN)).rejects.toThrow(message);
  });

  it('fails on a warning from Vega', async () => {
    const axis = {
      domain: [0, 1],
      range: [100, 100],
      scale: 'log',
      major: [],
      minor: [],
      labels: [],
      title: '',
    };
    await expect(
      sceneShapes({ curves: [], regions: [], arrows: [] }, axis, axis, 10, measure),
    ).rejects.toThrow(/Vega: Log scale/);
  });
});
