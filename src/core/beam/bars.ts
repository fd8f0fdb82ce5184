import { bendLoss, fbd, hookLeg, requiredAnchorage } from '../materials/anchorage.ts';
import { minimumSteelRatio } from '../materials/concrete.ts';
import { BAR_DIAMETERS, barArea, barMass } from '../materials/steel.ts';
import { LEAST_SPACING, SPLITTING_DIAMETER } from '../reinforcement/bars.ts';
import type { ScheduledBars } from '../reinforcement/schedule.ts';
import { ceilTo, floorTo } from '../rounding.ts';
import type { Setting } from '../setting.ts';
import { LEAST_DEPTH } from '../single/problem.ts';
import { CM_PER_M, MM_PER_CM } from '../units.ts';
import type { Peak } from './diagram.ts';
import { flexure, leastStirrupSteel, stirrupSteel, strutShear, type Flexure } from './section.ts';

export interface BeamSection {
  readonly width: number;
  readonly height: number;
  readonly effectiveDepth?: number;
}

export interface BeamBody extends BeamSection {
  readonly length: number;
  /** The straight length in which a bar can anchor at the tighter end. */
  readonly room: number;
  /** Present for a footing that works as a beam: its greatest width, which the least steel must serve. */
  readonly slabWidth?: number;
}

export interface BeamFace extends Flexure {
  /** Design value. */
  readonly moment: Peak;
  readonly depth: number;
  readonly minimum: number;
  readonly bars: ScheduledBars;
  readonly layers: number;
  /** How many such bars the width takes. */
  readonly capacity: number;
  /** lb,nec */
  readonly anchorage: number;
}

/** A stretch of the beam with one spacing of stirrups. */
export interface Zone {
  readonly role: string;
  readonly from: number;
  readonly to: number;
  /** Design value. */
  readonly shear: Peak;
}

export interface Stirrups extends Zone {
  /** In cm²/m, by calculation and then after the minimum. */
  readonly required: number;
  readonly steel: number;
  readonly legs: number;
  readonly bars: ScheduledBars;
}

const STIRRUP_DIAMETERS = [6.3, 8, 10];
/** Room for the thickest stirrup, in cm. */
export const STIRRUP_ROOM = 1;
const CLOSEST_STIRRUPS = 7;
export const LAYER_GAP = 2.5;
const THINNEST_BAR = 10;
const WIDEST_SPACING = 20;
/** Skin steel: above this height, this share of the section on each face, up to this many cm²/m. */
export const SKIN = { height: 60, ratio: 0.001, most: 5 } as const;

function scheduled(
  role: string,
  shape: ScheduledBars['shape'],
  count: number,
  diameter: number,
  spacing: number,
  [straight, leg]: readonly [number, number],
): ScheduledBars {
  // A stirrup closes with two hooks of 10Ø, and 7 cm at least.
  const length =
    shape === 'stirrup' ? 2 * (straight + leg + ceilTo(Math.max(7, diameter), 1)) : straight + 2 * leg;
  return {
    role,
    shape,
    count,
    diameter,
    spacing,
    straight,
    leg,
    length,
    mass: count * barMass(diameter, length),
  };
}

export function longestLeg({ height }: BeamSection, cover: number): number {
  return height - 2 * cover;
}

