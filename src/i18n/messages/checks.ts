import type { SingleCheckId } from '../../core/checks/rules.ts';
import { catalogue } from '../language.ts';

/** A check's name, and what helps when it fails. */
export type CheckWords = readonly [name: string, remedy: string];

function bothWays<Id extends string>(
  id: Id,
  [name, remedy]: CheckWords,
  along: string,
): Record<`${Id}-a` | `${Id}-b`, CheckWords> {
  const words = {
    [`${id}-a`]: [`${name}, ${along} A`, remedy],
    [`${id}-b`]: [`${name}, ${along} B`, remedy],
  };
  return words as unknown as Record<`${Id}-a` | `${Id}-b`, CheckWords>;
}

export const SINGLE_CHECKS = catalogue<Record<SingleCheckId, CheckWords>>({
  pt: {
    'mean-pressure': [
      'Tensão média no solo',
      'Aumente a base, ou apoie-a em solo mais resistente; se nem assim couber, considere radier ou estacas.',
    ],
    'peak-pressure': [
      'Tensão máxima no solo',
      'Aumente a base na direção do momento, desloque o pilar contra ele ou apoie-a em solo mais resistente.',
    ],
    'compressed-area': [
      'Área descolada da base (2/3 devem ficar comprimidos)',
      'Aumente a base na direção do momento, ou o peso sobre ela: mais altura ou mais profundidade.',
    ],
    'lifted-corners': ['Cantos descolados', 'Aumente a base na direção do momento, ou o peso sobre ela.'],
    ...bothWays(
      'overturning',
      ['Tombamento', 'Aumente a base nessa direção, ou o peso sobre ela.'],
      'direção',
    ),
    sliding: [
      'Deslizamento',
      'Aumente o peso ou a profundidade, ou leve a força horizontal a vigas de travamento.',
    ],
    uplift: ['Arrancamento', 'Aumente o peso: mais base, mais altura ou mais reaterro.'],
    'least-side': ['Lado mínimo', 'Admita um lado maior.'],
    'side-ratio': ['Relação entre os lados', 'Aumente o lado menor, ou use sapata associada ou corrida.'],
    rigidity: ['Altura de sapata rígida', 'Aumente a altura, ou admita sapata flexível (criteria.flexible).'],
    'starter-bars': [
      'Ancoragem das barras do pilar',
      'Aumente a altura ou o fck, ou use barras mais finas no pilar.',
    ],
    'edge-height': ['Altura do rodapé', 'Aumente o rodapé, para que as barras caibam com cobrimento.'],
    'diagonal-compression': ['Compressão diagonal', 'Aumente a seção do pilar, a altura ou o fck.'],
    'strut-depth': ['Altura útil para o método das bielas', 'Aumente a altura, ou use o CEB-70.'],
    'strut-load': [
      'Método das bielas (só vale para compressão centrada)',
      'Use o CEB-70, pelo qual a armadura mostrada foi calculada.',
    ],
    bending: [
      'Estrutura da sapata (a base não tem equilíbrio)',
      'Aumente a base ou o peso até haver equilíbrio.',
    ],
    ...bothWays(
      'steel',
      ['Armadura de flexão', 'Use mais barras ou barras mais grossas, ou aumente a altura.'],
      'direção',
    ),
    'bar-crowding': ['Espaçamento mínimo das barras', 'Aumente a altura, ou use barras mais grossas.'],
    'bar-spacing': ['Espaçamento máximo das barras', 'Use mais barras.'],
    'bar-diameter': ['Diâmetro das barras (até h/8)', 'Aumente a altura, ou use barras mais finas.'],
    ...bothWays(
      'bond',
      ['Escorregamento da armadura', 'Use mais barras, mais finas, ou aumente a altura.'],
      'direção',
    ),
    splitting: [
      'Fendilhamento (barras de 25 mm ou mais)',
      'Verifique-o à parte, ou aumente a altura para usar barras mais finas.',
    ],
    ...bothWays('shear-s2', ['Cortante em S2 (limite ajustado)', 'Aumente a altura ou o rodapé.'], 'direção'),
    punching: [
      'Punção',
      'Aumente a altura ou o rodapé. Pilar tracionado ou junto à borda pede sapata rígida.',
    ],
    ...bothWays('one-way-shear', ['Cortante a d da face', 'Aumente a altura ou o rodapé.'], 'direção'),
    ...bothWays(
      'compression-zone',
      ['Banzo comprimido', 'Aumente a altura ou o fck, ou use topo plano.'],
      'direção',
    ),
    'block-angle': ['Altura do bloco (ângulo β)', 'Aumente a altura, ou use sapata armada.'],
    'block-shear': ['Cisalhamento no bloco', 'Aumente a altura ou o fck, ou use sapata armada.'],
    'block-tension': ['Tração em concreto simples', 'Use sapata armada.'],
  },
  en: {
    'mean-pressure': [
      'Mean soil pressure',
      'Enlarge the base, or found it on stronger soil; if it still does not fit, consider a raft or piles.',
    ],
    'peak-pressure': [
      'Peak soil pressure',
      'Lengthen the base along the moment, offset the column against it, or found it on stronger soil.',
    ],
    'compressed-area': [
      'Lifted area of the base (2/3 must stay compressed)',
      'Lengthen the base along the moment, or add weight: more height or more depth.',
    ],
    'lifted-corners': ['Lifted corners', 'Lengthen the base along the moment, or add weight.'],
    ...bothWays(
      'overturning',
      ['Overturning', 'Lengthen the base in that direction, or add weight.'],
      'along',
    ),
    sliding: ['Sliding', 'Add weight or depth, or take the horizontal force to tie beams.'],
    uplift: ['Uplift', 'Add weight: more base, more height or more backfill.'],
    'least-side': ['Least side', 'Allow a larger side.'],
    'side-ratio': ['Side ratio', 'Lengthen the shorter side, or use a combined or strip footing.'],
    rigidity: [
      'Height of a rigid footing',
      'Raise the height, or allow a flexible footing (criteria.flexible).',
    ],
    'starter-bars': [
      'Anchorage of the column’s bars',
      'Raise the height or fck, or use thinner bars in the column.',
    ],
    'edge-height': ['Edge height', 'Raise the edge, so that the bars fit with their cover.'],
    'diagonal-compression': ['Diagonal compression', 'Enlarge the column, or raise the height or fck.'],
    'strut-depth': ['Effective depth for the strut method', 'Raise the height, or use CEB-70.'],
    'strut-load': [
      'Strut method (holds for centred compression only)',
      'Use CEB-70, by which the steel shown was found.',
    ],
    bending: [
      'The footing’s structure (the base has no equilibrium)',
      'Enlarge the base or add weight until it balances.',
    ],
    ...bothWays('steel', ['Bending steel', 'Use more or thicker bars, or raise the height.'], 'along'),
    'bar-crowding': ['Least bar spacing', 'Raise the height, or use thicker bars.'],
    'bar-spacing': ['Widest bar spacing', 'Use more bars.'],
    'bar-diameter': ['Bar diameter (up to h/8)', 'Raise the height, or use thinner bars.'],
    ...bothWays('bond', ['Bond slip', 'Use more, thinner bars, or raise the height.'], 'along'),
    splitting: [
      'Splitting (bars of 25 mm or more)',
      'Check it separately, or raise the height to use thinner bars.',
    ],
    ...bothWays('shear-s2', ['Shear at S2 (fitted limit)', 'Raise the height or the edge.'], 'along'),
    punching: [
      'Punching',
      'Raise the height or the edge. A column in tension or near an edge needs a rigid footing.',
    ],
    ...bothWays(
      'one-way-shear',
      ['One-way shear at d from the face', 'Raise the height or the edge.'],
      'along',
    ),
    ...bothWays(
      'compression-zone',
      ['Compression zone', 'Raise the height or fck, or use a flat top.'],
      'along',
    ),
    'block-angle': ['Height of the block (angle β)', 'Raise the height, or use a reinforced footing.'],
    'block-shear': ['Shear in the block', 'Raise the height or fck, or use a reinforced footing.'],
    'block-tension': ['Tension on plain concrete', 'Use a reinforced footing.'],
  },
});
