import type { SvgNode } from '../draw/node.js';
import { toCanvas } from './canvas.js';

const drawn = new WeakMap<Element, SvgNode>();

export function createSvg(tag: string): SVGElement {
  return document.createElementNS('http://www.w3.org/2000/svg', tag);
}

/**
 * Makes an element's children match the nodes, touching only what differs. A picture becomes a canvas,
 * since an image would need an address, which is slow to make and which a strict policy forbids.
 */
export function patch(parent: Element, nodes: readonly SvgNode[]): void {
  let next = parent.firstElementChild;
  for (const node of nodes) {
    const { attributes, content, picture } = node;
    const tag = picture ? 'foreignObject' : node.tag;
    const element = next?.localName === tag ? next : createSvg(tag);
    const current = next;
    next = next?.nextElementSibling ?? null;
    const old = drawn.get(element);
    drawn.set(element, node);
    for (const name in old?.attributes) if (attributes[name] === undefined) element.removeAttribute(name);
    for (const name in attributes) {
      const value = attributes[name];
      if (value !== undefined && value !== old?.attributes[name]) element.setAttribute(name, value as string);
    }
    if (picture) {
      if (!old) element.append(toCanvas(picture));
      else if (picture !== old.picture) toCanvas(picture, element.firstChild as HTMLCanvasElement);
    } else if (typeof content !== 'string') patch(element, content);
    else if (content !== old?.content) element.textContent = content;
    if (!current) parent.append(element);
    else if (element !== current) current.replaceWith(element);
  }
  while (next) {
    const extra = next;
    next = next.nextElementSibling;
    extra.remove();
  }
}
