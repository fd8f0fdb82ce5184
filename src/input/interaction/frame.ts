import * as z from 'zod/mini';
import { DEFAULT_BEAM, type Frame } from '../../core/interaction/estimate.ts';
import type { Language } from '../../i18n/language.ts';
import { measure } from '../schema.ts';
import { validate } from '../validate.ts';

const FRAME = z.strictObject({
  storeys: measure('count', 1, 100),
  beamWidth: z.optional(measure('length', 10, 200)),
  beamHeight: z.optional(measure('length', 10, 400)),
});

export function parseFrame(value: unknown, language: Language): Frame {
  const {
    storeys,
    beamWidth = DEFAULT_BEAM.beamWidth,
    beamHeight = DEFAULT_BEAM.beamHeight,
  } = validate(FRAME, value, language);
  return { storeys, beamWidth, beamHeight };
}
