import type { ViteUserConfig } from 'astro';
import { LANGUAGES } from '../../i18n/language.ts';

type Plugin = NonNullable<ViteUserConfig['plugins']>[number];

const OWNED = new RegExp(`(?:/calculator/island-|\\?only=)(${LANGUAGES.join('|')})(?:\\.tsx)?$`);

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
 * Holds the calculator to its size budget. Each language's island gets its own copy of our modules, with that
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
        if (ssr || !language || !/^\..*\.tsx?$/.test(source)) return undefined;
        const module = await this.resolve(source, importer);
        return module && `${module.id}?only=${language}`;
      },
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
  ];
}
