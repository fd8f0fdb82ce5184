import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median, seededIntegers, timed, type Figure } from './figure.ts';

const BINARY = 'lib/cli/main.js';
const CASES = 20;
const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("\\n"+process.resourceUsage().maxRSS))';

function loadTable(columns: number): string {
  const between = seededIntegers(2);
  const lines = ['Nome;Seção (cm);Combinação;N (kN);Mx (kN.m);My (kN.m);Fx (kN);Fy (kN)'];
  for (let column = 1; column <= columns; column++) {
    const [section, axial] = [`${between(19, 30)}x${between(30, 80)}`, between(200, 2500)];
    for (let load = 1; load <= CASES; load++) {
      const forces = [
        axial + between(-80, 80),
        between(-60, 60),
        between(-120, 120),
        between(-15, 15),
        between(-10, 10),
      ];
      lines.push([`P${column}`, section, `C${load}`, ...forces].join(';'));
    }
  }
  return lines.join('\n');
}

function runSchedule(folder: string, columns: number): { seconds: number; megabytes: number } {
  const table = join(folder, 'loads.csv');
  writeFileSync(table, loadTable(columns));
  const args = [
    '--import',
    REPORT_MEMORY,
    BINARY,
    'schedule',
    table,
    '--stress',
    '300',
    '--out',
    join(folder, 'footings.json'),
  ];
  const runs = Array.from({ length: 3 }, () => timed(process.execPath, args));
  return {
    seconds: median(runs.map((run) => run.seconds)),
    megabytes: median(runs.map((run) => Number(run.stderr.trim().split('\n').at(-1)) / 1024)),
  };
}

/** Whole processes, on the compiled files that the package ships. */
export function* commandFigures(): Generator<Figure> {
  timed('npm', ['run', '-s', 'compile']);
  const folder = mkdtempSync(join(tmpdir(), 'sapatas-bench-'));
  try {
    const [tenth, whole] = [runSchedule(folder, 1000), runSchedule(folder, 10_000)];
    yield { work: '10,000 columns of 20 cases each', value: whole.seconds, unit: 's', most: 5 };
    yield { work: 'Its peak memory', value: whole.megabytes, unit: 'MB', most: 500 };
    yield {
      work: 'Its time over that of 1,000 columns',
      value: whole.seconds / tenth.seconds,
      unit: '×',
      most: 12,
    };

    const problem = join(folder, 'problem.json');
    writeFileSync(
      problem,
      JSON.stringify({
        column: { a: 55, b: 19 },
        loads: [{ axial: 1045, momentA: 28 }],
        soil: { allowableStress: 300 },
      }),
    );
    const runs = Array.from(
      { length: 11 },
      () => timed(process.execPath, [BINARY, 'design', problem]).seconds,
    );
    yield {
      work: '`sapatas design` on one problem, whole process',
      value: median(runs),
      unit: 's',
      most: 0.25,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
