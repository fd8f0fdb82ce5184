import type { Beam, BEAM_RULES } from '../beam/beam.ts';
import type { Checker } from '../checks/checklist.ts';
import type { Note } from '../checks/notes.ts';
import { rule, type RuleIds } from '../checks/rules.ts';
import type { Setting } from '../setting.ts';
import { BOUNDARY_DEPTH } from './problem.ts';

export const SHARED_RULES = {
  depth: rule('boundary-depth', 'plan', 'length', 'NBR 6122 7.7.2'),
  ratio: rule('boundary-ratio', 'plan', 'ratio'),
  span: rule('span', 'plan', 'length'),
  lift: rule('inner-lift', 'plan', 'force'),
  hold: rule('inner-hold', 'plan', 'force'),
  beamWidth: rule('beam-width', 'structure', 'length'),
  beamHeight: rule('beam-height', 'structure', 'length'),
  beamStarters: rule('beam-starter-bars', 'structure', 'length', 'NBR 6118 22.6.4.1.2'),
  torsion: rule('beam-torsion', 'scope', 'moment'),
  tiedColumn: rule('tied-column', 'scope', 'moment'),
  flatTop: rule('flat-top', 'scope', 'length'),
  kern: rule('trapezoid-kern', 'soil', 'ratio'),
} as const;

export type SharedCheckId = RuleIds<typeof SHARED_RULES> | RuleIds<typeof BEAM_RULES>;

export type SharedNoteId =
  'boundary-depth' | 'tie' | 'needs-beam' | 'unpaired-cases' | 'free-span' | 'long-bars' | 'trapezoid';

export type SharedNote = Note<SharedNoteId>;

/** Before the id of a check, a note or a bar of the inner column's own footing. */
export const INNER = 'inner-';
/** Before the id of a soil check that no sensible size mends, because the boundary keeps the load off centre. */
export const NO_BEAM = 'no-beam-';

const STOCK_LENGTH = 1200;

/** A given depth is checked. With none, the least becomes a requirement that the report states. */
export function checkDepth({ soil }: Setting, checker: Checker): SharedNote[] {
  if (soil.depth === undefined) return [{ id: 'boundary-depth', limit: BOUNDARY_DEPTH }];
  checker.require(SHARED_RULES.depth, BOUNDARY_DEPTH, soil.depth);
  return [];
}

export function lapNotes({ schedule }: Beam): SharedNote[] {
  return schedule.some(({ length }) => length > STOCK_LENGTH)
    ? [{ id: 'long-bars', limit: STOCK_LENGTH }]
    : [];
}
