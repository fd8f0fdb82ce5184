import { catalogue } from '../language.ts';

export const SITE = catalogue({
  pt: {
    groups: {
      guia: 'Guia',
      metodo: 'Método',
      divisa: 'Divisa e associadas',
      solo: 'Solo',
      obra: 'Obra inteira',
      ensino: 'Ensino',
    },
    kinds: { table: 'Tabelas', abacus: 'Ábacos' },
    all: { table: 'Todas as tabelas', abacus: 'Todos os ábacos' },
    edition: (name: string) => `Edição de ${name}.`,
  },
  en: {
    groups: {
      guia: 'Guide',
      metodo: 'Method',
      divisa: 'Boundary and combined',
      solo: 'Soil',
      obra: 'A whole building',
      ensino: 'Teaching',
    },
    kinds: { table: 'Tables', abacus: 'Abacuses' },
    all: { table: 'All tables', abacus: 'All abacuses' },
    edition: (name: string) => `Edition of ${name}.`,
  },
});
