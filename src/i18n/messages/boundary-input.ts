import { catalogue } from '../language.ts';

export const SHARED_INPUT = catalogue({
  pt: {
    compare: 'compara as três soluções de um pilar de divisa: sem viga, com alavanca e com transição',
    atLeast: (needed: string, purpose: string, got: string) =>
      `precisa de pelo menos ${needed} ${purpose}, mas veio ${got}`,
    forColumn: 'para receber o pilar e a folga',
    forColumns: 'para receber os dois pilares',
    forSpan: 'entre os eixos, para que os pilares não se toquem',
    forOverhang: 'para que o balanço (footing.overhang) não invada o vizinho',
    forBeam: 'para receber a viga (beam.width)',
    taper: (least: string, most: string) =>
      `deve ficar entre ${least} e ${most}: de um terço do lado b até ele`,
    tooManyPairs: (most: number) =>
      `os casos dos dois pilares têm nomes diferentes, e cruzá-los passa do limite de ${most} pares; dê o mesmo nome aos que atuam juntos`,
  },
  en: {
    compare: 'compare the three solutions for a boundary column: no beam, strap beam and transfer beam',
    atLeast: (needed, purpose, got) => `must be at least ${needed} ${purpose}, but is ${got}`,
    forColumn: 'to take the column and the gap',
    forColumns: 'to take both columns',
    forSpan: 'between the axes, so that the columns do not touch',
    forOverhang: 'so that the overhang (footing.overhang) stays within the plot',
    forBeam: 'to take the beam (beam.width)',
    taper: (least, most) => `must be between ${least} and ${most}: from a third of side b up to it`,
    tooManyPairs: (most) =>
      `the two columns’ cases have different names, and crossing them is past the limit of ${most} pairs; give those that act together the same name`,
  },
});
