import './prose.ts';
import { render } from 'preact';
import type { Language } from '../../i18n/language.ts';
import { Calculator, type Start } from './calculator.tsx';

/** Not an Astro island: nothing is rendered before the address is read, so that runtime would only add weight. */
export function mount(language: Language): void {
  const home = document.getElementById('calculator') as HTMLElement;
  render(<Calculator language={language} {...(JSON.parse(home.dataset.start ?? '') as Start)} />, home);
}
