import type { Code, List, PhrasingContent, Root, RootContent, Table as MarkdownTable } from 'mdast';
import remarkDirective from 'remark-directive';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import type { Block, Table } from '../report/document.ts';
import { plainText, type Inline } from '../report/rich.ts';

/** What a chapter needs from the volume around it. */
export interface Surroundings {
  computed(id: string): readonly Block[];
  /** Where a link leads, or nothing when that page is not in the volume. */
  href(url: string): string | undefined;
}

const ASIDE_TONES: Readonly<Record<string, 'info' | 'warning' | 'fail'>> = {
  note: 'info',
  tip: 'info',
  caution: 'warning',
  danger: 'fail',
};

const parser = unified()
  .use(remarkParse)
  .use([remarkFrontmatter, remarkGfm, remarkMath, remarkDirective, remarkMdx]);

export function parseMarkdown(source: string): Root {
  return parser.parse(source);
}

function unsupported(node: RootContent): never {
  const name = 'name' in node ? `<${node.name}>` : node.type;
  throw new SyntaxError(`line ${node.position?.start.line}: the volume cannot set ${name}.`);
}

const isComment = (expression: string): boolean => /^\s*\/\*[^]*\*\/\s*$/.test(expression);

function inlinesOf(nodes: readonly PhrasingContent[], around: Surroundings): Inline[] {
  return nodes.flatMap((node): Inline[] => {
    const inner = 'children' in node ? inlinesOf(node.children, around) : [];
    const wrapped = (wrap: (text: string) => Inline): Inline[] =>
      inner.map((part) => (typeof part === 'string' ? wrap(part) : part));
    switch (node.type) {
      case 'text':
        return [node.value.replace(/[ \t]*\r?\n[ \t]*/g, ' ')];
      case 'break':
        return ['\n'];
      case 'inlineMath':
        return [{ math: node.value }];
      case 'inlineCode':
        return [{ code: node.value }];
      case 'strong':
        return wrapped((strong) => ({ strong }));
      case 'emphasis':
        return wrapped((emphasis) => ({ emphasis }));
      case 'link': {
        const href = around.href(node.url);
        return href ? wrapped((link) => ({ link, href })) : inner;
      }
      // "NBR 6118:2023" is read as a directive.
      case 'textDirective':
        return [`:${node.name}`, ...inner];
      case 'mdxTextExpression':
        return isComment(node.value) ? [] : unsupported(node);
      default:
        return unsupported(node);
    }
  });
}

function tableOf({ children: [header, ...rows], align }: MarkdownTable, around: Surroundings): Table {
  const columns = (header?.children ?? []).map((cell, index) => ({
    header: inlinesOf(cell.children, around),
    align: align?.[index] ?? 'left',
  }));
  return {
    type: 'table',
    columns,
    rows: rows.map((row) => ({
      cells: columns.map((_, index) => inlinesOf(row.children[index]?.children ?? [], around)),
    })),
  };
}

/** Blocks run together as one text, for a list's item or a note. */
function textOf(blocks: readonly Block[], node: RootContent): Inline[] {
  const lines = blocks.flatMap((block): (readonly Inline[] | string)[] => {
    if (block.type === 'list')
      return block.items.map((item, index) => [block.ordered ? `${index + 1}. ` : '– ', item].flat());
    if (block.type === 'formula') return [[{ math: block.math }]];
    return 'text' in block ? [block.text] : unsupported(node);
  });
  return lines.flatMap((line, index) => [index > 0 ? ['\n'] : [], line].flat());
}

function listOf(node: List, around: Surroundings): Block {
  const items = node.children.map((item) => textOf(markdownBlocks(item.children, around), item));
  return { type: 'list', ordered: node.ordered ?? false, items };
}

function codeOf({ lang, value }: Code): Block {
  return lang === 'math' ? { type: 'formula', math: value } : { type: 'code', text: value };
}

/** A computed example's headings go below the chapter's last one. */
function demoted(blocks: readonly Block[], below: number): Block[] {
  const highest = Math.min(...blocks.map((block) => (block.type === 'heading' ? block.level : 3)));
  return blocks.map((block) =>
    block.type === 'heading' ? { ...block, level: levelOf(block.level - highest + below + 1) } : block,
  );
}

function levelOf(depth: number): 1 | 2 | 3 {
  return depth <= 1 ? 1 : depth === 2 ? 2 : 3;
}

/** Anything that the volume could not show is an error, so that it never says less than the site. */
export function markdownBlocks(nodes: readonly RootContent[], around: Surroundings): Block[] {
  let level = 0;
  return nodes.flatMap((node): Block[] => {
    switch (node.type) {
      case 'heading':
        level = node.depth - 1;
        return [{ type: 'heading', level: levelOf(level), text: inlinesOf(node.children, around) }];
      case 'paragraph':
        return [{ type: 'paragraph', text: inlinesOf(node.children, around) }];
      case 'list':
        return [listOf(node, around)];
      case 'table':
        return [tableOf(node, around)];
      case 'math':
        return [{ type: 'formula', math: node.value }];
      case 'code':
        return [codeOf(node)];
      case 'blockquote':
        return [{ type: 'note', tone: 'info', text: textOf(markdownBlocks(node.children, around), node) }];
      case 'containerDirective': {
        const [first] = node.children;
        const label = first?.type === 'paragraph' && first.data?.directiveLabel ? first : undefined;
        const title = label ? [{ strong: plainText(inlinesOf(label.children, around)) }, '\n'] : [];
        const body = textOf(markdownBlocks(node.children.slice(label ? 1 : 0), around), node);
        return [
          { type: 'note', tone: ASIDE_TONES[node.name] ?? unsupported(node), text: [...title, ...body] },
        ];
      }
      case 'mdxJsxFlowElement': {
        const id = node.attributes.find((attribute) => 'name' in attribute && attribute.name === 'id')?.value;
        return node.name === 'Computed' && typeof id === 'string'
          ? demoted(around.computed(id), level)
          : unsupported(node);
      }
      case 'mdxFlowExpression':
        return isComment(node.value) ? [] : unsupported(node);
      case 'yaml':
      case 'thematicBreak':
        return [];
      default:
        return unsupported(node);
    }
  });
}
