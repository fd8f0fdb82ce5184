import type { JSX } from 'preact';
import type { Language } from '../../i18n/language.ts';
import { TABLE_PAGE } from '../../i18n/messages/table-page.ts';
import { UNDERSTANDING } from '../../i18n/messages/understanding.ts';
import type { TableField } from '../../input/schedule/layout.ts';
import type { ColumnCorrection } from '../../input/schedule/options.ts';
import { quantityOf, ROLES } from '../../input/schedule/roles.ts';
import { columnLetters } from '../../input/table/grid.ts';
import { SelectField, type Option } from '../controls/choice-fields.tsx';

/** The units that tables really come in. */
export const USUAL_UNITS = {
  force: ['kN', 'tf', 'kgf', 'N'],
  moment: ['kN·m', 'tf·m', 'kgf·m', 'kN·cm', 'tf·cm', 'kgf·cm', 'N·m', 'N·mm'],
  length: ['cm', 'm', 'mm'],
  diameter: ['mm', 'cm'],
  steelArea: ['cm²', 'cm²/m', 'mm²'],
  soilStress: ['kPa', 'MPa', 'kgf/cm²', 'tf/m²'],
} as const;

export function unitOptions(symbols: readonly string[], none: string): Option<string | undefined>[] {
  return [{ value: undefined, label: none }, ...symbols.map((symbol) => ({ value: symbol, label: symbol }))];
}

interface Props {
  readonly language: Language;
  readonly fields: readonly TableField[];
  /** By the column's number. */
  readonly corrections: Readonly<Record<string, ColumnCorrection>>;
  readonly onChange: (corrections: Record<string, ColumnCorrection>) => void;
}

/** What each column of the table was taken for, and in which unit, as choices. */
export function FieldRoles({ language, fields, corrections, onChange }: Props): JSX.Element {
  const words = TABLE_PAGE[language];
  const roles = ROLES.map((value) => ({ value, label: UNDERSTANDING[language].roles[value] }));
  return (
    <ul class="field-roles">
      {fields.map((field) => {
        const key = String(field.index + 1);
        const letters = columnLetters(field.index);
        const role = corrections[key]?.role ?? field.role;
        const units = USUAL_UNITS[quantityOf(role) as keyof typeof USUAL_UNITS] as
          readonly string[] | undefined;
        const correct = (correction: ColumnCorrection): void =>
          onChange({ ...corrections, [key]: correction });
        return (
          <li key={key}>
            <p>
              <b>{letters}</b> {field.header} <small>{field.example}</small>
            </p>
            <SelectField
              label={words.roleOf(letters)}
              hideLabel
              value={role}
              options={roles}
              onChange={(chosen) => correct({ role: chosen })}
            />
            {units && (
              <SelectField
                label={words.unitOf(letters)}
                hideLabel
                value={corrections[key]?.unit ?? field.unit?.symbol}
                options={unitOptions(units, '–')}
                onChange={(unit) => correct({ ...corrections[key], unit })}
              />
            )}
          </li>
        );
      })}
    </ul>
  );
}
