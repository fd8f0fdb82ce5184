import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A layer may import only those before it: data flows one way (docs/architecture.md).
const LAYERS = ['core', 'i18n', 'input', 'report', 'catalog', 'figures', 'output', 'publish', 'site', 'cli'];
const RUNS_IN_BROWSERS = ['i18n', 'input', 'report', 'catalog'];

function forbiddenImports(layer) {
  const later = LAYERS.slice(LAYERS.indexOf(layer) + 1);
  const patterns = [
    { regex: `^(\\.\\./)+(${later.join('|')})/`, message: `${layer} comes before that layer.` },
  ];
  if (layer === 'core') patterns.push({ regex: '^[^.]', message: 'The core has no dependency.' });
  if (RUNS_IN_BROWSERS.includes(layer))
    patterns.push({ regex: '^node:', message: `${layer} runs in browsers too.` });
  return patterns;
}

export default defineConfig(
  { ignores: ['dist/', 'lib/', 'generated/', '.astro/'] },
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.{ts,tsx}', 'scripts/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  LAYERS.slice(0, -1).map((layer) => ({
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: forbiddenImports(layer) }] },
  })),
);
