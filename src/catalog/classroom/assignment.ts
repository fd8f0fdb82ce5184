import type { LessonTopic } from '../../i18n/messages/lessons.ts';
import { diceFor } from './dice.ts';
import { answerText, type Exercise, type Setter } from './exercise.ts';
import { SHARED_SETTERS } from './shared-setters.ts';
import { SINGLE_SETTERS } from './single-setters.ts';
import { SOIL_SETTERS } from './soil-setters.ts';
import { CLASS_TOPICS } from './topics.ts';

const SETTERS: Readonly<Record<LessonTopic, Setter>> = {
  ...SINGLE_SETTERS,
  ...SHARED_SETTERS,
  ...SOIL_SETTERS,
};

/** Far more than any topic needs: the search must end even if the core's rules change. */
const DRAWS_PER_STUDENT = 200;

export interface ClassRequest {
  readonly topics: readonly LessonTopic[];
  /** Empty for a sheet with no name. */
  readonly names: readonly string[];
  readonly seed: string;
}

export const DEFAULT_TOPICS: readonly LessonTopic[] = ['centred'];
export const DEFAULT_STUDENTS = 30;
export const DEFAULT_SEED = '1';

export interface Student {
  readonly number: number;
  readonly name: string;
  readonly exercises: readonly (Exercise & { readonly topic: LessonTopic })[];
}

export interface Assignment {
  readonly seed: string;
  readonly topics: readonly LessonTopic[];
  readonly students: readonly Student[];
}

/**
 * Each topic has its own dice and deals in order, so another topic or a later name changes nobody's problem.
 * No two have the same answers, so no sheet can be copied from another.
 */
function deal(topic: LessonTopic, seed: string, count: number): Exercise[] {
  const dice = diceFor(`${topic}:${seed}`);
  const dealt = new Map<string, Exercise>();
  for (let draws = 0; dealt.size < count; draws++) {
    if (draws > DRAWS_PER_STUDENT * (count + 1)) throw new RangeError(`"${topic}" ran out of problems.`);
    const exercise = SETTERS[topic](dice);
    const answers = exercise?.answers.map((one) => answerText(one, 'en')).join() ?? '';
    if (exercise && !dealt.has(answers)) dealt.set(answers, exercise);
  }
  return [...dealt.values()];
}

export function assign(request: ClassRequest): Assignment {
  const { seed } = request;
  const topics = CLASS_TOPICS.filter((topic) => request.topics.includes(topic));
  const hands = topics.map((topic) =>
    deal(topic, seed, request.names.length).map((exercise) => ({ ...exercise, topic })),
  );
  const students = request.names.map((name, index) => ({
    number: index + 1,
    name,
    exercises: hands.flatMap((hand) => hand[index] ?? []),
  }));
  return { seed, topics, students };
}
