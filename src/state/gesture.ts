import type { Span } from '../data/input.js';
import { axisY, type Frame } from '../draw/frame.js';
import type { Point } from '../draw/svg/node.js';
import type { Layout } from '../layout/layout.js';
import { ascending, clamp } from '../layout/scale.js';
import { zoomTo } from '../layout/zoom.js';
import type { Options } from '../options/index.js';

/** What a drag does. `zoom` and `select` brush a part of the plot, and act when the pointer lifts. */
export type GestureKind = 'zoom' | 'select' | 'pan' | 'pinch' | 'none';

/** A press that moves further than this many pixels is a drag. */
const DRAG = 6;
/** Two fingers count as at least this share of the plot apart, so that a pinch cannot zoom without end. */
const CLOSEST = 0.02;

/** From 0 to 1 across the plot. */
export function across(frame: Frame, x: number): number {
  return (x - frame.x) / frame.width;
}

/** What a drag from a place would do. */
export function gestureKindAt(
  { x, y }: Point,
  frame: Frame,
  { zoomable, selectable }: Options,
  { zoomed, shiftKey }: { zoomed: boolean; shiftKey: boolean },
): GestureKind {
  // A drag may start a little left of the plot, so that it can take in the axis's very start.
  if (x < frame.x - 2 * DRAG || y < frame.y) return 'none';
  if (y > axisY(frame)) return zoomable && zoomed ? 'pan' : 'none';
  if (shiftKey && selectable) return 'select';
  return zoomable ? 'zoom' : 'none';
}

/** The distance between one or two fingers, and their middle, in shares of the plot. */
function grip(frame: Frame, fingers: Map<number, number>): { spread: number; middle: number } {
  const [a, b = a] = Array.from(fingers.values(), (x) => across(frame, x));
  return { spread: Math.max(CLOSEST, Math.abs(b - a)), middle: (a + b) / 2 };
}

/** From a press until a pointer lifts. Only movement across the chart counts. */
export class Gesture {
  readonly kind: GestureKind;
  dragging: boolean;
  /** Each pointer's x at the start, and now. */
  readonly #starts: Map<number, number>;
  readonly #places: Map<number, number>;
  readonly #startZoom: Span | null;

  /** `pointers` maps each pointer's id to its x in the chart. */
  constructor(kind: GestureKind, pointers: Map<number, number>, zoom: Span | null) {
    this.kind = kind;
    this.dragging = kind === 'pinch';
    this.#starts = new Map(pointers);
    this.#places = new Map(pointers);
    this.#startZoom = zoom;
  }

  has(pointer: number): boolean {
    return this.#starts.has(pointer);
  }

  /** The pinch that a second finger makes of this gesture. */
  withFinger(pointer: number, x: number, zoom: Span | null): Gesture {
    return new Gesture('pinch', new Map(this.#places).set(pointer, x), zoom);
  }

  move(pointer: number, x: number): void {
    this.#places.set(pointer, x);
    this.dragging ||= Math.abs(x - (this.#starts.get(pointer) ?? x)) > DRAG;
  }

  /** The part of the plot that is brushed, from 0 to 1. Nothing when the pointer is back where it began. */
  brushed(frame: Frame): Span | undefined {
    const ends = [...this.#starts.values(), ...this.#places.values()];
    const part = ascending(ends.map((x) => clamp(across(frame, x), 0, 1)));
    return (part[1] - part[0]) * frame.width > DRAG / 2 ? part : undefined;
  }

  /** For a pan or a pinch: the zoom in which each finger is still over the value that it came down on. */
  zoom(layout: Layout, frame: Frame): Span | null {
    const start = grip(frame, this.#starts);
    const now = grip(frame, this.#places);
    const size = start.spread / now.spread;
    const from = start.middle - now.middle * size;
    return zoomTo(layout, this.#startZoom, [from, from + size]);
  }
}
