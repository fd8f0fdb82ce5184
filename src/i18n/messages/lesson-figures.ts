import { catalogue } from '../language.ts';

/** Each is the figure's caption and its text alternative. */
export const LESSON_FIGURES = catalogue({
  pt: {
    cantilever: 'O trecho além da seção S1 é um balanço que o solo empurra para cima.',
    struts: 'As bielas levam a carga ao solo, e a armadura as impede de abrir.',
    eccentricity: 'A mesma carga, cada vez mais excêntrica. As tensões estão na mesma escala.',
    punching: 'Punção: o pilar tende a furar a sapata. A reação do solo dentro do contorno alivia.',
    uplift: 'O peso do concreto e do reaterro segura o pilar, e traciona a face superior.',
    block: 'No bloco, o ângulo β mantém a tração baixa o bastante para o concreto.',
    boundary: 'A divisa mantém o pilar fora do centro, e a tensão se concentra junto a ela.',
    tie: 'O tirante e o atrito na base formam o binário que centra a carga.',
    strap: 'A viga alavanca se segura no pilar interno, e a tensão sob a sapata fica uniforme.',
    transfer: 'A viga de transição leva o pilar em balanço até uma sapata centrada.',
    combined: 'Com o centro da base sob a resultante dos pilares, a tensão é uniforme.',
  },
  en: {
    cantilever: 'The part beyond section S1 is a cantilever that the soil pushes up.',
    struts: 'The struts take the load to the soil, and the steel keeps them from spreading.',
    eccentricity: 'The same load, ever more eccentric. The pressures share one scale.',
    punching: 'Punching: the column tends to push through. The soil reaction inside the contour is a relief.',
    uplift: 'The weight of concrete and backfill holds the column, and puts the top face in tension.',
    block: 'In a block, the angle β keeps the tension low enough for the concrete.',
    boundary: 'The boundary keeps the column off centre, and the pressure gathers next to it.',
    tie: 'The tie and the friction under the base form the couple that centres the load.',
    strap: 'The inner column holds the strap beam down, and the pressure under the footing is even.',
    transfer: 'The transfer beam carries the column on its cantilever to a centred footing.',
    combined: 'With the centre of the base under the columns’ resultant, the pressure is even.',
  },
});
