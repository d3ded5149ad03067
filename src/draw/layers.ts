import { depthOrder, isLayered } from '../layout/depth.js';
import { cached } from '../options/cached.js';
import type { Pose } from './pose.js';
import { type ColoredShapes, createShapes } from './shapes.js';

const reordered = new WeakMap<ColoredShapes, ColoredShapes>();

export function inOrder({ ids, edges, colors }: ColoredShapes, order: Uint32Array): ColoredShapes {
  const shapes = createShapes(order.length);
  for (let place = 0; place < order.length; place++) {
    const shape = order[place];
    for (let edge = 0; edge < 4; edge++) shapes.edges[place * 4 + edge] = edges[shape * 4 + edge];
    shapes.ids[place] = ids[shape];
    shapes.colors[place] = colors[shape];
  }
  return shapes;
}

/** A pose's ribbons in the order in which they are drawn. Their ids then need not ascend. */
export function backToFront({ chart, ribbons }: Pose): ColoredShapes {
  if (!isLayered(chart.layout)) return ribbons;
  return cached(reordered, ribbons, () => inOrder(ribbons, depthOrder(ribbons.edges)));
}
