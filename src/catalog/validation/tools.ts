import { LOAD_FACTOR } from '../../core/criteria/criteria.ts';
import { designSingle } from '../../core/design/design.ts';
import type { Mesh } from '../../core/isolated/mesh.ts';
import { checkSingle, type SingleSolution } from '../../core/single/analysis.ts';
import { baseArea, slopeRun } from '../../core/single/body.ts';
import { localise, type Localised } from '../../i18n/language.ts';
import { STUDY_WORDS } from '../../i18n/messages/studies.ts';
import type { SingleFile } from '../../input/single.ts';
import { openProblem } from '../single/offer.ts';
import { meets, type Cause, type Comparison, type Study } from './comparison.ts';
import type { TextbookEntry } from './published.ts';

type Words = (typeof STUDY_WORDS)['pt'];

/** A figure's name, after the case that it belongs to. */
export function label(name: keyof Words['labels'], subject = ''): Localised<string> {
  return localise((language) => (subject && `${subject}: `) + STUDY_WORDS[language].labels[name]);
}

export function convention(name: keyof Words['conventions'], reproduced: number): Cause {
  return {
    text: localise((language) => STUDY_WORDS[language].conventions[name]),
    sourceError: false,
    reproduced,
  };
}

export function slip(name: keyof Words['slips'], reproduced: number): Cause {
  return { text: localise((language) => STUDY_WORDS[language].slips[name]), sourceError: true, reproduced };
}

export function study(
  id: keyof Words['titles'],
  source: keyof Words['sources'],
  compare: Study['compare'],
): Study {
  return {
    id,
    title: localise((language) => STUDY_WORDS[language].titles[id]),
    source: localise((language) => STUDY_WORDS[language].sources[source]),
    compare,
  };
}

/** For a cause that runs through a whole table, and in some rows is too small to show or is hidden by the minimum steel. */
export function whereItShows(comparison: Comparison): Comparison {
  return meets(comparison.ours, comparison) ? { ...comparison, cause: undefined } : comparison;
}

export function checked(file: SingleFile): SingleSolution {
  return checkSingle(openProblem(file));
}

export function designed(file: SingleFile): SingleSolution {
  const result = designSingle(openProblem({ ...file, footing: undefined }));
  if (!result.footing) throw new RangeError('A published problem has no solution.');
  return result;
}

export function meshOf({ bending }: SingleSolution): Mesh {
  if (!bending) throw new RangeError('A published footing has no equilibrium.');
  return bending;
}

export function checkOf({ checks }: SingleSolution, id: string): { demand: number; limit: number } {
  const check = checks.find((candidate) => candidate.id === id);
  if (!check || check.status === 'not-checked') throw new RangeError(`The check ${id} was not made.`);
  return check;
}

/** In degrees. */
export function slopeOf({ body }: SingleSolution): number {
  const run = slopeRun(body.a, body.b, body.collar, body.continuous);
  return (Math.atan2(body.height - body.edgeHeight, run) * 180) / Math.PI;
}

export function footingOf({ input }: TextbookEntry): SingleFile['footing'] {
  return {
    a: input('A_cm'),
    b: input('B_cm'),
    height: input('h_cm'),
    edgeHeight: input('h0_cm'),
    effectiveDepth: input('d_cm'),
  };
}

/** The same footing under a uniform design pressure, in kPa. */
export function underUniform(file: SingleFile, pressure: number): SingleSolution {
  const axial = (pressure * baseArea(checked(file).body)) / LOAD_FACTOR;
  return checked({ ...file, loads: [{ axial }] });
}
