/** At any line end. Most files have only `\n`, which splits faster than a pattern. */
export function splitLines(text: string): string[] {
  return text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
}
