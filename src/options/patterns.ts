// Long patterns are written in parts, so that each part can have its comment.

/** The source of a pattern that matches any one of these. */
export function anyOf(...parts: RegExp[]): string {
  return `(?:${parts.map(({ source }) => source).join('|')})`;
}

/** The source of a pattern that matches these one after another. */
export function inSequence(...parts: RegExp[]): string {
  return parts.map(({ source }) => source).join('');
}
