import { catalogue } from '../language.ts';
import type { LessonTopic } from './lessons.ts';

export const CLASS_TITLES = catalogue<Record<LessonTopic, string>>({
  pt: {
    centred: 'Carga centrada, pelo CEB-70',
    struts: 'Método das bielas',
    'one-moment': 'Momento em uma direção',
    'two-moments': 'Momentos nas duas direções',
    flexible: 'Sapata flexível',
    uplift: 'Sapata tracionada',
    block: 'Bloco de concreto simples',
    strip: 'Sapata corrida',
    strap: 'Divisa com viga alavanca',
    combined: 'Sapata associada',
    spt: 'Tensão admissível pelo SPT',
    settlement: 'Recalque em areia',
  },
  en: {
    centred: 'Centred load, by CEB-70',
    struts: 'The strut method',
    'one-moment': 'Moment in one direction',
    'two-moments': 'Moments in both directions',
    flexible: 'Flexible footing',
    uplift: 'Footing in tension',
    block: 'Plain concrete block',
    strip: 'Strip footing',
    strap: 'Boundary footing with a strap beam',
    combined: 'Combined footing',
    spt: 'Allowable stress from the SPT',
    settlement: 'Settlement on sand',
  },
});
