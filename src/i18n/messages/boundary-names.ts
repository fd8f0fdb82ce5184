import type { SharedProblem } from '../../core/boundary/problem.ts';
import type { SharedCheckId, SharedNoteId } from '../../core/boundary/rules.ts';
import { catalogue } from '../language.ts';
import type { CheckWords } from './checks.ts';
import type { NoteWords } from './notes.ts';

interface Names {
  readonly kinds: Record<SharedProblem['kind'], string>;
  readonly ofInner: (text: string) => string;
  readonly needsBeam: string;
  readonly checks: Record<SharedCheckId, CheckWords>;
  readonly notes: Record<SharedNoteId, NoteWords>;
  readonly roles: Record<string, string>;
}

const lowered = (text: string): string => text.charAt(0).toLowerCase() + text.slice(1);

export const SHARED_NAMES = catalogue<Names>({
  pt: {
    kinds: {
      boundary: 'Sapata de divisa sem viga',
      strap: 'Sapata de divisa com viga alavanca',
      transfer: 'Sapata de divisa com viga de transição',
      combined: 'Sapata associada',
    },
    ofInner: (text) => `Sapata interna: ${lowered(text)}`,
    needsBeam:
      'A divisa mantém a carga fora do centro, e uma base maior só a afasta mais. Use viga alavanca ou de transição.',
    checks: {
      'boundary-depth': ['Profundidade junto à divisa', 'Assente a sapata mais fundo.'],
      'boundary-ratio': ['Relação B/A na divisa', 'Aumente o lado A, perpendicular à divisa.'],
      span: ['Vão para caberem as duas sapatas', 'Use sapata associada, ou fixe lados A menores.'],
      'inner-lift': [
        'Levantamento do pilar interno',
        'Ligue a viga a um pilar mais carregado ou mais distante, ou use sapata associada.',
      ],
      'inner-hold': [
        'Segurança ao levantamento do pilar interno',
        'Informe uma sapata interna mais pesada, ou ligue a viga a um pilar mais carregado ou mais distante.',
      ],
      'beam-bending': ['Flexão da viga (x/d ≤ 0,45)', 'Aumente a altura, a largura ou o fck.'],
      'beam-shear': ['Biela comprimida da viga', 'Aumente a largura, a altura ou o fck.'],
      'beam-bars': ['Barras que cabem na largura', 'Aumente a largura ou a altura.'],
      'beam-anchorage': ['Dobra de ancoragem da viga', 'Aumente a altura, a largura ou o fck.'],
      'beam-width': ['Largura da viga (pilar + 5 cm)', 'Alargue a viga.'],
      'beam-height': ['Altura da viga (a da sapata)', 'Aumente a altura da viga.'],
      'beam-starter-bars': ['Ancoragem das barras do pilar na viga', 'Aumente a altura da viga ou o fck.'],
      'beam-torsion': [
        'Torção e flexão lateral da viga de transição',
        'Verifique-as à parte, trave o pilar com uma viga ao longo da divisa ou use viga alavanca.',
      ],
      'tied-column': [
        'Pilar sob o momento do tirante',
        'Uma estimativa com 4% de aço indica que ele não resiste: alongue-o na direção A, ou use viga.',
      ],
      'flat-top': [
        'Topo inclinado em sapata associada',
        'Ela foi calculada com topo plano: iguale o rodapé à altura.',
      ],
      'trapezoid-kern': ['Resultante no núcleo do trapézio', 'Aumente a base, ou use base retangular.'],
    },
    notes: {
      'boundary-depth': (_, limit) =>
        `Junto à divisa, assente a sapata a pelo menos ${limit('length')} (NBR 6122 7.7.2). Sem a profundidade, o reaterro não foi contado.`,
      tie: (value, limit) =>
        `Dimensione à parte o tirante do piso acima para ${value('force')}, e o pilar para essa cortante e ${limit('moment')} na base (valores característicos).`,
      'needs-beam': () =>
        'Na divisa, aumentar o lado A aumenta a excentricidade. Considere viga alavanca ou de transição, ou um tirante no piso acima.',
      'unpaired-cases': () =>
        'Os casos dos dois pilares têm nomes diferentes: cada um foi combinado com todos os do outro pilar.',
      'free-span': () =>
        'A viga não deve se apoiar no solo: deixe folga ou solo fofo sob ela. Paredes sobre ela não foram contadas.',
      'long-bars': (_, limit) =>
        `Há barras com mais de ${limit('length')}: as emendas não estão na tabela de ferros.`,
      trapezoid: (value, limit) =>
        `A base é um trapézio: ${value('length')} de largura na divisa e ${limit('length')} na outra ponta. Estribos e barras transversais variam; a tabela dá o comprimento médio.`,
    },
    roles: {
      'beam-top': 'Viga, superior',
      'beam-bottom': 'Viga, inferior',
      stirrups: 'Estribos',
      'stirrups-end': 'Estribos junto à divisa',
      'stirrups-span': 'Estribos no vão',
      skin: 'Armadura de pele',
      'bottom-band-first': 'Faixa inferior sob P1',
      'bottom-band-second': 'Faixa inferior sob P2',
      'top-band-first': 'Faixa superior sob P1',
      'top-band-second': 'Faixa superior sob P2',
    },
  },
  en: {
    kinds: {
      boundary: 'Boundary footing with no beam',
      strap: 'Boundary footing with a strap beam',
      transfer: 'Boundary footing with a transfer beam',
      combined: 'Combined footing',
    },
    ofInner: (text) => `Inner footing: ${lowered(text)}`,
    needsBeam:
      'The boundary keeps the load off centre, and a larger base only moves it farther. Use a strap or transfer beam.',
    checks: {
      'boundary-depth': ['Depth at the boundary', 'Found the footing deeper.'],
      'boundary-ratio': ['Ratio B/A at the boundary', 'Lengthen side A, perpendicular to the boundary.'],
      span: ['Span for both footings to fit', 'Use a combined footing, or fix shorter sides A.'],
      'inner-lift': [
        'Lifting of the inner column',
        'Take the beam to a heavier or farther column, or use a combined footing.',
      ],
      'inner-hold': [
        'Safety against lifting the inner column',
        'Give a heavier inner footing, or take the beam to a heavier or farther column.',
      ],
      'beam-bending': ['Beam bending (x/d ≤ 0.45)', 'Raise the height, the width or fck.'],
      'beam-shear': ['Beam’s compression strut', 'Raise the width, the height or fck.'],
      'beam-bars': ['Bars that fit the width', 'Raise the width or the height.'],
      'beam-anchorage': ['Anchorage leg of the beam’s bars', 'Raise the height, the width or fck.'],
      'beam-width': ['Beam width (column + 5 cm)', 'Widen the beam.'],
      'beam-height': ['Beam height (the footing’s)', 'Raise the beam’s height.'],
      'beam-starter-bars': ['Anchorage of the column’s bars in the beam', 'Raise the beam’s height or fck.'],
      'beam-torsion': [
        'Torsion and sideways bending of the transfer beam',
        'Check them separately, brace the column with a beam along the boundary, or use a strap beam.',
      ],
      'tied-column': [
        'Column under the tie’s moment',
        'An estimate with 4% of steel says that it cannot take it: lengthen it along A, or use a beam.',
      ],
      'flat-top': [
        'Sloped top on a combined footing',
        'It was calculated with a flat top: make the edge as tall as the footing.',
      ],
      'trapezoid-kern': ['Resultant within the trapezoid’s kern', 'Enlarge the base, or use a rectangle.'],
    },
    notes: {
      'boundary-depth': (_, limit) =>
        `At a boundary, found the footing at least ${limit('length')} deep (NBR 6122 7.7.2). With no depth given, the backfill was not counted.`,
      tie: (value, limit) =>
        `Design separately the tie in the floor above for ${value('force')}, and the column for that shear and ${limit('moment')} at its foot (characteristic values).`,
      'needs-beam': () =>
        'At a boundary, a longer side A adds to the eccentricity. Consider a strap or transfer beam, or a tie in the floor above.',
      'unpaired-cases': () =>
        'The two columns’ cases have different names: each was combined with all of the other column’s.',
      'free-span': () =>
        'The beam must not bear on the soil: leave a void or loose soil under it. Walls on it were not counted.',
      'long-bars': (_, limit) =>
        `Some bars are over ${limit('length')} long: their laps are not in the schedule.`,
      trapezoid: (value, limit) =>
        `The base is a trapezoid: ${value('length')} wide at the boundary and ${limit('length')} at the other end. Stirrups and crosswise bars vary; the schedule gives their mean length.`,
    },
    roles: {
      'beam-top': 'Beam, top',
      'beam-bottom': 'Beam, bottom',
      stirrups: 'Stirrups',
      'stirrups-end': 'Stirrups at the boundary',
      'stirrups-span': 'Stirrups in the span',
      skin: 'Skin steel',
      'bottom-band-first': 'Bottom band under P1',
      'bottom-band-second': 'Bottom band under P2',
      'top-band-first': 'Top band under P1',
      'top-band-second': 'Top band under P2',
    },
  },
});
