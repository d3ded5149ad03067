import { endOfRun } from '../../data/runs.js';
import type { Work } from '../../data/work.js';
import { packColor } from '../../options/color.js';
import { abuts, type ColoredShapes, HAIRLINE, toHairline } from '../shapes.js';
import { type Crowding, gatherCrowds } from './crowds.js';
import { type Paintable, PaintList } from './paint-list.js';

/**
 * Merges shapes from `first` on into one, and gives the first that is left. It stands
 * apart because, as a loop inside its caller's loop, engines compile it again and again.
 */
function mergeRun({ edges, colors }: ColoredShapes, first: number, widest: number, list: PaintList): number {
  const topLeft = edges[first * 4];
  let topRight = -Infinity;
  let footLeft = Infinity;
  let footRight = -Infinity;
  // Sums of premultiplied colour, weighted by width.
  let red = 0;
  let green = 0;
  let blue = 0;
  let alpha = 0;
  let total = 0;
  let shape = first;
  for (let at = shape * 4; shape < colors.length; shape++, at += 4) {
    if (shape > first && !abuts(edges, at)) break;
    const top = edges[at + 1] > topRight ? edges[at + 1] : topRight;
    const left = edges[at + 2] < footLeft ? edges[at + 2] : footLeft;
    const right = edges[at + 3] > footRight ? edges[at + 3] : footRight;
    if (shape > first && (top - topLeft > widest || right - left > widest || edges[at] < topLeft)) break;
    topRight = top;
    footLeft = left;
    footRight = right;
    const color = colors[shape] | 0;
    // The tiny term keeps shapes of no width from dividing by zero.
    const width = edges[at + 1] - edges[at] + edges[at + 3] - edges[at + 2] + 1e-9;
    const weight = width * (color >>> 24);
    red += weight * (color & 255);
    green += weight * ((color >> 8) & 255);
    blue += weight * ((color >> 16) & 255);
    alpha += weight;
    total += width;
  }
  // Packing truncates, so adding a half rounds.
  const color =
    shape === first + 1
      ? colors[first]
      : packColor(red / alpha + 0.5, green / alpha + 0.5, blue / alpha + 0.5, alpha / total + 0.5);
  list.add(topLeft, topRight, footLeft, footRight, color | 0);
  return shape;
}

/** Adds the sheet that begins at `first` as hairlines, if it is too thin to see. Gives the first shape that is left. */
function addThinSheet({ edges, colors }: ColoredShapes, first: number, list: PaintList): number {
  let width = 0;
  let end = first;
  do {
    width += edges[end * 4 + 3] - edges[end * 4 + 2];
    if (width >= HAIRLINE) return first;
    end++;
  } while (end < colors.length && abuts(edges, end * 4));
  for (let shape = first, at = first * 4; shape < end; shape++, at += 4) {
    list.add(edges[at], edges[at + 1], edges[at + 2], edges[at + 3], colors[shape] | 0);
    toHairline(list.edges, (list.count - 1) * 4, width);
  }
  return end;
}

/** Adds the shapes from `first` up to `end`, and those that merge with the last. Gives the first that is left. */
function addShapes(
  shapes: ColoredShapes,
  first: number,
  end: number,
  widest: number,
  list: PaintList,
): number {
  let shape = first;
  while (shape < end) {
    const next = shape > 0 && abuts(shapes.edges, shape * 4) ? shape : addThinSheet(shapes, shape, list);
    shape = next > shape ? next : mergeRun(shapes, shape, widest, list);
  }
  return shape;
}

/**
 * Merges neighbours in a sheet until they are half a pixel wide, with their colours weighted by width.
 * Crowds are gathered run by run, so that a million shapes are never copied all at once.
 */
export function* mergeShapes(
  shapes: ColoredShapes,
  pixelRatio: number,
  width: number,
  crowding: Crowding,
): Work<Paintable> {
  const { length } = shapes.ids;
  const list = new PaintList(length);
  const gather = gatherCrowds(list, width, crowding);
  for (let shape = 0; shape < length;) {
    shape = addShapes(shapes, shape, endOfRun(shape, length), 0.5 / pixelRatio, list);
    gather(shape === length);
    yield;
  }
  return list.done();
}
