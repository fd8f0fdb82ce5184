import type { StressMethod } from '../../core/soil/allowable.ts';
import type { Language } from '../../i18n/language.ts';
import { buildingOf } from '../../input/interaction/building.ts';
import { parseFrame } from '../../input/interaction/frame.ts';
import { readReactions, underReactions } from '../../input/interaction/reactions.ts';
import type { LoadTable } from '../../input/schedule/load-table.ts';
import { SCHEDULE_SETTINGS } from '../../input/schedule/problems.ts';
import { TABLE_LIMITS } from '../../input/table/grid.ts';
import { validate } from '../../input/validate.ts';
import { buildingStudy, withEstimate, type BuildingStudy } from '../../report/interaction/study.ts';
import type { Defaults } from '../schedule/form.ts';
import type { Source } from '../schedule/protocol.ts';
import { bytesOf } from './attempt.ts';
import { subsoilFileOf, type SoilForm } from './subsoil-fields.tsx';

export const MODES = ['none', 'grid', 'frame'] as const;

export interface BuildingForm extends SoilForm {
  readonly table: LoadTable | undefined;
  readonly method: StressMethod;
  readonly mode: (typeof MODES)[number];
  readonly reactions: Source;
  readonly earlier: Source;
}

/** Rejects with an `InputError` that names the field at fault. */
export async function studyOf(
  form: BuildingForm,
  table: LoadTable,
  defaults: Defaults,
  language: Language,
): Promise<BuildingStudy> {
  const { soil, poisson, options } = subsoilFileOf(form);
  const { 'soil.allowableStress': allowableStress, storeys, beamWidth, beamHeight } = form.numbers;
  const frame = form.mode === 'grid' && parseFrame({ storeys, beamWidth, beamHeight }, language);
  // The depth is known here, and the settlements are under the computed weight: so are the sizes.
  const criteria = { ...defaults.criteria, selfWeight: 'computed' };
  const settings = validate(
    SCHEDULE_SETTINGS,
    { ...defaults, criteria, soil: { ...soil, method: form.method } },
    language,
  );
  const { columns, subsoil } = buildingOf(table, settings, { allowableStress, poisson, options }, language);

  const rounds = [columns];
  const sources = form.mode === 'frame' && form.reactions ? [form.earlier, form.reactions] : [];
  for (const source of sources.filter(Boolean)) {
    const content = typeof source === 'string' ? source : await bytesOf(source, TABLE_LIMITS.megabytes);
    rounds.push(underReactions(columns, await readReactions(content, table, {}, language), language));
  }
  const study = buildingStudy(rounds.at(-1) ?? columns, subsoil, language, rounds.at(-2));
  return frame ? withEstimate(study, frame, language) : study;
}