/** The thinnest bars that fit and anchor in one layer, or else in two. When none do, the nearest to it. */
export function faceBars(
  { materials: { fck, cover }, criteria }: Setting,
  body: BeamBody,
  face: 'top' | 'bottom',
  moment: Peak,
): BeamFace {
  const { width, height, slabWidth } = body;
  const inside = width - 2 * (cover + STIRRUP_ROOM);
  const minimum = minimumSteelRatio(fck) * (slabWidth ?? width) * height;
  const bond = fbd(fck, face === 'top' ? 'poor' : 'good');
  const straight = body.length - 2 * cover;

  const lay = (diameter: number, layers: number): BeamFace => {
    const bar = diameter / MM_PER_CM;
    const pitch = slabWidth ? LEAST_SPACING : bar + LAYER_GAP;
    const capacity = layers * Math.max(0, floorTo((inside - bar) / pitch + 1, 1));
    const centroid = cover + STIRRUP_ROOM + bar / 2 + ((layers - 1) * (bar + LAYER_GAP)) / 2;
    const depth = body.effectiveDepth ?? Math.max(LEAST_DEPTH, height - centroid);
    const { neutralAxis, steel, resistance } = flexure(fck, width, depth, moment.value);
    const forSpacing = (inside + (slabWidth ?? width) - width) / WIDEST_SPACING + 1;
    const count = ceilTo(Math.max(2, forSpacing, Math.max(steel, minimum) / barArea(diameter)), 1);
    const anchorage = requiredAnchorage(diameter, bond, steel / (count * barArea(diameter)));
    const leg = ceilTo(Math.max(hookLeg(diameter), anchorage - body.room + bendLoss(diameter)), 1);
    const spacing = Math.max(0, inside - bar) / Math.max(1, Math.ceil(count / layers) - 1);
    const bars = scheduled(slabWidth ? `${face}-a` : `beam-${face}`, 'hooked', count, diameter, spacing, [
      straight,
      leg,
    ]);
    return { neutralAxis, steel, resistance, moment, depth, minimum, bars, layers, capacity, anchorage };
  };
  const misfit = ({ bars, capacity }: BeamFace): number =>
    Math.max(bars.count / capacity, bars.leg / Math.max(1, longestLeg(body, cover)));

  const thinnest = Math.max(THINNEST_BAR, criteria.leastBar);
  let nearest = lay(thinnest, 1);
  for (const layers of [1, 2]) {
    for (const diameter of BAR_DIAMETERS) {
      if (misfit(nearest) <= 1) return nearest;
      if (diameter < thinnest || (slabWidth && diameter >= SPLITTING_DIAMETER)) continue;
      const other = lay(diameter, layers);
      if (misfit(other) < misfit(nearest)) nearest = other;
    }
  }
  return nearest;
}

/** Closed hoops: the fewest legs, and then the thinnest bar, that leave room for the concrete. */
export function stirrupsOf(
  { materials: { fck, cover } }: Setting,
  body: BeamBody,
  depth: number,
  zone: Zone,
): Stirrups {
  const { width, slabWidth } = body;
  const crushing = strutShear(fck, width, depth);
  const usage = zone.shear.value / crushing;
  const required = stirrupSteel(fck, width, depth, Math.min(crushing, zone.shear.value));
  const steel = Math.max(required, leastStirrupSteel(fck, slabWidth ?? width));
  const widest = Math.max(
    CLOSEST_STIRRUPS,
    usage <= 0.67 ? Math.min(0.6 * depth, 30) : Math.min(0.3 * depth, 20),
  );
  const across = Math.max(CLOSEST_STIRRUPS, usage <= 0.2 ? Math.min(depth, 80) : Math.min(0.6 * depth, 35));
  const closest = Math.min(floorTo(widest, 1), slabWidth ? 2 * CLOSEST_STIRRUPS : CLOSEST_STIRRUPS);

  const fewest = Math.max(1, ceilTo((((slabWidth ?? width) - 2 * cover) / across + 1) / 2, 1));
  for (let hoops = fewest; ; hoops++) {
    for (const diameter of STIRRUP_DIAMETERS) {
      const spacing = floorTo(Math.min(widest, (2 * hoops * barArea(diameter) * CM_PER_M) / steel), 1);
      if (spacing < closest) continue;
      // A beam's hoops overlap. A footing's stand apart, since its cross bars join them.
      const leg = ceilTo((Math.max(1, width - 2 * cover) * (slabWidth ? 1 : hoops)) / (2 * hoops - 1), 1);
      const straight = Math.max(1, longestLeg(body, cover));
      const count = hoops * Math.max(1, ceilTo((zone.to - zone.from) / spacing, 1));
      const bars = scheduled(zone.role, 'stirrup', count, diameter, spacing, [straight, leg]);
      return {
        role: zone.role,
        from: zone.from,
        to: zone.to,
        shear: zone.shear,
        required,
        steel,
        legs: 2 * hoops,
        bars,
      };
    }
  }
}

/** The area on one face, and the bars of both. */
export function skinOf(
  { materials: { cover } }: Setting,
  body: BeamBody,
): { steel: number; bars: ScheduledBars } | undefined {
  const { width, height } = body;
  if (height <= SKIN.height) return undefined;
  const steel = Math.min(SKIN.ratio * width, SKIN.most / CM_PER_M) * height;
  const free = longestLeg(body, cover);
  const diameter = steel / barArea(8) <= free / LEAST_SPACING - 1 ? 8 : 10;
  const perFace = ceilTo(Math.max(steel / barArea(diameter), free / WIDEST_SPACING - 1), 1);
  const spacing = free / (perFace + 1);
  return {
    steel,
    bars: scheduled('skin', 'straight', 2 * perFace, diameter, spacing, [body.length - 2 * cover, 0]),
  };
}
