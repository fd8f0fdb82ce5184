import type { Checker } from '../checks/checklist.ts';
import { RULES } from '../checks/rules.ts';
import { bendLoss, hookLeg, requiredAnchorage } from '../materials/anchorage.ts';
import { BAR_DIAMETERS, barArea, barMass } from '../materials/steel.ts';
import { ceilTo, floorTo, NOISE } from '../rounding.ts';
import type { Setting } from '../setting.ts';
import type { GivenBars } from '../single/problem.ts';
import { MM_PER_CM, MPA_PER_KN_CM2 } from '../units.ts';
import type { ScheduledBars } from './schedule.ts';

export const LEAST_SPACING = 10;
/** From this diameter up the splitting of the bars' plane must be checked, and the core cannot. */
export const SPLITTING_DIAMETER = 25;
/** NBR 6118 9.3.2.3 */
export const SLIP_FACTOR = 1.75;
/** What concrete needs to pass between bars that a user has placed closer than we would. */
const LEAST_GAP = 2.5;

/** What one layer of evenly spread, hooked bars must do. */
export interface Layer {
  readonly role: string;
  /** The area to provide, and the part of it that the calculation asks for. */
  readonly steel: number;
  readonly required: number;
  /** The design shear that the bars take up by bond. */
  readonly shear: number;
  readonly bondStrength: number;
  /** Across the bars, and along them, face to face. */
  readonly width: number;
  readonly length: number;
  readonly height: number;
  readonly depth: number;
  /** The shortest one: it leaves the least room to anchor. */
  readonly overhang: number;
  /** The layer goes on past `width`, as in a strip. */
  readonly continuous: boolean;
}

export function largestDiameter(height: number): number {
  return (height * MM_PER_CM) / 8;
}

/** V/(0.9·d·n·π·Ø) */
export function bondStress(layer: Layer, count: number, diameter: number): number {
  return (layer.shear * MPA_PER_KN_CM2) / (0.9 * layer.depth * count * Math.PI * (diameter / MM_PER_CM));
}

/** What follows from a diameter alone. A search tries each one many times, so these are worked out once. */
interface Bar {
  readonly diameter: number;
  /** The diameter in cm. */
  readonly thickness: number;
  readonly area: number;
  /** Of one cm. */
  readonly mass: number;
  readonly hookLeg: number;
  readonly bendLoss: number;
}

function barOf(diameter: number): Bar {
  return {
    diameter,
    thickness: diameter / MM_PER_CM,
    area: barArea(diameter),
    mass: barMass(diameter, 1),
    hookLeg: hookLeg(diameter),
    bendLoss: bendLoss(diameter),
  };
}

const BARS = BAR_DIAMETERS.map(barOf);

/** Between the axes of the outer bars. */
function spread(layer: Layer, cover: number, bar: Bar): number {
  return layer.width - 2 * cover - bar.thickness;
}

function spacingOf(layer: Layer, cover: number, count: number, bar: Bar): number {
  return layer.continuous ? layer.width / count : spread(layer, cover, bar) / (count - 1);
}

function leastCount(layer: Layer, { materials, criteria }: Setting, bar: Bar): number {
  const forBond = bondStress(layer, 1, bar.diameter) / (SLIP_FACTOR * layer.bondStrength);
  const needed = Math.max(layer.steel / bar.area, forBond);
  if (layer.continuous) {
    const spacing = Math.min(criteria.widestSpacing, layer.width / needed);
    return layer.width / (spacing < 1 ? spacing : floorTo(spacing, 1));
  }
  return ceilTo(Math.max(2, needed, spread(layer, materials.cover, bar) / criteria.widestSpacing + 1), 1);
}

/** The thinnest bars that give an area without crowding a width. */
export function thinnestFor(steel: number, width: number, { materials, criteria }: Setting): number {
  const room = Math.floor((width - 2 * materials.cover) / LEAST_SPACING) + 1;
  for (const { diameter, area } of BARS) {
    if (diameter >= criteria.leastBar && room * area >= steel) return diameter;
  }
  return criteria.leastBar;
}

