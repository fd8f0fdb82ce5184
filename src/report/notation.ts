/**
 * The subset of TeX in which every formula is written: `_`, `^`, `\frac`, `\sqrt`, `\text` and the symbols
 * below. KaTeX alone would take three quarters of the calculator's size budget; this tree goes to a page,
 * a PDF or a terminal alike.
 */
export type MathNode =
  | { readonly type: 'variable' | 'number' | 'operator' | 'text'; readonly text: string }
  | { readonly type: 'subscript' | 'superscript' | 'root'; readonly body: readonly MathNode[] }
  | { readonly type: 'fraction'; readonly above: readonly MathNode[]; readonly below: readonly MathNode[] };

// prettier-ignore
const SYMBOLS: Readonly<Record<string, string>> = {
  alpha: 'α', beta: 'β', gamma: 'γ', delta: 'δ', eta: 'η', theta: 'θ', lambda: 'λ', mu: 'μ', nu: 'ν', pi: 'π',
  rho: 'ρ', sigma: 'σ', tau: 'τ', psi: 'ψ', Delta: 'Δ', Sigma: 'Σ', sum: 'Σ', int: '∫', cdot: '·', times: '×',
  le: '≤', leq: '≤', ge: '≥', geq: '≥', ne: '≠', pm: '±', approx: '≈', to: '→', '%': '%',
};
const SPACES: Readonly<Record<string, string>> = {
  ',': ' ',
  ';': ' ',
  ' ': ' ',
  quad: '   ',
  qquad: '      ',
};
const FUNCTIONS = new Set(['max', 'min', 'tan', 'arctan', 'sin', 'cos', 'log', 'ln']);
const TOKEN = /\\(?:text|mathrm)\{[^}]*\}|\\[a-zA-Z]+|\\.|\d+(?:(?:[.,\u00a0]|\{,\})\d+)*|\S/gu;

function command(name: string, tokens: string[]): MathNode[] {
  const text = /^(?:text|mathrm)\{(.*)\}$/.exec(name)?.[1] ?? SPACES[name];
  if (text !== undefined) return [{ type: 'text', text }];
  if (FUNCTIONS.has(name)) return [{ type: 'text', text: name }];
  if (name === 'left' || name === 'right') return [];
  if (name === 'sqrt') return [{ type: 'root', body: next(tokens) }];
  if (/^[dt]?frac$/.test(name)) return [{ type: 'fraction', above: next(tokens), below: next(tokens) }];
  const symbol = SYMBOLS[name];
  if (!symbol) throw new SyntaxError(`\\${name} is not in the handbook's notation.`);
  return [atom(symbol)];
}

function atom(token: string): MathNode {
  if (/^\d/.test(token)) return { type: 'number', text: token.replaceAll('{,}', ',') };
  if (/\p{L}/u.test(token)) return { type: 'variable', text: token };
  return { type: 'operator', text: token === '-' ? '−' : token };
}

function next(tokens: string[]): MathNode[] {
  const token = tokens.shift();
  if (token === undefined || token === '}') throw new SyntaxError('A formula has unbalanced braces.');
  if (token === '_') return [{ type: 'subscript', body: next(tokens) }];
  if (token === '^') return [{ type: 'superscript', body: next(tokens) }];
  if (token.startsWith('\\')) return command(token.slice(1), tokens);
  if (token !== '{') return [atom(token)];
  const group: MathNode[] = [];
  while (tokens[0] !== '}') group.push(...next(tokens));
  tokens.shift();
  return group;
}

/** A subscript or superscript belongs to the node before it. */
export function parseMath(source: string): MathNode[] {
  const tokens = [...(source.match(TOKEN) ?? [])];
  const nodes: MathNode[] = [];
  while (tokens.length > 0) nodes.push(...next(tokens));
  return nodes;
}

/** Whether the node at `index` is a relation or a binary operator, which takes a space on each side. */
export function isSpaced(nodes: readonly MathNode[], index: number): boolean {
  const node = nodes[index];
  if (node?.type !== 'operator') return false;
  if ('=<>≤≥≠≈→×'.includes(node.text)) return true;
  const before = nodes[index - 1];
  const isSign = !before || (before.type === 'operator' && !')]|%°'.includes(before.text));
  return '+−±'.includes(node.text) && !isSign;
}

function isSpace(node: MathNode): boolean {
  return node.type === 'text' && !node.text.trim();
}

function bracketed(nodes: readonly MathNode[]): string {
  const terms = nodes.filter((node) => node.type !== 'subscript' && node.type !== 'superscript');
  return terms.length > 1 || terms[0]?.type === 'fraction' ? `(${line(nodes)})` : line(nodes);
}

function line(nodes: readonly MathNode[]): string {
  const parts = nodes.map((node, index) => {
    switch (node.type) {
      case 'subscript':
        return line(node.body);
      case 'superscript':
        return { '2': '²', '3': '³' }[line(node.body)] ?? `^${bracketed(node.body)}`;
      case 'root':
        return `√${bracketed(node.body)}`;
      case 'fraction': {
        const quotient = `${bracketed(node.above)}/${bracketed(node.below)}`;
        const touches = [nodes[index - 1], nodes[index + 1]].some(
          (other) => other && other.type !== 'operator' && !isSpace(other),
        );
        return touches ? `(${quotient})` : quotient;
      }
      default:
        return isSpaced(nodes, index) ? ` ${node.text} ` : node.text;
    }
  });
  return parts.join('');
}

/** The formula on one line of plain text. */
export function mathText(source: string): string {
  return line(parseMath(source));
}
