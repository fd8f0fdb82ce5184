import { minify } from '@swc/core';
import type { ViteUserConfig } from 'astro';
import { LANGUAGES } from '../../i18n/language.ts';

type Plugin = NonNullable<ViteUserConfig['plugins']>[number];

const OWNED = new RegExp(`(?:/calculator/entry-|\\?only=)(${LANGUAGES.join('|')})(?:\\.ts)?$`);
/** Our own modules, and the small libraries that load with the page. */
const COPIED = /^(?:\..*\.(?:tsx?|js)$|preact|zod|fastest-levenshtein)/;
/** Zod's 50 languages go unused, and Rollup would read them once for each copy. */
const ZOD_LOCALES = /\/zod\/v4\/locales\/index\.js\?only=/;
/** The chunks that load before a download is asked for. */
const BUDGETED = /\/(?:calculator\/calculator\.tsx|report\/kinds\.ts)\?only=/;

interface Node {
  readonly start: number;
  readonly end: number;
  readonly name?: string;
  readonly key?: Node;
  readonly callee?: Node;
  readonly init?: Node;
  readonly declaration?: Node;
  readonly declarations?: readonly Node[];
  readonly arguments?: readonly Node[];
  readonly properties?: readonly Node[];
}

/** The `pt` and `en` of each catalogue that a module declares. */
function halvesIn(statements: readonly Node[]): Node[] {
  return statements
    .flatMap((statement) => (statement.declaration ?? statement).declarations ?? [])
    .flatMap(({ init }) => (init?.callee?.name === 'catalogue' && init.arguments?.[0]?.properties) || []);
}

/**
 * Holds the calculator to its size budget. Each language's entry gets its own copy of the modules, with that
 * language's messages alone. Shared with the other tools, they would come in many chunks that compress
 * badly, and grow with whatever those tools use.
 */
export function calculatorBundle(): Plugin {
  return [
    {
      name: 'calculator-modules',
      apply: 'build',
      enforce: 'pre',
      async resolveId(source, importer, { ssr }) {
        const language = OWNED.exec(importer ?? '')?.[1];
        if (ssr || !language || !COPIED.test(source)) return undefined;
        const module = await this.resolve(source, importer);
        const kept = source === './full-engine.ts' && ({ moduleSideEffects: 'no-treeshake' } as const);
        return module && { ...module, ...kept, id: `${module.id}?only=${language}` };
      },
      load: (id) => (ZOD_LOCALES.test(id) ? 'export {};' : undefined),
    },
    {
      name: 'calculator-messages',
      apply: 'build',
      transform(code, id) {
        const language = OWNED.exec(id)?.[1];
        if (!language || !id.includes('/i18n/messages/')) return undefined;
        return halvesIn(this.parse(code).body as unknown as Node[])
          .filter(({ key }) => key?.name !== language)
          .reduceRight(
            (text, { start, end, key }) =>
              `${text.slice(0, start)}get ${key?.name}() { return this.${language}; }${text.slice(end)}`,
            code,
          );
      },
    },
    {
      name: 'calculator-minify',
      apply: 'build',
      renderChunk: {
        order: 'post',
        // About 3% smaller than esbuild leaves it.
        async handler(code, { moduleIds }) {
          if (!moduleIds.some((id) => BUDGETED.test(id))) return undefined;
          return (
            await minify(code, {
              module: true,
              ecma: 2020,
              compress: { passes: 2, pure_getters: true },
            })
          ).code;
        },
      },
    },
  ];
}
