import { visit } from 'jsonc-parser';
import type { Language } from '../i18n/language.ts';
import { FILE } from '../i18n/messages/file.ts';
import { decodeText } from './decode.ts';
import { refuse } from './error.ts';

export const JSON_MEGABYTES = 50;
const DEEPEST = 32;

/** Outside strings: the spaces that a word processor or a web page slips in, and DOS's end-of-file mark. */
// eslint-disable-next-line no-control-regex
const STRING_OR_STRAY_SPACE = /"(?:[^"\\\n]|\\.)*"|[\u00a0\u200b\ufeff\u001a]/g;

type Container = Record<string, unknown> | unknown[];

/** JSON as people write it: any encoding, comments and trailing commas. A key given twice is refused, not dropped. */
export function readJson(source: Uint8Array | string, language: Language): unknown {
  const words = FILE[language];
  if (source.length > JSON_MEGABYTES * 2 ** 20)
    refuse([], `${words.file}: ${words.tooBig(JSON_MEGABYTES)}`, language);
  const decoded = typeof source === 'string' ? source : decodeText(source).text;
  const text = decoded.replace(STRING_OR_STRAY_SPACE, (match) => (match.length > 1 ? match : ' '));
  if (!text.trim()) refuse([], words.empty, language);

  const root: unknown[] = [];
  const open: Container[] = [root];
  let key = '';
  const add = (value: unknown): void => {
    const parent = open.at(-1) ?? root;
    if (Array.isArray(parent)) parent.push(value);
    // A plain assignment to "__proto__" would hide that key from the check for unknown ones.
    else Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });
  };
  const begin = (container: Container): void => {
    add(container);
    if (open.push(container) > DEEPEST) refuse([], `${words.file}: ${words.tooDeep(DEEPEST)}`, language);
  };

  visit(
    text,
    {
      onObjectBegin: () => begin({}),
      onArrayBegin: () => begin([]),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty(name, _offset, _length, line, _column, path) {
        if (Object.hasOwn(open.at(-1) ?? root, name))
          refuse([...path(), name], words.repeatedKey(line + 1), language);
        key = name;
      },
      onError(_code, offset, _length, line, column) {
        const near = text
          .slice(Math.max(0, offset - 20), offset + 12)
          .replace(/\s+/g, ' ')
          .trim();
        const hint = /\d,\d/.test(near) ? words.decimalComma : /[“”‘’']/.test(near) ? words.curlyQuotes : '';
        refuse([], words.syntax(line + 1, column + 1, near) + (hint && `; ${hint}`), language);
      },
    },
    { allowTrailingComma: true },
  );
  return root[0];
}
