export interface Progress {
  readonly done: number;
  readonly total: number;
  /** What was just finished, as `only` matches it: `table-centred`, `abacus-cost`, `handout-struts`, `volume`. */
  readonly name: string;
}

const BAR = 24;

/** A bar that redraws itself on a terminal, and a line for each tenth in a log. */
export function progressPrinter(stream: NodeJS.WriteStream = process.stderr): (progress: Progress) => void {
  let tenth = 0;
  return ({ done, total, name }) => {
    const filled = Math.round((BAR * done) / total);
    const line = `[${'#'.repeat(filled).padEnd(BAR, '.')}] ${done}/${total} ${name}`;
    if (stream.isTTY)
      stream.write(`\r${line.slice(0, (stream.columns || 80) - 1)}\x1b[K${done === total ? '\n' : ''}`);
    else if (Math.floor((10 * done) / total) > tenth) stream.write(`${line}\n`);
    tenth = Math.floor((10 * done) / total);
  };
}
