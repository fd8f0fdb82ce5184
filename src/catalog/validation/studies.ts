import { BOUNDARY_STUDIES } from '../boundary/studies.ts';
import { SOIL_STUDIES } from '../soil/studies.ts';
import { BASTOS_STUDIES } from './bastos.ts';
import { CLASSIC_TABLES } from './classic.ts';
import type { Study } from './comparison.ts';
import { ALONSO_STUDIES, CONTACT_STUDY, IFSUL_STUDY } from './exercises.ts';
import { CYPECAD_STUDY, THREE_METHODS_STUDIES, UPLIFT_STUDY } from './programs.ts';

/** By the chapter's sections, in their order. The classic tables close it, in a layout of their own. */
export const STUDY_GROUPS = {
  contact: [CONTACT_STUDY],
  textbooks: [...BASTOS_STUDIES, ...ALONSO_STUDIES, IFSUL_STUDY],
  cypecad: [CYPECAD_STUDY],
  'three-methods': THREE_METHODS_STUDIES,
  uplift: [UPLIFT_STUDY],
  boundary: BOUNDARY_STUDIES,
  soil: SOIL_STUDIES,
} as const;

export const STUDIES: readonly Study[] = [...Object.values(STUDY_GROUPS).flat(), ...CLASSIC_TABLES];
