import { reinforce, type Bending, type Mesh, type Need } from '../isolated/mesh.ts';
import { reinforcedModel } from '../isolated/reinforced.ts';
import { BAR_DIAMETERS, barArea, barMass } from '../materials/steel.ts';
import { LEAST_SPACING } from '../reinforcement/bars.ts';
import { SECONDARY_SHARE } from '../reinforcement/minimum.ts';
import { ceilTo } from '../rounding.ts';
import type { Setting } from '../setting.ts';
import type { Body } from '../single/body.ts';
import { STRIP_LENGTH, type SingleProblem } from '../single/problem.ts';
import { CM_PER_M, MM_PER_CM } from '../units.ts';

/** cm²/m */
export const LEAST_DISTRIBUTION = 0.9;
export const WIDEST_DISTRIBUTION = 33;

/**
 * Straight bars, `length` long, spread across `width` under main bars of `mainSteel` per metre.
 * Its areas are per metre of that width.
 */
export function distributionSteel(
  setting: Setting,
  role: string,
  mainSteel: number,
  width: number,
  length: number,
): Bending {
  const steel = Math.max(SECONDARY_SHARE * mainSteel, LEAST_DISTRIBUTION);
  const options = BAR_DIAMETERS.filter((diameter) => diameter >= setting.criteria.leastBar).map(
    (diameter) => {
      const spread = width - 2 * setting.materials.cover - diameter / MM_PER_CM;
      const needed = (steel * width) / CM_PER_M / barArea(diameter);
      const count = ceilTo(Math.max(2, needed, spread / WIDEST_DISTRIBUTION + 1), 1);
      const spacing = spread / (count - 1);
      const mass = count * barMass(diameter, length);
      return {
        role,
        shape: 'straight',
        count,
        diameter,
        spacing,
        straight: length,
        leg: 0,
        length,
        mass,
      } as const;
    },
  );
  const bars = options.reduce((chosen, option) => (chosen.spacing >= LEAST_SPACING ? chosen : option));
  return { moment: 0, steelRequired: 0, steelMinimum: steel, steel, bars };
}

function oneWayMesh(problem: SingleProblem, body: Body, main: Need): Mesh {
  const a = reinforce(problem, body, main, 0);
  return {
    a,
    b: distributionSteel(problem, `${main.face}-distribution`, a.steel, body.a.side, STRIP_LENGTH),
  };
}

/** A strip under a wall: the rules of the isolated footing, per metre and in one direction. */
export const STRIP = reinforcedModel(oneWayMesh);
