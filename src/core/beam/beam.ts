import type { Checker } from '../checks/checklist.ts';
import { rule } from '../checks/rules.ts';
import type { Bending } from '../isolated/mesh.ts';
import type { ScheduledBars } from '../reinforcement/schedule.ts';
import type { Setting } from '../setting.ts';
import {
  faceBars,
  longestLeg,
  skinOf,
  stirrupsOf,
  type BeamBody,
  type BeamFace,
  type Stirrups,
  type Zone,
} from './bars.ts';
import type { Peak } from './diagram.ts';
import { strutShear } from './section.ts';

export const BEAM_RULES = {
  bending: rule('beam-bending', 'structure', 'moment'),
  shear: rule('beam-shear', 'structure', 'force', 'NBR 6118 17.4.2.2'),
  bars: rule('beam-bars', 'structure', 'count'),
  anchorage: rule('beam-anchorage', 'structure', 'length', 'NBR 6118 9.4.2.5'),
} as const;

/** Design values. Moments are magnitudes. */
export interface BeamDemand {
  readonly hogging: Peak;
  readonly sagging: Peak;
  readonly zones: readonly Zone[];
}

export interface Beam extends BeamBody {
  /** The lesser of the two faces'. */
  readonly effectiveDepth: number;
  readonly top: BeamFace;
  readonly bottom: BeamFace;
  readonly stirrups: readonly Stirrups[];
  /** On each face. */
  readonly skinSteel: number;
  readonly schedule: readonly ScheduledBars[];
}

/** Lays the bars of a rectangular beam, every one from end to end, and checks it. */
export function reinforceBeam(setting: Setting, body: BeamBody, demand: BeamDemand, checker: Checker): Beam {
  const { fck, cover } = setting.materials;
  const top = faceBars(setting, body, 'top', demand.hogging);
  const bottom = faceBars(setting, body, 'bottom', demand.sagging);
  for (const { moment, resistance, bars, capacity } of [top, bottom]) {
    checker.require(BEAM_RULES.bending, moment.value, resistance, moment.load);
    checker.require(BEAM_RULES.bars, bars.count, capacity);
    checker.require(BEAM_RULES.anchorage, bars.leg, longestLeg(body, cover));
  }
  const effectiveDepth = Math.min(top.depth, bottom.depth);
  const stirrups = demand.zones.map((zone) => {
    checker.require(
      BEAM_RULES.shear,
      zone.shear.value,
      strutShear(fck, body.width, effectiveDepth),
      zone.shear.load,
    );
    return stirrupsOf(setting, body, effectiveDepth, zone);
  });
  const skin = skinOf(setting, body);
  const schedule = [top, bottom, ...stirrups, ...(skin ? [skin] : [])].map(({ bars }) => bars);
  const { width, height, length, room, slabWidth } = body;
  return {
    width,
    height,
    length,
    room,
    slabWidth,
    effectiveDepth,
    top,
    bottom,
    stirrups,
    skinSteel: skin?.steel ?? 0,
    schedule,
  };
}

export function asBending({ moment, steel, minimum, bars }: BeamFace): Bending {
  return {
    moment: moment.value,
    steelRequired: steel,
    steelMinimum: minimum,
    steel: Math.max(steel, minimum),
    bars,
  };
}
