// The text that a reader sees in a table's cell.

export type StyleOf = (element: Element) => CSSStyleDeclaration;

/** By name, as markup is often copied without its stylesheet. From `.sortkey` on, the classes are Wikipedia's. */
const UNSEEN =
  '[hidden], style, script, noscript, title, desc, rt, rp, details:not([open]) > :not(summary), .sortkey, sup.reference, .mw-editsection, .navbar';
const FOR_SCREEN_READERS = '.sr-only, .visually-hidden, .visuallyhidden, .screen-reader-text';
/** What stands apart from its neighbours. An old price that is struck out is no part of the new one. */
const APART = 'br, hr, div, p, li, dt, dd, td, th, caption, h1, h2, h3, h4, h5, h6, del, s';
const BREAK = '\0';

/** Soft hyphens, spaces of no width, and marks of direction. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
/** Persian and emoji need their joiners, but Latin letters and digits do not. */
const IDLE_JOINER = /(?<=^|[ -~])[\u200c\u200d]|[\u200c\u200d](?=$|[ -~])/g;

export function isHidden(element: Element, styleOf: StyleOf): boolean {
  const { display, visibility } = styleOf(element);
  return element.hasAttribute('hidden') || display === 'none' || visibility === 'collapse';
}

/** Clipped to nothing, or moved far off the page. */
function isForScreenReaders(element: Element, style: CSSStyleDeclaration): boolean {
  if (element.matches(FOR_SCREEN_READERS)) return true;
  if (style.position !== 'absolute' && style.position !== 'fixed') return false;
  const isClipped = /^rect\([01]px,? [01]px/.test(style.clip) || /^inset\((50|100)%/.test(style.clipPath);
  return isClipped || parseFloat(style.width) <= 1 || parseFloat(style.left) < -900;
}

/** What a superscript adds to the text `before` it: "m²" and "1st" keep theirs, and a footnote's mark is dropped. */
function readRaised(before: string, raised: string, element: Element): string {
  if (/^\s*[[(*†‡§]/.test(raised) || element.closest('a[href^="#"]') || element.querySelector('a')) return '';
  // The 3 of "2×10³" is a power. Marked as one, the cell is refused and not misread.
  if (/[×x·]\s*10$/.test(before) || (before.endsWith('10') && /^[-−]\d/.test(raised))) return `^${raised}`;
  if (/[\d%)]\s*$/.test(before)) return /^(st|nd|rd|th|e|er|re)$/.test(raised) ? raised : '';
  // Units are short, so the 2 of "Spain²" is a mark.
  return /\p{L}{4}$/u.test(before) && /^(\d[\d,]*|[a-z])$/.test(raised) ? '' : raised;
}

/** Adds the text within an element to `pieces`. */
function gather(parent: Element, pieces: string[], styleOf: StyleOf): void {
  const { visibility, opacity, fontSize } = styleOf(parent);
  if (visibility === 'hidden' || opacity === '0') return;
  for (const node of parent.childNodes) {
    if (node.nodeType === Node.TEXT_NODE && parseFloat(fontSize) !== 0) pieces.push((node as Text).data);
    if (node.nodeType !== Node.ELEMENT_NODE) continue;
    const child = node as Element;
    if (child.matches(UNSEEN) || isHidden(child, styleOf)) continue;
    const style = styleOf(child);
    if (isForScreenReaders(child, style)) {
      // Without its slash, a stacked ½ would be 12.
      if (/^[+/]$/.test(child.textContent)) pieces.push(child.textContent);
    } else if (child.localName === 'sup' || style.verticalAlign === 'super') {
      const raised: string[] = [];
      gather(child, raised, styleOf);
      pieces.push(readRaised(pieces.slice(-4).join('').slice(-20), raised.join(''), child));
    } else {
      const gap = child.matches(APART) || /^(block|flex|grid|list-item)/.test(style.display) ? [BREAK] : [];
      pieces.push(...gap);
      gather(child, pieces, styleOf);
      pieces.push(...gap);
    }
  }
}

/** Without sort keys, footnote marks and what is only for screen readers. */
export function seenText(cell: Element, styleOf: StyleOf): string {
  const pieces: string[] = [];
  gather(cell, pieces, styleOf);
  const lines = pieces
    .join('')
    .replace(INVISIBLE, '')
    .replace(IDLE_JOINER, '')
    .replace(/\s+/g, ' ')
    .split(BREAK);
  return (
    lines
      .map((line) => line.trim())
      .filter(Boolean)
      // With only a space between them, 12 above 345 would be read as 12,345.
      .map((line, at, all) =>
        /^\d{3}(?!\d)/.test(line) && /\d$/.test(all[at - 1] ?? '') ? `/ ${line}` : line,
      )
      .join(' ')
  );
}
