import type { JSX } from 'preact';
import type { Language } from '../../i18n/language.ts';
import { UNDERSTANDING } from '../../i18n/messages/understanding.ts';
import type { Understanding } from '../../input/schedule/load-table.ts';
import { conventionData, fieldCells } from '../../report/schedule/understanding.ts';

interface Props {
  readonly understanding: Understanding;
  readonly language: Language;
}

/** How the table was understood, short enough to stay in sight. */
export function ReadingSummary({ understanding, language }: Props): JSX.Element {
  const { title } = UNDERSTANDING[language];
  return (
    <section class="reading-summary panel" aria-label={title}>
      <p>
        <strong>{title}</strong>
      </p>
      <ul>
        {understanding.fields.map((field) => {
          const [letters, header, role, unit] = fieldCells(field, language);
          return (
            <li key={letters} class={field.role === 'ignored' ? 'unused' : undefined}>
              <small>
                {letters}: {header}
              </small>
              {role}
              {unit && `, ${unit}`}
            </li>
          );
        })}
      </ul>
      <dl>
        {conventionData(understanding, language).map(([label, text]) => (
          <div key={label}>
            <dt>{label}:</dt> <dd>{text}</dd>
          </div>
        ))}
      </dl>
      {understanding.remarks.map(({ text }) => (
        <p key={text}>{text}</p>
      ))}
    </section>
  );
}
