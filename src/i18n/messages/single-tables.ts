import { catalogue } from '../language.ts';

/** Headers and notes of the tables of single footings. */
export const TABLES = catalogue({
  pt: {
    bars: 'Barras',
    eachWay: 'Em cada direção',
    along: (side: string) => `Paralelas a ${side}`,
    alongMoment: 'Paralelas a A (momento)',
    across: 'Principal',
    distribution: 'Distribuição',
    bottom: 'Inferior, em cada direção',
    top: 'Barras superiores',
    wall: 'Parede',
    limit: 'Limite',
    rigidHeight: '$h$ rígida',
    forbidden: (check: string) => `Não atende: ${check}`,
    noColumn: 'Nenhum pilar que caiba nessa base suporta a carga',
    atDepth: (depth: string) => `Base a ${depth} de profundidade`,
    depth: 'Profundidade',
    buried: (unitWeight: string) => `reaterro de ${unitWeight}, acima do nível d’água`,
    sideOverHeight: '$A$/$h$ em cm, para a tensão admissível de',
    spacing: 'Espaçamento',
    nominalBars: 'Bitolas nominais, em mm.',
    bonds: { good: 'Boa aderência', poor: 'Má aderência' },
    bond: 'Aderência',
    anchorage: 'Ancoragem',
    straightEnd: 'ponta reta',
    hookedEnd: 'com gancho',
    peakFactor: 'Fator K da tensão máxima',
    share: 'Fração comprimida da base',
    quantity: 'Grandeza',
    twoThirdsUpTo: '2/3 até $e_B/B$',
    beyondTwoThirds: 'fere os 2/3',
    notes: {
      prices: (list: string) => `Custo: ${list}. A escavação vai só até a altura da sapata.`,
      bars: 'Área nominal de uma barra dividida pelo espaçamento, arredondada para baixo. Nas sapatas, o espaçamento usual vai de 10 a 20 cm.',
      anchorage:
        '$l_b = Ø·f_{yd}/(4·f_{bd}) ≥ 25·Ø$ (NBR 6118 9.4.2.4), arredondado para cima. Com gancho, $0{,}7·l_b$ (9.4.2.5). As barras do fundo da sapata têm boa aderência; as do topo podem não ter.',
      compressedBars:
        'A norma não dá crédito ao gancho de barras comprimidas (9.4.2.1), embora a prática use $0{,}7·l_b$ para as esperas do pilar.',
      pressure:
        '$σ_{máx} = K·(N + W)/(A·B)$, com $e = M/(N + W)$ medido na base. As duas direções podem ser trocadas: entre nas linhas com a maior relação. $K$ é arredondado para cima e a fração, para baixo.',
      twoThirds:
        'A NBR 6122 7.6.2 exige 2/3 da base comprimidos. A última coluna dá o maior $e_B/B$ que ainda atende; os valores além dele servem só para estudo.',
      centred:
        'No quadro do seu solo, desça até a primeira carga $N$ que alcance a do pilar. Não some o peso próprio nem majore a carga.',
      eccentric:
        'No quadro do seu solo, desça até a primeira linha cuja carga $N$ alcance a sua e cujo $e$ alcance o seu $M/N$. O momento pode ter qualquer sinal. Uma carga menor com o mesmo momento é mais excêntrica: confira cada combinação. Não há força horizontal.',
      symbols:
        '$c$: balanço; $h$: altura; $h_0$: rodapé. $A_s$ já inclui a armadura mínima. As barras vão de face a face, com gancho nas duas pontas; bitola em mm e espaçamento em cm.',
      limit:
        '**Limite** diz o que impede uma carga maior. σ: a tensão no solo. 2/3: a área comprimida (NBR 6122 7.6.2), caso em que a norma proíbe aproveitar toda a tensão admissível e só mais peso ajuda.',
      top: '**Barras superiores** vão nas duas direções (A / B, se diferentes), onde a borda descola e o peso inverte o momento.',
      leastColumn: (side: number, steel: number) =>
        `**Pilar** é o lado do menor pilar quadrado, a partir de ${side} cm, que atende à compressão diagonal e que, curto e com ${steel}% de aço, suportaria os esforços. A linha não vale para pilar com lado menor, e o pilar deve ser dimensionado à parte.`,
      starters: (bar: number, heights: string) =>
        `A altura ancora barras de espera de Ø${bar}. Com barras mais grossas, adote pelo menos $h$ = ${heights}.`,
      heavier:
        'Com pilar mais largo, mantenha a base e a altura. Pilar ou altura maiores acrescentam concreto: desconte esse peso de $N$, como o do reaterro, e refaça a armadura mínima, que cresce com a seção. A calculadora faz isso.',
      flexible:
        'Sapata de altura constante. $h$ é a menor altura que atende à punção, ao cortante e à flexão; onde alcança **h rígida**, a sapata é rígida. $c$ é o balanço e $A_s$ já inclui a armadura mínima. A pressão no solo é tomada como uniforme.',
      block:
        'Bloco prismático, sem armadura, sob carga centrada. $c$ é o balanço, e a altura $h$ dá o ângulo de 60° ou mais (NBR 6122 7.8.2). Em solo fraco o peso consome a tensão admissível, e um bloco maior pode suportar menos.',
      strip:
        'Valores por metro de parede, sob carga centrada. $A$ é a largura. **Parede** é a menor espessura de uma parede de concreto; a resistência de uma alvenaria deve ser verificada à parte. As barras de distribuição são retas e correm ao longo da parede.',
      uplift:
        '$T$ é a maior tração característica, centrada, que o peso $W$ do concreto e do reaterro segura. Só conta o solo sobre a base: não há cone nem atrito lateral.',
      upliftScope:
        'Abaixo do nível d’água o peso cai à metade, aproximadamente, e a tabela não vale. Um momento ou uma força horizontal reduzem muito $T$: use a calculadora. Verifique também os casos de compressão, que decidem a tensão no solo e a armadura inferior, e a ancoragem das barras tracionadas do pilar.',
      inverse:
        'No quadro do seu solo, tome a primeira carga $N$ que alcance a do pilar. Não some o peso próprio nem majore a carga. A carga é centrada, e a sapata é a menor com balanços iguais, em passos de 5 cm.',
      inverseEnd: (side: string) =>
        `Cada quadro termina quando a base passaria de ${side} de lado, ou quando o pilar não suportaria a carga.`,
      rectangular: 'O lado $A$ é paralelo ao lado maior do pilar.',
      overview:
        'Cada célula dá o lado e a altura, $A$/$h$ em cm, da sapata quadrada para a carga da linha no solo da coluna. O pilar mínimo, o rodapé e as barras estão na tabela por carga para pilar quadrado. Um traço indica base grande demais.',
    },
  },
  en: {
    bars: 'Bars',
    eachWay: 'Each way',
    along: (side) => `Parallel to ${side}`,
    alongMoment: 'Parallel to A (moment)',
    across: 'Main',
    distribution: 'Distribution',
    bottom: 'Bottom, each way',
    top: 'Top bars',
    wall: 'Wall',
    limit: 'Limit',
    rigidHeight: 'Rigid $h$',
    forbidden: (check) => `Fails: ${check}`,
    noColumn: 'No column that fits on this base carries the load',
    atDepth: (depth) => `Base at a depth of ${depth}`,
    depth: 'Depth',
    buried: (unitWeight) => `backfill of ${unitWeight}, above the water table`,
    sideOverHeight: '$A$/$h$ in cm, for an allowable stress of',
    spacing: 'Spacing',
    nominalBars: 'Nominal diameters, in mm.',
    bonds: { good: 'Good bond', poor: 'Poor bond' },
    bond: 'Bond',
    anchorage: 'Anchorage',
    straightEnd: 'straight end',
    hookedEnd: 'hooked',
    peakFactor: 'Peak-pressure factor K',
    share: 'Compressed share of the base',
    quantity: 'Quantity',
    twoThirdsUpTo: '2/3 up to $e_B/B$',
    beyondTwoThirds: 'breaks the 2/3',
    notes: {
      prices: (list) => `Cost: ${list}. Excavation goes only as deep as the footing is tall.`,
      bars: 'One bar’s nominal area over the spacing, rounded down. In footings the usual spacing is 10 to 20 cm.',
      anchorage:
        '$l_b = Ø·f_{yd}/(4·f_{bd}) ≥ 25·Ø$ (NBR 6118 9.4.2.4), rounded up. With a hook, $0.7·l_b$ (9.4.2.5). A footing’s bottom bars have good bond; its top bars may not.',
      compressedBars:
        'The code gives compressed bars no credit for a hook (9.4.2.1), although practice takes $0.7·l_b$ for a column’s starter bars.',
      pressure:
        '$σ_{max} = K·(N + W)/(A·B)$, with $e = M/(N + W)$ taken at the base. The two directions may be swapped: enter the rows with the larger ratio. $K$ is rounded up and the share down.',
      twoThirds:
        'NBR 6122 7.6.2 requires 2/3 of the base in compression. The last column gives the largest $e_B/B$ that still passes; values beyond it are for study alone.',
      centred:
        'Under your soil, go down to the first load $N$ that reaches the column’s. Do not add the self weight or factor the load.',
      eccentric:
        'Under your soil, go down to the first row whose load $N$ reaches yours and whose $e$ reaches your $M/N$. The moment may have either sign. A smaller load with the same moment is more eccentric: check each combination. There is no horizontal force.',
      symbols:
        '$c$: overhang; $h$: height; $h_0$: edge height. $A_s$ includes the minimum steel. Bars run from face to face, hooked at both ends; diameters are in mm and spacings in cm.',
      limit:
        '**Limit** says what stops a larger load. σ: the soil stress. 2/3: the compressed area (NBR 6122 7.6.2), in which case the code forbids using all of the allowable stress and only more weight helps.',
      top: '**Top bars** run both ways (A / B where they differ), where the edge lifts and the weight reverses the moment.',
      leastColumn: (side, steel) =>
        `**Column** is the side of the least square column, from ${side} cm up, that passes diagonal compression and that, short and with ${steel}% steel, could carry the forces. The row does not hold for a column with a smaller side, and the column needs its own design.`,
      starters: (bar, heights) =>
        `The height anchors Ø${bar} starter bars. With thicker bars, take at least $h$ = ${heights}.`,
      heavier:
        'With a wider column, keep the base and the height. A larger column or height adds concrete: take that weight off $N$, as you would the backfill’s, and redo the minimum steel, which grows with the section. The calculator does so.',
      flexible:
        'A footing of constant height. $h$ is the least that passes punching, shear and bending; where it reaches **Rigid h**, the footing is rigid. $c$ is the overhang, and $A_s$ includes the minimum steel. The soil pressure is taken as uniform.',
      block:
        'A prism with no steel, under a centred load. $c$ is the overhang, and the height $h$ gives an angle of 60° or more (NBR 6122 7.8.2). On weak soil the weight uses up the allowable stress, and a larger block may carry less.',
      strip:
        'Values are per metre of wall, under a centred load. $A$ is the width. **Wall** is the least thickness of a concrete wall; the strength of masonry needs its own check. Distribution bars are straight and run along the wall.',
      uplift:
        '$T$ is the largest characteristic, centred tension that the weight $W$ of concrete and backfill holds down. Only the soil above the base counts: there is no cone and no side friction.',
      upliftScope:
        'Below the water table the weight roughly halves, and the table does not hold. A moment or a horizontal force cuts $T$ sharply: use the calculator. Check the compression cases too, which decide the soil stress and the bottom steel, and the anchorage of the column’s bars in tension.',
      inverse:
        'Under your soil, take the first load $N$ that reaches the column’s. Do not add the self weight or factor the load. The load is centred, and the footing is the least with equal overhangs, in steps of 5 cm.',
      inverseEnd: (side) =>
        `Each soil’s list ends where a side would exceed ${side}, or where the column could not carry the load.`,
      rectangular: 'Side $A$ is parallel to the column’s longer side.',
      overview:
        'Each cell gives the side and height, $A$/$h$ in cm, of the square footing for the row’s load on the column’s soil. The least column, the edge height and the bars are in the table by load for a square column. A dash stands for too large a base.',
    },
  },
});
