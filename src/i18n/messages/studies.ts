import { catalogue } from '../language.ts';

/** The published studies of single footings: their names, their figures and why some differ from ours. */
export const STUDY_WORDS = catalogue({
  pt: {
    titles: {
      contact: 'Tensão máxima fora do núcleo central',
      'bastos-1': 'Bastos, exemplo 1: carga centrada, CEB-70',
      'bastos-2': 'Bastos, exemplo 2: carga centrada, bielas',
      'bastos-4': 'Bastos, exemplo 4: dois momentos',
      'bastos-5': 'Bastos, exemplo 5: sapata flexível',
      'bastos-6': 'Bastos, exemplo 6: sapata corrida',
      'alonso-3': 'Alonso, exercício 3: lados da base',
      'alonso-18': 'Alonso, exercício 18: um momento',
      ifsul: 'IFSul: sapatas adotadas',
      cypecad: 'CYPECAD: três sapatas de 100 cm',
      'eberick-sizes': 'Eberick: lados finais',
      'tqs-sizes': 'TQS: lados finais',
      'hand-sizes': 'Cálculo manual: lados finais',
      'hand-steel': 'Cálculo manual: armadura',
      'tqs-minimum': 'TQS: armadura mínima',
      uplift: 'Pilares tracionados de um galpão',
    },
    classic: {
      table: 'Tabela',
      ceb70: 'centrada, CEB-70',
      struts: 'centrada, bielas',
      oneWay: (percent: number) => `um momento, e = ${percent}%`,
      twoWay: (percent: number) => `dois momentos, e = ${percent}%`,
    },
    sources: {
      reference:
        'Valores de referência deste projeto, por recorte de polígono, um algoritmo diferente do usado no manual. Cada linha começa por eA/A e eB/B.',
      bastos: 'Bastos, Sapatas de Fundação, UNESP, 2023.',
      alonso: 'Alonso, Exercícios de Fundações, 3ª ed., 2019, cap. 1, citado de segunda mão.',
      ifsul: 'IFSul Passo Fundo, curso Estrutura de concreto armado III.',
      squareTables:
        'Trabalho de graduação brasileiro sobre tabelas e ábacos de sapatas quadradas; nossa cópia não traz o autor.',
      cerrutti:
        'Cerrutti, Análise de sapatas isoladas: estudo comparativo entre diferentes métodos de cálculo, Universidade de Caxias do Sul, 2023.',
    },
    labels: {
      load: 'carga',
      moment: 'momento',
      sideA: 'lado A',
      sideB: 'lado B',
      area: 'área necessária',
      width: 'largura necessária',
      rigidHeight: 'altura de sapata rígida',
      slope: 'inclinação do topo',
      starters: 'ancoragem das esperas',
      anchorage: 'ancoragem de Ø10',
      designPressure: 'pressão de cálculo',
      mean: 'tensão média',
      peak: 'tensão máxima',
      least: 'tensão mínima',
      trialPeak: 'tensão máxima, primeira tentativa',
      lambda: '$λ_1 = 1/K$',
      trialLambda: '$λ_1$, primeira tentativa',
      corner2: 'tensão no canto 2',
      corner3: 'tensão no canto 3',
      factor: '$K$',
      share: 'fração comprimida',
      momentA: 'momento de cálculo, direção A',
      momentB: 'momento de cálculo, direção B',
      steelA: 'armadura, direção A',
      steelB: 'armadura, direção B',
      minimumA: 'mínima, direção A',
      minimumB: 'mínima, direção B',
      distribution: 'armadura de distribuição',
      strutStress: 'compressão diagonal $τ_{Sd}$',
      strutStrength: 'resistência $τ_{Rd2}$',
      strutDepth: 'altura útil mínima',
      tie: 'força no tirante',
      contourArea: 'área dentro do contorno',
      contourLength: 'perímetro do contorno',
      punchingForce: 'força de punção reduzida',
      modulus: 'módulo plástico $W_p$',
      punchingStress: 'punção $τ_{Sd}$',
      punchingStrength: 'resistência $τ_{Rd1}$',
      reserve: 'reserva ao tombamento',
      weight: 'peso com o reaterro',
      baseMoment: 'momento na base',
      eccentricity: 'excentricidade',
      volume: 'volume de concreto',
      failed: 'verificações que não atendem',
    },
    conventions: {
      chartLoad: 'A carga vem de uma leitura de ábaco, e o peso próprio não reduz a excentricidade.',
      chartPressure:
        'As tensões vêm de leituras do ábaco de Montoya, com a excentricidade calculada sem o peso próprio.',
      twoCorners:
        'A média dos dois cantos mais comprimidos é tomada como pressão uniforme, o que fica a favor da segurança.',
      uniform10:
        'A armadura é a de uma pressão uniforme de 0,66 σadm, a favor da segurança. Inferimos esse valor da própria tabela.',
      uniform11:
        'A armadura é a de uma pressão uniforme de 0,40 σadm, a favor da segurança. Inferimos esse valor da própria tabela.',
      roundedPressure: 'A fonte arredonda a pressão antes de calcular o momento.',
      roundedEccentricity: 'A fonte arredonda a excentricidade para o centímetro.',
      trapezoids:
        'A fonte usa o método dos trapézios, com um quarto da carga em cada um e sem o momento do pilar. O manual integra a pressão real até a seção S1.',
      shortPi: 'A fonte toma π como 3,1415.',
      typedLoads: 'As cargas entraram no programa em t e t·m, com duas casas decimais.',
      cornerToCorner:
        'A planilha aplica em toda a largura o diagrama que vai do canto mais comprimido ao menos comprimido, e não desconta o peso próprio. Ela arredonda as tensões para 10 kPa, o que dá a tolerância.',
      rectangleMinimum:
        'Neste estudo o TQS tomou ρmin sobre largura × h. O perfil tqs usa a seção real, como no estudo das sapatas de divisa.',
    },
    slips: {
      largeMoment: 'O momento impresso é 1,05·N·e. Com ele, a carga impressa não é a que o solo admite.',
      noWeight: 'A carga não leva em conta o peso próprio.',
      linearFormula:
        'A fórmula linear é usada fora do núcleo central, onde supõe tração no solo. Falta armadura.',
      overTwoThirds:
        'A carga vem de uma leitura de ábaco, sem o peso na excentricidade e sem a regra dos 2/3 comprimidos, que as sapatas mais carregadas ferem.',
      uniform9:
        'A armadura é a de uma pressão uniforme de 0,525 σadm, valor que inferimos da própria tabela. Falta armadura, como confirma o caso EC4 do CYPECAD.',
      farContour:
        'Em $W_p$, a distância do contorno entra no lugar de $d$, quando deveria substituir $2d$. Corrigida, a tensão supera a resistência que a própria fonte calcula.',
      roundedDown: 'A largura é arredondada para baixo, e a tensão no solo passa da admissível.',
    },
  },
  en: {
    titles: {
      contact: 'Peak pressure outside the kern',
      'bastos-1': 'Bastos, example 1: centred load, CEB-70',
      'bastos-2': 'Bastos, example 2: centred load, struts',
      'bastos-4': 'Bastos, example 4: two moments',
      'bastos-5': 'Bastos, example 5: flexible footing',
      'bastos-6': 'Bastos, example 6: strip footing',
      'alonso-3': 'Alonso, exercise 3: sides of the base',
      'alonso-18': 'Alonso, exercise 18: one moment',
      ifsul: 'IFSul: adopted footings',
      cypecad: 'CYPECAD: three 100 cm footings',
      'eberick-sizes': 'Eberick: final sides',
      'tqs-sizes': 'TQS: final sides',
      'hand-sizes': 'Hand design: final sides',
      'hand-steel': 'Hand design: steel',
      'tqs-minimum': 'TQS: minimum steel',
      uplift: 'A shed’s columns in tension',
    },
    classic: {
      table: 'Table',
      ceb70: 'centred, CEB-70',
      struts: 'centred, struts',
      oneWay: (percent) => `one moment, e = ${percent}%`,
      twoWay: (percent) => `two moments, e = ${percent}%`,
    },
    sources: {
      reference:
        'This project’s reference values, by polygon clipping, which is not the handbook’s algorithm. Each row starts with eA/A and eB/B.',
      bastos: 'Bastos, Sapatas de Fundação, UNESP, 2023.',
      alonso: 'Alonso, Exercícios de Fundações, 3rd ed., 2019, ch. 1, quoted at second hand.',
      ifsul: 'IFSul Passo Fundo, the course Estrutura de concreto armado III.',
      squareTables:
        'A Brazilian undergraduate study of tables and abacuses for square footings; our copy does not state the author.',
      cerrutti:
        'Cerrutti, Análise de sapatas isoladas: estudo comparativo entre diferentes métodos de cálculo, Universidade de Caxias do Sul, 2023.',
    },
    labels: {
      load: 'load',
      moment: 'moment',
      sideA: 'side A',
      sideB: 'side B',
      area: 'area needed',
      width: 'width needed',
      rigidHeight: 'rigid height',
      slope: 'slope of the top',
      starters: 'anchorage of the starter bars',
      anchorage: 'anchorage of Ø10',
      designPressure: 'design pressure',
      mean: 'mean pressure',
      peak: 'peak pressure',
      least: 'least pressure',
      trialPeak: 'peak pressure, first trial',
      lambda: '$λ_1 = 1/K$',
      trialLambda: '$λ_1$, first trial',
      corner2: 'pressure at corner 2',
      corner3: 'pressure at corner 3',
      factor: '$K$',
      share: 'compressed share',
      momentA: 'design moment along A',
      momentB: 'design moment along B',
      steelA: 'steel along A',
      steelB: 'steel along B',
      minimumA: 'minimum along A',
      minimumB: 'minimum along B',
      distribution: 'distribution steel',
      strutStress: 'diagonal compression $τ_{Sd}$',
      strutStrength: 'strength $τ_{Rd2}$',
      strutDepth: 'least effective depth',
      tie: 'tie force',
      contourArea: 'area inside the contour',
      contourLength: 'length of the contour',
      punchingForce: 'reduced punching force',
      modulus: 'plastic modulus $W_p$',
      punchingStress: 'punching $τ_{Sd}$',
      punchingStrength: 'strength $τ_{Rd1}$',
      reserve: 'reserve against overturning',
      weight: 'weight with backfill',
      baseMoment: 'moment at the base',
      eccentricity: 'eccentricity',
      volume: 'volume of concrete',
      failed: 'checks that fail',
    },
    conventions: {
      chartLoad: 'The load comes from a chart reading, and the self weight does not reduce the eccentricity.',
      chartPressure:
        'The pressures are readings of Montoya’s chart, with the eccentricity taken without the self weight.',
      twoCorners:
        'The mean of the two highest corners is taken as a uniform pressure, which is on the safe side.',
      uniform10:
        'The steel is that of a uniform pressure of 0.66 σadm, on the safe side. We inferred that figure from the table itself.',
      uniform11:
        'The steel is that of a uniform pressure of 0.40 σadm, on the safe side. We inferred that figure from the table itself.',
      roundedPressure: 'The source rounds the pressure before taking the moment.',
      roundedEccentricity: 'The source rounds the eccentricity to the centimetre.',
      trapezoids:
        'The source uses the method of trapezoids, with a quarter of the load on each and without the column’s moment. The handbook integrates the true pressure up to section S1.',
      shortPi: 'The source takes π as 3.1415.',
      typedLoads: 'The loads went into the program in t and t·m, with two decimals.',
      cornerToCorner:
        'The sheet applies over the whole width the diagram from the highest corner to the lowest, and leaves the self weight in. It rounds stresses to 10 kPa, which gives the tolerance.',
      rectangleMinimum:
        'In this study TQS took ρmin on width × h. The tqs profile takes the real section, as in the study of boundary footings.',
    },
    slips: {
      largeMoment:
        'The printed moment is 1.05·N·e. With it, the printed load is not the one that the soil allows.',
      noWeight: 'The load leaves out the self weight.',
      linearFormula:
        'The linear formula is used outside the kern, where it assumes tension in the soil. The steel falls short.',
      overTwoThirds:
        'The load comes from a chart reading, with no weight in the eccentricity and no rule of 2/3 compressed, which the more loaded footings break.',
      uniform9:
        'The steel is that of a uniform pressure of 0.525 σadm, a figure that we inferred from the table itself. It falls short, as CYPECAD’s case EC4 confirms.',
      farContour:
        'In $W_p$ the contour’s distance is put in place of $d$, where it should replace $2d$. Corrected, the stress exceeds the source’s own strength.',
      roundedDown: 'The width is rounded down, and the soil pressure exceeds the allowable stress.',
    },
  },
});
