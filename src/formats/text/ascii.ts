// For code that reads a file's bytes, and makes no string of them.

export const TAB = 9;
export const LINE_FEED = 10;
export const RETURN = 13;
export const SPACE = 32;
export const QUOTE = 34;
export const APOSTROPHE = 39;
export const PLUS = 43;
export const COMMA = 44;
export const MINUS = 45;
export const POINT = 46;
export const ZERO = 48;
export const COLON = 58;
export const LETTER_T = 84;
export const LETTER_Z = 90;

/** Made when first needed, as Jest's jsdom has no `TextDecoder` and must still import this. */
let utf8: InstanceType<typeof TextDecoder> | undefined;

export function textIn(bytes: Uint8Array, start: number, end: number): string {
  // A byte-order mark inside a file is a character like any other.
  utf8 ??= new TextDecoder('utf-8', { ignoreBOM: true });
  return utf8.decode(bytes.subarray(start, end));
}
