export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** Windows-1252 from 0x80 to 0x9F; the rest of it is Latin-1. */
const WINDOWS_EXTRAS = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** UTF-8 for Latin and Greek letters and punctuation: no Portuguese in Windows-1252 spells these byte runs. */
const UTF8_OR_WINDOWS_EXTRA =
  /[\u00c2\u00c3\u00ce\u00cf][\u0080-\u00bf]|\u00e2[\u0080-\u00bf]{2}|[\u0080-\u009f]/g;
const CHUNK = 8192;

function decodeRun(run: string): string {
  if (run.length === 1) return WINDOWS_EXTRAS.charAt(run.charCodeAt(0) - 0x80);
  return decodeURIComponent(run.replace(/./gs, (byte) => `%${byte.charCodeAt(0).toString(16)}`));
}

/** By its byte-order mark, or by the zero bytes that Latin text has in every other place. */
function utf16Order(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 512);
  const zeros = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > sample.length / 4) return 'utf-16le';
  return zeros(0) > sample.length / 4 ? 'utf-16be' : undefined;
}

/** The one place where users' bytes become text. */
export function decodeText(bytes: Uint8Array): { readonly text: string; readonly encoding: Encoding } {
  const order = utf16Order(bytes);
  if (order) return { text: new TextDecoder(order).decode(bytes), encoding: order };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), encoding: 'utf-8' };
  } catch {
    // A file that was joined or edited in two programs may be UTF-8 but for a few bytes.
    const body = bytes[0] === 0xef && bytes[1] === 0xbb ? bytes.subarray(3) : bytes;
    const parts: string[] = [];
    for (let start = 0; start < body.length; start += CHUNK)
      parts.push(String.fromCharCode(...body.subarray(start, start + CHUNK)));
    return { text: parts.join('').replace(UTF8_OR_WINDOWS_EXTRA, decodeRun), encoding: 'windows-1252' };
  }
}
