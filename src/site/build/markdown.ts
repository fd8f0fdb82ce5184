import { relative, sep } from 'node:path';
import type { Nodes, Root, RootContent } from 'mdast';
import type {} from 'remark-math';
import type {} from 'remark-mdx';
import type { Language } from '../../i18n/language.ts';
import { mathText } from '../../report/notation.ts';
import { resolveLink } from '../links.ts';

/** The components that a chapter uses without importing them. */
const COMPONENTS = ['Computed', 'ChapterMath'];

/** MDX compiles the syntax tree of an import, and ignores its text. */
function importOf(name: string): RootContent {
  const declaration = {
    type: 'ImportDeclaration' as const,
    specifiers: [{ type: 'ImportDefaultSpecifier' as const, local: { type: 'Identifier' as const, name } }],
    source: { type: 'Literal' as const, value: `@site/document/${name}.astro` },
    attributes: [],
  };
  return {
    type: 'mdxjsEsm',
    value: '',
    data: { estree: { type: 'Program', sourceType: 'module', body: [declaration] } },
  };
}

function* walk<Node extends object>(node: Node): Generator<Node> {
  yield node;
  if ('children' in node) for (const child of node.children as Node[]) yield* walk(child);
}

/** Prose and computed blocks stand side by side, so one typesetter sets the formulas of both. */
function mathElement(math: string, display: boolean): object {
  return {
    type: display ? 'mdxJsxFlowElement' : 'mdxJsxTextElement',
    name: 'ChapterMath',
    attributes: [
      { type: 'mdxJsxAttribute', name: 'math', value: math },
      ...(display ? [{ type: 'mdxJsxAttribute', name: 'display', value: null }] : []),
    ],
    // Plain text, for a heading's entry in the table of contents.
    children: [{ type: 'text', value: mathText(math) }],
    data: undefined,
  };
}

interface ChapterOptions {
  readonly base: string;
  /** The folder of the pages, whose `en/` holds the English ones. */
  readonly docs: string;
}

/** Gives links their base and language, sets formulas, and tells `<Computed>` at which depth its headings start. */
export function remarkChapter({ base, docs }: ChapterOptions) {
  return (tree: Root, file: { readonly path: string }): void => {
    const language: Language = relative(docs, file.path).startsWith(`en${sep}`) ? 'en' : 'pt';
    let depth = 1;
    for (const node of walk<Nodes>(tree)) {
      if (node.type === 'heading') depth = node.depth;
      else if (node.type === 'link' || node.type === 'definition')
        node.url = resolveLink(node.url, language, base);
      else if (node.type === 'math' || node.type === 'inlineMath')
        Object.assign(node, mathElement(node.value, node.type === 'math'));
      else if ('attributes' in node && node.name === 'Computed' && Array.isArray(node.attributes))
        node.attributes.push({ type: 'mdxJsxAttribute', name: 'level', value: String(depth + 1) });
    }
    tree.children.unshift(...COMPONENTS.map(importOf));
  };
}

interface HtmlNode {
  readonly tagName?: string;
  readonly properties?: Record<string, unknown>;
}

/** What may scroll sideways takes the keyboard's focus. */
export function rehypeChapter() {
  return (tree: HtmlNode): void => {
    for (const { tagName, properties } of walk(tree))
      if (properties && (tagName === 'table' || tagName === 'pre')) properties.tabIndex = 0;
  };
}
