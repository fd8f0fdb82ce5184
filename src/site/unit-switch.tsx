import type { JSX } from 'preact';
import type { Language } from '../i18n/language.ts';
import { PAGE } from '../i18n/messages/page.ts';
import { displayUnit, UNIT_SYSTEMS } from '../i18n/quantities.ts';
import { useUnits } from './units.ts';

export function UnitSwitch({ language }: { readonly language: Language }): JSX.Element {
  const [chosen, choose] = useUnits();
  return (
    <div class="segmented" role="group" aria-label={PAGE[language].units}>
      {UNIT_SYSTEMS.map((units) => (
        <button type="button" key={units} aria-pressed={units === chosen} onClick={() => choose(units)}>
          {displayUnit('force', units).symbol} · {displayUnit('soilStress', units).symbol}
        </button>
      ))}
    </div>
  );
}
