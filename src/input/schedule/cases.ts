import { combine } from '../../core/loads/combinations.ts';
import { isAxialOnly, loadCase, type Forces, type LoadCase } from '../../core/loads/load-case.ts';
import type { Language } from '../../i18n/language.ts';
import { INPUT } from '../../i18n/messages/input.ts';
import { LOAD_TABLE } from '../../i18n/messages/load-table.ts';
import { loadsOf, MOST_LOAD_CASES } from '../loads.ts';
import { quoted } from '../table/grid.ts';
import { plainWords } from '../table/headers.ts';
import { CellFault } from './cells.ts';
import type { TableCase } from './forces.ts';

type CaseKind = 'combination' | 'permanent' | 'live' | 'wind' | 'other-action' | 'unknown';

const ACTIONS: readonly (readonly [CaseKind, RegExp])[] = [
  ['wind', /^(vento|wind|[vw] ?(\d{1,3}|[xy]|pos|neg|$))/],
  ['live', /^(carga )?(acidental|sobrecarga|variavel|live|(q|sc|sobre|ll|qa) ?\d?$)/],
  [
    'permanent',
    /^(cargas? )?(peso proprio|permanente?s?|adicional|dead|self ?weight|(g|pp|cp|cm|dl|sdl) ?\d?$)/,
  ],
];

function kindOf(name: string): CaseKind {
  const words = plainWords(name);
  const code = /\(([a-z]{1,2}\d?)\)$/i.exec(name)?.[1];
  if (!code && /[\p{L}\d)] ?\+ ?[\p{L}\d(]/u.test(name.replace(/^(vento|wind|[vw]) ?\+ ?[xy]$/i, '')))
    return 'combination';
  if (/comb|^(serv|els|elu|uls|sls|env|total|tod[oa]s)/.test(words)) return 'combination';
  const named = (text: string): CaseKind | undefined => ACTIONS.find(([, test]) => test.test(text))?.[0];
  return named(words) ?? (code ? (named(code.toLowerCase()) ?? 'other-action') : 'unknown');
}

/** Design combinations, by their names. */
export function looksFactored(name: string): boolean {
  return /\b(elu|uls)|1[.,](4|35) ?[*(a-z]/i.test(name);
}

function largest(loads: readonly Forces[], force: keyof Forces): number {
  return loads.reduce((most, load) => Math.max(most, Math.abs(load[force])), 0);
}

/** One envelope of rows, such as the Max and Min steps of a combination. */
export function envelopeOf(one: TableCase, other: TableCase): TableCase {
  const pair = [one, other];
  return {
    ...one,
    axial: Math.max(one.axial, other.axial),
    leastAxial: Math.min(one.leastAxial ?? one.axial, other.leastAxial ?? other.axial),
    momentA: largest(pair, 'momentA'),
    momentB: largest(pair, 'momentB'),
    shearA: largest(pair, 'shearA'),
    shearB: largest(pair, 'shearB'),
  };
}

function total(loads: readonly Forces[]): Forces {
  const sum = (force: keyof Forces): number => loads.reduce((running, load) => running + load[force], 0);
  return {
    axial: sum('axial'),
    momentA: sum('momentA'),
    momentB: sum('momentB'),
    shearA: sum('shearA'),
    shearB: sum('shearB'),
  };
}

/** Turns a column's rows into the cases to design for, and keeps count of what it did to them. */
export class CaseSorter {
  /** The names of single actions that were left out, since combinations hold them. */
  readonly dropped = new Set<string>();
  combined = false;
  private readonly kinds = new Map<string, CaseKind>();
  private readonly language: Language;

  constructor(language: Language) {
    this.language = language;
  }

  get names(): string[] {
    return [...this.kinds.keys()];
  }

  private kind({ name, single }: TableCase): CaseKind {
    const kind = this.kinds.get(name) ?? kindOf(name);
    this.kinds.set(name, kind);
    return single && kind === 'unknown' ? 'other-action' : kind;
  }

  /** No action is ever designed for alone while others act with it. */
  private concurrent(
    cases: readonly TableCase[],
    typed: boolean,
  ): readonly (LoadCase & Partial<TableCase>)[] {
    const kindOfCase = (load: TableCase): CaseKind =>
      typed && !load.single ? 'combination' : this.kind(load);
    const of = (...kinds: CaseKind[]): TableCase[] =>
      cases.filter((load) => kinds.includes(kindOfCase(load)));
    const ready = of('combination', 'unknown');
    if (ready.length === cases.length) return cases;
    if (of('combination').length > 0) {
      for (const { name } of of('permanent', 'live', 'wind', 'other-action')) this.dropped.add(name);
      return ready;
    }
    const permanent = of('permanent');
    if (permanent.length === 0 && !typed) return cases;
    const [stranger] = of('unknown', 'other-action').filter((load) => load.axial !== 0 || !isAxialOnly(load));
    if (cases.length === 1) return cases;
    if (stranger ?? permanent.length === 0)
      throw new CellFault(
        undefined,
        LOAD_TABLE[this.language].cannotCombine(quoted((stranger ?? cases[0])?.name ?? '')),
      );
    this.combined = true;
    const live = of('live');
    const wind = of('wind').map((load) => ({ ...load, reversible: true }));
    return combine({ permanent: total(permanent), live: live.length > 0 ? total(live) : undefined, wind });
  }

  /** `typed` when the table itself tells combinations from actions. Unless `signed`, each moment and its shear add up. */
  loads(cases: readonly TableCase[], typed: boolean, signed: boolean): LoadCase[] {
    const { language } = this;
    const words = LOAD_TABLE[language];
    if (cases.length > MOST_LOAD_CASES)
      throw new CellFault(undefined, INPUT[language].tooMany(MOST_LOAD_CASES));
    const loads: LoadCase[] = [];
    for (const load of this.concurrent(cases, typed)) {
      const { name, axial, leastAxial = axial, wind, pull, structureOnly } = load;
      const [momentA, momentB, shearA, shearB] = signed
        ? [load.momentA, load.momentB, load.shearA, load.shearB]
        : [Math.abs(load.momentA), Math.abs(load.momentB), Math.abs(load.shearA), Math.abs(load.shearB)];
      const whole = { name, axial, momentA, momentB, shearA, shearB, wind, pull, structureOnly };
      if (leastAxial === axial) loads.push(whole);
      else {
        const named = (end: string): string => (name ? `${name}, ${end}` : end);
        loads.push(
          { ...whole, name: named(words.greatest) },
          loadCase({ ...whole, name: named(words.least), axial: leastAxial }),
        );
      }
    }
    if (loads.every((load) => load.axial === 0 && isAxialOnly(load)))
      throw new CellFault(undefined, INPUT[language].noLoad);
    return loadsOf({ loads }, language, []);
  }
}
