import type { Quantity } from '../../core/units.ts';

interface RoleRule {
  /** Absent for text. */
  readonly quantity?: Quantity;
  /** Against a header's words, run together. */
  readonly header: RegExp;
}

const COLUMN = '(pilar|column|col|secao|section)';
const FOOTING = '(sapata|footing|fundacao|base)';
const SIDE = '(lado|side|dim|dimensao)';
const STEEL = '(as|armadura|aco|steel|barras|bars|ferragem|rebar|reinforcement)(dir|direcao|along|ef)?';
const MOMENT = '(m|momento|moment|momentofletor)(k|d|sk|sd)?';
const SHEAR = '(f|h|v|q|r|fh|forca|force|cortante|shear|horizontal|forcahorizontal)(k|d|sk|sd)?';

function rule(header: string, quantity?: Quantity): RoleRule {
  return { quantity, header: new RegExp(`^(${header})$`) };
}

/** What a column of a load table can hold. The first that matches a header wins. */
const RULES = {
  name: rule(
    `(pilar|column|col)(name|id)?|(nome|id|no)${COLUMN}?|pilares|name|elem(ento|ent)?|joint(label)?|` +
      'node|apoio|support|ref(erencia|erence)?|label|uniquename|point|ponto|marca|mark|identificacao|fundacao|sapata|footing',
  ),
  case: rule(
    'caso(carga|carregamento)?|(output|load)?case(combo)?|comb(o|inacao|inacoes|ination)?|loadcomb(o|ination)|carregamento|hipotese',
  ),
  caseType: rule('casetype|tipocaso'),
  step: rule('steptype'),
  // Loosely, since an unusual code page garbles “ção”.
  section: rule(
    `se[^x]{1,6}o${COLUMN}?|${COLUMN}?(section|secao)|${COLUMN}(size|dimensoes)|dimensoes${COLUMN}|bxh`,
    'length',
  ),
  columnA: rule(`ap|a0|${COLUMN}${SIDE}?a|a${COLUMN}`, 'length'),
  columnB: rule(`bp|b0|${COLUMN}${SIDE}?b|b${COLUMN}`, 'length'),
  columnX: rule(`[bc]x|(secao|section)x|${COLUMN}(l|b|${SIDE})x`, 'length'),
  columnY: rule(`[bch]y|(secao|section)y|${COLUMN}(l|b|${SIDE})y`, 'length'),
  bar: rule(`(bar|barra|bitola|[øφ])${COLUMN}?|${COLUMN}(bar|barra|bitola)|bardiameter|arranque`, 'diameter'),
  x: rule('(coord(enada|enadas|inate|inates)?|posicao|position|pos|global)?x(coord(inate)?)?', 'length'),
  y: rule('(coord(enada|enadas|inate|inates)?|posicao|position|pos|global)?y(coord(inate)?)?', 'length'),
  axial: rule(
    '[np](k|d|sk|sd|z|total)?|fz[kd]?|f3|rz|(carga|forca|esforco|reacao)?(axial|normal|vertical)(load|force|n)?|' +
      'cargas?(total|n|pilar)?|(total)?load|reacao|reaction|compressao',
    'force',
  ),
  permanent: rule('n?gk?|(carga|n)?perm(anente|anent)?(load)?|dead(load)?', 'force'),
  live: rule('n?qk?|(carga|n)?(acidental|variavel)|sobrecarga|live(load)?', 'force'),
  mx: rule(`${MOMENT}xx?[kd]?|m1`, 'moment'),
  my: rule(`${MOMENT}(yy?[kd]?)?|m2`, 'moment'),
  fx: rule(`${SHEAR}x[kd]?|f1|hk|horizontal|cortante|shear`, 'force'),
  fy: rule(`${SHEAR}y[kd]?|f2`, 'force'),
  momentA: rule(`${MOMENT}a`, 'moment'),
  momentB: rule(`${MOMENT}b`, 'moment'),
  shearA: rule(`${SHEAR}a`, 'force'),
  shearB: rule(`${SHEAR}b`, 'force'),
  torsion: rule('mz|mt|m3|t|torcao|torsion|torque|momento?z'),
  stress: rule('(tensao|σ|sigma|q|pressao)(adm|admissivel)(solo)?|allowable(stress|pressure)', 'soilStress'),
  size: rule(`${FOOTING}?(size|dimensoes|dimensions|tamanho|axb(xh)?)${FOOTING}?`, 'length'),
  sideA: rule(`${FOOTING}?(${SIDE}?[al]|comprimento|length)${FOOTING}?`, 'length'),
  sideB: rule(`${FOOTING}?(${SIDE}?b|largura|width)${FOOTING}?`, 'length'),
  sideX: rule(`${FOOTING}?(l|${SIDE}|largura)x|${FOOTING}x`, 'length'),
  sideY: rule(`${FOOTING}?(l|${SIDE}|largura)y|${FOOTING}y`, 'length'),
  height: rule(
    `${FOOTING}?(h|h1|h1hb|hs|ht|altura(total)?|height|thickness|espessura)${FOOTING}?|footingdepth`,
    'length',
  ),
  edgeHeight: rule(`${FOOTING}?(h0|ho|h0ha|(altura)?(rodape|borda)|edge(height)?)`, 'length'),
  steel: rule(STEEL, 'steelArea'),
  steelA: rule(`${STEEL}a`, 'steelArea'),
  steelB: rule(`${STEEL}b`, 'steelArea'),
  steelX: rule(`${STEEL}x`, 'steelArea'),
  steelY: rule(`${STEEL}y`, 'steelArea'),
  boundary: rule('(lado)?divisa|boundary(side)?'),
  inner: rule('(pilar)?interno|inner(column)?|alavanca'),
  span: rule('vao|span', 'length'),
  ignored: rule('(?!)'),
} satisfies Record<string, RoleRule>;

export type Role = keyof typeof RULES;
export const ROLES = Object.keys(RULES) as Role[];

export function quantityOf(role: Role): Quantity | undefined {
  return RULES[role].quantity;
}

export function isForce(role: Role): boolean {
  return quantityOf(role) === 'force' || quantityOf(role) === 'moment';
}

export function isAxial(role: Role): boolean {
  return role === 'axial' || role === 'permanent' || role === 'live';
}

const QUALIFIERS =
  /(?:\b|(?<=^(?:n|p|[mfhv][xyz])))(max|min)(?:im[oa]s?|imum)?\b|\b(pos|neg)(?:a?itiv[oae]|ativ[oae])?$/g;
const FILLERS = /\b(de|da|do|em|na|of|the|in|caracteristic[oa]|characteristic|servico|service)\b| /g;

/** Which end of an envelope the words name: `max`, `min`, `pos`, `neg`, or two of them. */
export function qualifierIn(words: string): string {
  return [...words.matchAll(QUALIFIERS)].map(([, extreme, sign]) => extreme ?? sign).join(' ');
}

export function withoutQualifiers(words: string): string {
  return words.replace(QUALIFIERS, ' ').replace(FILLERS, '');
}

/** `words` as `plainWords` leaves them. */
export function roleNamed(words: string): Role | undefined {
  const compact = withoutQualifiers(words);
  return compact ? ROLES.find((role) => RULES[role].header.test(compact)) : undefined;
}
