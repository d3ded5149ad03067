// Names on ribbons. In each item the largest are named, down to the first whose name has no room.
import { blend, spanAt } from '../../layout/hit.js';
import type { SelectionMask } from '../../layout/selection.js';
import { composite, textColorOn } from '../color.js';
import { backToFront } from '../layers.js';
import type { Pose } from '../pose.js';
import type { ColoredShapes } from '../shapes.js';
import { type Box, collide, type Point, round, type SvgNode, text } from '../svg/node.js';

/** A label's middle, and its angle in radians. */
interface Place extends Point {
  angle: number;
}

/** What a name is fitted into. */
interface Fitting {
  shapes: ColoredShapes;
  shape: number;
  plot: Box;
  /** Of the name. */
  length: number;
  height: number;
}

/** A longer name could never fit, and is not measured. */
const LONGEST = 100;
/** A name is tested against the ribbon at this many places along each side. */
const PROBES = 5;
/** In radians. */
const NEARLY_UPRIGHT = 0.35;

function middleAt({ shapes, shape, plot }: Fitting, y: number): number {
  const [left, right] = spanAt(shapes.edges, shape, blend(y / plot.height));
  return (Math.max(0, left) + Math.min(plot.width, right)) / 2;
}

/** Points along the two long sides of a label. */
function outlineOf({ x, y, angle }: Place, { length, height }: Fitting): Point[] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return Array.from({ length: 2 * PROBES }, (_, probe) => {
    const along = ((probe % PROBES) / (PROBES - 1) - 0.5) * length;
    const across = (probe < PROBES ? -0.5 : 0.5) * height;
    return { x: x + along * cos - across * sin, y: y + along * sin + across * cos };
  });
}

/** Flat at one end of the ribbon, and else along it, as near to that end as it fits. */
function* placesFor(fitting: Fitting, fromTop: boolean): Generator<Place> {
  const { plot, length, height } = fitting;
  const depth = (distance: number, atTop: boolean): number => (atTop ? distance : plot.height - distance);
  for (const atTop of [fromTop, !fromTop]) {
    const y = depth(height, atTop);
    yield { x: middleAt(fitting, y), y, angle: 0 };
  }
  for (let distance = (length + height) / 2; distance < plot.height - height; distance += height) {
    const y = depth(distance, fromTop);
    const reach = Math.min(length / 3, y, plot.height - y);
    const [upper, lower] = [middleAt(fitting, y - reach), middleAt(fitting, y + reach)];
    // From straight down. Text reads from left to right, and upwards where it is nearly upright.
    const slant = Math.atan2(lower - upper, 2 * reach);
    const x = (upper + lower) / 4 + middleAt(fitting, y) / 2;
    yield { x, y, angle: -Math.PI / 2 };
    yield { x, y, angle: (slant > NEARLY_UPRIGHT ? Math.PI : -Math.PI) / 2 - slant };
  }
}

function boundsOf(points: Point[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

function liesWithin({ shapes, shape, plot }: Fitting, points: Point[]): boolean {
  return points.every(({ x, y }) => {
    if (x < 0 || x > plot.width || y < 0 || y > plot.height) return false;
    const [left, right] = spanAt(shapes.edges, shape, blend(y / plot.height));
    return x >= left && x <= right;
  });
}

/** Whether a shape in front passes through the label: it has some of the points to its left, and some to its right. */
function isCovered({ shapes: { edges, ids }, shape, plot }: Fitting, points: Point[]): boolean {
  const blends = points.map(({ y }) => blend(y / plot.height));
  for (let other = shape + 1; other < ids.length; other++) {
    const pastLeft = points.some(({ x }, at) => x - 1 > spanAt(edges, other, blends[at])[0]);
    if (pastLeft && points.some(({ x }, at) => x + 1 < spanAt(edges, other, blends[at])[1])) return true;
  }
  return false;
}

/** A place for a name, or why there is none. Its box is added to `taken`. */
function findPlace(fitting: Fitting, fromTop: boolean, taken: Box[]): Place | 'hidden' | 'no room' {
  let reason: 'hidden' | 'no room' = 'no room';
  for (const place of placesFor(fitting, fromTop)) {
    const points = outlineOf(place, fitting);
    if (!liesWithin(fitting, points)) continue;
    reason = 'hidden';
    const box = boundsOf(points);
    // Slanted names have large boxes, but cannot meet while each stays on its own ribbon.
    const isSlanted = Math.abs(Math.sin(2 * place.angle)) > 1e-6;
    if (taken.some((other) => collide(box, other)) || isCovered(fitting, points)) continue;
    if (!isSlanted) taken.push(box);
    return place;
  }
  return reason;
}

/** In plot coordinates. */
export function drawRibbonLabels(pose: Pose, mask: SelectionMask | undefined, otherLabels: Box[]): SvgNode[] {
  const { chart, frame } = pose;
  const { layout, settings } = chart;
  const { theme } = settings;
  if (!theme.ribbonLabels || pose.dense || pose.moving) return [];
  const shapes = backToFront(pose);
  const size = theme.fontSize * 0.85;
  const taken = [...otherLabels];
  const widthAt = (at: number): number => shapes.edges[at + 1] - shapes.edges[at];
  const sizeOf = (shape: number): number =>
    widthAt(shape * 4) + (layout.measure ? 0 : widthAt(shape * 4 + 2));
  const candidates = [...shapes.ids.keys()]
    .filter((shape) => Math.max(widthAt(shape * 4), widthAt(shape * 4 + 2)) >= size * 0.9)
    .filter((shape) => mask?.ribbons[shapes.ids[shape]] !== 0)
    .sort((a, b) => sizeOf(b) - sizeOf(a));
  /** For an item, the size of its largest ribbon that had no room for its name. */
  const tooSmall = new Map<string, number>();

  const labels = candidates.flatMap((shape) => {
    const { item, name } = layout.ribbons.at(shapes.ids[shape]);
    if (!name || name === item || sizeOf(shape) < (tooSmall.get(item) ?? 0) * 0.98) return [];
    // A single letter, as in a sequence, needs no padding.
    const length =
      name.length > LONGEST ? Infinity : (theme.measure(name) + (name.length > 1 ? 0.4 : 0)) * size;
    const fitting = { shapes, shape, plot: frame, length, height: size * 1.05 };
    const place = isFinite(length)
      ? findPlace(fitting, layout.measure !== undefined || frame.lanes > 0, taken)
      : 'no room';
    if (place === 'no room' && !tooSmall.has(item)) tooSmall.set(item, sizeOf(shape));
    if (typeof place === 'string') return [];

    const { x, y, angle } = place;
    // Other ribbons may lie beneath, so the colour is judged halfway to opaque.
    const ground = composite(shapes.colors[shape], theme.rgba(theme.background), (theme.opacity + 1) / 2);
    const transform = angle ? `rotate(${round((angle * 180) / Math.PI)} ${round(x)} ${round(y)})` : undefined;
    const label = text(name, x, y, size, { part: 'ribbon-label', fill: textColorOn(ground), transform });
    return { position: shapes.ids[shape], label };
  });
  // In reading order, for those who search or copy a file's text.
  return labels.sort((a, b) => a.position - b.position).map(({ label }) => label);
}
