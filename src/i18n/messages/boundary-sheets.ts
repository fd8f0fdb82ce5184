import { catalogue } from '../language.ts';

/** The tables and abacuses of boundary and combined footings. */
export const SHARED_SHEETS = catalogue({
  pt: {
    entries: {
      'no-beam': {
        title: 'Divisa sem viga: a maior carga',
        table: 'Até que carga a sapata de divisa dispensa a viga, com e sem tirante no piso acima.',
        abacus: 'A maior carga sem viga, pela tensão admissível e pelo lado do pilar.',
      },
      strap: {
        title: 'Sapata com viga alavanca',
        table: 'Sapata de divisa e viga, pela carga, pelo vão e pela tensão admissível.',
        abacus: 'O lado perpendicular à divisa, pela carga e pela tensão admissível, para cada vão.',
      },
      relief: {
        title: 'Acréscimo da reação e alívio',
        table: 'Quanto a viga aumenta a reação na divisa e alivia o pilar interno, por e/z.',
        abacus: 'O acréscimo da reação e o alívio do pilar interno, por e/z.',
      },
      'strap-beam': {
        title: 'Momento e seção da viga',
        table: 'O momento e a cortante que cada seção de viga resiste.',
        abacus: 'O momento na viga alavanca, e a altura que ele pede.',
      },
      combined: {
        title: 'Sapata associada',
        table: 'Uma sapata para dois pilares, pela carga total e pelo espaçamento.',
        abacus:
          'A largura da sapata associada, pela carga total e pela tensão admissível, para cada espaçamento.',
      },
    },
    footing: 'Sapata',
    beam: 'Viga',
    whole: 'Conjunto',
    bars: 'Barras em B',
    topBars: 'Superior',
    bottomBars: 'Inferior',
    alongA: 'Barras em A',
    band: 'Faixa sob cada pilar',
    restraint: 'Travamento',
    restraints: { free: 'Sem tirante', tied: 'Com tirante' },
    tie: 'Tirante e pilar',
    limitedBy: 'O que limita',
    columnItself: 'O próprio pilar',
    countedRelief: 'Alívio a contar',
    holding: 'Carga que segura',
    ofWidth: (width: number) => `Largura de ${width} cm`,
    ofSpan: (span: number) => `z = ${span} cm entre eixos`,
    load: 'Carga',
    side: 'Lado',
    largestLoad: 'Maior carga N',
    designMoment: 'Momento de cálculo Md',
    heightAxis: 'Altura h',
    shareAxis: 'Fração de N1',
    reliefShare: 'Em fração da carga do pilar de divisa',
    reliefForce: 'Em força',
    strapMoment: 'Maior momento na viga alavanca',
    leastHeight: 'Menor altura da viga, com x/d = 0,45',
    byStress: 'Curvas: tensão admissível (kPa)',
    byLoad: 'Curvas: carga N1 do pilar de divisa (kN)',
    bySide: 'Curvas: lado A da sapata, perpendicular à divisa (cm)',
    byWidth: 'Curvas: largura bw (cm)',
    byColumn: 'Curvas: lado ap do pilar quadrado (cm)',
    byUse: (factor: string) =>
      `ΔP: acréscimo da reação e alívio. ΔP/2: alívio a contar no solo. ${factor}·ΔP: carga que segura o pilar interno`,
    atBoundary: ['carga centrada no pilar', 'folga de 2,5 cm', 'assentar a 1,5 m ou mais'],
    equalColumns: 'dois pilares iguais, com cargas iguais e centradas, longe da divisa',
    storey: (height: number) => `tirante a ${height} cm do topo da sapata; μ = 0,4`,
    leverAssumptions: 'Viga rígida, articulada no pilar interno; pilar de divisa sem momento.',
    beamAssumptions: (fck: string, below: string) =>
      `C${fck}; CA-50; d = h − ${below} cm; bloco retangular com x/d = 0,45, sem armadura de compressão; cortante pelo modelo I.`,
    notes: {
      strap:
        'Entre com a carga $N_1$ do pilar de divisa e o vão $z$ entre eixos; entre duas cargas, tome a maior. Entre dois vãos, tome a sapata e o alívio do menor e confirme a viga na calculadora, pois o momento cresce com o vão. $A$ é perpendicular à divisa. O pilar é o menor quadrado que leva a carga.',
      inner:
        'O pilar interno tem a mesma carga, e a sua sapata está no concreto e no aço do conjunto. Se o seu for mais leve, confira-o contra o alívio $ΔP$; se for mais pesado, confira se a sapata dele cabe no vão.',
      stops: 'Cada $z$ termina na primeira carga sem solução, com a verificação que a impede.',
      layers: '* Em duas camadas. Estribos, armadura de pele e ancoragens estão na calculadora.',
      combined:
        'Entre com a soma das cargas e o espaçamento $z$ entre eixos. $A$ segue a linha dos pilares; o topo é plano. Cargas desiguais deslocam e alongam a base: use a calculadora, que também dá estribos e ancoragens.',
      noBeam:
        'A maior carga, de 5 em 5 kN, para a qual há sapata com $B ≤ 2A$ e com até três vezes a área que o pilar pediria se fosse centrado. O pilar é quadrado. Cargas menores podem não caber na mesma sapata: dimensione-as.',
      tie: 'Com tirante, o piso acima recebe a força $T$, e o pilar, o momento $M_T$ (característicos). Dimensione os dois à parte. A carga é limitada onde uma estimativa com 4% de aço indica que o pilar não resiste.',
      lever:
        'Com $e$ do eixo do pilar ao centro da sapata e $z$ entre os eixos dos pilares, $R_1 = N_1·z/(z - e)$. O que a reação ganha, $ΔP$, o pilar interno perde. Vale para viga alavanca e de transição.',
      holding: (factor: string) =>
        `Na tensão sob a sapata interna conta-se só metade do alívio. A menor carga do pilar interno deve superar $ΔP$ e, somada ao peso da sua sapata, ${factor} vezes $ΔP$. As duas últimas colunas são frações de $N_1$.`,
      beam: '$M_{Rd}$ é o maior momento de cálculo sem armadura de compressão. A cortante junto ao pilar, a ancoragem e o espaço para as barras costumam pedir seção maior que a flexão.',
      strapAbacus:
        '$A$ é perpendicular à divisa, e $B = 2A$. A curva termina onde essa sapata e a interna, de carga igual, deixam de caber no vão; a tabela segue com $B$ até $3A$.',
      combinedAbacus: 'A base tem largura $B$ e comprimento $A = B + z$.',
      joined:
        'As curvas ligam os pontos da tabela. Entre eles a leitura é aproximada: confirme-a na calculadora.',
      strapMoment: (column: number, span: number) =>
        `O momento vale para pilar de ${column} cm, folga de 2,5 cm e vão de ${span} cm; com pilar maior ou vão menor, fica a favor da segurança.`,
    },
  },
  en: {
    entries: {
      'no-beam': {
        title: 'Boundary with no beam: the largest load',
        table:
          'Up to what load a boundary footing does without a beam, with and without a tie in the floor above.',
        abacus: 'The largest load with no beam, by allowable stress and column side.',
      },
      strap: {
        title: 'Footing with a strap beam',
        table: 'The boundary footing and its beam, by load, span and allowable stress.',
        abacus: 'The side perpendicular to the boundary, by load and allowable stress, for each span.',
      },
      relief: {
        title: 'Increase of the reaction, and relief',
        table: 'How much the beam raises the reaction at the boundary and relieves the inner column, by e/z.',
        abacus: 'The increase of the reaction and the relief of the inner column, by e/z.',
      },
      'strap-beam': {
        title: 'The beam’s moment and section',
        table: 'The moment and the shear that each beam section resists.',
        abacus: 'The moment in the strap beam, and the height that it calls for.',
      },
      combined: {
        title: 'Combined footing',
        table: 'One footing for two columns, by total load and spacing.',
        abacus: 'The width of a combined footing, by total load and allowable stress, for each spacing.',
      },
    },
    footing: 'Footing',
    beam: 'Beam',
    whole: 'All parts',
    bars: 'Bars along B',
    topBars: 'Top',
    bottomBars: 'Bottom',
    alongA: 'Bars along A',
    band: 'Band under each column',
    restraint: 'Restraint',
    restraints: { free: 'No tie', tied: 'With a tie' },
    tie: 'Tie and column',
    limitedBy: 'Limited by',
    columnItself: 'The column itself',
    countedRelief: 'Relief to count',
    holding: 'Load that holds',
    ofWidth: (width) => `Width of ${width} cm`,
    ofSpan: (span) => `z = ${span} cm between axes`,
    load: 'Load',
    side: 'Side',
    largestLoad: 'Largest load N',
    designMoment: 'Design moment Md',
    heightAxis: 'Height h',
    shareAxis: 'Share of N1',
    reliefShare: 'As a share of the boundary column’s load',
    reliefForce: 'As a force',
    strapMoment: 'Largest moment in the strap beam',
    leastHeight: 'Least height of the beam, at x/d = 0.45',
    byStress: 'Curves: allowable stress (kPa)',
    byLoad: 'Curves: load N1 of the boundary column (kN)',
    bySide: 'Curves: side A of the footing, perpendicular to the boundary (cm)',
    byWidth: 'Curves: width bw (cm)',
    byColumn: 'Curves: side ap of the square column (cm)',
    byUse: (factor) =>
      `ΔP: increase of the reaction, and relief. ΔP/2: relief to count for bearing. ${factor}·ΔP: load that holds the inner column`,
    atBoundary: ['axial load alone', 'gap of 2.5 cm', 'found 1.5 m deep or more'],
    equalColumns: 'two equal columns with equal axial loads, away from the boundary',
    storey: (height) => `tie ${height} cm above the footing; μ = 0.4`,
    leverAssumptions: 'Rigid beam, pinned at the inner column; no moment on the boundary column.',
    beamAssumptions: (fck, below) =>
      `C${fck}; CA-50; d = h − ${below} cm; rectangular block at x/d = 0.45, with no compression steel; shear by model I.`,
    notes: {
      strap:
        'Enter with the boundary column’s load $N_1$ and the span $z$ between axes; between two loads, take the larger. Between two spans, take the shorter one’s footing and relief, and confirm the beam in the calculator, since its moment grows with the span. $A$ is perpendicular to the boundary. The column is the least square one that carries the load.',
      inner:
        'The inner column has the same load, and its footing is in the concrete and steel of all parts. If yours is lighter, check it against the relief $ΔP$; if heavier, check that its footing fits in the span.',
      stops: 'Each $z$ ends at the first load with no solution, with the check that blocks it.',
      layers: '* In two layers. The calculator gives the stirrups, skin steel and anchorages.',
      combined:
        'Enter with the sum of the loads and the spacing $z$ between axes. $A$ follows the line of the columns; the top is flat. Unequal loads shift and lengthen the base: use the calculator, which also gives stirrups and anchorages.',
      noBeam:
        'The largest load, in steps of 5 kN, for which there is a footing with $B ≤ 2A$ and up to three times the area that the column would need if centred. The column is square. Smaller loads may not suit the same footing: design them.',
      tie: 'With a tie, the floor above takes the force $T$, and the column the moment $M_T$ (characteristic). Design both separately. The load stops where an estimate with 4% of steel says that the column cannot take it.',
      lever:
        'With $e$ from the column’s axis to the footing’s centre and $z$ between the columns’ axes, $R_1 = N_1·z/(z - e)$. What the reaction gains, $ΔP$, the inner column loses. It holds for strap and transfer beams.',
      holding: (factor) =>
        `Only half the relief counts in the stress under the inner footing. The inner column’s least load must exceed $ΔP$ and, with its footing’s weight, ${factor} times $ΔP$. The last two columns are shares of $N_1$.`,
      beam: '$M_{Rd}$ is the largest design moment with no compression steel. The shear beside the column, the anchorage and the room for the bars often call for a larger section than bending does.',
      strapAbacus:
        '$A$ is perpendicular to the boundary, and $B = 2A$. A curve ends where that footing and an inner one of equal load no longer fit in the span; the table goes on with $B$ up to $3A$.',
      combinedAbacus: 'The base is $B$ wide and $A = B + z$ long.',
      joined:
        'The curves join the table’s points. Between them a reading is approximate: confirm it in the calculator.',
      strapMoment: (column, span) =>
        `The moment is for a ${column} cm column, a gap of 2.5 cm and a span of ${span} cm; with a larger column or a shorter span it is on the safe side.`,
    },
  },
});
