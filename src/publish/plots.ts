import { changesWithUnits } from '../figures/chart/axes.ts';
import { renderChart, type ChartSize } from '../figures/chart/render.ts';
import type { Language } from '../i18n/language.ts';
import type { Locale } from '../i18n/quantities.ts';
import { textMeasure } from '../output/pdf/fonts.ts';
import { drawingSvg } from '../output/svg.ts';
import type { Chart } from '../report/chart.ts';
import { readFonts } from './fonts.ts';
import type { Plot } from './manifest.ts';

/** In points: an A4 page inside its margins. */
const FILE_SIZE: ChartSize = { width: 520, height: 760, text: 9, titled: true };
const FILE_MARGIN = 20;

/** A chart ready to inline in a page. */
export async function chartPlot(chart: Chart, locale: Locale): Promise<Plot> {
  const { drawing, frame } = await renderChart(chart, locale, textMeasure(readFonts()));
  return { svg: drawingSvg(drawing, 'page'), frame };
}

export async function chartPlots(chart: Chart, language: Language): Promise<{ kN: Plot; tf?: Plot }> {
  const kN = await chartPlot(chart, { language });
  return [chart.x, chart.y].some(changesWithUnits)
    ? { kN, tf: await chartPlot(chart, { language, units: 'tf' }) }
    : { kN };
}

/** A chart as a file of its own, which carries its title and its assumptions. */
export async function chartSvg(chart: Chart, language: Language, notes: readonly string[]): Promise<string> {
  const { drawing } = await renderChart(chart, { language }, textMeasure(readFonts()), {
    ...FILE_SIZE,
    notes,
  });
  const { left, bottom, right, top } = drawing.bounds;
  const bounds = {
    left: left - FILE_MARGIN,
    bottom: bottom - FILE_MARGIN,
    right: right + FILE_MARGIN,
    top: top + FILE_MARGIN,
  };
  return drawingSvg({ ...drawing, bounds });
}
