import type { Drawing, Layer, Shape } from '../figures/drawing.ts';
import { COLOURS, DASHES, strokeWidth } from '../figures/palette.ts';
import { usualTextSize } from '../figures/pen.ts';

/** A drawing is sized so that its usual text comes out at this many pixels. */
const TEXT_PIXELS = 14;
const PIXELS_PER_POINT = 4 / 3;
const FONT = "'Source Sans 3', system-ui, sans-serif";

/** Control characters are not allowed in XML, even escaped. */
export function escapeXml(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const rounded = (value: number): number => Math.round(value * 100) / 100;

/** On a `page` the colours are `--drawing-<layer>` where the theme sets them; a `file` stands alone on white. */
export function drawingSvg(drawing: Drawing, target: 'page' | 'file' = 'file'): string {
  const { left, bottom, right, top } = drawing.bounds;
  const scale = TEXT_PIXELS / usualTextSize(drawing);
  const x = (value: number): number => rounded((value - left) * scale);
  const y = (value: number): number => rounded((top - value) * scale);
  const colour = (layer: Layer): string =>
    target === 'page' ? `var(--drawing-${layer},${COLOURS[layer]})` : COLOURS[layer];

  const element = (shape: Shape): string => {
    if (shape.type === 'text') {
      const place = `translate(${x(shape.at[0])} ${y(shape.at[1])})${shape.angle ? ` rotate(${rounded(-shape.angle)})` : ''}`;
      const font = `font-size="${rounded(shape.size * scale)}"${shape.bold ? ' font-weight="600"' : ''}`;
      return `<text transform="${place}" ${font} text-anchor="${shape.anchor ?? 'start'}" style="fill:${colour(shape.layer)}">${escapeXml(shape.text)}</text>`;
    }
    const stroke = (shape.type === 'path' && shape.stroke) || 'solid';
    const styles = shape.fill ? [`fill:${colour(shape.layer)}`, `fill-opacity:${rounded(shape.fill)}`] : [];
    if (stroke !== 'none') {
      styles.push(
        `stroke:${colour(shape.layer)}`,
        `stroke-width:${rounded(strokeWidth(shape.layer, stroke) * PIXELS_PER_POINT)}`,
      );
      if (DASHES[stroke].length > 0)
        styles.push(
          `stroke-dasharray:${DASHES[stroke].map((dash) => rounded(dash * PIXELS_PER_POINT)).join(' ')}`,
        );
    }
    const outline =
      shape.type === 'circle'
        ? `circle cx="${x(shape.centre[0])}" cy="${y(shape.centre[1])}" r="${rounded(shape.radius * scale)}"`
        : `path d="M${shape.points.map((point) => `${x(point[0])} ${y(point[1])}`).join('L')}${shape.closed ? 'Z' : ''}"`;
    return `<${outline} style="${styles.join(';')}"/>`;
  };

  const [width, height] = [x(right), y(bottom)];
  const title = escapeXml(drawing.title);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="${title}" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONT}" fill="none" stroke-linejoin="round">`,
    target === 'file' ? `<title>${title}</title><rect width="${width}" height="${height}" fill="#fff"/>` : '',
    ...drawing.shapes.map(element),
    '</svg>',
  ].join('');
}
