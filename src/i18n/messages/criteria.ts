import type { Criteria } from '../../core/criteria/criteria.ts';
import type { ProfileName } from '../../core/criteria/profiles.ts';
import { catalogue } from '../language.ts';

interface CriteriaWords {
  readonly names: Record<keyof Criteria, string>;
  readonly options: Record<Extract<Criteria[keyof Criteria], string>, string>;
  readonly profiles: Record<ProfileName, string>;
  readonly yes: string;
  readonly no: string;
}

export const CRITERIA_WORDS = catalogue<CriteriaWords>({
  pt: {
    names: {
      method: 'Método de flexão',
      selfWeight: 'Peso próprio',
      verifyAllowance: 'Verificar o solo também com o peso calculado',
      edgeFactor: 'Fator de borda',
      windIncrease: 'Majorar a tensão admissível em 15% sob vento',
      overturningFactor: 'Segurança ao tombamento',
      slidingFactor: 'Segurança ao deslizamento',
      upliftFactor: 'Segurança ao arrancamento',
      factoredTension: 'Majorar a tração no tombamento e no deslizamento',
      singleLiftedCorner: 'No máximo um canto descolado',
      maxSideRatio: 'Relação máxima entre os lados',
      leverArm: 'Braço de alavanca z/d',
      extraLoadFactor: 'Coeficiente adicional γn',
      minimumSteel: 'Armadura mínima',
      leastBar: 'Bitola mínima',
      widestSpacing: 'Espaçamento máximo',
      collar: 'Colarinho',
      momentInShear: 'Momento na compressão diagonal e na punção',
      shearAtS2: 'Verificar o cortante em S2',
      anchorageFactor: 'Fração de lb para as barras do pilar',
      flexible: 'Admitir sapata flexível',
      shape: 'Topo',
    },
    options: {
      ceb70: 'CEB-70',
      struts: 'bielas',
      computed: 'concreto e reaterro',
      concrete: 'só o concreto',
      sloped: 'inclinado',
      prism: 'plano',
      section: 'ρmin da seção real',
      rectangle: 'ρmin de largura × h',
      slab: '0,67 ρmin de largura × h',
      double: 'o menor entre 2·As e ρmin de largura × d',
      none: 'nenhuma',
      'section-or-mesh': 'ρmin da seção real e 1,5 cm²/m',
      'light-section': '0,10% da seção real',
    },
    profiles: { nbr: 'NBR', textbook: 'Apostila', eberick: 'Eberick', tqs: 'TQS', cypecad: 'CYPECAD' },
    yes: 'sim',
    no: 'não',
  },
  en: {
    names: {
      method: 'Bending method',
      selfWeight: 'Self weight',
      verifyAllowance: 'Check the soil with the computed weight too',
      edgeFactor: 'Edge factor',
      windIncrease: 'Raise the allowable stress by 15% under wind',
      overturningFactor: 'Overturning factor',
      slidingFactor: 'Sliding factor',
      upliftFactor: 'Uplift factor',
      factoredTension: 'Factor tension in overturning and sliding',
      singleLiftedCorner: 'At most one corner lifts',
      maxSideRatio: 'Largest side ratio',
      leverArm: 'Lever arm z/d',
      extraLoadFactor: 'Extra load factor γn',
      minimumSteel: 'Minimum steel',
      leastBar: 'Least bar',
      widestSpacing: 'Widest spacing',
      collar: 'Collar',
      momentInShear: 'Moment in diagonal compression and punching',
      shearAtS2: 'Check shear at S2',
      anchorageFactor: 'Share of lb for the column’s bars',
      flexible: 'Allow a flexible footing',
      shape: 'Top',
    },
    options: {
      ceb70: 'CEB-70',
      struts: 'struts',
      computed: 'concrete and backfill',
      concrete: 'concrete only',
      sloped: 'sloped',
      prism: 'flat',
      section: 'ρmin of the real section',
      rectangle: 'ρmin of width × h',
      slab: '0.67 ρmin of width × h',
      double: 'the smaller of 2·As and ρmin of width × d',
      none: 'none',
      'section-or-mesh': 'ρmin of the real section, and 1.5 cm²/m',
      'light-section': '0.10% of the real section',
    },
    profiles: { nbr: 'NBR', textbook: 'Textbook', eberick: 'Eberick', tqs: 'TQS', cypecad: 'CYPECAD' },
    yes: 'yes',
    no: 'no',
  },
});
