// An old page places its chart by rules such as `#box > svg`, which the element does not match.
import { DEFAULT_PLACE, type Style } from './box.js';

const PLACING = [
  ...['position', 'top', 'right', 'bottom', 'left', 'float', 'z-index', 'transform'],
  ...['width', 'min-width', 'max-width', 'height', 'min-height', 'max-height'],
  ...['margin-top', 'margin-right', 'margin-bottom', 'margin-left'],
];

const DEFAULT_SIZE = { width: DEFAULT_PLACE.width, height: DEFAULT_PLACE.height };

interface Styles {
  /** What the chain has said of the place. A rule wins over it only by `!important`. */
  place: Style;
  picture: Style;
}

const styled = new WeakMap<Element, Styles & { fromPage: Style }>();

function setStyle({ style }: ElementCSSInlineStyle, values: Style, priority?: 'important'): void {
  for (const [name, value] of Object.entries(values)) style.setProperty(name, value, priority);
}

function readPlacing(probe: Element): Style {
  const computed = getComputedStyle(probe);
  return Object.fromEntries(PLACING.map((name) => [name, computed.getPropertyValue(name)]));
}

/** What the page's rules would change about an `<svg>` in the element's place. */
function askPage(element: HTMLElement, place: Style): Style {
  const probe = element.ownerDocument.createElementNS('http://www.w3.org/2000/svg', 'svg');
  probe.id = element.id;
  // Any rule wins over these attributes, so that `height: auto` shows too.
  for (const [name, value] of Object.entries(DEFAULT_SIZE)) probe.setAttribute(name, value);
  // Without a box, a computed width is still "100%", and not pixels.
  setStyle(probe, { display: 'none' }, 'important');
  setStyle(probe, place);
  element.before(probe);
  const withRules = readPlacing(probe);
  setStyle(probe, Object.fromEntries(PLACING.map((name) => [name, 'initial'])), 'important');
  setStyle(probe, { ...DEFAULT_SIZE, ...place }, 'important');
  const without = readPlacing(probe);
  probe.remove();
  return Object.fromEntries(Object.entries(withRules).filter(([name, value]) => value !== without[name]));
}

/** It touches the element only if other rules apply by now, so that a style that the page has set on it stays. */
export function followRules(element: HTMLElement): void {
  const styles = styled.get(element);
  if (!styles || JSON.stringify(askPage(element, styles.place)) === JSON.stringify(styles.fromPage)) return;
  applyStyles(element, styles);
}

/** A media query may choose other rules, and a style sheet may come after the script. */
function askAgain(): void {
  document.querySelectorAll('lexicon-rainbow').forEach(followRules);
}

/** Gives the element the place and size that an `<svg>` would have. */
export function applyStyles(element: HTMLElement, { place, picture }: Styles): void {
  const fromPage = askPage(element, place);
  for (const name of Object.keys(styled.get(element)?.fromPage ?? {})) element.style.removeProperty(name);
  setStyle(element, { ...DEFAULT_PLACE, ...picture, ...place, ...fromPage });
  styled.set(element, { place, picture, fromPage });
  for (const type of ['resize', 'load']) window.addEventListener(type, askAgain);
}
