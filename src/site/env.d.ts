/// <reference types="astro/client" />
import type {} from '@astrojs/starlight';
import type { MarkdownHeading } from 'astro';
import type { AstroComponentFactory } from 'astro/runtime/server/index.js';

// Starlight's types need this one, which Astro writes only during a build. With it a fresh clone type-checks.
declare module 'astro:content' {
  interface RenderResult {
    headings: MarkdownHeading[];
    Content: AstroComponentFactory;
  }
}
