import { catalogue } from '../language.ts';

/** The soil's tables and abacuses. */
export const SOIL_SHEETS = catalogue({
  pt: {
    blowsAxis: 'NSPT médio no bulbo',
    allowable: {
      title: 'Tensão admissível pelo NSPT',
      summary: 'A tensão admissível por cada método, dentro da sua validade.',
      assumptions: 'N é o NSPT médio em um bulbo de 2B sob a base; sem redução pelo nível d’água.',
      teixeira: 'Teixeira, areias',
      presumed: 'NBR 6122:1996, revogada',
      empty: 'Uma célula vazia está fora da validade do método. Os valores são arredondados para baixo.',
      dotted: 'O trecho pontilhado está fora da validade do método. O de Teixeira só vale para areias.',
      rock: (values: string) => `Em rocha, a NBR 6122:1996 dava, em MPa: ${values}.`,
      weak: 'Uma média esconde uma camada fraca: olhe o perfil, e verifique o recalque.',
      anySoil: 'Areias, siltes e argilas',
      byMethod: 'Curvas: método',
      byWidth: 'Curvas: largura da base',
    },
    constants: {
      title: 'Constantes do solo',
      summary: 'K, α e o módulo de deformabilidade de cada solo, pelo NSPT.',
      assumptions: 'Teixeira e Godoy: qc = K·N e E = α·qc.',
      modulus: 'Módulo $E$ para $N$ =',
      axis: 'Módulo de deformabilidade E',
      legend: 'Curvas: solo',
      use: 'Este é o módulo das molas e do recalque elástico. O método de Schmertmann tem o seu, de 2,5 a 3,5 vezes $q_c$.',
      borrowed: 'Pedregulho e argila puros não têm valores próprios: tomam os da linha vizinha.',
      typical: (clay: string, sand: string, gravel: string) =>
        `Sem sondagem, $E$ em MPa: argila, de muito mole a dura, ${clay}; areia, de fofa a muito compacta, ${sand}; areia com pedregulhos, ${gravel}.`,
      poisson: (values: string) => `Coeficiente de Poisson, quando não é informado: ${values}.`,
      poissonSoils: {
        looseSand: 'areia fofa',
        mediumSand: 'areia média',
        denseSand: 'areia compacta',
        silt: 'silte',
        saturatedClay: 'argila saturada',
        clay: 'argila não saturada',
        unknown: 'outros',
      },
    },
    springs: {
      title: 'Molas de sapatas quadradas',
      summary: 'As molas vertical e de rotação pelo lado e pelo módulo do solo.',
      assumptions: (poisson: string) =>
        `Base quadrada e rígida sobre meio elástico; ν = ${poisson}; sem ganho pelo embutimento.`,
      vertical: 'Mola vertical Kz',
      rocking: 'Mola de rotação Kθ',
      legend: 'Curvas: módulo E (MPa), por raio equivalente',
      scale: 'As molas são proporcionais a $E$ e a $1/(1 - ν^2)$: para outro solo, basta uma regra de três.',
      differ:
        'Os dois métodos quase coincidem na mola vertical. Na rotação, o coeficiente de reação dá menos da metade.',
    },
    settlement: {
      title: 'Recalque de sapatas quadradas em areia',
      summary: 'O recalque por Schmertmann, pelo lado, pela tensão aplicada e pelo NSPT.',
      assumptions: (depth: string, weight: string) =>
        `Areia uniforme e seca, ${weight}; base quadrada a ${depth}; Schmertmann (1978), com E = 2,5·qc e t = 0,1 ano.`,
      under: (stress: string) => `Tensão aplicada de ${stress}`,
      group: 'Recalque para NSPT =',
      legend: 'Curvas: NSPT',
      omitted: 'Ficam de fora os solos em que a tensão aplicada passa de N/50.',
      others:
        'Para outra areia, multiplique por 0,9 MPa e divida pelo seu $K$. O adensamento de argilas não está incluído.',
    },
    redistribution: {
      title: 'Redistribuição de cargas pela rigidez da estrutura',
      summary: 'Quanto a estrutura alivia os pilares internos e uniformiza os recalques.',
      assumptions:
        'Vãos iguais L; cargas pelas áreas de influência; sapatas quadradas sob a mesma tensão, sem redimensionar; molas independentes.',
      layout: 'Pilares',
      row: (count: number) => `Fila de ${count}`,
      stiffness: 'Rigidez relativa Kr',
      change: 'Variação da carga',
      corner: 'canto',
      edge: 'borda',
      inner: 'interno',
      centre: 'centro',
      remaining: 'Distorção angular que resta',
      byColumn: 'Curvas: posição do pilar',
      byLayout: 'Curvas: número de pilares',
      definition:
        '$K_r = E·I/(K_z·L^3)$, com $E·I$ de uma viga somado em todos os pavimentos e $K_z$ a mola do pilar central.',
      places:
        'A borda é o pilar no meio de uma fachada, e o interno, o vizinho do canto na diagonal; em uma fila, o canto é a ponta.',
    },
  },
  en: {
    blowsAxis: 'Mean blow count over the bulb',
    allowable: {
      title: 'Allowable stress by blow count',
      summary: 'The allowable stress by each method, within its range.',
      assumptions: 'N is the mean blow count over a bulb 2B deep; no reduction for the water table.',
      teixeira: 'Teixeira, sands',
      presumed: 'NBR 6122:1996, withdrawn',
      empty: 'An empty cell is outside the method’s range. Values are rounded down.',
      dotted: 'The dotted stretch is outside the method’s range. Teixeira’s holds only for sands.',
      rock: (values) => `On rock, NBR 6122:1996 gave, in MPa: ${values}.`,
      weak: 'A mean hides a weak layer: look at the profile, and check the settlement.',
      anySoil: 'Sands, silts and clays',
      byMethod: 'Curves: method',
      byWidth: 'Curves: width of the base',
    },
    constants: {
      title: 'Soil constants',
      summary: 'K, α and the modulus of each soil, by blow count.',
      assumptions: 'Teixeira and Godoy: qc = K·N and E = α·qc.',
      modulus: 'Modulus $E$ for $N$ =',
      axis: 'Modulus E',
      legend: 'Curves: soil',
      use: 'This is the modulus for springs and elastic settlement. Schmertmann’s method has its own, 2.5 to 3.5 times $q_c$.',
      borrowed:
        'Plain gravel and plain clay have no values of their own: they take those of the neighbouring row.',
      typical: (clay, sand, gravel) =>
        `Without a boring, $E$ in MPa: clay, from very soft to hard, ${clay}; sand, from loose to very dense, ${sand}; gravelly sand, ${gravel}.`,
      poisson: (values) => `Poisson’s ratio, when none is given: ${values}.`,
      poissonSoils: {
        looseSand: 'loose sand',
        mediumSand: 'medium sand',
        denseSand: 'dense sand',
        silt: 'silt',
        saturatedClay: 'saturated clay',
        clay: 'unsaturated clay',
        unknown: 'others',
      },
    },
    springs: {
      title: 'Springs of square footings',
      summary: 'The vertical and rocking springs by side and soil modulus.',
      assumptions: (poisson) =>
        `A rigid square base on an elastic half-space; ν = ${poisson}; no gain from embedment.`,
      vertical: 'Vertical spring Kz',
      rocking: 'Rocking spring Kθ',
      legend: 'Curves: modulus E (MPa), by equivalent radius',
      scale: 'Springs are proportional to $E$ and to $1/(1 - ν^2)$: for another soil, scale them.',
      differ:
        'The two methods nearly agree on the vertical spring. In rocking, the subgrade modulus gives less than half.',
    },
    settlement: {
      title: 'Settlement of square footings on sand',
      summary: 'Schmertmann’s settlement by side, applied pressure and blow count.',
      assumptions: (depth, weight) =>
        `Uniform dry sand, ${weight}; a square base at ${depth}; Schmertmann (1978), with E = 2.5·qc and t = 0.1 year.`,
      under: (stress) => `Applied pressure of ${stress}`,
      group: 'Settlement for a blow count of',
      legend: 'Curves: blow count',
      omitted: 'Soils on which the applied pressure is over N/50 are left out.',
      others:
        'For another sand, multiply by 0.9 MPa and divide by its $K$. Consolidation of clay is not covered.',
    },
    redistribution: {
      title: 'Load redistribution by the frame’s stiffness',
      summary: 'How much a frame relieves its inner columns and evens out the settlements.',
      assumptions:
        'Equal spans L; loads by tributary area; square footings under one stress, not resized; independent springs.',
      layout: 'Columns',
      row: (count) => `Row of ${count}`,
      stiffness: 'Relative stiffness Kr',
      change: 'Change of load',
      corner: 'corner',
      edge: 'edge',
      inner: 'inner',
      centre: 'centre',
      remaining: 'Angular distortion left',
      byColumn: 'Curves: the column’s place',
      byLayout: 'Curves: number of columns',
      definition:
        '$K_r = E·I/(K_z·L^3)$, with the $E·I$ of one beam summed over all storeys and $K_z$ the central column’s spring.',
      places:
        'The edge is the column in the middle of a façade, and the inner one is the corner’s diagonal neighbour; in a row, the corner is its end.',
    },
  },
});
