import type { Quantity } from '../../core/units.ts';
import type { Language } from '../../i18n/language.ts';
import { BORING_TABLE } from '../../i18n/messages/boring-table.ts';
import { BORING_INPUT } from '../../i18n/messages/boring.ts';
import { INPUT } from '../../i18n/messages/input.ts';
import { formatQuantity } from '../../i18n/quantities.ts';
import { InputError, refuse, type InputIssue } from '../error.ts';
import { placeText, quoted, type Cell, type Grid, type Row } from '../table/grid.ts';
import { headerOf, isTotalLabel, plainWords } from '../table/headers.ts';
import { numberReader, type DecimalMark, type NumberReader } from '../table/numbers.ts';
import { readGrids } from '../table/read.ts';
import { findUnit, tidy } from '../unit-table.ts';
import { validate } from '../validate.ts';
import { blowCountOf } from './blows.ts';
import { LAYER, MOST_LAYERS, type BoringFile, type LayerFile } from './layers.ts';
import { layoutOf, type Layout, type LogColumn, type Role } from './log-columns.ts';
import { soilTypeOf } from './soil-name.ts';
import { isWaterLabel, waterLevelIn } from './water-level.ts';

export const DEPTH_UNITS = ['m', 'cm'] as const;

export interface LogOptions {
  /** Of the depths, where the log does not say. */
  readonly unit?: (typeof DEPTH_UNITS)[number];
  readonly decimal?: DecimalMark;
}

