import { catalogue } from '../language.ts';

export const SHEET = catalogue({
  pt: { brand: 'Sapatas', forbidden: 'Impedimento' },
  en: { brand: 'Sapatas', forbidden: 'Forbidden by' },
});
