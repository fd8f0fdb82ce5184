import { catalogue } from '../language.ts';

export const AUDIT = catalogue({
  pt: {
    title: 'Auditoria de sapatas',
    fileName: 'auditoria',
    given: 'Conferida',
    ours: 'Nossa',
    verdict: 'Parecer',
    why: 'Por quê',
    excess: 'Diferença',
    causes: 'Critérios que a mudam',
    unchecked: 'Não conferido',
    verdicts: {
      unsafe: 'Insegura',
      incomplete: 'Incompleta',
      oversized: 'Superdimensionada',
      sound: 'Adequada',
    },
    counts: {
      unsafe: (count: number): string => (count === 1 ? 'insegura' : 'inseguras'),
      incomplete: (count: number): string => (count === 1 ? 'incompleta' : 'incompletas'),
      oversized: (count: number): string => (count === 1 ? 'superdimensionada' : 'superdimensionadas'),
      sound: (count: number): string => (count === 1 ? 'adequada' : 'adequadas'),
    },
    none: 'Nenhuma sapata pôde ser conferida.',
    unsafe: (names: string) => `Não atendem aos critérios adotados: ${names}.`,
    waste: (concrete: string, cost: string) =>
      `As superdimensionadas gastam ${concrete} de concreto e ${cost} a mais que as nossas.`,
    omissions: {
      height: 'altura não informada',
      steel: 'armadura não informada',
      'top-steel': 'pede armadura superior',
    },
    noSteel:
      'A tabela não traz a armadura, que portanto não foi conferida: o parecer vale para as dimensões.',
    noEdge:
      'Onde falta o rodapé h0, foi tomado o menor que a prática admite. Um rodapé mais alto soma concreto e armadura mínima.',
    noDepth:
      'Sem a profundidade da base não há reaterro, que o Eberick conta. Informe-a para uma comparação justa.',
    onlyMinimum: 'só a mínima',
    passesUnder: (profile: string) => `atende no perfil ${profile}`,
    legend: (share: string) =>
      `Dimensões em X × Y × h/h0. Superdimensionada: mais de ${share} de concreto acima da nossa, ou de custo por causa do aço, descontadas as diferenças miúdas. Diferença: a conferida menos a nossa.`,
    slipsCaution:
      'São indícios, não provas: cada um é o engano que levaria a essa base quando nenhum perfil leva.',
    slipNames: {
      'tenfold-over': 'carga 10 vezes maior',
      'tenfold-under': 'carga 10 vezes menor',
      'swapped-axes': 'eixos trocados',
      'factored-twice': 'carga majorada duas vezes',
      'factored-table': 'tabela com cargas de cálculo',
    },
    slips: {
      'tenfold-over':
        'A base serve a uma carga dez vezes maior. Confira as unidades: kN tomado por tf, ou MPa por kgf/cm².',
      'tenfold-under':
        'A base serve a uma carga dez vezes menor. Confira as unidades: tf tomado por kN, ou kgf/cm² por MPa.',
      'swapped-axes':
        'O solo não atende assim, mas atende com Mx e My trocados. Confira a convenção de eixos e a orientação da sapata.',
      'factored-twice':
        'A base serve a uma carga 1,4 vez maior, como se cargas de cálculo tivessem sido lançadas como características.',
      'factored-table':
        'A base serve a uma carga 1,4 vez menor. Veja se a tabela não traz cargas de cálculo.',
    },
    explanation: 'De onde vem a diferença',
    bestFit: (profile: string, distance: string) =>
      `O perfil que melhor reproduz a tabela é ${profile}, com desvio médio de ${distance}.`,
    closeFit: (profile: string) =>
      `O perfil ${profile} fica quase tão perto: a tabela não basta para distingui-los.`,
    approximate:
      'Os perfis comerciais aproximam o que estudos publicados descrevem; não são obra dos fabricantes.',
    walk: (profile: string) =>
      `Partindo dos nossos critérios, cada linha troca mais um pelo do perfil ${profile} e redimensiona tudo. O efeito de cada um depende um pouco da ordem.`,
    kept: (names: string) => `Mantidos como os nossos: ${names}.`,
    sample: (count: string, all: string) => `Os totais abaixo são de ${count} das ${all} sapatas.`,
    profile: 'Perfil',
    distance: 'Desvio médio',
    step: 'Passo',
    start: 'Nossos critérios',
    reached: (profile: string) => `Perfil ${profile}`,
    remainder: 'Sem explicação',
    end: 'Sapatas conferidas',
    noEffect: (names: string) => `Não mudam nada nesta tabela: ${names}.`,
    remainderNote:
      'O que fica sem explicação vem de escolhas que nenhum critério descreve, como a proporção dos lados, o arredondamento e as alturas padronizadas, ou de um engano.',
    chart: (what: string) => `${what}: diferença em relação ao nosso dimensionamento`,
  },
  en: {
    title: 'Footing audit',
    fileName: 'audit',
    given: 'Given',
    ours: 'Ours',
    verdict: 'Verdict',
    why: 'Why',
    excess: 'Difference',
    causes: 'Criteria that change it',
    unchecked: 'Not checked',
    verdicts: { unsafe: 'Unsafe', incomplete: 'Incomplete', oversized: 'Oversized', sound: 'Sound' },
    counts: {
      unsafe: () => 'unsafe',
      incomplete: () => 'incomplete',
      oversized: () => 'oversized',
      sound: () => 'sound',
    },
    none: 'No footing could be checked.',
    unsafe: (names) => `These fail the criteria adopted: ${names}.`,
    waste: (concrete, cost) => `The oversized ones take ${concrete} of concrete and ${cost} more than ours.`,
    omissions: { height: 'height not given', steel: 'steel not given', 'top-steel': 'needs top steel' },
    noSteel: 'The table has no steel, which was therefore not checked: the verdict is on the sizes.',
    noEdge:
      'Where the edge height h0 is missing, the lowest that practice allows was taken. A taller edge adds concrete and minimum steel.',
    noDepth:
      'Without the depth of the base there is no backfill, which Eberick counts. Give it for a fair comparison.',
    onlyMinimum: 'the minimum alone',
    passesUnder: (profile) => `passes under the ${profile} profile`,
    legend: (share) =>
      `Sizes are X × Y × h/h0. Oversized: over ${share} more concrete than ours, or more cost on account of steel, trifles apart. Difference: the given footing less ours.`,
    slipsCaution:
      'These are signs, not proofs: each is the mistake that would lead to that base when no profile does.',
    slipNames: {
      'tenfold-over': 'load 10 times larger',
      'tenfold-under': 'load 10 times smaller',
      'swapped-axes': 'swapped axes',
      'factored-twice': 'load factored twice',
      'factored-table': 'table of design loads',
    },
    slips: {
      'tenfold-over':
        'The base suits a load ten times larger. Check the units: kN taken for tf, or MPa for kgf/cm².',
      'tenfold-under':
        'The base suits a load ten times smaller. Check the units: tf taken for kN, or kgf/cm² for MPa.',
      'swapped-axes':
        'The soil fails as it lies, but passes with Mx and My swapped. Check the axes and which way the footing lies.',
      'factored-twice':
        'The base suits a load 1.4 times larger, as if design loads had been entered as characteristic.',
      'factored-table': 'The base suits a load 1.4 times smaller. See whether the table holds design loads.',
    },
    explanation: 'Where the difference comes from',
    bestFit: (profile, distance) =>
      `The profile that best reproduces the table is ${profile}, off by ${distance} on average.`,
    closeFit: (profile) => `The ${profile} profile comes almost as near: the table cannot tell them apart.`,
    approximate:
      'The commercial profiles approximate what published studies describe; they are not the vendors’ work.',
    walk: (profile) =>
      `Starting from our criteria, each line changes one more to that of the ${profile} profile and designs everything again. What each adds depends a little on the order.`,
    kept: (names) => `Kept as ours: ${names}.`,
    sample: (count, all) => `The totals below are for ${count} of the ${all} footings.`,
    profile: 'Profile',
    distance: 'Mean deviation',
    step: 'Step',
    start: 'Our criteria',
    reached: (profile) => `${profile} profile`,
    remainder: 'Unexplained',
    end: 'Given footings',
    noEffect: (names) => `These change nothing in this table: ${names}.`,
    remainderNote:
      'What remains unexplained comes from choices that no criterion describes, such as the proportion of the sides, rounding and standard heights, or from a slip.',
    chart: (what) => `${what}: difference from our design`,
  },
});
