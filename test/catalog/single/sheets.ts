import { singleEntries } from '../../../src/catalog/single/entries.ts';
import { solve } from '../../../src/core/footing.ts';
import { DEFAULT_EDITION } from '../../../src/input/edition.ts';
import { parseProblem } from '../../../src/input/problem.ts';

export function sheet(kind, id, edition = DEFAULT_EDITION, language = 'en') {
  return singleEntries(edition)
    .find((entry) => entry.kind === kind && entry.id === id)
    .build(edition, language);
}

/** As the command line would: from JSON, through the schema. */
export function checked(file) {
  return solve(parseProblem(JSON.parse(JSON.stringify(file)), 'check'), 'check');
}

export function rowAt(table, parameter, key, value) {
  const section = table.sections.find(({ parameters }) => parameters[0].value === parameter);
  return section.rows.find(({ cells }) => cells[key] === value);
}

function raised(value, digit) {
  return value === undefined
    ? value
    : (value < 0 ? -1 : 1) * Math.max(1.02 * Math.abs(value), Math.abs(value) + digit);
}

function barFaults({ cells, problem }) {
  const printed = { a: cells.barsA, b: cells.barsB ?? cells.barsA };
  return Object.entries(problem.bars ?? {}).flatMap(([direction, { count, diameter, spacing }]) => {
    const expected = count ? `${count} Ø${diameter} @` : `Ø${diameter} @${spacing}`;
    return printed[direction].startsWith(expected) ? [] : [`bars ${direction} are not those printed`];
  });
}

/** What is wrong with a row: it must print its own problem, pass, and leave the soil no reserve to speak of. */
function rowFaults(row, atCapacity) {
  const { cells, problem } = row;
  const [load] = problem.loads;
  const result = checked(problem);
  const faults = barFaults(row);
  const given = {
    side: problem.footing.a,
    sideB: problem.footing.b,
    height: problem.footing.height,
    edgeHeight: problem.footing.edgeHeight,
    column: problem.column.a,
    load: Math.abs(load.axial),
    moment: load.momentA,
  };
  for (const [key, value] of Object.entries(given)) {
    if (key in cells && cells[key] !== value) faults.push(`${key} is not that printed`);
  }
  if (result.status !== 'pass') faults.push(result.status);
  if (result.notes.some(({ id }) => id.endsWith('-column') && id !== 'column-in-tension'))
    faults.push('column');
  if (result.bending && !problem.bars) faults.push('no bars');
  if (result.topBending && !cells.top?.includes('Ø')) faults.push('top bars are not printed');
  if (cells.steelA < (100 * result.bending?.a.steel) / result.footing.b - 1e-9)
    faults.push('steel rounds down');
  if (cells.concrete < result.quantities.concrete - 1e-9) faults.push('concrete rounds down');
  // Under 1 kN the moment's last digit is a tenth of it.
  if (atCapacity && Math.abs(load.axial) >= 1) {
    const more = {
      axial: raised(load.axial, load.momentA && load.axial < 5 ? 0.01 : 0.1),
      momentA: raised(load.momentA, 0.01),
      momentB: raised(load.momentB, 0.01),
    };
    const { checks } = checked({ ...problem, loads: [more] });
    if (!checks.some(({ group, status }) => group === 'soil' && status === 'fail'))
      faults.push('carries 2% more');
  }
  return faults;
}

export function tableFaults(id, table) {
  return table.sections.flatMap(({ title, rows }) =>
    rows
      .filter((row) => row.problem)
      .flatMap((row) =>
        rowFaults(row, !id.startsWith('by-load')).map(
          (fault) => `${id}, ${title}, ${row.cells.side}: ${fault}`,
        ),
      ),
  );
}