/** The straight length beyond the section at h from the column's face; none where c ≤ h (CEB-70). */
export function straightAnchorage(layer: Layer, cover: number): number {
  return Math.max(0, layer.overhang - layer.height - cover);
}

/** Bars are hooked at both ends (NBR 6118 22.6.4.1.1), with legs long enough to complete lb,nec. */
function legOf(layer: Layer, cover: number, count: number, bar: Bar): number {
  const usage = Math.min(1, layer.required / (count * bar.area));
  const anchorage = requiredAnchorage(bar.diameter, layer.bondStrength, usage);
  return ceilTo(Math.max(bar.hookLeg, anchorage - straightAnchorage(layer, cover) + bar.bendLoss), 1);
}

function detail(layer: Layer, cover: number, count: number, bar: Bar, leg: number): ScheduledBars {
  const { diameter } = bar;
  const straight = layer.length - 2 * cover;
  const length = straight + 2 * leg;
  const spacing = spacingOf(layer, cover, count, bar);
  const mass = count * barMass(diameter, length);
  return { role: layer.role, shape: 'hooked', count, diameter, spacing, straight, leg, length, mass };
}

function withLegs(layer: Layer, cover: number, count: number, bar: Bar): ScheduledBars {
  return detail(layer, cover, count, bar, legOf(layer, cover, count, bar));
}

/** The lightest bars that fit. When none does, the thickest allowed, which `checkPlacing` then fails. */
export function placeBars(layer: Layer, setting: Setting, given?: GivenBars): ScheduledBars {
  const { cover } = setting.materials;
  if (given) return withLegs(layer, cover, given.count, barOf(given.diameter));

  const { leastBar, widestSpacing } = setting.criteria;
  const largest = largestDiameter(layer.height);
  const straight = layer.length - 2 * cover;
  let lightest: Bar | undefined;
  let leastMass = Infinity;
  let itsCount = 0;
  let itsLeg = 0;
  let thickest: Bar | undefined;
  for (const bar of BARS) {
    if (bar.diameter < leastBar) continue;
    if (bar.diameter > largest || (lightest && bar.diameter >= SPLITTING_DIAMETER)) break;
    thickest = bar;
    const count = leastCount(layer, setting, bar);
    if (spacingOf(layer, cover, count, bar) < LEAST_SPACING - NOISE) continue;
    if (count * bar.mass * (straight + 2 * bar.hookLeg) < leastMass) {
      const leg = legOf(layer, cover, count, bar);
      const mass = count * bar.mass * (straight + 2 * leg);
      if (mass < leastMass) {
        lightest = bar;
        leastMass = mass;
        itsCount = count;
        itsLeg = leg;
      }
    }
    // No fewer bars can do, so thicker ones only weigh more.
    if (!layer.continuous && spacingOf(layer, cover, count - 1, bar) > widestSpacing + 1) break;
  }
  if (lightest) return detail(layer, cover, itsCount, lightest, itsLeg);
  thickest ??= barOf(leastBar);
  return withLegs(layer, cover, leastCount(layer, setting, thickest), thickest);
}

export function checkPlacing(
  bars: ScheduledBars,
  height: number,
  { criteria }: Setting,
  given: boolean,
  checker: Checker,
): void {
  const thickness = bars.diameter / MM_PER_CM;
  const closest = given ? thickness + Math.max(LEAST_GAP, thickness) : LEAST_SPACING;
  checker.require(RULES.barCrowding, closest, bars.spacing);
  checker.require(RULES.barSpacing, bars.spacing, criteria.widestSpacing);
  checker.require(RULES.barDiameter, bars.diameter, largestDiameter(height));
  if (bars.diameter >= SPLITTING_DIAMETER) checker.skip(RULES.splitting);
}
