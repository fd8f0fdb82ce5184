import fontkit, { type Font } from '@pdf-lib/fontkit';
import type { TextMeasure } from '../../figures/chart/measure.ts';

export const FACES = ['regular', 'bold', 'italic'] as const;
export type Face = (typeof FACES)[number];

/** Source Sans 3 as TTF: Regular, Semibold and It. */
export type Fonts = Readonly<Record<Face, Uint8Array>>;

const LOOKALIKES: Readonly<Record<string, string>> = { '⌀': 'Ø', '∅': 'Ø', '⋅': '·', '✕': '×' };
/** Stands for a character that the font lacks, so that the gap shows. */
export const MISSING = '□';
const PLAIN = /^[ -~\u00a0-\u00ac\u00ae-\u00ff]*$/;
const KERNED = /\p{L}\S|\S\p{L}/u;

/** A font's metrics in ems, cached by character, since shaping every string would take most of a build. */
export class Typeface {
  readonly font: Font;
  private readonly advances = new Map<number, number>();
  private readonly kerns = new Map<number, number>();

  constructor(bytes: Uint8Array) {
    this.font = fontkit.create(bytes);
  }

  private has(text: string): boolean {
    return text.split('').every((unit) => this.font.hasGlyphForCodePoint(unit.charCodeAt(0)));
  }

  /** The nearest text that the font can set, one glyph to each UTF-16 unit. */
  printable(text: string): string {
    if (PLAIN.test(text)) return text;
    return text
      .normalize('NFC')
      .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
      .replace(/\p{Cc}/gu, ' ')
      .replace(/[^ -~]/gu, (character) => {
        const bare = character.normalize('NFKD').replace(/\p{M}/gu, '');
        return [character, LOOKALIKES[character] ?? bare].find((option) => this.has(option)) ?? MISSING;
      });
  }

  advance(code: number): number {
    let advance = this.advances.get(code);
    if (advance === undefined) {
      advance = this.font.glyphForCodePoint(code).advanceWidth / this.font.unitsPerEm;
      this.advances.set(code, advance);
    }
    return advance;
  }

  /** Only beside a letter, so that figures stay in columns. */
  kern(left: number, right: number): number {
    const key = left * 0x10000 + right;
    let kern = this.kerns.get(key);
    if (kern === undefined) {
      const pair = String.fromCharCode(left, right);
      const shaped = KERNED.test(pair) ? this.font.layout(pair, { liga: false }).positions : [];
      kern = shaped[0] && shaped[1] ? shaped[0].xAdvance / this.font.unitsPerEm - this.advance(left) : 0;
      this.kerns.set(key, kern);
    }
    return kern;
  }

  /** Of printable text. */
  width(text: string): number {
    let width = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      width += this.advance(code) + (index ? this.kern(text.charCodeAt(index - 1), code) : 0);
    }
    return width;
  }
}

export type Family = Readonly<Record<Face, Typeface>>;

const families = new WeakMap<Uint8Array, Family>();

/** Parsed once, however many documents are made. */
export function familyOf({ regular, bold, italic }: Fonts): Family {
  const family = families.get(regular) ?? {
    regular: new Typeface(regular),
    bold: new Typeface(bold),
    italic: new Typeface(italic),
  };
  families.set(regular, family);
  return family;
}

export function textMeasure(fonts: Fonts): TextMeasure {
  const family = familyOf(fonts);
  return (text, size, bold) => {
    const typeface = family[bold ? 'bold' : 'regular'];
    return size * typeface.width(typeface.printable(text));
  };
}
