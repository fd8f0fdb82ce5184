import { catalogue } from '../language.ts';

/** The idea of each topic, for its chapter and its handout. Each paragraph leads to a group of formulas. */
export const LESSONS = catalogue({
  pt: {
    centred: [
      'O solo dá a base, a rigidez dá a altura e a flexão dá a armadura. A área $S$ sai da carga característica $N$ e do peso $W$, de início estimado em 10% de $N$. Com **balanços iguais**, as duas direções pedem quase o mesmo aço:',
      'A sapata é **rígida** quando a altura chega a um terço do que ela avança além do pilar. A altura útil $d$ deve ainda ancorar as barras do pilar:',
      'Pelo **CEB-70**, cada lado é um balanço engastado na seção S1, um pouco para dentro da face do pilar. O peso desce direto ao solo e não flete a sapata: só $N$ entra no momento:',
      'A sapata rígida não sofre punção, mas a biela pode esmagar junto ao pilar, de perímetro $u_0$:',
    ],
    struts: [
      'Uma sapata rígida é alta demais para trabalhar como viga. Lebelle viu nela um leque de **bielas** comprimidas, do pilar ao solo, amarradas na base por um **tirante**. Metade da carga parte de $a_p/4$ do eixo e chega ao solo a $A/4$. O equilíbrio dessa biela dá a tração:',
      'O método só vale para **carga centrada** e com bielas íngremes o bastante. A base, a altura e a compressão diagonal são as de qualquer sapata rígida:',
      'A força no tirante cai pouco até perto da borda. Por isso as barras vão de face a face e terminam em gancho. Com balanços iguais, $T$ é o mesmo nas duas direções.',
    ],
    'one-moment': [
      'Uma força e um momento equivalem à mesma força fora do centro. Na base, o momento cresce com a força horizontal $H$, e a força cresce com o peso $W$:',
      'Enquanto a resultante fica no **núcleo central**, $e ≤ A/6$, toda a base é comprimida e o diagrama é um trapézio:',
      'Além dele a base descola, pois **o solo não resiste à tração**. O diagrama vira um triângulo de comprimento $3·(A/2 - e)$. Dois terços da base devem continuar comprimidos, o que limita $e$ a $5A/18$:',
      'No momento em S1, a $x$ da borda, a tensão líquida na borda, $p_0$, pesa o dobro da tensão na seção, $p_1$. Com a base toda comprimida:',
    ],
    'two-moments': [
      'Com momentos nas duas direções, a tensão ainda é um plano, agora inclinado para um canto. O núcleo central é um losango:',
      'Dentro dele, os dois efeitos se somam. O **fator de pico** $K$ é a razão entre a tensão no canto e a tensão média:',
      'Fora dele descolam um, dois ou três cantos, e essa soma **subestima** o pico. É preciso achar o plano cuja parte comprimida equilibra a força e os dois momentos; o ábaco dá o $K$ dessa solução. Dois terços da base devem ficar comprimidos.',
      'A flexão é calculada em cada direção, com as tensões líquidas médias na largura: $p_0$ na borda e $p_1$ em S1, a $x$ dela. Com a base toda comprimida:',
    ],
    flexible: [
      'Com altura menor que $(A - a_p)/3$, a sapata é **flexível** e trabalha como uma laje lisa invertida. Gasta menos concreto. A flexão é calculada na mesma seção S1, com menos altura útil, e surgem duas rupturas frágeis.',
      'A primeira é a **punção**. Verificam-se contornos a uma distância $a ≤ 2d$ do pilar, descontando a reação líquida $ΔN$ do solo dentro de cada um:',
      'A resistência cresce perto do pilar, e a solicitação também. Por isso o pior contorno tem de ser procurado. Com $d$ em cm e $f_{ck}$ em MPa:',
      'A segunda é a **força cortante**, a $d$ da face, resistida sem estribos por toda a largura $b$. Aqui, $k = 1,6 - d ≥ 1$, com $d$ em metros:',
    ],
    uplift: [
      'Em galpões, torres e coberturas leves, o vento pode puxar o pilar para cima. O solo não ajuda: quem segura é o **peso** do concreto e do reaterro sobre a base. Para um prisma à profundidade $D$, em solo de peso específico $γ$:',
      'Esse peso deve superar a tração com folga. O fator 1,68 majora a ação em 1,4 e minora o peso em 1,2:',
      'Pendurada no pilar, a sapata flete ao contrário e pede **armadura superior**. O momento em S1 é o de sempre, com o sinal trocado. A malha inferior continua necessária para os casos de compressão:',
    ],
    block: [
      'O **bloco** dispensa a armadura porque é alto: a carga se abre dentro dele com tração tão pequena que o concreto resiste sozinho. A base sai da tensão admissível, como em qualquer sapata:',
      'A altura sai do ângulo $β$, de 60° no mínimo. Sob uma tensão de cálculo $p$ muito alta, ele precisa crescer; na desigualdade, $β$ está em radianos:',
      'Verifica-se também o cisalhamento na face do pilar. A compressão média $σ_{cm}$, entre a tensão sob o pilar e a tensão no solo, aumenta a resistência:',
    ],
    strip: [
      'Sob uma parede de espessura $a_p$, todos os metros são iguais, e basta calcular um. A carga $N$ vem em kN/m, e dela saem a largura e a altura de sapata rígida:',
      'A sapata só flete na direção transversal. A **armadura principal** cruza a parede e sai em cm²/m:',
      'Ao longo da parede corre a **armadura de distribuição**, que amarra a principal e ajuda a vencer pequenas falhas do solo. Suas barras ficam a 33 cm no máximo:',
    ],
    strap: [
      'Na divisa, a sapata não pode ficar centrada sob o pilar. Uma **viga alavanca** a liga a um pilar interno, a $z$ de distância, e toma o momento da excentricidade $e$. Com a folga $f$ entre o pilar e a divisa, a reação cresce, e o pilar interno é aliviado:',
      'A tensão no solo fica uniforme. Como $e$ depende de $A$, acha-se a base por tentativas, com $B$ perto de $2·A$. Na sapata interna, desconta-se só metade do alívio:',
      'A viga é tracionada **em cima**. O maior momento ocorre onde a cortante se anula, a $x_0$ da divisa. A sapata trabalha em balanço para os dois lados da viga:',
    ],
    combined: [
      'Quando duas sapatas se sobreporiam, uma só recebe os dois pilares. Para que a tensão seja uniforme, o **centro da base** fica sob a resultante, a $x_R$ do primeiro pilar. Com $z$ entre os eixos:',
      'No comprimento, a sapata é uma **viga invertida**: apoia-se nos pilares e recebe a reação $q$ do solo. Traciona embaixo sob os pilares, a $l$ da ponta, e pode tracionar em cima entre eles:',
      'Na largura, uma faixa sob cada pilar trabalha em balanço com a carga dele, como uma sapata isolada. Verifica-se ainda a punção de cada pilar:',
    ],
    spt: [
      'O SPT conta, a cada metro, os golpes que cravam 30 cm de um amostrador padrão. A sapata solicita o solo até cerca de duas vezes o seu lado menor $B$: é o **bulbo de tensões**. Toma-se a média dos golpes nele:',
      'Três correlações dão a tensão admissível em MPa. A regra N/50 vale de 5 a 20 golpes; a de Mello, de 4 a 16; a de Teixeira, com $B$ em metros, só para areias. Nessa ordem:',
      'São regras empíricas, e **não valem fora da sua faixa**. A média esconde uma camada mole: olhe sempre o perfil. E, como o bulbo depende de $B$, a tensão e a sapata se acham por tentativas.',
    ],
    settlement: [
      'Em areia, o recalque é quase imediato. O que o causa é a **tensão líquida** $q$: a da sapata, menos a do solo escavado, $σ_{v0}$:',
      'Schmertmann observou que a maior deformação não ocorre junto à base. Sob uma sapata quadrada, o **fator de influência** $I_z$ vale 0,1 na base, chega ao pico a $B/2$ dela, onde a tensão efetiva é $σ_v$, e se anula a $2·B$:',
      'Somam-se as camadas, cada uma com o seu módulo $E$. $C_1$ desconta o embutimento, e $C_2$ acrescenta a fluência em $t$ anos:',
      'O módulo sai do número de golpes e de um fator $K$ do solo. O método **não cobre o adensamento** de argilas. Para a sapata quadrada:',
    ],
  },
  en: {
    centred: [
      'The soil sets the base, rigidity sets the height and bending sets the steel. The area $S$ follows from the characteristic load $N$ and the weight $W$, first taken as 10% of $N$. With **equal overhangs**, both directions need nearly the same steel:',
      'A footing is **rigid** when its height reaches a third of what it projects beyond the column. The effective depth $d$ must also anchor the column’s bars:',
      'In **CEB-70**, each side is a cantilever fixed at section S1, a little inside the column’s face. The weight goes straight to the soil and bends nothing: only $N$ enters the moment:',
      'A rigid footing does not punch, but the strut may crush next to the column, whose perimeter is $u_0$:',
    ],
    struts: [
      'A rigid footing is too deep to work as a beam. Lebelle saw in it a fan of compressed **struts**, from the column to the soil, held at the base by a **tie**. Half the load starts $a_p/4$ from the axis and reaches the soil at $A/4$. That strut’s equilibrium gives the tension:',
      'The method holds only for a **centred load** and for struts that are steep enough. The base, the height and diagonal compression are those of any rigid footing:',
      'The force in the tie falls little until near the edge. That is why the bars run from face to face and end in hooks. With equal overhangs, $T$ is the same in both directions.',
    ],
    'one-moment': [
      'A force and a moment amount to the same force off centre. At the base, the moment grows by the horizontal force $H$, and the force by the weight $W$:',
      'While the resultant stays in the **kern**, $e ≤ A/6$, the whole base is compressed and the diagram is a trapezoid:',
      'Beyond it the base lifts, since **soil carries no tension**. The diagram becomes a triangle of length $3·(A/2 - e)$. Two thirds of the base must stay compressed, which limits $e$ to $5A/18$:',
      'In the moment at S1, $x$ from the edge, the net pressure at the edge, $p_0$, counts twice as much as that at the section, $p_1$. With the whole base compressed:',
    ],
    'two-moments': [
      'With moments in both directions the pressure is still a plane, now tilted toward a corner. The kern is a rhombus:',
      'Inside it, the two effects add up. The **peak factor** $K$ is the ratio of the corner pressure to the mean:',
      'Outside it, one, two or three corners lift, and that sum **understates** the peak. One must find the plane whose compressed part balances the force and both moments; the abacus gives the $K$ of that solution. Two thirds of the base must stay compressed.',
      'Bending is worked in each direction, with net pressures averaged across the width: $p_0$ at the edge and $p_1$ at S1, $x$ from it. With the whole base compressed:',
    ],
    flexible: [
      'With a height under $(A - a_p)/3$, a footing is **flexible** and works as a flat slab upside down. It takes less concrete. Bending is taken at the same section S1, with less depth, and two brittle failures appear.',
      'The first is **punching**. Contours at a distance $a ≤ 2d$ from the column are checked, less the net soil reaction $ΔN$ inside each:',
      'The strength grows toward the column, and so does the stress. The worst contour therefore has to be sought. With $d$ in cm and $f_{ck}$ in MPa:',
      'The second is **one-way shear**, at $d$ from the face, which the whole width $b$ resists without stirrups. Here $k = 1.6 - d ≥ 1$, with $d$ in metres:',
    ],
    uplift: [
      'In sheds, towers and light roofs, the wind can pull a column up. The soil is no help: what holds it is the **weight** of the concrete and of the backfill over the base. For a prism at depth $D$, in soil of unit weight $γ$:',
      'That weight must exceed the tension by a margin. The factor 1.68 raises the action by 1.4 and lowers the weight by 1.2:',
      'Hanging from the column, the footing bends the other way and needs **top steel**. The moment at S1 is the usual one with its sign changed. The bottom mesh is still needed for the cases in compression:',
    ],
    block: [
      'A **block** needs no steel because it is tall: the load spreads within it with so little tension that the concrete resists alone. The base follows from the allowable stress, as for any footing:',
      'The height follows from the angle $β$, which is at least 60°. Under a very high design pressure $p$ it must grow; in the inequality, $β$ is in radians:',
      'Shear at the column’s face is checked too. The compression $σ_{cm}$, the mean of the stresses under the column and on the soil, raises the strength:',
    ],
    strip: [
      'Under a wall of thickness $a_p$ every metre is alike, and one is enough to work out. The load $N$ comes in kN/m, and gives the width and the height of a rigid footing:',
      'The footing bends only crosswise. The **main steel** runs across the wall and comes out in cm²/m:',
      'Along the wall runs the **distribution steel**, which ties the main bars and helps to bridge small soft spots. Its bars are at most 33 cm apart:',
    ],
    strap: [
      'At a boundary, the footing cannot be centred under its column. A **strap beam** ties it to an inner column, $z$ away, and takes the moment of the eccentricity $e$. With a gap $f$ between the column and the boundary, the reaction grows and the inner column is relieved:',
      'The soil pressure is then uniform. Since $e$ depends on $A$, the base is found by trial, with $B$ near $2·A$. For the inner footing, only half the relief is deducted:',
      'The beam is in tension **on top**. Its largest moment is where the shear vanishes, $x_0$ from the boundary. The footing cantilevers from both sides of the beam:',
    ],
    combined: [
      'Where two footings would overlap, one carries both columns. For the pressure to be uniform, the **centre of the base** lies under the resultant, $x_R$ from the first column. With $z$ between the axes:',
      'Lengthwise, the footing is an **inverted beam**: it rests on the columns and takes the soil’s reaction $q$. It is in tension at the bottom under the columns, $l$ from the end, and may be on top between them:',
      'Crosswise, a band under each column cantilevers with that column’s load, as an isolated footing does. Punching is checked at each column too:',
    ],
    spt: [
      'The SPT counts, at every metre, the blows that drive a standard sampler 30 cm. A footing loads the soil down to about twice its shorter side $B$: this is the **stress bulb**. The blow count is averaged over it:',
      'Three correlations give the allowable stress in MPa. The N/50 rule holds from 5 to 20 blows; Mello’s from 4 to 16; Teixeira’s, with $B$ in metres, for sands alone. In that order:',
      'They are empirical rules, and **do not hold outside their range**. A mean hides a soft layer: always look at the profile. And since the bulb depends on $B$, the stress and the footing are found by trial.',
    ],
    settlement: [
      'On sand, settlement is almost immediate. What causes it is the **net pressure** $q$: the footing’s, less that of the soil dug out, $σ_{v0}$:',
      'Schmertmann observed that the largest strain is not next to the base. Under a square footing, the **influence factor** $I_z$ is 0.1 at the base, peaks $B/2$ below it, where the effective stress is $σ_v$, and vanishes at $2·B$:',
      'The layers are summed, each with its modulus $E$. $C_1$ allows for the embedment, and $C_2$ adds the creep over $t$ years:',
      'The modulus follows from the blow count and a factor $K$ of the soil. The method **does not cover the consolidation** of clay. For a square footing:',
    ],
  },
});

export type LessonTopic = keyof (typeof LESSONS)['pt'];
