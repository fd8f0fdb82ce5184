import { catalogue } from '../language.ts';

/** Legends and notes of the abacuses of single footings. */
export const ABACUSES = catalogue({
  pt: {
    sides: (least: string, most: string) => `A de ${least} a ${most} cm`,
    bySide: 'Curvas: lado A (cm)',
    bySideAndArm: (moment: string) => `Curvas: lado A em cm e, entre parênteses, e em m: ${moment} = N·e`,
    capacity:
      'Marque a tensão admissível e a carga, e adote o lado da primeira curva acima do ponto. A sapata completa está na tabela de mesmo nome: use esse lado na primeira tensão em que $N$ alcance a sua carga.',
    arm: 'O momento admitido é a sua carga vezes o $e$ escrito na curva.',
    level:
      'Onde a curva fica horizontal, um solo melhor já não ajuda: governa a área comprimida ou a estabilidade, que dependem só do peso da sapata.',
    byStress: 'Curvas: tensão admissível σadm (kPa)',
    loadsUpTo: (load: string) => `Cargas até ${load}`,
    cost: 'Custo das sapatas da tabela por carga para pilar quadrado. Entre duas cargas da tabela a curva é uma estimativa, pois lados e alturas crescem de 5 em 5 cm.',
    interaction:
      'Marque a carga e o momento característicos, e adote o menor lado cuja curva envolva o ponto. Confira cada combinação: perto da origem, é a falta de carga que reprova a sapata.',
    interactionScope:
      'O ábaco verifica o solo e a estabilidade, com um só momento e sem força horizontal. Ele dá o lado: a altura e as barras dependem do pilar, e saem da calculadora.',
    unstable: (side: string) => `Proibido até para A = ${side} cm: área comprimida ou tombamento`,
    byFactor: 'Curvas: K = σmáx·A·B/(N + W)',
    byShare: 'Curvas: fração comprimida da base (%)',
    kern: 'Núcleo central',
    underTwoThirds: 'Proibido: menos de 2/3 comprimidos',
    compressed: (share: string) => `${share} da base comprimidos`,
    isolines:
      'Entre com $e = M/(N + W)$ em cada direção, medido na base, e leia $K$: $σ_{máx} = K·(N + W)/(A·B)$. Vale para qualquer retângulo, e substitui o ábaco de Montoya.',
    zones:
      'No núcleo central toda a base fica comprimida. Além da linha tracejada, menos de 2/3 ficam, o que a NBR 6122 7.6.2 proíbe.',
    rigidBase: 'Base retangular rígida; pressão plana, sem tração no solo; solução exata.',
    steelAxis: 'Armadura calculada As,calc',
    byMethod: 'Curvas: σadm (kPa). Linha cheia: CEB-70; tracejada (b): bielas',
    strutsMark: 'b',
    struts: 'bielas',
    minimum: 'Armadura mínima',
    steel:
      'Armadura em cada direção das sapatas das tabelas centradas, sob toda a carga que o solo admite, para lados de 5 em 5 cm. Os dentes vêm dos saltos de 5 cm na altura e no pilar. Abaixo da linha grossa, adote a armadura mínima.',
    heightAxis: 'Altura h',
    rigidLimit: 'rígida',
    tooThin: 'Proibido: as esperas do pilar não ancoram',
    flexible:
      'A menor altura da sapata de topo plano sob toda a carga que o solo admite, com o pilar da tabela de mesmo nome, que dá também a carga e as barras. Só vale nos lados da tabela. A linha tracejada é a altura de sapata rígida para o menor pilar.',
    depthAxis: 'Profundidade da base',
    tensionAxis: 'Tração T',
    uplift:
      'Marque a profundidade e a tração característica, e adote o lado da primeira curva acima do ponto. A altura e as barras estão na tabela de mesmo nome, na profundidade seguinte.',
  },
  en: {
    sides: (least, most) => `A from ${least} to ${most} cm`,
    bySide: 'Curves: side A (cm)',
    bySideAndArm: (moment) => `Curves: side A in cm and, in brackets, e in m: ${moment} = N·e`,
    capacity:
      'Mark the allowable stress and the load, and take the side of the first curve above the point. The whole footing is in the table of the same name: use that side at the first stress where $N$ reaches your load.',
    arm: 'The moment allowed is your load times the $e$ written on the curve.',
    level:
      'Where a curve levels off, a better soil no longer helps: the compressed area or stability governs, and they depend on the footing’s weight alone.',
    byStress: 'Curves: allowable stress σadm (kPa)',
    loadsUpTo: (load) => `Loads up to ${load}`,
    cost: 'The cost of the footings in the table by load for a square column. Between two of its loads the curve is an estimate, since sides and heights grow in steps of 5 cm.',
    interaction:
      'Mark the characteristic load and moment, and take the least side whose curve encloses the point. Check each combination: near the origin, a footing fails for want of load.',
    interactionScope:
      'The abacus checks the soil and stability, with one moment and no horizontal force. It gives the side: the height and the bars depend on the column, and come from the calculator.',
    unstable: (side) => `Forbidden even for A = ${side} cm: compressed area or overturning`,
    byFactor: 'Curves: K = σmax·A·B/(N + W)',
    byShare: 'Curves: compressed share of the base (%)',
    kern: 'Kern',
    underTwoThirds: 'Forbidden: under 2/3 compressed',
    compressed: (share) => `${share} of the base compressed`,
    isolines:
      'Enter with $e = M/(N + W)$ in each direction, taken at the base, and read $K$: $σ_{max} = K·(N + W)/(A·B)$. It holds for any rectangle, and replaces Montoya’s chart.',
    zones:
      'In the kern the whole base is compressed. Beyond the dashed line under 2/3 of it is, which NBR 6122 7.6.2 forbids.',
    rigidBase: 'Rigid rectangular base; plane pressure, with no tension in the soil; exact solution.',
    steelAxis: 'Calculated steel As,calc',
    byMethod: 'Curves: σadm (kPa). Solid: CEB-70; dashed (s): struts',
    strutsMark: 's',
    struts: 'struts',
    minimum: 'Minimum steel',
    steel:
      'The steel each way of the footings in the centred tables, under all the load that the soil allows, for sides in steps of 5 cm. The teeth come from the 5 cm jumps of the height and the column. Below the bold line, take the minimum steel.',
    heightAxis: 'Height h',
    rigidLimit: 'rigid',
    tooThin: 'Forbidden: the starter bars do not anchor',
    flexible:
      'The least height of a flat-topped footing under all the load that the soil allows, with the column in the table of the same name, which also gives the load and the bars. It holds at the table’s sides alone. The dashed line is the rigid height for the least column.',
    depthAxis: 'Depth of the base',
    tensionAxis: 'Tension T',
    uplift:
      'Mark the depth and the characteristic tension, and take the side of the first curve above the point. The height and the bars are in the table of the same name, at the next depth.',
  },
});
