/** At any line end. Most files have only `\n`, which splits faster than a pattern. */
export function splitLines(text: string): string[] {
  return text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
}

/** Only this many characters are looked at to tell a format or a separator. */
export const SNIFFED = 1_000_000;

export function headOf(text: string): string {
  return text.slice(0, SNIFFED);
}
