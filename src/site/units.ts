import { useEffect, useState } from 'preact/hooks';
import type { UnitSystem } from '../i18n/quantities.ts';

const KEY = 'sapatas-units';
const CHANGE = 'sapatas:units';

/** Runs in the head of every page, so that a table never shows in the other units first. */
export const RESTORE_UNITS = `try{if(localStorage.getItem('${KEY}')==='tf')document.documentElement.dataset.units='tf'}catch{}`;

function readUnits(): UnitSystem {
  return document.documentElement.dataset.units === 'tf' ? 'tf' : 'kN';
}

function setUnits(units: UnitSystem): void {
  document.documentElement.dataset.units = units;
  try {
    localStorage.setItem(KEY, units);
  } catch {
    // With storage blocked, the choice lasts as long as the page.
  }
  dispatchEvent(new Event(CHANGE));
}

/** The reader's choice, shared by every table and tool. The first render is in kN, as the built page is. */
export function useUnits(): readonly [UnitSystem, (units: UnitSystem) => void] {
  const [units, show] = useState<UnitSystem>('kN');
  useEffect(() => {
    const follow = (): void => show(readUnits());
    follow();
    addEventListener(CHANGE, follow);
    return () => removeEventListener(CHANGE, follow);
  }, []);
  return [units, setUnits];
}
