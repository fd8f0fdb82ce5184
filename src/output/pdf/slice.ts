import type { Locale } from '../../i18n/quantities.ts';
import type { Style } from './box.ts';
import type { Fonts } from './fonts.ts';
import type { Area } from './text.ts';

/** What a page cannot break inside: a line, a table's row, a figure. */
export interface Slice extends Area {
  /** Space above and below. Neighbours' spaces overlap, and none is kept at the top of a page. */
  readonly before?: number;
  readonly after?: number;
  /** Stays on the same page as the next. */
  readonly keep?: boolean;
  /** Set above it when it opens a page. */
  readonly header?: Area;
  readonly bookmark?: { readonly title: string; readonly level: number };
  /** For a figure that takes what room the page has left. `height` is then the least that it accepts. */
  readonly grow?: (room: number) => Area | Promise<Area>;
}

/** What every block is set in. */
export interface Column {
  readonly width: number;
  readonly height: number;
  /** Scales the space between blocks and between a table's rows. */
  readonly spacing: number;
  readonly style: Style;
  readonly fonts: Fonts;
  readonly locale: Locale;
}
