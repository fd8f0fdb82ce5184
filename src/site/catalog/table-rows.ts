import type { UnitSystem } from '../../i18n/quantities.ts';
import { markedRow } from './reading.ts';

/** What one section answers. */
export interface Finding {
  /** The marked row, as printed. */
  readonly row?: { readonly cells: readonly string[]; readonly link?: string };
  /** The largest value that the section offers. */
  readonly most?: number;
}

function mark(section: HTMLElement, wanted: number | undefined, units: UnitSystem): Finding {
  const rows = [...section.querySelectorAll<HTMLTableRowElement>('tbody tr')];
  const values = rows.map(({ dataset }) => (dataset.value ? Number(dataset.value) : undefined));
  const marked = wanted === undefined ? undefined : rows[markedRow(values, wanted)];
  for (const row of rows) row.ariaCurrent = row === marked ? 'true' : null;
  const offered = values.filter((value) => value !== undefined);
  const box = section.querySelector('.sheet');
  if (marked && box) box.scrollTop = marked.offsetTop - box.clientHeight / 2;
  return {
    most: offered.length > 0 ? Math.max(...offered) : undefined,
    row: marked && {
      cells: [...marked.cells].map((cell) => (cell.querySelector(`.${units}`) ?? cell).textContent),
      link: marked.querySelector('a')?.href,
    },
  };
}

/** Shows the section of that key, or all for an empty one, and marks in each the row that serves. */
export function showSections(key: string, wanted: number | undefined, units: UnitSystem): Finding[] {
  const sections = [...document.querySelectorAll<HTMLElement>('[data-section]')];
  for (const section of sections) section.hidden = key !== '' && section.dataset.section !== key;
  return sections.filter(({ hidden }) => !hidden).map((section) => mark(section, wanted, units));
}

function followRow({ target }: Event): void {
  // A reader who is selecting numbers to copy stays on the page.
  if (target instanceof Element && !target.closest('a') && !getSelection()?.toString())
    target.closest('tr')?.querySelector('a')?.click();
}

/** A click on any cell follows its row's link, and a table that fits the page scrolls with the page. */
export function animateTables(): () => void {
  const sizes = new ResizeObserver((entries) => {
    for (const { target: box } of entries) {
      const fits = (box.querySelector('table')?.offsetWidth ?? 0) <= box.clientWidth;
      requestAnimationFrame(() => box.classList.toggle('fits', fits));
    }
  });
  for (const box of document.querySelectorAll<HTMLElement>('.sheet')) {
    sizes.observe(box);
    box.addEventListener('click', followRow);
  }
  return () => sizes.disconnect();
}
