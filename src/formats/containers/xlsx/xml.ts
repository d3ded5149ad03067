// As much of XML as a workbook uses, in one pass and with no tree. Node and workers have no `DOMParser`.

/** Names come without their namespace's prefix. */
export interface Visitor {
  open?(name: string, attributes: Map<string, string>): void;
  /** `text` is what has stood since the last tag: all of it, for an element that has no children. */
  close?(name: string, text: string): void;
}

/** `<row`, `</row` or `<x:row` */
const TAG_START = /<(\/?)(?:[^\s:/<>]+:)?([^\s:/<>]+)/y;
/** ` r="A1"` or ` r:id='rId1'` */
const ATTRIBUTE = /\s+(?:[^\s:=/<>]+:)?([^\s:=/<>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const TAG_END = /\s*(\/?)>/y;
/** `&#65;`, `&#x41;` or `&amp;` */
const ENTITY = /&(?:#(\d{1,7}|x[\da-fA-F]{1,6})|(lt|gt|amp|quot|apos));/g;
const NAMED: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const CDATA = '<![CDATA[';
/** What starts and ends the things that are no elements. */
const SECTIONS = [
  [CDATA, ']]>'],
  ['<!--', '-->'],
  ['<?', '?>'],
];

function unescape(text: string): string {
  if (!text.includes('&')) return text;
  // With a zero before it, `x41` is a hex number, and `65` stays 65.
  return text.replace(ENTITY, (_, code, name) => NAMED[name] ?? String.fromCodePoint(Number(`0${code}`)));
}

function matchAt(pattern: RegExp, xml: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(xml);
}

function malformed(): never {
  throw new Error('its XML is malformed');
}

export function scan(xml: string, { open, close }: Visitor): void {
  let at = 0;
  let depth = 0;
  let text = '';
  for (let start = xml.indexOf('<'); start >= 0; start = xml.indexOf('<', at)) {
    text += unescape(xml.slice(at, start));
    if ('!?'.includes(xml[start + 1])) {
      // A DOCTYPE is not allowed in a workbook, so no entity is ever expanded.
      const [opening, closing] = SECTIONS.find(([mark]) => xml.startsWith(mark, start)) ?? malformed();
      const end = xml.indexOf(closing, start + opening.length);
      if (end < 0) malformed();
      if (opening === CDATA) text += xml.slice(start + opening.length, end);
      at = end + closing.length;
      continue;
    }
    const [tag, isEndTag, name] = matchAt(TAG_START, xml, start) ?? malformed();
    at = start + tag.length;
    const attributes = new Map<string, string>();
    for (let found; (found = matchAt(ATTRIBUTE, xml, at)); at += found[0].length) {
      attributes.set(found[1], unescape(found[2] ?? found[3]));
    }
    const [ending, isEmpty] = matchAt(TAG_END, xml, at) ?? malformed();
    at += ending.length;
    if (!isEndTag) {
      depth++;
      text = '';
      open?.(name, attributes);
    }
    if (isEndTag || isEmpty) {
      depth--;
      close?.(name, text);
      text = '';
    }
  }
  if (depth) malformed();
}

export function isTrue(attribute: string | undefined): boolean {
  return attribute === '1' || attribute === 'true';
}
