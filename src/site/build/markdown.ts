import { relative, sep } from 'node:path';
import type { Nodes, Root } from 'mdast';
import type {} from 'remark-mdx';
import type { Language } from '../../i18n/language.ts';
import { resolveLink } from '../links.ts';

const COMPUTED = '@site/document/Computed.astro';

// MDX compiles the syntax tree of an import, and ignores its text.
const IMPORT_COMPUTED = {
  type: 'mdxjsEsm',
  value: '',
  data: {
    estree: {
      type: 'Program',
      sourceType: 'module',
      body: [
        {
          type: 'ImportDeclaration',
          specifiers: [{ type: 'ImportDefaultSpecifier', local: { type: 'Identifier', name: 'Computed' } }],
          source: { type: 'Literal', value: COMPUTED },
          attributes: [],
        },
      ],
    },
  },
} satisfies Nodes;

function* walk<Node extends object>(node: Node): Generator<Node> {
  yield node;
  if ('children' in node) for (const child of node.children as Node[]) yield* walk(child);
}

interface ChapterOptions {
  readonly base: string;
  /** The folder of the pages, whose `en/` holds the English ones. */
  readonly docs: string;
}

/** Gives links their base and language, and `<Computed>` its import and the depth at which its headings start. */
export function remarkChapter({ base, docs }: ChapterOptions) {
  return (tree: Root, file: { readonly path: string }): void => {
    const language: Language = relative(docs, file.path).startsWith(`en${sep}`) ? 'en' : 'pt';
    let depth = 1;
    let computes = false;
    for (const node of walk<Nodes>(tree)) {
      if (node.type === 'heading') depth = node.depth;
      if (node.type === 'link' || node.type === 'definition')
        node.url = resolveLink(node.url, language, base);
      if (
        (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') &&
        node.name === 'Computed'
      ) {
        node.attributes.push({ type: 'mdxJsxAttribute', name: 'level', value: String(depth + 1) });
        computes = true;
      }
    }
    if (computes) tree.children.unshift(structuredClone(IMPORT_COMPUTED));
  };
}

interface HtmlNode {
  readonly tagName?: string;
  readonly properties?: Record<string, unknown>;
}

/** What may scroll sideways takes the keyboard's focus, and formulas stay out of the search excerpts. */
export function rehypeChapter() {
  return (tree: HtmlNode): void => {
    for (const { tagName, properties } of walk(tree)) {
      if (!properties) continue;
      const classes = Array.isArray(properties.className) ? properties.className : [];
      if (tagName === 'table' || tagName === 'pre' || classes.includes('katex-display'))
        properties.tabIndex = 0;
      if (classes.includes('katex-mathml') || classes.includes('katex-display'))
        properties.dataPagefindIgnore = '';
    }
  };
}
