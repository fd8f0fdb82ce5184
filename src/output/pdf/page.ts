import { strToU8, zlibSync } from 'fflate';
import { ASCENT, DESCENT, type Mark, type PathMark, type TextMark } from './box.ts';
import type { Face } from './fonts.ts';

/** In points. */
export interface Paper {
  readonly width: number;
  readonly height: number;
}

export interface Link {
  readonly href: string;
  readonly rectangle: readonly number[];
}

export interface Bookmark {
  readonly title: string;
  readonly level: number;
  /** From the top of the page. */
  readonly y: number;
}

/** Characters are written by their code points, so that a page laid out once can go into any file. */
export interface Page {
  readonly paper: Paper;
  /** A deflated content stream. */
  readonly content: Uint8Array;
  readonly characters: Readonly<Record<Face, ReadonlySet<number>>>;
  /** In hundredths. */
  readonly opacities: ReadonlySet<number>;
  readonly links: readonly Link[];
  readonly bookmarks: readonly Bookmark[];
}

const short = (value: number): number => {
  if (!Number.isFinite(value)) throw new RangeError(`Cannot draw at ${value}.`);
  return Math.round(value * 100) / 100;
};

export const hex = (code: number): string => code.toString(16).padStart(4, '0');

function rgb(colour: string): string {
  return [1, 3, 5].map((at) => short(parseInt(colour.slice(at, at + 2), 16) / 255)).join(' ');
}

export function pageOf(marks: readonly Mark[], paper: Paper, bookmarks: readonly Bookmark[] = []): Page {
  const characters = { regular: new Set<number>(), bold: new Set<number>(), italic: new Set<number>() };
  const opacities = new Set<number>();
  const links: Link[] = [];
  const operators = ['q 1 j'];
  const state: Record<string, string> = {};
  const set = (operator: string, value: string, operands = (text: string): string => text): void => {
    if (state[operator] !== value) operators.push(`${operands(value)} ${operator}`);
    state[operator] = value;
  };
  const fillWith = (colour: string, opacity: number): void => {
    const hundredths = Math.round(100 * opacity);
    opacities.add(hundredths);
    set('gs', `/opacity${hundredths}`);
    set('rg', colour, rgb);
  };

  const write = ({ x, y: down, width, text, style, angle, stretch = 1 }: TextMark): void => {
    const { family, face, size, href } = style;
    const y = paper.height - down;
    let glyphs = '';
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      const kern = index && Math.round(-1000 * family[face].kern(text.charCodeAt(index - 1), code));
      characters[face].add(code);
      glyphs += kern ? `>${kern}<${hex(code)}` : hex(code);
    }
    fillWith(style.colour, 1);
    set('Tf', `/${face} ${short(size)}`);
    const radians = ((angle ?? 0) * Math.PI) / 180;
    const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
    const turn =
      angle || stretch !== 1 ? [cos, sin, -sin, cos * stretch].map((part) => part.toFixed(4)).join(' ') : '';
    const place = `${short(x)} ${short(y)}`;
    operators.push(`BT ${turn ? `${turn} ${place} Tm` : `${place} Td`}[<${glyphs}>]TJ ET`);
    if (href)
      links.push({ href, rectangle: [x, y - DESCENT * size, x + width, y + ASCENT * size].map(short) });
  };

  const trace = ({ x, y, points, colour, stroke, dash = [], fill, closed }: PathMark): void => {
    if (points.length < 2 || !(fill || stroke)) return;
    if (fill) fillWith(colour, fill);
    if (stroke) {
      set('RG', colour, rgb);
      set('w', `${short(stroke)}`);
      set('d', `[${dash.join(' ')}] 0`);
    }
    const path = points.map(
      ([dx, dy], index) => `${short(x + dx)} ${short(paper.height - y - dy)} ${index ? 'l' : 'm'}`,
    );
    operators.push(`${path.join(' ')}${closed ? ' h' : ''} ${fill ? (stroke ? 'B' : 'f') : 'S'}`);
  };

  for (const mark of marks) {
    if (mark.type === 'text') write(mark);
    else trace(mark);
  }
  const content = zlibSync(strToU8(`${operators.join('\n')}\nQ\n`), { level: 4 });
  return { paper, content, characters, opacities, links, bookmarks };
}
