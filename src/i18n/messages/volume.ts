import { catalogue } from '../language.ts';

export const VOLUME = catalogue({
  pt: {
    file: 'sapatas-volume-completo',
    title: 'Sapatas: método, tabelas e ábacos',
    subtitle: 'Método, tabelas e ábacos',
    scope: 'Fundações rasas de concreto segundo a NBR 6118 e a NBR 6122',
    contents: 'Sumário',
  },
  en: {
    file: 'sapatas-full-volume',
    title: 'Sapatas: method, tables and abacuses',
    subtitle: 'Method, tables and abacuses',
    scope: 'Shallow concrete footings under NBR 6118 and NBR 6122',
    contents: 'Contents',
  },
});
