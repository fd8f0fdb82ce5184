import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Root } from 'mdast';
import { parse } from 'yaml';
import { exampleOf } from '../catalog/examples.ts';
import { sheetFooter } from '../catalog/sheet.ts';
import type { Language } from '../i18n/language.ts';
import type { Edition } from '../input/edition.ts';
import type { Document } from '../report/document.ts';
import { markdownBlocks, parseMarkdown } from './markdown.ts';
import { PACKAGE_ROOT } from './fingerprint.ts';

export const CHAPTER_FOLDERS = ['guia', 'metodo', 'divisa', 'solo', 'obra'] as const;
const LAST_CHAPTER = 'validacao.mdx';

export interface Chapter {
  readonly folder?: (typeof CHAPTER_FOLDERS)[number];
  /** As chapters link to it: `/metodo/cargas/`. */
  readonly href: string;
  readonly file: string;
  readonly title: string;
  readonly description?: string;
  readonly order: number;
  readonly tree: Root;
}

interface FrontMatter {
  readonly title: string;
  readonly description?: string;
  readonly sidebar?: { readonly order?: number };
}

function naming<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (cause) {
    throw new Error(`${file}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  }
}

/** A page that imports a component is a tool, which paper cannot hold. */
function chapterAt(docs: string, path: string, folder?: Chapter['folder']): Chapter[] {
  const file = join(docs, path);
  return naming(file, () => {
    const tree = parseMarkdown(readFileSync(file, 'utf8'));
    if (tree.children.some((node) => node.type === 'mdxjsEsm')) return [];
    const [first] = tree.children;
    if (first?.type !== 'yaml') throw new SyntaxError('a chapter starts with its front matter.');
    const { title, description, sidebar } = parse(first.value) as FrontMatter;
    const href = `/${path.replace(/(\/index)?\.mdx?$/, '')}/`;
    return [{ folder, href, file, title, description, order: sidebar?.order ?? Number.MAX_VALUE, tree }];
  });
}

/** In the order of the site's sidebar. */
export function readChapters(language: Language, content = join(PACKAGE_ROOT, 'content')): Chapter[] {
  const docs = join(content, 'docs', language === 'pt' ? '' : language);
  const grouped = CHAPTER_FOLDERS.filter((folder) => existsSync(join(docs, folder))).flatMap((folder) =>
    readdirSync(join(docs, folder))
      .filter((name) => /\.mdx?$/.test(name))
      .sort()
      .flatMap((name) => chapterAt(docs, `${folder}/${name}`, folder))
      .sort((one, other) => one.order - other.order),
  );
  return [...grouped, ...(existsSync(join(docs, LAST_CHAPTER)) ? chapterAt(docs, LAST_CHAPTER) : [])];
}

/** `bound` holds the addresses of the pages in the volume. A link to any other is set as plain text. */
export function chapterDocument(
  chapter: Chapter,
  bound: ReadonlySet<string>,
  edition: Edition,
  language: Language,
): Document {
  const href = (url: string): string | undefined => {
    const page = url.replace(/#.*/, '');
    return /^https?:/.test(url) ? url : bound.has(page) ? page : undefined;
  };
  const blocks = naming(chapter.file, () =>
    markdownBlocks(chapter.tree.children, { href, computed: (id) => exampleOf(id)(language, edition) }),
  );
  return {
    language,
    title: chapter.title,
    subtitle: chapter.description,
    footer: sheetFooter('', edition, language),
    blocks,
  };
}