/** The sampler runs 45 cm of each metre, and the sample stands for the rest. */
const WIDEST_GAP = 100;
const BLANK = /^([-–—"*]*|idem|ditto|n\/a)$/i;
const END = /^(impenetravel|limite d|fim d|final d|termino|end of|refusal|media|mean|average)/;
const RANGE = /^(\d[\d.,]*(?: ?c?m)?) ?(?:[-–—]|a|até|to) ?(\d[\d.,]*(?: ?c?m)?)$/i;

/** Reads the rows of one log in turn, and gathers their faults. */
class LogReader {
  readonly layers: LayerFile[] = [];
  readonly waterLevels: number[] = [];
  readonly issues: InputIssue[] = [];
  private readonly columns: Layout['columns'];
  private readonly numbers: NumberReader;
  private readonly depthUnit: string;
  private readonly language: Language;

  constructor({ columns, body }: Layout, grid: Grid, options: LogOptions, language: Language) {
    const { top, bottom, modulus, unitWeight, water } = columns;
    const numeric = [top, bottom, modulus, unitWeight, water].flatMap((column) => column?.index ?? []);
    this.numbers = numberReader(body, numeric, { ...options, separator: grid.separator }, language);
    this.depthUnit = bottom?.unit || top?.unit || (options.unit ?? '');
    this.columns = columns;
    this.language = language;
  }

  private cell(row: Row, role: Role): Cell {
    const cell = row.cells[this.columns[role]?.index ?? -1] ?? '';
    return BLANK.test(String(cell)) ? '' : cell;
  }

  private report(row: Row, role: Role, message: string): undefined {
    const { index, header } = this.columns[role] ?? {};
    const layer = BORING_INPUT[this.language].layer(this.layers.length + 1);
    this.issues.push({
      field: placeText(row.line, index, this.language, header),
      message: `${layer}: ${message}`,
    });
    return undefined;
  }

  private amount(row: Row, role: Role, quantity: Quantity, cell = this.cell(row, role)): number | undefined {
    if (cell === '') return undefined;
    const words = BORING_TABLE[this.language];
    const column = this.columns[role] as LogColumn;
    const number = this.numbers.read(cell, column.index);
    if (!number) return this.report(row, role, words.notNumber(quoted(cell)));
    const symbol = number.suffix || column.unit || (quantity === 'length' ? this.depthUnit : '');
    if (!symbol)
      refuse([], quantity === 'length' ? words.noDepthUnit : words.noUnit(column.header), this.language);
    const unit = findUnit(symbol, quantity);
    return unit
      ? tidy(number.value * unit.size)
      : this.report(row, role, words.wrongUnit(quoted(cell), symbol));
  }

  /** A row with no depth may still give the water table. */
  readNote(row: Row): void {
    const level = waterLevelIn(row, this.depthUnit, this.language);
    if (level !== undefined) this.waterLevels.push(level);
  }

  /** From and to, of a range in one cell or in two. */
  private depths(row: Row): (number | undefined)[] {
    const [, from, to] = RANGE.exec(String(this.cell(row, 'bottom'))) ?? [];
    if (!from || !to) return [this.amount(row, 'top', 'length'), this.amount(row, 'bottom', 'length')];
    const unit = /\d$/.test(from) ? to.replace(/^[\d.,]+/, '') : '';
    return [from + unit, to].map((cell) => this.amount(row, 'bottom', 'length', cell));
  }

  private close(row: Row, top: number | undefined, bottom: number): void {
    const cm = (length: number): string => formatQuantity(length, 'length', { language: this.language });
    const last = this.layers.at(-1);
    const above = last?.bottom ?? 0;
    if (bottom <= Math.max(above, top ?? 0))
      this.report(
        row,
        'bottom',
        BORING_INPUT[this.language].outOfOrder(cm(bottom), cm(Math.max(above, top ?? 0))),
      );
    else if (top === undefined || top === above) return;
    else if (top < above || (last && top - above >= WIDEST_GAP))
      this.report(row, 'bottom', BORING_TABLE[this.language].gap(cm(top), cm(above)));
    else if (last) last.bottom = top;
    else this.layers.push({ bottom: top });
  }

  private soil(row: Row): string | undefined {
    const description = String(this.cell(row, 'type'));
    if (description === '?') return undefined;
    const type = soilTypeOf(description);
    // A log names a soil once, beside the first of its samples.
    if (!type && (!description || END.test(plainWords(description)))) return this.layers.at(-1)?.type;
    return (
      type ?? this.report(row, 'type', BORING_INPUT[this.language].unknownSoil(description.slice(0, 60)))
    );
  }

  private blows(row: Row): number | undefined {
    const entry = String(this.cell(row, 'nspt'));
    if (!entry) return undefined;
    const asDate = /^\d+[-/](\p{L}{3}|\d+[-/]\d+)|^\p{L}{3}[-/]\d+$/u.test(entry);
    const hint = asDate ? `; ${BORING_TABLE[this.language].date}` : '';
    const unknown = BORING_INPUT[this.language].unknownBlows(entry.slice(0, 60));
    return blowCountOf(entry) ?? this.report(row, 'nspt', unknown + hint);
  }

  read(row: Row): void {
    const depth = this.cell(row, 'bottom');
    const filled = row.cells.filter((cell) => cell !== '');
    const isClosing = filled.some((cell) => isTotalLabel(cell) || END.test(plainWords(cell)));
    const hasCount = blowCountOf(String(this.cell(row, 'nspt'))) !== undefined;
    if (!/^[-+]?[.,]?\p{N}/u.test(String(depth))) {
      const isHeader =
        depth !== '' && headerOf(depth).words === headerOf(this.columns.bottom?.header ?? '').words;
      const isSample = hasCount || soilTypeOf(String(this.cell(row, 'type'))) !== undefined;
      if (
        isSample &&
        !isClosing &&
        !isHeader &&
        !filled.some(isWaterLabel) &&
        !isWaterLabel(filled.join(' '))
      )
        this.report(
          row,
          'bottom',
          depth ? BORING_TABLE[this.language].notNumber(quoted(depth)) : BORING_TABLE[this.language].noDepth,
        );
      else this.readNote(row);
      return;
    }
    if (isClosing && !hasCount && !soilTypeOf(String(this.cell(row, 'type')))) return;

    const faults = this.issues.length;
    const [top, bottom] = this.depths(row);
    if (bottom === undefined) return;
    if (filled.length === 2 && filled.some(isWaterLabel)) return void this.waterLevels.push(bottom);
    const water = /^\d/.test(String(this.cell(row, 'water')))
      ? this.amount(row, 'water', 'length')
      : undefined;
    if (water !== undefined) this.waterLevels.push(water);
    // Logs often open with a row for the ground itself.
    if (bottom === 0 && this.layers.length === 0 && !hasCount) return;

    this.close(row, top, bottom);
    const layer = {
      bottom,
      type: this.soil(row),
      nspt: this.blows(row),
      modulus: this.amount(row, 'modulus', 'strength'),
      unitWeight: this.amount(row, 'unitWeight', 'unitWeight'),
    };
    try {
      if (this.issues.length === faults) validate(LAYER, layer, this.language);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const { field, message } of error.issues) this.report(row, field as Role, message);
    }
    this.layers.push(layer);
  }
}

/** A boring log in a table: each row's depth is the bottom of its layer. A fault names its row and its layer. */
export function boringInGrids(grids: readonly Grid[], options: LogOptions, language: Language): BoringFile {
  const words = BORING_TABLE[language];
  const logs = grids.flatMap((grid) => {
    const layout = layoutOf(grid);
    return layout ? [{ grid, layout }] : [];
  });
  const [log, second] = logs;
  if (!log) return refuse([], words.noLog, language);
  if (second)
    refuse([], words.manyLogs(logs.map(({ grid }) => quoted(grid.sheet ?? '')).join(', ')), language);
  const { doubt, preamble, body } = log.layout;
  if (doubt) refuse([], words.twoColumns(quoted(doubt[0].header), quoted(doubt[1].header)), language);
  if (body.length > 2 * MOST_LAYERS)
    refuse([], `${words.boring}: ${INPUT[language].tooMany(MOST_LAYERS)}`, language);

  const reader = new LogReader(log.layout, log.grid, options, language);
  for (const row of preamble) reader.readNote(row);
  for (const row of body) reader.read(row);
  const { issues, layers, waterLevels } = reader;
  if (issues.length > 0) throw new InputError(issues, language);
  if (layers.length === 0) refuse([], words.noLog, language);
  // Of a first and a final reading, the shallower is on the safe side.
  return waterLevels.length > 0 ? { layers, waterTable: Math.min(...waterLevels) } : { layers };
}

/** From a file's bytes (CSV, TSV, XLSX) or from typed or pasted text. */
export async function readBoring(
  source: Uint8Array | string,
  options: LogOptions,
  language: Language,
): Promise<BoringFile> {
  return boringInGrids(await readGrids(source, language), options, language);
}
