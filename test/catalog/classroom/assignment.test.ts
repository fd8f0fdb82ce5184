import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { assign } from '../../../src/catalog/classroom/assignment.ts';
import { keyFile, paperDocuments, sheetsFile, summaryOf } from '../../../src/catalog/classroom/papers.ts';
import { CLASS_TOPICS, readTopics } from '../../../src/catalog/classroom/topics.ts';
import { LANGUAGES } from '../../../src/i18n/language.ts';
import { MOST_STUDENTS } from '../../../src/input/class-list.ts';
import { typeset } from '../../../src/output/pdf/document.ts';
import { documentText } from '../../../src/output/text.ts';
import { readFonts } from '../../../src/publish/fonts.ts';
import { expectStepsToAddUp } from '../../support/steps.ts';
import { BY_HAND } from './by-hand.ts';

const blank = (count) => Array(count).fill('');
const classOf = (topics, count, seed = '1') => assign({ topics, names: blank(count), seed });
const exercisesIn = (file) => file.students.flatMap(({ exercises }) => exercises);
const textOf = (paper, assignment, language) =>
  [...paperDocuments(paper, assignment, language)].map(documentText).join();

describe.each(CLASS_TOPICS)('the exercises on %s', (topic) => {
  let assignment, questions, keys;
  beforeAll(() => {
    assignment = classOf([topic], MOST_STUDENTS);
    questions = exercisesIn(sheetsFile(assignment, 'en')).map(({ question }) => question);
    keys = exercisesIn(keyFile(assignment));
  }, 120_000);

  it('differ for every student of the largest class', () => {
    expect(new Set(questions).size).toBe(MOST_STUDENTS);
    expect(new Set(keys.map(({ answers }) => JSON.stringify(answers))).size).toBe(MOST_STUDENTS);
  });

  it('can be solved by hand from the sheet alone, to the key’s answers', () => {
    questions.forEach((question, index) => {
      const found = Object.entries(BY_HAND[topic](question)).map(([name, value]) => [
        name,
        expect.closeTo(value, 5),
      ]);
      expect(keys[index].answers, question).toEqual(Object.fromEntries(found));
    });
  });

  it('have a memória whose sums add up and in which nothing fails', () => {
    for (const { exercises } of assignment.students.slice(0, 10)) {
      const blocks = exercises[0].solution('en');
      expect(expectStepsToAddUp(blocks)).toBeGreaterThan(3);
      expect(
        blocks.filter(({ tone, verdict }) => tone === 'fail' || (verdict && verdict !== 'pass')),
      ).toEqual([]);
    }
  });
});

describe('an assignment', () => {
  it('keeps each problem when topics or later names are added', () => {
    const property = fc.property(fc.string(), fc.constantFrom(...CLASS_TOPICS), (seed, topic) => {
      const larger = exercisesIn(keyFile(classOf(CLASS_TOPICS, 3, seed))).filter(
        (one) => one.topic === topic,
      );
      expect(larger.slice(0, 2)).toEqual(exercisesIn(keyFile(classOf([topic], 2, seed))));
    });
    fc.assert(property, { seed: 8, numRuns: 6 });
  });

  it('changes with the seed, which only the key shows', () => {
    const [one, other] = ['segredo', 'outro'].map((seed) => classOf(['centred'], 2, seed));
    expect(textOf('sheets', one, 'pt')).not.toBe(textOf('sheets', other, 'pt'));
    expect(textOf('sheets', one, 'pt') + JSON.stringify(sheetsFile(one, 'pt'))).not.toContain('segredo');
    expect(textOf('key', one, 'pt')).toContain('segredo');
  });

  it.each(LANGUAGES)('prints every topic, and a name as it was typed, in %s', (language) => {
    const name = '**Ana** $x^2$ <b>';
    const assignment = assign({ topics: CLASS_TOPICS, names: [name], seed: '1' });
    for (const paper of ['sheets', 'key']) {
      expect(textOf(paper, assignment, language)).toContain(name);
      expect(textOf(paper, assignment, language)).not.toMatch(/NaN|undefined/);
    }
  });

  it('sums a class up on one page for each topic, or one for all when they fit', async () => {
    const pages = async (topics, count) => {
      const names = Array(count).fill('Carla Mendes de Albuquerque');
      return (await typeset(summaryOf(assign({ topics, names, seed: '1' }), 'pt'), readFonts())).pages.length;
    };
    expect(await pages(['centred'], 35)).toBe(1);
    expect(await pages(['centred', 'block'], 35)).toBe(2);
    expect(await pages(['centred', 'block'], 17)).toBe(1);
  });
});

it('reads topics in either language, and lists them when one is unknown', () => {
  expect(readTopics('Tração, struts;dois-momentos', 'pt')).toEqual(['uplift', 'struts', 'two-moments']);
  expect(readTopics('todos', 'pt')).toEqual(CLASS_TOPICS);
  expect(() => readTopics('estaca', 'pt')).toThrow(/“estaca”.*centrada, bielas/);
  expect(() => readTopics(' ,', 'en')).toThrow('at least one');
});
