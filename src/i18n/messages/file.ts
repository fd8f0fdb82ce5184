import { catalogue } from '../language.ts';

/** What is wrong with a file as a whole. */
export const FILE = catalogue({
  pt: {
    file: 'arquivo',
    empty: 'o arquivo está vazio',
    syntax: (line: number, column: number, near: string) =>
      `JSON inválido na linha ${line}, coluna ${column}, perto de “${near}”`,
    decimalComma: 'em JSON, use ponto decimal',
    curlyQuotes: 'use aspas retas (")',
    repeatedKey: (line: number) => `aparece duas vezes; a segunda na linha ${line}`,
    tooDeep: (most: number) => `passa do limite de ${most} níveis de aninhamento`,
    tooBig: (megabytes: number) => `passa do limite de ${megabytes} MB`,
  },
  en: {
    file: 'file',
    empty: 'the file is empty',
    syntax: (line, column, near) => `invalid JSON at line ${line}, column ${column}, near “${near}”`,
    decimalComma: 'JSON takes a decimal point',
    curlyQuotes: 'use straight quotes (")',
    repeatedKey: (line) => `appears twice, the second time on line ${line}`,
    tooDeep: (most) => `is past the limit of ${most} levels of nesting`,
    tooBig: (megabytes) => `is past the limit of ${megabytes} MB`,
  },
});
