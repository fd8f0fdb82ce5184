import type { SingleNoteId } from '../../core/checks/notes.ts';
import type { Quantity } from '../../core/units.ts';
import { catalogue } from '../language.ts';

/** Writes a note's `value` or `limit` as that quantity, in the reader's units. */
export type Figure = (quantity: Quantity) => string;
export type NoteWords = (value: Figure, limit: Figure) => string;

export const SINGLE_NOTES = catalogue<Record<SingleNoteId, NoteWords>>({
  pt: {
    'small-column': () => 'O pilar tem menos de 14 cm de espessura ou de 360 cm² de área (NBR 6118 13.2.3).',
    'overloaded-column': (value, limit) =>
      `A tensão de cálculo no pilar, ${value('strength')}, passa do que ele resiste com 4% de aço, ${limit('strength')}. Confira a carga e a seção.`,
    'column-in-tension': () =>
      'O pilar traciona a sapata: leve as barras dele, com gancho, até sob a malha inferior. Essa ligação não é dimensionada aqui.',
    'weight-over-allowance': (value, limit) =>
      `O peso calculado, ${value('force')}, passa dos ${limit('force')} estimados, e a tensão real no solo é maior que a mostrada. Adote como peso próprio o calculado (selfWeight: "computed").`,
    'above-ground': (value, limit) =>
      `A altura, ${value('length')}, passa da profundidade, ${limit('length')}: o topo fica acima do terreno.`,
    'short-overhang': (value, limit) =>
      `O balanço, ${value('length')}, é menor que h/2 = ${limit('length')}: nessa direção a sapata trabalha como bloco.`,
    'long-overhang': (value, limit) =>
      `O balanço, ${value('length')}, passa de 2h = ${limit('length')}, o limite do CEB-70; a flexão é calculada na mesma seção S1.`,
    'steep-top': (value, limit) =>
      `O topo tem ${value('angle')} de inclinação, mais que ${limit('angle')}: precisa de fôrma, que não está no quantitativo.`,
    'low-edge': (value, limit) => `O rodapé, ${value('length')}, é menor que o usual, ${limit('length')}.`,
    'generous-depth': (value, limit) =>
      `A altura útil informada, ${value('length')}, passa do que o cobrimento e as barras deixam, ${limit('length')}: a armadura fica subestimada.`,
    flexible: () => 'A sapata é flexível. A tensão no solo continua sendo tomada como plana.',
    'top-steel': () => 'O momento em S1 se inverte: a sapata precisa de armadura superior.',
  },
  en: {
    'small-column': () => 'The column is under 14 cm thick or 360 cm² in area (NBR 6118 13.2.3).',
    'overloaded-column': (value, limit) =>
      `The design stress in the column, ${value('strength')}, is over what it can bear with 4% of steel, ${limit('strength')}. Check the load and the section.`,
    'column-in-tension': () =>
      'The column pulls on the footing: take its bars, hooked, under the bottom mesh. That joint is not designed here.',
    'weight-over-allowance': (value, limit) =>
      `The computed weight, ${value('force')}, is over the allowance of ${limit('force')}, so the real soil pressure is higher than shown. Set the self weight to the computed one (selfWeight: "computed").`,
    'above-ground': (value, limit) =>
      `The height, ${value('length')}, is over the depth, ${limit('length')}: the top stands above the ground.`,
    'short-overhang': (value, limit) =>
      `The overhang, ${value('length')}, is under h/2 = ${limit('length')}: in that direction the footing acts as a block.`,
    'long-overhang': (value, limit) =>
      `The overhang, ${value('length')}, is over 2h = ${limit('length')}, the limit of CEB-70; bending is taken at the same section S1.`,
    'steep-top': (value, limit) =>
      `The top slopes at ${value('angle')}, over ${limit('angle')}: it needs formwork, which the quantities leave out.`,
    'low-edge': (value, limit) =>
      `The edge height, ${value('length')}, is under the usual ${limit('length')}.`,
    'generous-depth': (value, limit) =>
      `The given effective depth, ${value('length')}, is over what cover and bars leave, ${limit('length')}: the steel is underestimated.`,
    flexible: () => 'The footing is flexible. The soil pressure is still taken as a plane.',
    'top-steel': () => 'The moment at S1 reverses: the footing needs top steel.',
  },
});
