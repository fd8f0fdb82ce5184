import type { Language } from '../i18n/language.ts';
import { RESULT } from '../i18n/messages/result.ts';
import type { Block, Document, Step, Table } from '../report/document.ts';
import { mathText } from '../report/notation.ts';
import { plainText, type Rich } from '../report/rich.ts';

const WIDTH = 100;
const NOTE_MARKS = { info: 'i', warning: '!', pass: '✓', fail: '✗' } as const;

/** A name must not reach the terminal as an escape sequence. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

function line(text: Rich): string {
  return printable(plainText(text));
}

function wrapped(text: string, first = '', rest = ' '.repeat(first.length)): string {
  const lines = [''];
  for (const word of text.split(' ')) {
    const current = lines.pop() ?? '';
    if (current && first.length + current.length + word.length >= WIDTH) lines.push(current, word);
    else lines.push(current ? `${current} ${word}` : word);
  }
  return lines.map((part, index) => (index ? rest : first) + part).join('\n');
}

function tableText({ caption, columns, rows }: Table): string {
  const headers = columns.map(({ group, header, unit }) =>
    [group && line(group), line(header), unit && `(${unit})`].filter(Boolean).join(' '),
  );
  const body = rows.map((row) => row.cells.map(line));
  const spans = (cells: readonly string[], index: number): boolean =>
    cells.length < columns.length && index === cells.length - 1;
  const widths = headers.map((header, index) =>
    body.reduce(
      (widest, cells) => Math.max(widest, spans(cells, index) ? 0 : (cells[index]?.length ?? 0)),
      header.length,
    ),
  );
  const format = (cells: readonly string[]): string =>
    cells
      .map((cell, index) =>
        columns[index]?.align === 'right' && !spans(cells, index)
          ? cell.padStart(widths[index] ?? 0)
          : cell.padEnd(widths[index] ?? 0),
      )
      .join('  ')
      .trimEnd();
  const lines = [headers, widths.map((width) => '─'.repeat(width)), ...body].map(format);
  return (caption ? [line(caption), ...lines] : lines).join('\n');
}

function stepText({ label, formula, numbers, result, clause, verdict }: Step, language: Language): string {
  const outcome = line(result) + (verdict ? `: ${RESULT[language].verdicts[verdict]}` : '');
  const worked = numbers ? `${mathText(numbers)} = ${outcome}` : outcome;
  return [line(label) + (clause ? ` (${clause})` : ''), `    ${mathText(formula)}`, `    ${worked}`].join(
    '\n',
  );
}

function blockText(block: Block, language: Language): string {
  switch (block.type) {
    case 'heading':
      return `${line(block.text)}\n${(block.level === 1 ? '=' : '-').repeat(line(block.text).length)}`;
    case 'paragraph':
      return wrapped(line(block.text));
    case 'list':
      return block.items
        .map((item, index) => wrapped(line(item), block.ordered ? `${index + 1}. ` : '- '))
        .join('\n');
    case 'note':
      return wrapped(line(block.text), `${NOTE_MARKS[block.tone]} `);
    case 'formula':
      return `    ${mathText(block.math)}`;
    case 'code':
      return block.text;
    case 'step':
      return stepText(block, language);
    case 'table':
      return tableText(block);
    case 'figure':
    case 'chart':
    case 'page-break':
      return '';
  }
}

/** For a terminal: everything but the figures. */
export function documentText({ title, subtitle, footer, blocks, language }: Document): string {
  const parts = [
    line(title) + (subtitle ? `\n${line(subtitle)}` : ''),
    ...blocks.map((block) => blockText(block, language)),
    footer ? wrapped(line(footer)) : '',
  ];
  return `${parts.filter(Boolean).join('\n\n').replaceAll('\u00a0', ' ')}\n`;
}
