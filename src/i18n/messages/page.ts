import { catalogue } from '../language.ts';

/** What any page may say, tools included: keep it small. */
export const PAGE = catalogue({
  pt: { units: 'Unidades', table: 'Tabela', print: 'Imprimir' },
  en: { units: 'Units', table: 'Table', print: 'Print' },
});
