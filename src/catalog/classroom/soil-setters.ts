import { analyseSoil } from '../../core/soil/analysis.ts';
import { CORRELATIONS } from '../../core/soil/modulus.ts';
import { CM2_PER_M2 } from '../../core/units.ts';
import { ceilTo } from '../../core/rounding.ts';
import { SOIL_NAMES } from '../../i18n/messages/boring-table.ts';
import { EXERCISES } from '../../i18n/messages/exercises.ts';
import { parseSoilProblem, type SoilProblemFile } from '../../input/soil/problem.ts';
import { paragraph } from '../../report/document.ts';
import { rich } from '../../report/rich.ts';
import { profileFigure } from '../../report/soil/report.ts';
import type { Dice } from './dice.ts';
import { answer, type Setter } from './exercise.ts';
import { CORRELATION_NAMES, settlementWorking, soilStatement, sptWorking } from './soil-working.ts';
import { given } from './statement.ts';

/** From the ground down. */
const SANDS = ['clayey-sand', 'silty-sand', 'sand'] as const;
const BORING_END = 800;

/** A square base on three sands that grow denser with depth. */
function drawGround(dice: Dice): SoilProblemFile {
  const side = dice.between(150, 260, 10);
  const depth = dice.between(100, 200, 50);
  const upper = depth + dice.between(50, 150, 50);
  const bottoms = [upper, upper + dice.between(100, 150, 50), BORING_END];
  let blows = dice.between(4, 8, 1);
  const layers = SANDS.map((type, index) => ({
    bottom: bottoms[index] ?? BORING_END,
    type,
    nspt: (blows += dice.between(1, 5, 1)),
  }));
  return { footing: { a: side, b: side }, soil: { depth, unitWeight: dice.between(17, 19, 1), layers } };
}

const SYMBOLS = { n50: 'σ_{N/50}', mello: 'σ_{\\text{Mello}}', teixeira: 'σ_{\\text{Teixeira}}' };

const spt: Setter = (dice) => {
  const file = drawGround(dice);
  const problem = parseSoilProblem(file, 'en');
  const { allowable } = analyseSoil(problem);
  const inRange = CORRELATION_NAMES.every((method) => allowable[method].notes.length === 0);
  if (!inRange || allowable.n50.value === undefined) return undefined;
  return {
    file,
    rules: ['spt'],
    answers: [
      answer('blowCount', 'N', 'ratio', allowable.n50.blowCount),
      ...CORRELATION_NAMES.map((method) =>
        answer(method, SYMBOLS[method], 'soilStress', allowable[method].value ?? 0),
      ),
    ],
    question: (language) => [
      soilStatement(problem, language),
      paragraph(rich(EXERCISES[language].tasks.spt)),
    ],
    solution: (language) => [profileFigure(problem, { language }), ...sptWorking(problem, language)],
  };
};

const settlement: Setter = (dice) => {
  const ground = drawGround(dice);
  const { a, b } = ground.footing;
  const file = { ...ground, axial: ceilTo((dice.between(150, 280, 10) * a * b) / CM2_PER_M2, 10) };
  const problem = parseSoilProblem(file, 'en');
  const { schmertmann, notes } = analyseSoil(problem);
  if (!schmertmann || notes.length > 0) return undefined;
  return {
    file,
    rules: ['schmertmann'],
    answers: [
      answer('netPressure', 'q', 'soilStress', schmertmann.netPressure),
      answer('peakInfluence', 'I_{zp}', 'ratio', schmertmann.peakInfluence),
      answer('embedment', 'C_1', 'ratio', schmertmann.embedment),
      answer('settlement', 's', 'settlement', schmertmann.settlement),
    ],
    question: (language) => {
      const factors = SANDS.map(
        (type) =>
          `${given(CORRELATIONS[type].k, 'strength', language)} (${SOIL_NAMES[language][type].toLowerCase()})`,
      );
      return [
        soilStatement(problem, language),
        paragraph(rich(EXERCISES[language].tasks.settlement(factors.join(', ')))),
      ];
    },
    solution: (language) => settlementWorking(problem, language),
  };
};

export const SOIL_SETTERS = { spt, settlement };
