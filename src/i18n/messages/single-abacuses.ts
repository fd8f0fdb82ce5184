import { catalogue } from '../language.ts';

/** Legends and notes of the abacuses of single footings. */
export const ABACUSES = catalogue({
  pt: {
    sides: (least: string, most: string) => `A de ${least} a ${most} cm`,
    bySide: 'Curvas: lado A (cm)',
    bySideAndArm: (moment: string) => `Curvas: lado A em cm e, entre parênteses, e em m: ${moment} = N·e`,
    capacity:
      'Marque a tensão admissível e a carga, e adote o lado da primeira curva acima do ponto. O pilar mínimo, a altura e as barras estão na tabela de mesmo nome: use esse lado na primeira tensão em que $N$ alcance a sua carga.',
    arm: 'O momento admitido é a sua carga vezes o $e$ escrito na curva.',
    level:
      'Onde a curva fica horizontal, um solo melhor já não ajuda: governa a área comprimida ou a estabilidade, que dependem só do peso da sapata.',
  },
  en: {
    sides: (least, most) => `A from ${least} to ${most} cm`,
    bySide: 'Curves: side A (cm)',
    bySideAndArm: (moment) => `Curves: side A in cm and, in brackets, e in m: ${moment} = N·e`,
    capacity:
      'Mark the allowable stress and the load, and take the side of the first curve above the point. The least column, the height and the bars are in the table of the same name: use that side at the first stress where $N$ reaches your load.',
    arm: 'The moment allowed is your load times the $e$ written on the curve.',
    level:
      'Where a curve levels off, a better soil no longer helps: the compressed area or stability governs, and they depend on the footing’s weight alone.',
  },
});
