import { catalogue } from '../language.ts';
import { formatNumber } from '../numbers.ts';

export const TABLE = catalogue({
  pt: {
    row: (line: number) => `linha ${line}`,
    column: (letters: string) => `coluna ${letters}`,
    tooManyRows: (most: number) => `a tabela passa do limite de ${formatNumber(most, 'pt')} linhas`,
    tooManyColumns: (most: number) => `a tabela passa do limite de ${formatNumber(most, 'pt')} colunas`,
    tooManyCells: (most: number) => `a tabela passa do limite de ${formatNumber(most, 'pt')} células`,
    tooBigUnpacked: (megabytes: number) => `descompactada, a planilha passa do limite de ${megabytes} MB`,
    openQuote: (line: number) => `linha ${line}: há aspas abertas que não se fecham`,
    damagedWorkbook: 'o arquivo não é uma planilha XLSX legível; salve-o de novo como XLSX ou CSV',
    oldWorkbook: 'a planilha está no formato XLS antigo ou tem senha; salve-a como XLSX sem senha, ou CSV',
    notATable: 'o arquivo não é uma tabela; use CSV, TSV, texto ou XLSX',
    twoWays: (place: string, cell: string, whole: string) =>
      `${place}: ${cell} pode ser ${whole} ou um número com três decimais; informe o separador decimal (comma para vírgula, point para ponto)`,
  },
  en: {
    row: (line) => `row ${line}`,
    column: (letters) => `column ${letters}`,
    tooManyRows: (most) => `the table is past the limit of ${formatNumber(most, 'en')} rows`,
    tooManyColumns: (most) => `the table is past the limit of ${formatNumber(most, 'en')} columns`,
    tooManyCells: (most) => `the table is past the limit of ${formatNumber(most, 'en')} cells`,
    tooBigUnpacked: (megabytes) => `unpacked, the workbook is past the limit of ${megabytes} MB`,
    openQuote: (line) => `row ${line}: a quote opens and never closes`,
    damagedWorkbook: 'the file is not a readable XLSX workbook; save it again as XLSX or CSV',
    oldWorkbook:
      'the workbook is in the old XLS format or has a password; save it as XLSX without one, or as CSV',
    notATable: 'the file is not a table; use CSV, TSV, text or XLSX',
    twoWays: (place, cell, whole) =>
      `${place}: ${cell} may be ${whole} or a number with three decimals; give the decimal mark (comma or point)`,
  },
});
