import { render, type JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Frame } from '../../figures/chart/frame.ts';
import type { Language } from '../../i18n/language.ts';
import { LOOKUP } from '../../i18n/messages/lookup.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import type { Locale, UnitSystem } from '../../i18n/quantities.ts';
import type { Axis, Curve } from '../../report/chart.ts';
import { QuantityField, type QuantityValue } from '../controls/quantity-field.tsx';
import { UnitSwitch } from '../unit-switch.tsx';
import { useUnits } from '../units.ts';
import { amountText, hasTonnes, quantityOf } from './amounts.ts';
import { ReadingMarks, type Marks } from './reading-marks.tsx';
import { readAcross, readPoint, SAFE_WAYS, within, type Crossing, type Readable } from './reading.ts';

export interface FramedChart extends Readable {
  readonly legend: string;
  readonly frames: Readonly<Record<UnitSystem, Frame>>;
}

type Family = readonly [FramedChart, ...FramedChart[]];

interface Answer {
  readonly view: JSX.Element;
  /** The one chart that holds the answer, if there is one. */
  readonly chart?: number;
  readonly marks?: (chart: number) => Marks;
}

function nameOf({ label, value }: Curve, language: Language): string {
  return label || (value === undefined ? '' : formatPlain(value, language));
}

function safeText({ x, y, safe = 'above' }: FramedChart, { at }: Crossing, locale: Locale): string {
  const { along, sign } = SAFE_WAYS[safe];
  const [given, read] = along ? [x, y] : [y, x];
  // Rounded towards the reader's point.
  const reached = amountText(at[along], read, locale, { figures: 4, rounding: sign > 0 ? 'down' : 'up' });
  return LOOKUP[locale.language].onIt(amountText(at[along ? 0 : 1], given, locale), reached);
}

function answerAt(family: Family, x: number, y: number, locale: Locale): Answer {
  const words = LOOKUP[locale.language];
  const verdict = readPoint(family, [x, y]);
  if (verdict.found !== 'curve') {
    const chart = family.findIndex((one) => within(one.x, x) && within(one.y, y));
    return {
      view: <p class={`note ${verdict.found === 'point' ? '' : 'fail'}`}>{words.found[verdict.found]}</p>,
      chart: chart < 0 ? undefined : chart,
      marks: () => ({ x, y, crossings: [] }),
    };
  }
  const { chart, curve, at } = verdict;
  return {
    view: (
      <p class="note pass">
        {words.safeCurve} <strong>{nameOf(curve, locale.language)}</strong>.{' '}
        {safeText(family[0], verdict, locale)}
        <small>{family[0].legend}</small>
      </p>
    ),
    chart,
    marks: () => ({ x, y, curve, crossings: [at] }),
  };
}

function answerAcross(family: Family, x: number, locale: Locale): Answer {
  const words = LOOKUP[locale.language];
  const crossings = readAcross(family, x).filter(({ chart, curve }) => {
    return nameOf(curve, locale.language) || family[chart]?.curves.length === 1;
  });
  if (crossings.length === 0) return { view: <p class="note warning">{words.noCurves}</p> };
  return {
    view: (
      <div class="note">
        {words.approximate}
        <small>{family[0].legend}</small>
        <dl class="readings" tabIndex={0}>
          {crossings.map(({ curve, at }) => (
            <div>
              <dt>{nameOf(curve, locale.language) || words.curve}</dt>
              <dd>
                ≈ {amountText(at[1], family[0].y, locale, { figures: 3, rounding: roundingOf(family[0]) })}
              </dd>
            </div>
          ))}
        </dl>
      </div>
    ),
    marks: (index) => ({
      x,
      crossings: crossings.filter(({ chart }) => chart === index).map(({ at }) => at),
    }),
  };
}

/** A curve that must lie above the reader's point is a capacity. */
function roundingOf({ safe }: FramedChart): 'down' | 'nearest' {
  return safe === 'above' ? 'down' : 'nearest';
}

interface Props {
  /** A `FramedChart[]` as JSON, which is a third of the size of Astro's own encoding. */
  readonly charts: string;
  readonly language: Language;
}

/** Reads the charts of the `.abacus` element round it, and draws the reading over them. */
export function AbacusReader({ charts, language }: Props): JSX.Element {
  const family = useMemo(() => JSON.parse(charts) as Family, [charts]);
  const [units] = useUnits();
  const [x, setX] = useState<QuantityValue>();
  const [y, setY] = useState<QuantityValue>();
  const panel = useRef<HTMLDivElement>(null);
  const locale = { language, units };
  const words = LOOKUP[language];

  let answer: Answer = { view: <p class="hint">{words.howToRead}</p> };
  if (typeof x === 'number' && typeof y === 'number') answer = answerAt(family, x, y, locale);
  else if (typeof x === 'number' && y === undefined) answer = answerAcross(family, x, locale);

  useEffect(() => {
    const figures = panel.current?.closest('.abacus')?.querySelectorAll('figure') ?? [];
    for (const [index, figure] of [...figures].entries()) {
      const [host, frame, marks] = [
        figure.querySelector('.overlay'),
        family[index]?.frames[units],
        answer.marks?.(index),
      ];
      figure.hidden = (answer.chart ?? index) !== index;
      if (host) render(frame && marks && <ReadingMarks frame={frame} marks={marks} />, host);
    }
  });

  const field = (name: string, axis: Axis, value: QuantityValue, onChange: typeof setX): JSX.Element => (
    <QuantityField
      label={axis.title}
      quantity={quantityOf(axis)}
      unit={axis.unit}
      {...{ name, locale, value, onChange }}
    />
  );
  return (
    <div class="panel reader needs-script" ref={panel}>
      <div class="fields no-print">
        {field('x', family[0].x, x, setX)}
        {field('y', family[0].y, y, setY)}
      </div>
      <div class="answer" aria-live="polite">
        {answer.view}
      </div>
      {[family[0].x, family[0].y].some(hasTonnes) && <UnitSwitch language={language} />}
    </div>
  );
}
