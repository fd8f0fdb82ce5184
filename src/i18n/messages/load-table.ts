import { catalogue } from '../language.ts';

type ByQuantity = Readonly<Record<string, string>>;

export const LOAD_TABLE = catalogue({
  pt: {
    noAxial: (headers: string) =>
      `nenhuma coluna parece ser a carga vertical${headers && ` (cabeçalhos: ${headers})`}; chame-a “N (kN)” ou indique qual é`,
    headless: (letters: string) =>
      `a coluna ${letters} tem números, ao lado das cargas, e nenhum cabeçalho; diga o que ela contém, ou que não é usada`,
    noRows: 'a tabela não tem nenhuma linha de carga abaixo do cabeçalho',
    noSections:
      'a tabela não traz as seções dos pilares; acrescente uma coluna “Seção (cm)”, forneça uma segunda tabela com nome e seção, ou uma seção padrão',
    noSizes:
      'a tabela não traz as dimensões das sapatas; acrescente as colunas “A (cm)”, “B (cm)” e “h (cm)”, ou “Sapata (cm)” como 230x195x60, ou indique quais são',
    notSections: 'faltam as colunas “Nome” e “Seção (cm)”',
    inSections: 'tabela de seções',
    missingUnit: (columns: string, examples: string) =>
      `falta a unidade em ${columns}; escreva-a no cabeçalho, entre parênteses, ou informe-a nesta opção (${examples})`,
    unitExamples: {
      force: 'kN, tf, kgf',
      moment: 'kN.m, tf.m, kgf.m',
      length: 'cm, m, mm',
      steelArea: 'cm2, cm2/m',
      soilStress: 'kPa, MPa, kgf/cm2',
    } as ByQuantity,
    unknownUnit: (unit: string) => `${unit} não é uma unidade desta grandeza`,
    noSuchColumn: (key: string) => `a tabela não tem a coluna ${key}`,
    noSuchSheet: (name: string, sheets: string) => `não há aba ${name}${sheets && `; as abas são ${sheets}`}`,
    noSuchName: (name: string) => `a tabela não tem o pilar ${name}`,
    mostlyNegative:
      'as cargas verticais somam um valor negativo; informe se a compressão é negativa (negative) ou se os pilares estão mesmo tracionados (positive)',
    notNumber: (cell: string) => `${cell} não é um número`,
    notSection: (cell: string) => `${cell} não é uma seção retangular como 20x40`,
    notSize: (cell: string) => `${cell} não é uma dimensão como 230x195x60`,
    notBoundary: (cell: string) => `${cell} não é um lado; use esquerda, direita, cima ou baixo`,
    blank: 'a célula está vazia',
    blankLoad: 'falta a carga vertical',
    noName: 'falta o nome do pilar',
    noSection: 'falta a seção do pilar',
    joined:
      'falta a seção do pilar; a linha junta dois pilares: informe a seção que envolve os dois, ou dê uma linha a cada um',
    noSize: 'faltam as dimensões da sapata',
    noStress: 'informe a tensão admissível do solo, ou uma sondagem',
    shifted: (cells: number, headers: number) =>
      `a linha tem ${cells} células e o cabeçalho, ${headers}; separe as colunas com ponto e vírgula ou tabulação`,
    conflicting: (line: number) => `o nome já aparece na linha ${line}, com outros dados`,
    anotherTable: 'começa aqui uma tabela com outro cabeçalho, que não foi lida; leia-a à parte',
    cannotCombine: (name: string) =>
      `só há ações isoladas, e não se sabe se ${name} é permanente, acidental ou vento; exporte as combinações de serviço`,
    noInner: (name: string) => `o pilar interno ${name} não está na tabela, ou sua linha tem um erro`,
    innerTaken: (name: string) => `o pilar interno ${name} está na divisa ou já serve a outra sapata`,
    innerWithoutBoundary: 'há pilar interno, mas falta o lado da divisa',
    noSpan: 'para a viga alavanca, informe as coordenadas dos dois pilares ou o vão',
    notAligned: (name: string) => `o pilar ${name} não fica na perpendicular à divisa, do lado de dentro`,
    notAPair: (text: string) =>
      `${text} deve juntar dois pilares com coordenadas, como P1+P2, cada um em um só par`,
    notAudited: 'a auditoria confere sapatas isoladas centradas; verifique a de divisa na calculadora',
    greatest: 'N máx',
    least: 'N mín',
    remarks: {
      ignored: (columns: string) => `Colunas que podem conter cargas e não foram usadas: ${columns}.`,
      thousands: (cells: string) => `Lidos como milhares, pois a tabela não tem decimais: ${cells}.`,
      blanks: (cells: string) => `Células vazias tomadas como zero: ${cells}.`,
      looksFactored: (names: string) =>
        `Parecem valores de cálculo, mas foram tomados como característicos: ${names}.`,
      repeated: (names: string) =>
        `Nomes repetidos, tomados como casos de carga de um mesmo pilar: ${names}.`,
      noLeast:
        'A tabela traz só a carga máxima. Com a mínima, o tombamento, o deslizamento e a área comprimida podem ser piores.',
      dropped: (names: string) => `Ações isoladas deixadas de lado, pois há combinações: ${names}.`,
      combined:
        'Só há ações isoladas: foram combinadas em serviço, com o vento nos dois sentidos e ψ0 = 0,8 na carga acidental.',
      matched: (pairs: string) => `Elementos ligados aos pilares pelo número: ${pairs}.`,
      defaulted: (names: string) => `Com a seção padrão: ${names}.`,
      skipped: (lines: string) => `Linhas de total ou de texto, puladas: ${lines}.`,
      otherSheets: (names: string) => `Abas não lidas: ${names}.`,
    },
  },
  en: {
    noAxial: (headers) =>
      `no column seems to be the vertical load${headers && ` (headers: ${headers})`}; call it “N (kN)”, or say which it is`,
    headless: (letters) =>
      `column ${letters} has numbers, beside the loads, and no header; say what it holds, or that it is not used`,
    noRows: 'the table has no row of loads below its header',
    noSections:
      'the table has no column sections; add a “Section (cm)” column, give a second table of names and sections, or a default',
    noSizes:
      'the table has no footing sizes; add the columns “A (cm)”, “B (cm)” and “h (cm)”, or “Footing (cm)” as 230x195x60, or say which they are',
    notSections: 'the columns “Name” and “Section (cm)” are missing',
    inSections: 'table of sections',
    missingUnit: (columns, examples) =>
      `the unit is missing in ${columns}; write it in the header, in brackets, or give it with this option (${examples})`,
    unitExamples: {
      force: 'kN, tf, kgf',
      moment: 'kN.m, tf.m, kgf.m',
      length: 'cm, m, mm',
      steelArea: 'cm2, cm2/m',
      soilStress: 'kPa, MPa, kgf/cm2',
    },
    unknownUnit: (unit) => `${unit} is not a unit of this quantity`,
    noSuchColumn: (key) => `the table has no column ${key}`,
    noSuchSheet: (name, sheets) => `there is no sheet ${name}${sheets && `; the sheets are ${sheets}`}`,
    noSuchName: (name) => `the table has no column named ${name}`,
    mostlyNegative:
      'the vertical loads add up to a negative value; say whether compression is negative, or positive with the columns truly in tension',
    notNumber: (cell) => `${cell} is not a number`,
    notSection: (cell) => `${cell} is not a rectangular section such as 20x40`,
    notSize: (cell) => `${cell} is not a size such as 230x195x60`,
    notBoundary: (cell) => `${cell} is not a side; use left, right, top or bottom`,
    blank: 'the cell is empty',
    blankLoad: 'the vertical load is missing',
    noName: 'the column’s name is missing',
    noSection: 'the column’s section is missing',
    joined:
      'the column’s section is missing; the row joins two columns: give the section round both, or a row to each',
    noSize: 'the footing’s size is missing',
    noStress: 'give the allowable stress of the soil, or a boring',
    shifted: (cells, headers) =>
      `the row has ${cells} cells and the header ${headers}; separate the columns with semicolons or tabs`,
    conflicting: (line) => `the name is already on row ${line}, with other data`,
    anotherTable: 'a table with another header starts here and was not read; read it on its own',
    cannotCombine: (name) =>
      `there are only single actions, and ${name} is not known to be permanent, live or wind; export the service combinations`,
    noInner: (name) => `the inner column ${name} is not in the table, or its row has a fault`,
    innerTaken: (name) => `the inner column ${name} is at a boundary or already serves another footing`,
    innerWithoutBoundary: 'there is an inner column, but no boundary side',
    noSpan: 'for the strap beam, give the coordinates of both columns or the span',
    notAligned: (name) => `column ${name} is not square to the boundary, on its inner side`,
    notAPair: (text) => `${text} must join two columns with coordinates, as in P1+P2, each in one pair alone`,
    notAudited: 'the audit checks centred isolated footings; check a boundary one in the calculator',
    greatest: 'N max',
    least: 'N min',
    remarks: {
      ignored: (columns) => `Columns that may hold loads and were not used: ${columns}.`,
      thousands: (cells) => `Read as thousands, since the table has no decimals: ${cells}.`,
      blanks: (cells) => `Empty cells taken as zero: ${cells}.`,
      looksFactored: (names) => `These look like design values, but were taken as characteristic: ${names}.`,
      repeated: (names) => `Repeated names, taken as load cases of one column: ${names}.`,
      noLeast:
        'The table has only the greatest load. With the least, overturning, sliding and the compressed area may be worse.',
      dropped: (names) => `Single actions left out, since there are combinations: ${names}.`,
      combined:
        'There are only single actions: they were combined for service, with the wind both ways and ψ0 = 0.8 on the live load.',
      matched: (pairs) => `Elements matched to columns by their number: ${pairs}.`,
      defaulted: (names) => `With the default section: ${names}.`,
      skipped: (lines) => `Rows of totals or text, skipped: ${lines}.`,
      otherSheets: (names) => `Sheets not read: ${names}.`,
    },
  },
});
