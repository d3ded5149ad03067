import type { Picture } from '../dense/paint.js';
import { type Inherited, OPAQUE, withoutAlpha } from './alpha.js';
import { MARKUP_TAG, type SvgNode } from './node.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** XML has no way to write most control characters, or half of a surrogate pair. */
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escape(value: string | number): string {
  return `${value}`.replace(/[&<>"]/g, (sign) => ENTITIES[sign]).replace(NOT_XML, '\ufffd');
}

/** `encode` gives a data URL for a picture. */
export function toMarkup(
  { tag, attributes: given, content, picture }: SvgNode,
  encode: (picture: Picture) => string,
  inherited: Inherited = OPAQUE,
): string {
  if (tag === MARKUP_TAG) return content as string;
  const { attributes, handedDown } = withoutAlpha(given, inherited);
  const all = picture ? { ...attributes, href: encode(picture) } : attributes;
  const written = Object.entries(all)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escape(value)}"`))
    .join('');
  const inside =
    typeof content === 'string'
      ? escape(content)
      : content.map((child) => toMarkup(child, encode, handedDown)).join('');
  return inside ? `<${tag}${written}>${inside}</${tag}>` : `<${tag}${written}/>`;
}
