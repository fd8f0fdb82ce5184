import { solve } from '../../core/footing.ts';
import { analyseSoil, type SoilAnalysis, type SoilProblem } from '../../core/soil/analysis.ts';
import { BASE_POINTS, INFLUENCE_RATIOS, influenceFactor } from '../../core/soil/springs.ts';
import type { Language } from '../../i18n/language.ts';
import { SOIL } from '../../i18n/messages/soil.ts';
import { formatNumber, formatPlain } from '../../i18n/numbers.ts';
import type { Edition } from '../../input/edition.ts';
import { problemOf } from '../../input/problem.ts';
import type { SingleFile } from '../../input/single.ts';
import { parseSoilProblem } from '../../input/soil/problem.ts';
import type { Block } from '../../report/document.ts';
import { estimateBlocks } from '../../report/interaction/changes.ts';
import { settlementBlocks } from '../../report/interaction/settlements.ts';
import { buildingStudy, withEstimate, type BuildingStudy } from '../../report/interaction/study.ts';
import { allowableBlocks } from '../../report/soil/allowable.ts';
import { bearingBlocks } from '../../report/soil/bearing.ts';
import { boringBlocks } from '../../report/soil/boring.ts';
import { profileFigure, soilDataTable } from '../../report/soil/report.ts';
import { footingSettlementBlocks } from '../../report/soil/settlement.ts';
import { springsTable, springSteps } from '../../report/soil/springs.ts';
import { loadsTable } from '../../report/data.ts';
import { noteBlocks, numberColumn, textColumn } from '../../report/tables.ts';
import { verdictNote } from '../../report/verdict.ts';
import type { Example, Examples } from '../example.ts';
import { SAMPLE_BORING, SAMPLE_COLUMNS, SAMPLE_DEPTH, SAMPLE_FOOTING, SAMPLE_FRAME } from './samples.ts';

const soil = { ...SAMPLE_BORING, depth: SAMPLE_DEPTH };

function sample(language: Language): readonly [SoilProblem, SoilAnalysis] {
  const problem = parseSoilProblem({ ...SAMPLE_FOOTING, soil }, language);
  return [problem, analyseSoil(problem)];
}

function columnFile(
  { materials, criteria, prices }: Edition,
  a: number,
  b: number,
  axial: number,
): SingleFile {
  return { column: { a, b }, loads: [{ axial }], soil, materials, criteria, prices };
}

function building(language: Language, edition: Edition): BuildingStudy {
  const columns = SAMPLE_COLUMNS.map(([name, a, b, x, y, axial]) => ({
    name,
    position: { x, y },
    problem: problemOf(columnFile(edition, a, b, axial), 'design', language),
  }));
  return buildingStudy(columns, sample(language)[0].subsoil, language);
}

const influenceFactors: Example = (language) => [
  {
    type: 'table',
    columns: [
      textColumn([{ math: 'I_s' }]),
      ...INFLUENCE_RATIOS.map((ratio) => ({ ...numberColumn(formatPlain(ratio, language)), group: 'L/B' })),
    ],
    rows: BASE_POINTS.map((point) => ({
      cells: [
        SOIL[language].elastic[point],
        ...INFLUENCE_RATIOS.map((ratio) =>
          formatNumber(influenceFactor(ratio, point), language, { decimals: 2 }),
        ),
      ],
    })),
  },
];

const withoutFirstHeading = (blocks: readonly Block[]): Block[] => blocks.slice(1);

export const SOIL_EXAMPLES: Examples = {
  'soil-boring': (language) => {
    const [problem] = sample(language);
    return [profileFigure(problem, { language }), ...boringBlocks(problem.subsoil, { language })];
  },
  'soil-allowable': (language) => {
    const [problem, analysis] = sample(language);
    return [soilDataTable(problem, { language }), ...allowableBlocks(analysis, { language })];
  },
  'soil-design': (language, edition) => {
    const problem = problemOf(columnFile(edition, 40, 40, 1500), 'design', language);
    const result = solve(problem, 'design');
    return [
      loadsTable(problem.loads, { language }),
      verdictNote(result, problem.kind, { language }),
      ...bearingBlocks(result, { language }),
      ...noteBlocks(result.bearing?.notes ?? [], { language }),
    ];
  },
  'soil-influence-factors': influenceFactors,
  'soil-springs': (language) => {
    const [problem, { stiffness }] = sample(language);
    if (!stiffness) throw new RangeError('The sample boring must give springs.');
    return [...springSteps(problem, stiffness, { language }), springsTable(problem, stiffness, { language })];
  },
  'soil-settlement': (language) => footingSettlementBlocks(...sample(language), { language }, true),
  'soil-building': (language, edition) =>
    withoutFirstHeading(settlementBlocks(building(language, edition), { language })),
  'soil-interaction': (language, edition) => {
    const study = withEstimate(building(language, edition), SAMPLE_FRAME, language);
    return withoutFirstHeading(estimateBlocks(study, { language }));
  },
};
