// The element as HTML text, for a page that is written and not drawn.
import { dashed } from '../../options/index.js';

/** By the names of their options. `true` is an attribute without a value. */
export type TagAttributes = Record<string, string | number | boolean>;

/** A parser would turn a bare carriage return into a line feed. */
export function escapeHTML(text: string): string {
  const entities: Record<string, string> = { '&': '&amp;', '"': '&quot;', '<': '&lt;', '\r': '&#13;' };
  return text.replace(/[&"<\r]/g, (sign) => entities[sign]);
}

function writeAttribute([name, value]: [string, TagAttributes[string]]): string {
  if (value === true) return dashed(name);
  return `${dashed(name)}="${value === false ? 'off' : escapeHTML(`${value}`)}"`;
}

/** `inside` is markup. */
export function writeTag(attributes: TagAttributes, inside = ''): string {
  const words = ['lexicon-rainbow', ...Object.entries(attributes).map(writeAttribute)];
  return `<${words.join(' ')}>${inside}</lexicon-rainbow>`;
}
