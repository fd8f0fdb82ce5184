import { catalogue } from '../language.ts';

export const TYPED = catalogue({
  pt: {
    notNumber: 'digite um número, como 2,5',
    noUnit: 'digite só o número, sem unidade',
    unknownUnit: (typed: string, usual: string) => `unidade “${typed}” desconhecida; use ${usual}`,
    wrongUnit: (typed: string, usual: string) => `“${typed}” é unidade de outra grandeza; use ${usual}`,
    understood: (quantity: string) => `entendido como ${quantity}`,
  },
  en: {
    notNumber: 'type a number, such as 2.5',
    noUnit: 'type the number alone, with no unit',
    unknownUnit: (typed, usual) => `unknown unit “${typed}”; use ${usual}`,
    wrongUnit: (typed, usual) => `“${typed}” measures something else; use ${usual}`,
    understood: (quantity) => `understood as ${quantity}`,
  },
});
