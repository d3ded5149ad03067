import type { SvgNode } from '../../draw/svg/node.js';
import { toCanvas } from './canvas.js';

/** The node that each element was last made to match. */
const drawn = new WeakMap<Element, SvgNode>();

export function createSvg(tag: string): SVGElement {
  return document.createElementNS('http://www.w3.org/2000/svg', tag);
}

function patchElement(element: Element, node: SvgNode): void {
  const { attributes, content, picture } = node;
  const old = drawn.get(element);
  drawn.set(element, node);
  for (const name in old?.attributes) {
    if (attributes[name] === undefined) element.removeAttribute(name);
  }
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== undefined && value !== old?.attributes[name]) element.setAttribute(name, `${value}`);
  }
  if (picture) {
    if (!old) element.append(toCanvas(picture));
    else if (picture !== old.picture) toCanvas(picture, element.firstChild as HTMLCanvasElement);
  } else if (typeof content !== 'string') {
    if (content.length || old?.content.length) patch(element, content);
  } else if (content !== old?.content) {
    element.textContent = content;
  }
}

/**
 * Makes an element's children match the nodes, touching only what differs. A picture becomes a canvas,
 * since an image would need a URL, which is slow to make and which a Content-Security-Policy may forbid.
 */
export function patch(parent: Element, nodes: readonly SvgNode[]): void {
  let next = parent.firstElementChild;
  for (const node of nodes) {
    const current = next;
    next = current?.nextElementSibling ?? null;
    const tag = node.picture ? 'foreignObject' : node.tag;
    const element = current?.localName === tag ? current : createSvg(tag);
    patchElement(element, node);
    if (!current) parent.append(element);
    else if (element !== current) current.replaceWith(element);
  }
  while (next) {
    const extra = next;
    next = next.nextElementSibling;
    extra.remove();
  }
}
