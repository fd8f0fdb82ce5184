import { catalogue } from '../language.ts';

/** The exercise sheets and their key. */
export const EXERCISES = catalogue({
  pt: {
    papers: { sheets: 'Exercícios de fundações rasas', key: 'Gabarito' },
    sheet: (number: number) => `Folha ${number}`,
    blankName: 'Nome:',
    student: 'Aluno',
    number: 'Nº',
    seed: (seed: string) => `Semente: ${seed}`,
    marking:
      'Os desenhos e as contas de cada aluno vêm depois deste resumo. Diferenças de cerca de 1% vêm do arredondamento.',
    conventions: 'Convenções',
    problems: (count: number): string => (count > 1 ? 'Problemas' : 'Problema'),
    fileNames: { sheets: 'exercicios', key: 'gabarito' },
    tasks: {
      ceb: 'Dimensione uma sapata rígida pelo CEB-70. Dê os lados, as alturas, a maior tensão no solo e, para as barras paralelas a cada lado, a armadura calculada e a adotada, na largura toda.',
      struts:
        'Dimensione uma sapata rígida pelo método das bielas. Dê os lados, as alturas, a tensão no solo e, para as barras paralelas a cada lado, a armadura calculada e a adotada, na largura toda.',
      strip:
        'Dimensione uma sapata corrida rígida. Dê a largura, as alturas, a tensão no solo, o momento e as armaduras por metro: calculada, adotada e de distribuição.',
      flexible: (size: string, depth: string, bars: string, distance: string) =>
        `A sapata é um prisma de ${size}, sem reaterro, com $d$\u00a0=\u00a0${depth} e ${bars} em cada direção. Mostre que ela é flexível. Calcule a tensão no solo, o momento e a armadura. Verifique a punção no contorno crítico, a ${distance} do pilar, e a força cortante a $d$ da face.`,
      uplift: (height: string, depth: string) =>
        `A sapata é um prisma quadrado com $h$\u00a0=\u00a0${height} e $d$\u00a0=\u00a0${depth}. Ache o menor lado, múltiplo de 5 cm, que atenda ao arrancamento e à tensão no solo. Dê o peso, a maior tensão e as armaduras calculadas, inferior e superior, em uma direção.`,
      block:
        'Dimensione um bloco de concreto simples. Dê os lados, a altura e a tensão no solo, e verifique o cisalhamento na face do pilar.',
      strap: (side: string, beam: string, depth: string) =>
        `A sapata de P1 encosta na divisa e tem $A$\u00a0=\u00a0${side}, perpendicular a ela. A viga alavanca tem ${beam} e $d$\u00a0=\u00a0${depth}. Dê a excentricidade, a reação, o alívio em P2 e a largura $B$ da sapata. Na viga, dê o maior momento, a maior cortante e a armadura superior calculada.`,
      combined: (length: string) =>
        `Uma sapata retangular com $A$\u00a0=\u00a0${length}, na linha dos pilares, recebe os dois. Centre-a na resultante e dê o balanço $c_1$, da ponta à face de P1, e a largura $B$. Dê o maior momento e a maior cortante longitudinais, em módulo, e o momento transversal $M_{d,2}$ sob P2.`,
      spt: 'Ache o número médio de golpes no bulbo e a tensão admissível pela regra N/50, por Mello e por Teixeira.',
      settlement: (factors: string) =>
        `Calcule o recalque imediato pelo método de Schmertmann. Tome $E = 2,5·K·N$, com $N$ o número de golpes e $K$ igual a ${factors}.`,
    },
    rules: {
      factors:
        'Os esforços atuam no topo da sapata; $γ_f = γ_c = 1,4$ e $γ_s = 1,15$. O lado $A$ é paralelo à primeira medida do pilar, e $M_A$ desloca a resultante ao longo dele.',
      allowance:
        'Para a tensão no solo e a excentricidade, tome o peso $W$ como 10% de $N$. Nem a tensão de borda pode passar da admissível.',
      weight:
        'Calcule o peso $W$: o concreto, a 25 kN/m³, mais o reaterro sobre a base, se houver, descontado o volume do pilar.',
      overhangs: 'Use balanços iguais e os menores lados que atendam, múltiplos de 5 cm.',
      width: 'Use a menor largura que atenda, múltipla de 5 cm.',
      height:
        'Adote a menor altura de sapata rígida, múltipla de 5 cm, com $d = h - 5$ cm e $d ≥ 0,7·l_b$, para as barras do pilar ou da parede em boa aderência.',
      top: 'O topo é inclinado, com colarinho de 2,5 cm. O rodapé $h_0$ é o menor múltiplo de 5 cm que tenha $h/3$ e 15 cm e deixe a inclinação em até 30°.',
      ceb: 'A seção S1 fica a 0,15 do lado do apoio, para dentro da face, e o braço de alavanca é $0,85·d$. O peso não entra no momento.',
      minimum: 'A armadura mínima é 0,15% da área real da seção na face do apoio.',
      distribution: 'A distribuição é 1/5 de $A_s$, com pelo menos 0,9 cm²/m.',
      punching:
        'Na punção, desconte a reação de $N$ dentro do contorno e multiplique $τ_{Rd1}$ por $2·d/a$. A taxa $ρ$ é a das barras dadas, sobre a largura toda vezes $d$.',
      uplift: '$N$ negativo é tração. O peso deve valer pelo menos 1,68 vez a tração.',
      block:
        'A altura é a menor, múltipla de 5 cm, com $β ≥ 60°$. Use $τ_{Sd} = 1,5·V_d/A_c$, com $V_d$ só de $N$, e $τ_{Rd} = 0,3·f_{ctd}·\\min(1 + 3·σ_{cm}/f_{ck};\\,2)$. $σ_{cm}$ é a média das tensões características sob o pilar e no solo, esta com o peso do prisma, a 25 kN/m³.',
      strap:
        'Na sapata, a carga é a reação $R_1$. A viga é articulada em P2 e não tem peso; $N_1$ se espalha na largura do pilar e $R_1$, em $A$. Use o diagrama retangular de $0,85·f_{cd}$ em $0,8·x$.',
      combined:
        'No comprimento, os pilares são cargas concentradas. Na largura, cada um flete sozinho a sua faixa.',
      spt: 'O bulbo desce $2·B$ abaixo da base, e a média é ponderada pela espessura. Em MPa, com $B$ em metros: $N/50$; Mello, $0,1·(\\sqrt{N} - 1)$; Teixeira, $0,05 + (1 + 0,4·B)·N/100$.',
      schmertmann:
        '$I_z$ vale 0,1 na base, $I_{zp}$ a $B/2$ dela e zero a $2·B$. $I_{zp} = 0,5 + 0,1·\\sqrt{q/σ_v}$, com $σ_v$ na profundidade do pico e $q$ líquida. $C_1 = 1 - 0,5·σ_{v0}/q$ e $C_2 = 1$.',
    },
  },
  en: {
    papers: { sheets: 'Shallow foundation exercises', key: 'Answer key' },
    sheet: (number) => `Sheet ${number}`,
    blankName: 'Name:',
    student: 'Student',
    number: 'No.',
    seed: (seed) => `Seed: ${seed}`,
    marking:
      'Each student’s drawings and working follow this summary. Differences of about 1% come from rounding.',
    conventions: 'Conventions',
    problems: (count) => (count > 1 ? 'Problems' : 'Problem'),
    fileNames: { sheets: 'exercises', key: 'key' },
    tasks: {
      ceb: 'Design a rigid footing by CEB-70. Give the sides, the heights, the highest soil pressure and, for the bars parallel to each side, the steel by calculation and the steel to provide, over the whole width.',
      struts:
        'Design a rigid footing by the strut method. Give the sides, the heights, the soil pressure and, for the bars parallel to each side, the steel by calculation and the steel to provide, over the whole width.',
      strip:
        'Design a rigid strip footing. Give the width, the heights, the soil pressure, the moment and the steel per metre: by calculation, to provide, and for distribution.',
      flexible: (size, depth, bars, distance) =>
        `The footing is a ${size} prism with no backfill, $d$\u00a0=\u00a0${depth} and ${bars} each way. Show that it is flexible. Find the soil pressure, the moment and the steel. Check punching on the critical contour, ${distance} from the column, and one-way shear at $d$ from the face.`,
      uplift: (height, depth) =>
        `The footing is a square prism with $h$\u00a0=\u00a0${height} and $d$\u00a0=\u00a0${depth}. Find the least side, a multiple of 5 cm, that passes uplift and the soil stress. Give the weight, the highest pressure and the steel by calculation in one direction, bottom (inf) and top (sup).`,
      block:
        'Design a plain concrete block. Give the sides, the height and the soil pressure, and check shear at the column’s face.',
      strap: (side, beam, depth) =>
        `The footing of P1 touches the boundary and has $A$\u00a0=\u00a0${side}, at right angles to it. The strap beam is ${beam}, with $d$\u00a0=\u00a0${depth}. Give the eccentricity, the reaction, the relief of P2 and the footing’s width $B$. For the beam, give the largest moment, the largest shear and the top steel by calculation.`,
      combined: (length) =>
        `A rectangular footing with $A$\u00a0=\u00a0${length}, along the line of the columns, carries both. Centre it on the resultant and give the overhang $c_1$, from the end to the face of P1, and the width $B$. Give the largest lengthwise moment and shear, as magnitudes, and the crosswise moment $M_{d,2}$ under P2.`,
      spt: 'Find the mean blow count in the bulb, and the allowable stress by the N/50 rule, by Mello and by Teixeira.',
      settlement: (factors) =>
        `Find the immediate settlement by Schmertmann’s method. Take $E = 2.5·K·N$, with $N$ the blow count and $K$ equal to ${factors}.`,
    },
    rules: {
      factors:
        'Forces act at the top of the footing; $γ_f = γ_c = 1.4$ and $γ_s = 1.15$. Side $A$ is parallel to the column’s first dimension, and $M_A$ moves the resultant along it.',
      allowance:
        'For the soil pressure and the eccentricity, take the weight $W$ as 10% of $N$. Not even the edge pressure may exceed the allowable stress.',
      weight:
        'Compute the weight $W$: the concrete, at 25 kN/m³, plus any backfill over the base, less the column’s volume.',
      overhangs: 'Use equal overhangs and the least sides that pass, in multiples of 5 cm.',
      width: 'Use the least width that passes, in multiples of 5 cm.',
      height:
        'Take the least height of a rigid footing, in multiples of 5 cm, with $d = h - 5$ cm and $d ≥ 0.7·l_b$, for the column’s or wall’s bars in good bond.',
      top: 'The top slopes, with a 2.5 cm collar. The edge height $h_0$ is the least multiple of 5 cm that reaches $h/3$ and 15 cm and keeps the slope within 30°.',
      ceb: 'Section S1 lies 0.15 of the support’s side inside its face, and the lever arm is $0.85·d$. The weight does not enter the moment.',
      minimum: 'The minimum steel is 0.15% of the real area of the section at the support’s face.',
      distribution: 'Distribution steel is 1/5 of $A_s$, and at least 0.9 cm²/m.',
      punching:
        'In punching, deduct the reaction to $N$ inside the contour and multiply $τ_{Rd1}$ by $2·d/a$. The ratio $ρ$ is that of the given bars, over the whole width times $d$.',
      uplift: 'A negative $N$ is tension. The weight must be at least 1.68 times the tension.',
      block:
        'The height is the least multiple of 5 cm with $β ≥ 60°$. Use $τ_{Sd} = 1.5·V_d/A_c$, with $V_d$ from $N$ alone, and $τ_{Rd} = 0.3·f_{ctd}·\\min(1 + 3·σ_{cm}/f_{ck};\\,2)$. $σ_{cm}$ is the mean of the characteristic stresses under the column and on the soil, the latter with the prism’s weight at 25 kN/m³.',
      strap:
        'The footing’s load is the reaction $R_1$. The beam is pinned at P2 and weighs nothing; $N_1$ spreads over the column’s width and $R_1$ over $A$. Use the rectangular block of $0.85·f_{cd}$ over $0.8·x$.',
      combined: 'Lengthwise, the columns are point loads. Crosswise, each bends its own band alone.',
      spt: 'The bulb goes $2·B$ below the base, and the mean is weighted by thickness. In MPa, with $B$ in metres: $N/50$; Mello, $0.1·(\\sqrt{N} - 1)$; Teixeira, $0.05 + (1 + 0.4·B)·N/100$.',
      schmertmann:
        '$I_z$ is 0.1 at the base, $I_{zp}$ at $B/2$ below it and zero at $2·B$. $I_{zp} = 0.5 + 0.1·\\sqrt{q/σ_v}$, with $σ_v$ at the depth of the peak and $q$ net. $C_1 = 1 - 0.5·σ_{v0}/q$ and $C_2 = 1$.',
    },
  },
});

export type RuleName = keyof (typeof EXERCISES)['pt']['rules'];
