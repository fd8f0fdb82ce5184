/** The width of a line of Source Sans 3. */
export type TextMeasure = (text: string, size: number, bold?: boolean) => number;

/** For a browser, where the page has loaded the font. */
export function canvasMeasure(): TextMeasure {
  const context = document.createElement('canvas').getContext('2d');
  if (!context) throw new Error('This browser cannot measure text.');
  return (text, size, bold) => {
    context.font = `${bold ? 600 : 400} ${size}px 'Source Sans 3', system-ui, sans-serif`;
    return context.measureText(text).width;
  };
}

export function wrapText(text: string, width: number, widthOf: (line: string) => number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ').filter(Boolean)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}
