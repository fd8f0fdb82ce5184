import type { ComponentChildren, JSX } from 'preact';
import { isSpaced, parseMath, type MathNode } from '../../report/notation.ts';

/** What the layout alone says to the eye is spelt out for screen readers and for copying. */
function spelt(text: string): JSX.Element {
  return <span class="sr-only">{text}</span>;
}

function isTall(node: MathNode): boolean {
  return node.type === 'fraction' || (node.type === 'root' && node.body.some(isTall));
}

/** The indexes of the brackets that hold a fraction. */
function tallBrackets(nodes: readonly MathNode[]): number[] {
  const open: number[] = [];
  return nodes.flatMap((node, index) => {
    const text = 'text' in node && node.text;
    if (text === '(') open.push(index);
    const start = text === ')' ? open.pop() : undefined;
    return start !== undefined && nodes.slice(start, index).some(isTall) ? [start, index] : [];
  });
}

function terms(nodes: readonly MathNode[]): ComponentChildren {
  const tall = tallBrackets(nodes);
  return nodes.map((node, index) => {
    switch (node.type) {
      case 'variable':
        return <i>{node.text}</i>;
      case 'subscript':
        return <sub>{terms(node.body)}</sub>;
      case 'superscript':
        return <sup>{terms(node.body)}</sup>;
      case 'root':
        return (
          <span class="root">
            {spelt('√')}
            {terms(node.body)}
          </span>
        );
      case 'fraction':
        return (
          <span class="fraction">
            <span>{terms(node.above)}</span>
            {spelt('/')}
            <span>{terms(node.below)}</span>
          </span>
        );
      case 'text':
        // The wide gap between two formulas on one line, which HTML would collapse.
        return node.text.replace(/\s{2,}/g, (gap) => `${'\u2002'.repeat(gap.length - 1)} `);
      default:
        if (tall.includes(index)) return <span class="tall">{node.text}</span>;
        // A long formula may break before a spaced operator, and nowhere else.
        return isSpaced(nodes, index) ? ` ${node.text}\u00a0` : node.text;
    }
  });
}

/** Characters of source. So short a formula never breaks. */
const SHORT = 20;

/** Plain HTML in the page's own font: it wraps on a phone, which MathML does not. */
export function Formula({ math }: { readonly math: string }): JSX.Element {
  return <span class={math.length > SHORT ? 'math' : 'math short'}>{terms(parseMath(math))}</span>;
}

export function DisplayFormula({ math }: { readonly math: string }): JSX.Element {
  return (
    <p class="formula scroll" data-pagefind-ignore>
      <Formula math={math} />
    </p>
  );
}
