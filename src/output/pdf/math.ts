import { isSpaced, parseMath, type MathNode } from '../../report/notation.ts';
import { gap, moved, row, rule, textBox, type Box, type Mark, type Style } from './box.ts';

/** In ems: the height of a fraction's bar, and the weight of bars and radicals. */
const AXIS = 0.31;
const BAR = 0.055;
const SCRIPT = 0.72;
const OPENING = '([';
const CLOSING = ')]';
const UPRIGHT = /[ØΔΣΦΩ]/;

/** `display` sets fractions at full size; `script` drops the spaces around operators. */
type Mode = 'display' | 'inline' | 'script';

const resized = (style: Style, factor: number): Style => ({ ...style, size: style.size * factor });

function formula(nodes: readonly MathNode[], style: Style, mode: Mode): Box {
  return row(terms(nodes, style, mode).flat());
}

function fraction(node: Extract<MathNode, { type: 'fraction' }>, style: Style, mode: Mode): Box {
  const em = style.size;
  const inner = mode === 'display' ? style : resized(style, 0.8);
  const innerMode = mode === 'script' ? mode : 'inline';
  const [top, bottom] = [formula(node.above, inner, innerMode), formula(node.below, inner, innerMode)];
  const clear = (mode === 'display' ? 0.13 : 0.06) * em;
  const width = Math.max(top.width, bottom.width) + 0.5 * em;
  const [rise, drop] = [AXIS * em + clear + top.below, -AXIS * em + clear + bottom.above];
  const marks = [
    ...moved(top.marks, (width - top.width) / 2, -rise),
    rule(0.12 * em, -AXIS * em, width - 0.24 * em, BAR * em, style.colour),
    ...moved(bottom.marks, (width - bottom.width) / 2, drop),
  ];
  return { width, above: rise + top.above, below: drop + bottom.below, marks };
}

function root(body: Box, { size: em, colour }: Style): Box {
  const [top, bottom, lead] = [-body.above - 0.1 * em, body.below - 0.08 * em, 0.66 * em];
  const width = lead + body.width + 0.15 * em;
  const points = [
    [0.06 * em, bottom - 0.36 * em],
    [0.18 * em, bottom - 0.44 * em],
    [0.34 * em, bottom],
    [0.58 * em, top],
    [width - 0.05 * em, top],
  ] as const;
  const radical: Mark = { type: 'path', x: 0, y: 0, points, stroke: BAR * em, colour };
  return {
    width,
    above: 0.08 * em - top,
    below: body.below,
    marks: [radical, ...moved(body.marks, lead, 0)],
  };
}

/** A subscript and a superscript of one base are stacked. */
function scripts(nodes: readonly MathNode[], base: Box, style: Style): Box {
  const em = style.size;
  const box = { width: 0, above: 0, below: 0, marks: [] as Mark[] };
  for (const node of nodes) {
    if (!('body' in node)) continue;
    const script = formula(node.body, resized(style, SCRIPT), 'script');
    const raised = node.type === 'superscript';
    const y = raised
      ? 0.34 * em - Math.max(base.above, 0.74 * em)
      : Math.max(base.below - 0.05 * em, 0.19 * em);
    box.marks.push(...moved(script.marks, raised ? 0.04 * em : 0, y));
    box.width = Math.max(box.width, script.width + 0.06 * em);
    box.above = Math.max(box.above, script.above - y);
    box.below = Math.max(box.below, script.below + y);
  }
  return box;
}

/** As tall as what it holds. */
function bracket(text: string, inside: readonly Box[], style: Style): Box {
  const em = style.size;
  const box = textBox(text, style);
  const above = Math.max(box.above, ...inside.map((part) => part.above));
  const below = Math.max(box.below, ...inside.map((part) => part.below));
  if (above + below < 1.5 * em) return box;
  const stretch = (above + below) / (0.92 * em);
  const y = below - 0.18 * em * stretch;
  const marks = box.marks.map((mark) => ({ ...mark, x: 0.06 * em, y, stretch }));
  return { width: box.width + 0.12 * em, above, below, marks };
}

const isScript = (node: MathNode | undefined): boolean =>
  node?.type === 'subscript' || node?.type === 'superscript';

function symbol(nodes: readonly MathNode[], index: number, text: string, style: Style, mode: Mode): Box {
  // The notation writes a quad as three spaces.
  if (/^ {3,}$/.test(text)) return gap((text.length / 3) * style.size);
  const box = textBox(text, style);
  if (mode === 'script') return box;
  const padded = (before: number, after: number): Box =>
    row([gap(before * style.size), box, gap(after * style.size)]);
  const [node, previous, next] = [nodes[index], nodes[index - 1], nodes[index + 1]];
  if (isSpaced(nodes, index)) return padded(0.26, 0.26);
  if (text === '·') return padded(0.1, 0.1);
  if (text === ',' || text === ';') return padded(0, next?.type === 'text' ? 0 : 0.2);
  // A function's name stands apart from its neighbours: 2 tan α.
  const isName = node?.type === 'text' && /^\p{L}+$/u.test(text);
  const apart = (other?: MathNode): number =>
    other?.type === 'variable' || other?.type === 'number' ? 0.17 : 0;
  return isName ? padded(apart(previous), apart(next)) : box;
}

/** The boxes of each term. A line may break between terms: before a relation or a sum, or after a list's item. */
function terms(nodes: readonly MathNode[], style: Style, mode: Mode): Box[][] {
  const italic: Style = { ...style, face: 'italic' };
  const boxes: Box[] = [];
  const open: { readonly at: number; readonly text: string }[] = [];
  const starts = [0];
  nodes.forEach((node, index) => {
    const previous = nodes[index - 1];
    const endsItem =
      previous && 'text' in previous && (previous.text === ';' || previous.text.startsWith('   '));
    if (index > 0 && (isSpaced(nodes, index) || endsItem)) starts.push(boxes.length);
    if (node.type === 'fraction') boxes.push(fraction(node, style, mode));
    else if (node.type === 'root') boxes.push(root(formula(node.body, style, mode), style));
    else if ('body' in node) {
      const pair = nodes.slice(index, index + (isScript(nodes[index + 1]) ? 2 : 1));
      if (!isScript(previous)) boxes.push(scripts(pair, boxes.at(-1) ?? gap(0), style));
    } else if (node.type === 'operator' && CLOSING.includes(node.text)) {
      const opening = open.pop();
      const inside = opening ? boxes.slice(opening.at + 1) : [];
      if (opening) boxes[opening.at] = bracket(opening.text, inside, style);
      boxes.push(bracket(node.text, inside, style));
    } else {
      if (node.type === 'operator' && OPENING.includes(node.text))
        open.push({ at: boxes.length, text: node.text });
      const slanted = node.type === 'variable' && !UPRIGHT.test(node.text);
      boxes.push(symbol(nodes, index, node.text === "'" ? '′' : node.text, slanted ? italic : style, mode));
    }
  });
  return starts.map((start, index) => boxes.slice(start, starts[index + 1]));
}

/** A formula, in the pieces between which a line may break. */
export function mathPieces(source: string, style: Style, mode: 'display' | 'inline'): Box[] {
  return terms(parseMath(source), style, mode).map(row);
}
