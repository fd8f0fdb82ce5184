import { changesWithUnits } from '../figures/chart/axes.ts';
import { renderChart, standalone, type RenderedChart } from '../figures/chart/render.ts';
import type { Language } from '../i18n/language.ts';
import type { Locale } from '../i18n/quantities.ts';
import { textMeasure } from '../output/pdf/fonts.ts';
import { drawingSvg } from '../output/svg.ts';
import type { Chart } from '../report/chart.ts';
import { readFonts } from './fonts.ts';
import type { Plot } from './manifest.ts';

function plotOf({ drawing, frame }: RenderedChart): Plot {
  return { svg: drawingSvg(drawing, 'page'), frame };
}

/** A chart ready to inline in a page. */
export async function chartPlot(chart: Chart, locale: Locale): Promise<Plot> {
  return plotOf(await renderChart(chart, locale, textMeasure(readFonts())));
}

/** For its page, in each unit system that it differs in, and as a file of its own. */
export async function chartOutputs(
  chart: Chart,
  language: Language,
  title: string,
  notes: readonly string[],
): Promise<{ plots: { kN: Plot; tf?: Plot }; file: string }> {
  const measure = textMeasure(readFonts());
  const rendered = await renderChart(chart, { language }, measure);
  const tf = [chart.x, chart.y].some(changesWithUnits)
    ? await chartPlot(chart, { language, units: 'tf' })
    : undefined;
  return {
    plots: { kN: plotOf(rendered), tf },
    file: drawingSvg(standalone(rendered.drawing, title, notes, measure)),
  };
}
