import { catalogue } from '../language.ts';

export const BUILD = catalogue({
  pt: {
    description: 'gera o manual inteiro, com os seus materiais, critérios e preços',
    out: 'pasta do site; uma que o Sapatas não criou deve estar vazia',
    config: 'arquivo JSON da edição; “-” lê a entrada padrão',
    base: 'caminho sob o qual o site será servido, como /sapatas/',
    badBase: 'deve ser um caminho como /sapatas/, com letras, algarismos, “-”, “_” e “.”',
    foreign: (folder: string) =>
      `${folder} já tem arquivos e não foi criada pelo Sapatas; escolha uma pasta nova ou vazia`,
    notFolder: (path: string) => `${path} não é uma pasta`,
    current: (folder: string) => `${folder} contém a pasta atual; escolha outra, como ./manual`,
    tables: 'Calculando tabelas, ábacos e PDFs…',
    pages: 'Montando as páginas…',
    done: (folder: string) => `O manual está em ${folder}.`,
    failed: 'O manual não foi gerado; o anterior, se havia, continua inteiro.',
  },
  en: {
    description: 'make the whole handbook, with your own materials, criteria and prices',
    out: 'folder for the site; one that Sapatas did not make must be empty',
    config: 'JSON file of the edition; “-” reads standard input',
    base: 'path under which the site will be served, such as /sapatas/',
    badBase: 'must be a path such as /sapatas/, of letters, digits, “-”, “_” and “.”',
    foreign: (folder) =>
      `${folder} already has files and was not made by Sapatas; choose a new or empty folder`,
    notFolder: (path) => `${path} is not a folder`,
    current: (folder) => `${folder} holds the current folder; choose another, such as ./handbook`,
    tables: 'Computing tables, abacuses and PDFs…',
    pages: 'Building the pages…',
    done: (folder) => `The handbook is in ${folder}.`,
    failed: 'The handbook was not made; the previous one, if any, is still whole.',
  },
});
