import { reactionsOn } from '../../core/interaction/grid.ts';
import { CM_PER_M } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { SOIL_SHEETS } from '../../i18n/messages/soil-sheets.ts';
import { formatNumber, formatPlain } from '../../i18n/numbers.ts';
import type { Edition } from '../../input/edition.ts';
import type { Chart, Curve } from '../../report/chart.ts';
import { changeText } from '../../report/interaction/changes.ts';
import { gridOver } from '../../report/interaction/numerics.ts';
import { rich } from '../../report/rich.ts';
import type { AbacusSheet, TableSheet } from '../entry.ts';
import { steps } from '../shared/charts.ts';
import { cellsOf, grouped, measured, worded } from '../shared/columns.ts';

/** Columns along X and along Y: odd, so that one stands at the centre. */
const LAYOUTS = [
  [3, 1],
  [3, 3],
  [5, 5],
] as const;
type Layout = (typeof LAYOUTS)[number];

const PLACES = ['corner', 'edge', 'inner', 'centre'] as const;
/** In percent. A small layout lacks some of the places. */
type Outcome = Partial<Record<(typeof PLACES)[number], number>> & { readonly remaining: number };

const SPAN = 500;
const DOMAIN = [0.001, 100] as const;
const READ_AT = 0.1;

/** A regular building's answer to Kr. Under one stress a side, and so a spring, goes with the root of the load. */
function responseOf([across, deep]: Layout): (stiffness: number) => Outcome {
  const share = (index: number, count: number): number => (count > 1 && index % (count - 1) === 0 ? 0.5 : 1);
  const nodes = steps(0, across * deep - 1, 1).map(
    (index) => [index % across, Math.floor(index / across)] as const,
  );
  const loads = nodes.map(([i, j]) => share(i, across) * share(j, deep));
  const springs = loads.map(Math.sqrt);
  const { grid, beams } = gridOver(nodes.map(([i, j]) => ({ x: i * SPAN, y: j * SPAN })));
  const spread = (forces: readonly number[]): number => {
    const settlements = forces.map((force, index) => force / (springs[index] ?? 1));
    return Math.max(
      ...beams.map(([from, to]) => Math.abs((settlements[from] ?? 0) - (settlements[to] ?? 0))),
    );
  };
  return (stiffness) => {
    const reactions = reactionsOn(grid, stiffness * (SPAN / CM_PER_M) ** 3, springs, loads);
    const change = (index: number): number => 100 * ((reactions[index] ?? 0) / (loads[index] ?? 1) - 1);
    return {
      corner: change(0),
      edge: deep > 1 ? change(across >> 1) : undefined,
      inner: deep > 3 ? change(across + 1) : undefined,
      centre: change(nodes.length >> 1),
      remaining: (100 * spread(reactions)) / spread(loads),
    };
  };
}

function layoutName([across, deep]: Layout, language: Language): string {
  return deep === 1 ? SOIL_SHEETS[language].redistribution.row(across) : `${across} × ${deep}`;
}

function footOf(language: Language): Pick<TableSheet, 'assumptions' | 'notes'> {
  const words = SOIL_SHEETS[language].redistribution;
  return { assumptions: words.assumptions, notes: [words.definition, words.places].map(rich) };
}

export function redistributionTable(_edition: Edition, language: Language): TableSheet {
  const words = SOIL_SHEETS[language].redistribution;
  const columns = [
    measured('stiffness', '$K_r$', 'ratio', 3),
    ...grouped(
      words.change,
      PLACES.map((place) => measured(place, words[place], 'percent', 1)),
    ),
    measured('remaining', words.remaining, 'percent', 1, 'up'),
  ];
  const stiffnesses = [...[0.001, 0.01, 0.1, 1].flatMap((power) => [power, 2 * power, 5 * power]), 10, 100];
  const sections = LAYOUTS.map((layout) => {
    const respond = responseOf(layout);
    const name = layoutName(layout, language);
    return {
      title: `${words.layout}: ${name.toLowerCase()}`,
      parameters: [{ column: worded('layout', words.layout), value: name }],
      rows: stiffnesses.map((stiffness) => ({
        cells: cellsOf(columns, { stiffness, ...respond(stiffness) }),
      })),
    };
  });
  return { columns, sections, ...footOf(language) };
}

export function redistributionAbacus(_edition: Edition, language: Language): AbacusSheet {
  const words = SOIL_SHEETS[language].redistribution;
  const stiffnesses = steps(Math.log10(DOMAIN[0]), Math.log10(DOMAIN[1]), 0.1).map((power) => 10 ** power);
  const x = { title: words.stiffness, quantity: 'ratio', scale: 'log', domain: DOMAIN } as const;
  const sweeps = LAYOUTS.map((layout) => {
    const respond = responseOf(layout);
    return {
      layout,
      name: layoutName(layout, language),
      read: respond(READ_AT),
      outcomes: stiffnesses.map(respond),
    };
  });
  const curve = (
    label: string,
    outcomes: readonly Outcome[],
    key: keyof Outcome,
    stroke?: Curve['stroke'],
  ): Curve => ({
    label,
    stroke,
    points: outcomes.map((outcome, index) => [stiffnesses[index] ?? 0, outcome[key] ?? 0]),
  });
  const given = `Kr = ${formatPlain(READ_AT, language)}`;

  const loads = sweeps
    .filter(({ layout }) => layout[1] > 1)
    .map(({ name, outcomes, read: { corner = 0 } }): Chart => ({
      title: `${words.layout}: ${name}`,
      x,
      y: { title: words.change, quantity: 'percent', domain: [-40, 70] },
      legend: words.byColumn,
      curves: PLACES.filter((place) => outcomes[0]?.[place] !== undefined).map((place) =>
        curve(
          words[place],
          outcomes,
          place,
          place === 'corner' ? 'bold' : place === 'inner' ? 'dashed' : 'solid',
        ),
      ),
      reading: {
        point: [READ_AT, corner],
        from: 'x',
        text: `${given}, ${words.corner} → ${changeText(corner, language)}`,
      },
    }));
  const { name = '', read: { remaining } = { remaining: 0 } } = sweeps.at(-1) ?? {};
  const settlements: Chart = {
    title: words.remaining,
    x,
    y: { title: words.remaining, quantity: 'percent', domain: [0, 100] },
    legend: words.byLayout,
    curves: sweeps.map((sweep) => curve(sweep.name, sweep.outcomes, 'remaining')),
    reading: {
      point: [READ_AT, remaining],
      from: 'x',
      text: `${given}, ${name} → ${formatNumber(remaining, language)}%`,
    },
  };
  return { charts: [...loads, settlements], ...footOf(language) };
}
