// A page's own marks as markup that needs no page.
import { toCss } from '../../draw/color.js';
import { opacityOf, splitAlpha } from '../../draw/svg/alpha.js';
import { readComputedColor } from '../dom/computed-color.js';

/** Each property that takes a colour, with the one that holds its opacity. */
const OPACITIES = {
  fill: 'fill-opacity',
  stroke: 'stroke-opacity',
  'stop-color': 'stop-opacity',
  'flood-color': 'flood-opacity',
};

function dependsOnPage(value: string): boolean {
  return /var\(|currentcolor/i.test(value);
}

function computedValue(computed: CSSStyleDeclaration, name: string): string {
  return computed.getPropertyValue(name).replace(/currentcolor/i, computed.color);
}

function writeOutColors(copy: SVGElement, computed: CSSStyleDeclaration): void {
  const { style, attributes } = copy;
  for (const name of [...style]) {
    if (dependsOnPage(style.getPropertyValue(name))) style.setProperty(name, computed.getPropertyValue(name));
  }
  for (const attribute of attributes) {
    if (dependsOnPage(attribute.value)) attribute.value = computedValue(computed, attribute.name);
  }
}

function paintOf(mark: Element, name: string): { color: string; alpha: number } {
  const paint = computedValue(getComputedStyle(mark), name);
  const isColor = CSS.supports('color', paint);
  return splitAlpha(isColor ? toCss(readComputedColor(paint)) : paint);
}

/** As `withoutAlpha` does for the chart's marks. It writes a style, which wins over a layer's own style sheet. */
function moveAlphaToOpacity(copy: SVGElement, mark: Element): void {
  for (const [name, opacityName] of Object.entries(OPACITIES)) {
    const { color, alpha } = paintOf(mark, name);
    // An opaque mark must not inherit the opacity that its parent is given here.
    if (alpha === 1 && paintOf(mark.parentElement as Element, name).alpha === 1) continue;
    const opacity = Number(getComputedStyle(mark).getPropertyValue(opacityName));
    copy.removeAttribute(opacityName);
    copy.style.setProperty(opacityName, `${opacityOf({ alpha, opacity })}`);
    if (alpha === 1) continue;
    copy.removeAttribute(name);
    copy.style.setProperty(name, color);
  }
}

/** A layer's marks, with the colours that CSS gives them written out. */
export function copyMarks(group: SVGElement): string {
  if (!group.childElementCount) return '';
  const copy = group.cloneNode(true) as SVGElement;
  const copies = copy.querySelectorAll<SVGElement>('*');
  group.querySelectorAll('*').forEach((mark, at) => {
    writeOutColors(copies[at], getComputedStyle(mark));
    moveAlphaToOpacity(copies[at], mark);
  });
  // Lit leaves comments as its markers.
  return new XMLSerializer().serializeToString(copy).replace(/<!--.*?-->/gs, '');
}
