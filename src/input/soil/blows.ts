/** The standard test counts the blows over this penetration, in cm. */
const PENETRATION = 30;
const NUMBER = String.raw`\d{1,3}(?:[.,]\d+)?`;
const ENTRY = new RegExp(String.raw`^[>≥]?(${NUMBER}|P[HM]?|WO[HR])\+?(?:/(${NUMBER})(?:cm)?)?$`, 'i');

export const LARGEST_COUNT = 3000;

/**
 * A log's entry as blows per 30 cm: `12`, `30/15` (30 blows for 15 cm, so 60), `1/45`, `>50`, or `P/40`, where the
 * sampler sank under its own weight. Undefined when it is none of those.
 */
export function blowCountOf(entry: string): number | undefined {
  const [, blows, penetration = String(PENETRATION)] = ENTRY.exec(entry.replace(/\s/g, '')) ?? [];
  if (blows === undefined) return undefined;
  const number = (text: string): number => Number(text.replace(',', '.')) || 0;
  // A sampler that does not advance is logged as 30/0.
  return Math.min(LARGEST_COUNT, (number(blows) * PENETRATION) / Math.max(1, number(penetration)));
}
