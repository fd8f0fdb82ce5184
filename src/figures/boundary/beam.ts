import { LAYER_GAP, STIRRUP_ROOM, type BeamFace } from '../../core/beam/bars.ts';
import type { Beam } from '../../core/beam/beam.ts';
import type { ScheduledBars } from '../../core/reinforcement/schedule.ts';
import { MM_PER_CM } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { formatPlain } from '../../i18n/numbers.ts';
import { beamBarsText, stirrupsText } from '../../report/boundary/beam.ts';
import type { Point } from '../../report/chart.ts';
import { barMark } from '../../report/tables.ts';
import { roleName } from '../../report/vocabulary.ts';
import { Pen } from '../pen.ts';
import { barLabel, drawBentBar } from '../single/bars.ts';

export interface BeamSheet {
  readonly beam: Beam;
  readonly cover: number;
  /** The whole result's, which gives the marks. */
  readonly schedule: readonly ScheduledBars[];
  readonly language: Language;
}

function skinBars({ schedule }: Beam): ScheduledBars | undefined {
  return schedule.find(({ role }) => role === 'skin');
}

function skinLevels({ beam, cover }: BeamSheet): number[] {
  const skin = skinBars(beam);
  return skin ? Array.from({ length: skin.count / 2 }, (_, index) => cover + (index + 1) * skin.spacing) : [];
}

/** The bars inside a beam whose lower left corner is at that point. */
export function drawBeamBars(pen: Pen, sheet: BeamSheet, [start, soffit]: Point): void {
  const { beam, cover } = sheet;
  const [left, right] = [start + cover, start + beam.length - cover];
  const [low, high] = [soffit + cover, soffit + beam.height - cover];
  for (const { from, to, bars, legs } of beam.stirrups) {
    for (let index = 0; index < (2 * bars.count) / legs; index++) {
      const x = Math.max(left, Math.min(right, to, from + (index + 0.5) * bars.spacing));
      pen.line(
        'steel',
        [
          [x, low],
          [x, high],
        ],
        { stroke: 'fine' },
      );
    }
  }
  for (const level of skinLevels(sheet))
    pen.line(
      'steel',
      [
        [left, soffit + level],
        [right, soffit + level],
      ],
      { stroke: 'fine' },
    );
  for (const [run, tip] of [
    [high, high - beam.top.bars.leg],
    [low, low + beam.bottom.bars.leg],
  ] as const)
    pen.line(
      'steel',
      [
        [left, tip],
        [left, run],
        [right, run],
        [right, tip],
      ],
      { stroke: 'bold' },
    );
}

/** The main bars drawn out below the beam, from `level` down, and a line for each of the others. */
export function drawBeamSchedule(
  pen: Pen,
  { beam, schedule, language }: BeamSheet,
  start: number,
  level: number,
  others: readonly ScheduledBars[] = [],
): void {
  const own = new Pen(pen.size);
  const label = (bars: ScheduledBars, text: string): string =>
    `${barMark(schedule.indexOf(bars))}: ${text}, C=${formatPlain(bars.length, language)}`;
  for (const [face, legs] of [
    [beam.top, 'down'],
    [beam.bottom, 'up'],
  ] as const)
    level = drawBentBar(
      own,
      face.bars,
      level,
      legs,
      label(face.bars, beamBarsText(face, language)),
      language,
    );
  const skin = skinBars(beam);
  const lines = [
    ...beam.stirrups.map(
      (zone) => [zone.bars, label(zone.bars, `${zone.bars.count} ${stirrupsText(zone, language)}`)] as const,
    ),
    ...[...(skin ? [skin] : []), ...others].map(
      (bars) => [bars, barLabel(schedule, bars, language)] as const,
    ),
  ];
  lines.forEach(([{ role }, text], index) =>
    own.text([0, level - (0.5 + 1.3 * index) * pen.size], `${text} · ${roleName(role, language)}`, {
      layer: 'steel',
      size: 0.85 * pen.size,
    }),
  );
  pen.place(own.shapes, [start + beam.length / 2, 0]);
}

/** Centred on x = 0, with its soffit at `soffit`. */
export function drawBeamSection(pen: Pen, sheet: BeamSheet, soffit: number): void {
  const { beam, cover } = sheet;
  const half = beam.width / 2 - cover;
  const [low, high] = [soffit + cover, soffit + beam.height - cover];
  const dot = (x: number, y: number, diameter: number): void =>
    pen.circle('steel', [x, y], Math.max(diameter / MM_PER_CM / 2, 0.07 * pen.size), 1);

  const [{ legs = 2, bars: hoop } = {}] = beam.stirrups;
  const step = legs > 2 && hoop ? (2 * half - hoop.leg) / (legs / 2 - 1) : 0;
  for (let index = 0; index < legs / 2; index++)
    pen.rectangle('steel', [index * step - half, low], [index * step - half + (hoop?.leg ?? 0), high], {
      stroke: 'fine',
    });

  const drawFace = ({ bars, layers }: BeamFace, level: number, inward: number): void => {
    const perLayer = Math.ceil(bars.count / layers);
    const bar = bars.diameter / MM_PER_CM;
    for (let index = 0; index < bars.count; index++) {
      const depth = STIRRUP_ROOM + bar / 2 + Math.floor(index / perLayer) * (bar + LAYER_GAP);
      dot(((index % perLayer) - (perLayer - 1) / 2) * bars.spacing, level + inward * depth, bars.diameter);
    }
  };
  drawFace(beam.top, high, -1);
  drawFace(beam.bottom, low, 1);
  for (const level of skinLevels(sheet))
    for (const side of [-1, 1])
      dot(side * (half - 1.5 * STIRRUP_ROOM), soffit + level, skinBars(beam)?.diameter ?? 0);
}
