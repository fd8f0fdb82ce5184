import { describe, expect, it } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { blankNames, listText, MOST_STUDENTS, readNames, readSeed } from '../../src/input/class-list.ts';

const NAMES = ['Ana Júlia', 'João D’Ávila'];
const fromBytes = async (bytes) => readNames(await listText(bytes, 'en'), 'en');

describe('a class list', () => {
  it.each([
    ['a name to a line', 'Ana Júlia\nJoão D’Ávila'],
    ['blank lines, padding and loose accents', '\r\n Ana\u00a0 Ju\u0301lia \r\n\r\nJoão D’Ávila\r\n\u001a'],
    ['a title and a header', 'Turma B, 2026\n\nNome do aluno\nAna Júlia\nJoão D’Ávila\n'],
    [
      'a register',
      'sep=;\nFundações;;\nMatrícula;Aluno(a);Curso\n1;Ana Júlia;Civil\n2;"João D’Ávila";Civil\n;;\nTotal;2;',
    ],
    ['names in two columns', 'Nome,Sobrenome,Endereço de email\nAna,Júlia,a@b.br\nJoão,D’Ávila,j@b.br'],
    ['no header', 'RA2031\tAna Júlia\ta@b.br\nRA2032\tJoão D’Ávila\tj@b.br'],
    ['a line break in a cell', 'Nº,Nome,Nota\n1,"Ana\nJúlia",7\n2,João D’Ávila,8'],
    ['trailing commas', 'Ana Júlia,,\nJoão D’Ávila,,'],
    ['one line', 'Ana Júlia; João D’Ávila'],
  ])('is read with %s', (_, text) => {
    expect(readNames(text, 'en')).toEqual(NAMES);
  });

  it('keeps surnames first, namesakes, roll numbers and markup as they are', () => {
    const names = ['Silva, Ana', 'Silva, Ana', '20231234', '=1+1', '<b>$x$</b>', 'Zé "Bala" Reis'];
    expect(readNames(names.join('\n'), 'en')).toEqual(names);
    expect(readNames('"Silva, Ana"\n"Reis, Zé"', 'en')).toEqual(['Silva, Ana', 'Reis, Zé']);
  });

  it('is read from UTF-16, Windows-1252 and a workbook', async () => {
    expect(await fromBytes(Buffer.from(`\ufeff${NAMES.join('\r\n')}`, 'utf16le'))).toEqual(NAMES);
    expect(await fromBytes(Buffer.from('Ana J\xfalia\nJo\xe3o D\x92\xc1vila', 'latin1'))).toEqual(NAMES);
    const rows = [['Nº', 'Nome'], ...NAMES.map((name, index) => [index + 1, name])];
    expect(await fromBytes(await writeXlsxFile(rows).toBuffer())).toEqual(NAMES);
  });

  it.each([
    ['Ana;Civil\nJoão;Civil', 'line 1 has more than one column'],
    ['Nº;Nome\n1;Ana\n2;', 'line 3 has data but no name'],
    [`Ana\n${'x'.repeat(101)}`, 'line 2 is over 100'],
    ['Nome\n\n', 'no names'],
    ['Ana\n'.repeat(MOST_STUDENTS + 1), 'limit of 200'],
    ['a\n'.repeat(400_000), 'limit of 200'],
    ['a'.repeat(2 ** 20 + 1), '1 MB'],
  ])('is refused with the cause (%#)', (text, cause) => {
    expect(() => readNames(text, 'en')).toThrow(cause);
  });

  it('is refused when it is not text', async () => {
    await expect(fromBytes(Buffer.from('%PDF-1.7\nAna'))).rejects.toThrow('cannot be read');
  });
});

it.each(['0', '201', '2.5', '-3', '1e2', ''])('refuses "%s" students', (count) => {
  expect(() => blankNames(count, 'en')).toThrow('from 1 to 200');
});

it('trims a seed, and refuses an empty one', () => {
  expect(readSeed(' prova 1 ', 'en')).toBe('prova 1');
  expect(() => readSeed(' ', 'en')).toThrow('seed');
});
