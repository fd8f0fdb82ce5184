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
    intros: {
      table: 'Todas as tabelas do manual, por assunto. Cada uma existe também em PDF e em CSV.',
      abacus: 'Todos os ábacos do manual, por assunto. Cada um existe também em PDF vetorial e em SVG.',
    },
    howToRead: 'Como ler tabelas e ábacos',
    twin: { table: 'Ver a tabela', abacus: 'Ver o ábaco' },
    topics: {
      lookup: 'Pela carga',
      centred: 'Carga centrada',
      'one-way': 'Um momento',
      'two-way': 'Dois momentos',
      other: 'Outras sapatas',
      boundary: 'Divisa e associadas',
      soil: 'Solo',
      aids: 'Auxiliares',
    },
    titled: { table: (title: string) => `Tabela: ${title}`, abacus: (title: string) => `Ábaco: ${title}` },
    assumptions: 'Hipóteses',
    notesAndAssumptions: 'Notas e hipóteses',
    downloads: {
      volume: (language: string, pages: number) => `PDF em ${language}, ${pages} páginas`,
      languages: { pt: 'português', en: 'inglês' },
    },
    notFound: {
      title: 'Página não encontrada',
      text: 'O manual não tem este endereço, ou ele é um download e você está sem internet.',
    },
    offline: {
      ready: 'O manual está salvo neste aparelho e funciona sem internet, exceto os downloads.',
      updated: 'Há uma versão nova do manual.',
      reload: 'Recarregar',
    },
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
    intros: {
      table: 'Every table of the handbook, by subject. Each also comes as a PDF and a CSV.',
      abacus:
        'Every abacus (design chart) of the handbook, by subject. Each also comes as a vector PDF and as SVG.',
    },
    howToRead: 'How to read tables and abacuses',
    twin: { table: 'See the table', abacus: 'See the abacus' },
    topics: {
      lookup: 'By load',
      centred: 'Centred load',
      'one-way': 'One moment',
      'two-way': 'Two moments',
      other: 'Other footings',
      boundary: 'Boundary and combined',
      soil: 'Soil',
      aids: 'Aids',
    },
    titled: { table: (title) => `Table: ${title}`, abacus: (title) => `Abacus: ${title}` },
    assumptions: 'Assumptions',
    notesAndAssumptions: 'Notes and assumptions',
    downloads: {
      volume: (language, pages) => `PDF in ${language}, ${pages} pages`,
      languages: { pt: 'Portuguese', en: 'English' },
    },
    notFound: {
      title: 'Page not found',
      text: 'The handbook has no such address, or it is a download and you are offline.',
    },
    offline: {
      ready: 'The handbook is saved on this device and works offline, except for the downloads.',
      updated: 'There is a new version of the handbook.',
      reload: 'Reload',
    },
    edition: (name) => `Edition of ${name}.`,
  },
});
