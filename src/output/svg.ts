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

  const styleOf = (shape: Shape): string => {
    if (shape.type === 'text') {
      return `fill:${colour(shape.layer)};font-size:${rounded(shape.size * scale)}px;text-anchor:${shape.anchor ?? 'start'}${shape.bold ? ';font-weight:600' : ''}`;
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
    return styles.join(';');
  };

  const element = (shape: Shape): string => {
    if (shape.type === 'circle')
      return `<circle cx="${x(shape.centre[0])}" cy="${y(shape.centre[1])}" r="${rounded(shape.radius * scale)}"/>`;
    if (shape.type === 'path')
      return `<path d="M${shape.points.map((point) => `${x(point[0])} ${y(point[1])}`).join('L')}${shape.closed ? 'Z' : ''}"/>`;
    const [across, down] = [x(shape.at[0]), y(shape.at[1])];
    const turn = shape.angle ? ` transform="rotate(${rounded(-shape.angle)} ${across} ${down})"` : '';
    return `<text x="${across}" y="${down}"${turn}>${escapeXml(shape.text)}</text>`;
  };

  // Neighbours share one style, which is most of an abacus's bytes.
  const groups: { style: string; elements: string }[] = [];
  for (const shape of drawing.shapes) {
    const [style, last] = [styleOf(shape), groups.at(-1)];
    if (last?.style === style) last.elements += element(shape);
    else groups.push({ style, elements: element(shape) });
  }

  const [width, height] = [x(right), y(bottom)];
  const title = escapeXml(drawing.title);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="${title}" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONT}" fill="none" stroke-linejoin="round">`,
    target === 'file' ? `<title>${title}</title><rect width="${width}" height="${height}" fill="#fff"/>` : '',
    ...groups.map(({ style, elements }) => `<g style="${style}">${elements}</g>`),
    '</svg>',
  ].join('');
}
