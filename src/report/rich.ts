import { mathText } from './notation.ts';

/** A bare string is never interpreted, so a user's text stays text. `math` is in the notation of `notation.ts`. */
export type Inline =
  | string
  | { readonly math: string }
  | { readonly strong: string }
  | { readonly emphasis: string }
  | { readonly code: string }
  | { readonly link: string; readonly href: string };

export type Rich = string | readonly Inline[];

/** Reads `$math$` and `**strong**` in one of our own messages. Never pass it a user's text. */
export function rich(message: string): Inline[] {
  return message
    .split(/((?<!R)\$[^$]+\$|\*\*[^*]+\*\*)/)
    .map((part, index): Inline => {
      if (index % 2 === 0) return part;
      return part.startsWith('$') ? { math: part.slice(1, -1) } : { strong: part.slice(2, -2) };
    })
    .filter((part) => part !== '');
}

export function inlines(text: Rich): readonly Inline[] {
  return typeof text === 'string' ? [text] : text;
}

function inlineText(inline: Inline): string {
  if (typeof inline === 'string') return inline;
  if ('math' in inline) return mathText(inline.math);
  if ('strong' in inline) return inline.strong;
  if ('emphasis' in inline) return inline.emphasis;
  return 'code' in inline ? inline.code : inline.link;
}

export function plainText(text: Rich): string {
  return inlines(text).map(inlineText).join('');
}
