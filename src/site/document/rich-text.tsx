import type { JSX } from 'preact';
import type { Language } from '../../i18n/language.ts';
import { inlines, type Rich } from '../../report/rich.ts';
import { href } from '../links.ts';
import { Formula } from './formula.tsx';

export function RichText({
  text,
  language,
}: {
  readonly text: Rich;
  readonly language: Language;
}): JSX.Element {
  return (
    <>
      {inlines(text).map((inline) => {
        if (typeof inline === 'string') return inline;
        if ('math' in inline) return <Formula math={inline.math} />;
        if ('strong' in inline) return <strong>{inline.strong}</strong>;
        if ('emphasis' in inline) return <em>{inline.emphasis}</em>;
        if ('code' in inline) return <code>{inline.code}</code>;
        return <a href={href(inline.href, language)}>{inline.link}</a>;
      })}
    </>
  );
}
