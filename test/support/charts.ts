import { textMeasure } from '../../src/output/pdf/fonts.ts';
import { readFonts } from '../../src/publish/fonts.ts';

export const measure = textMeasure(readFonts());

/** Fifteen lines from the origin: the load that each side carries on each soil. */
export const FAN = {
  title: 'Load by stress',
  legend: 'Curves: side (cm)',
  x: { title: 'Stress', quantity: 'soilStress', domain: [0, 500] },
  y: { title: 'Load', quantity: 'force', domain: [0, 1500] },
  curves: Array.from({ length: 15 }, (_, index) => 60 + 10 * index).map((side) => ({
    label: String(side),
    points: [10, 600].map((stress) => [stress, stress * (side / 100) ** 2]),
  })),
  reading: { point: [200, 450], from: 'x', text: '200 kPa and 150 cm give 450 kN' },
};

const GROUP = /<g style="[^"]*font-size:(\S+?)px;text-anchor:(\w+)(;font-weight:600)?">(.*?)<\/g>/g;
const TEXT = /<text x="(\S+?)" y="(\S+?)"(?: transform="rotate\((\S+) [^"]*")?>([^<]*)</g;

/** Each text of one of our SVGs, with the corners of its capitals. */
export function svgTexts(svg) {
  const texts = [...svg.matchAll(GROUP)].flatMap(([, size, anchor, bold, inner]) =>
    [...inner.matchAll(TEXT)].map(([, x, y, angle = 0, escaped]) => ({
      size,
      anchor,
      bold,
      x,
      y,
      angle,
      escaped,
    })),
  );
  if (texts.length !== svg.split('<text').length - 1)
    throw new Error('Some text of the SVG was not understood.');
  return texts.map(({ size, anchor, bold, x, y, angle, escaped }) => {
    const text = escaped.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
    const width = measure(text, Number(size), Boolean(bold));
    const start = -width * { start: 0, middle: 0.5, end: 1 }[anchor];
    const [cos, sin] = [Math.cos, Math.sin].map((of) => of((angle * Math.PI) / 180));
    const corner = (u, v) => [Number(x) + u * cos - v * sin, Number(y) + u * sin + v * cos];
    const top = -0.72 * size;
    const corners = [
      corner(start, 0),
      corner(start + width, 0),
      corner(start + width, top),
      corner(start, top),
    ];
    return { text, corners, centre: corner(start + width / 2, -0.33 * size) };
  });
}

/** By separating axes, which is not how the labels were placed. */
function touch(one, other) {
  return [one, other].every((corners) =>
    [1, 3].every((index) => {
      const axis = [corners[index][0] - corners[0][0], corners[index][1] - corners[0][1]];
      const [a, b] = [one, other].map((points) => points.map(([x, y]) => x * axis[0] + y * axis[1]));
      return Math.max(...a) > Math.min(...b) && Math.max(...b) > Math.min(...a);
    }),
  );
}

/** Texts that overlap one another or leave the picture. */
export function textFaults(svg) {
  const texts = svgTexts(svg);
  const [width, height] = /viewBox="0 0 (\S+) (\S+?)"/.exec(svg).slice(1).map(Number);
  return texts.flatMap(({ text, corners }, index) => [
    ...(corners.some(([x, y]) => x < -0.5 || y < -0.5 || x > width + 0.5 || y > height + 0.5)
      ? [`"${text}" is cut off`]
      : []),
    ...texts
      .slice(0, index)
      .flatMap((other) => (touch(corners, other.corners) ? [`"${text}" overlaps "${other.text}"`] : [])),
  ]);
}
