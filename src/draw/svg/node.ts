import { inOwnDirection } from '../../options/direction.js';
import type { Picture } from '../dense/paint.js';

export type Attributes = Record<string, string | number | undefined>;

/** One description of the drawing, from which the live SVG, the SVG file and the PNG are all made. */
export interface SvgNode {
  tag: string;
  attributes: Attributes;
  /** Other nodes, or text. */
  content: SvgNode[] | string;
  /** The pixels of an `image` that holds dense ribbons. */
  picture?: Picture;
}

/** Of a node whose content is a page's own SVG markup, which is written as it is. */
export const MARKUP_TAG = 'markup';

export interface Point {
  x: number;
  y: number;
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function node(tag: string, attributes: Attributes, content: SvgNode[] | string = []): SvgNode {
  for (const name in attributes) {
    const value = attributes[name];
    if (typeof value === 'number') attributes[name] = round(value);
  }
  return { tag, attributes, content };
}

export function round(value: number): number {
  return Math.round(value * 100) / 100;
}

export function rect(x: number, y: number, width: number, height: number, more: Attributes): SvgNode {
  return node('rect', { x, y, width: Math.max(0, width), height: Math.max(0, height), ...more });
}

/** Text with its middle at `y`. Baselines are set by hand, as not every viewer knows `dominant-baseline`. */
export function text(content: string, x: number, y: number, size: number, more: Attributes = {}): SvgNode {
  return node('text', { x, y: y + size * 0.35, 'font-size': size, ...more }, inOwnDirection(content));
}

/** Turns text about a place, so that it reads upwards. */
export function turned(x: number, y: number): string {
  return `rotate(-90 ${round(x)} ${round(y)})`;
}

/** A nested `svg` clips without an id, which `<base href>` or a second chart could break. */
export function clipped({ x, y, width, height }: Box, content: SvgNode[]): SvgNode {
  return node('svg', { x, y, width, height, overflow: 'hidden' }, content);
}

export function collide(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
