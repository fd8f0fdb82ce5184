import type { LoadedColumn } from '../../core/boundary/problem.ts';
import { isSingle, type Problem } from '../../core/footing.ts';
import type { LoadCase } from '../../core/loads/load-case.ts';
import type { ProblemFile } from '../problem.ts';
import { settingFileOf, type ScheduleSettings } from './problems.ts';

/** Zeros are left out, to keep a link short. */
function loadFile({ name, axial, ...others }: LoadCase): object {
  const rest = Object.entries(others).filter(([, value]) => value);
  return { name, axial, ...Object.fromEntries(rest) };
}

function columnFile({ column: { a, b, barDiameter }, loads }: LoadedColumn): object {
  return { column: { a, b, barDiameter }, loads: loads.map(loadFile) };
}

/** One footing of a schedule or an audit, as the calculator and `sapatas design` read it. */
export function problemFileOf(name: string, problem: Problem, settings: ScheduleSettings): ProblemFile {
  const { soil, footing, kind } = problem;
  const own = isSingle(problem)
    ? { footing, bars: problem.bars, design: settings.design }
    : {
        gap: problem.gap,
        ...('inner' in problem && { span: problem.span, inner: columnFile(problem.inner) }),
        design: { maxSide: settings.design?.maxSide },
      };
  const setting = settingFileOf(settings, soil.boring ? undefined : soil.allowableStress);
  const file = { name: name.slice(0, 200), kind, ...columnFile(problem), ...setting, ...own };
  // As JSON, less the parts that hold nothing.
  return JSON.parse(JSON.stringify(file), (_key, value: unknown) =>
    typeof value === 'object' && value && Object.keys(value).length === 0 ? undefined : value,
  ) as ProblemFile;
}
