import { blend, spanAt } from '../layout/hit.js';
import type { SelectionMask } from '../layout/selection.js';
import type { Pose } from './chart.js';
import { over, textOn } from './ink.js';
import { type Box, collide, type SvgNode, text, turned } from './node.js';

/** The names of the ribbons that have room for them and are not covered, in plot coordinates. */
export function drawNames(pose: Pose, mask: SelectionMask | undefined, taken: Box[]): SvgNode[] {
  const { chart, frame, ribbons } = pose;
  const { theme } = chart.look;
  const size = theme.fontSize * 0.85;
  const nodes: SvgNode[] = [];

  /** A box of this size within a shape, with its top at `y`. */
  const fit = (shape: number, width: number, height: number, y: number): Box | undefined => {
    if (y < 0 || y + height > frame.height) return undefined;
    const blends = [y, y + height].map((end) => blend(end / frame.height));
    const [upper, lower] = blends.map((w) => spanAt(ribbons.edges, shape, w));
    const left = Math.max(0, upper[0], lower[0]);
    const right = Math.min(frame.width, upper[1], lower[1]);
    const box = { x: (left + right - width) / 2, y, width, height };
    if (right - left < width || taken.some((other) => collide(box, other))) return undefined;
    for (let other = ribbons.ids.length - 1; other > shape; other--) {
      const [[a, b], [c, d]] = blends.map((w) => spanAt(ribbons.edges, other, w));
      if (Math.min(a, c) < box.x + width - 1 && Math.max(b, d) > box.x + 1) return undefined;
    }
    return box;
  };

  ribbons.ids.forEach((position, shape) => {
    const [topLeft, topRight, footLeft, footRight] = ribbons.edges.subarray(shape * 4, shape * 4 + 4);
    if (Math.max(topRight - topLeft, footRight - footLeft) < size * 0.9 || mask?.ribbons[position] === 0)
      return;
    const { item, name } = chart.layout.ribbons.at(position);
    if (!name || name === item || name.length > 100) return;
    const length = (theme.measure(name) + (name.length > 1 ? 0.4 : 0)) * size;
    const line = size * 1.15;
    const at = (width: number, height: number): Box | undefined =>
      fit(shape, width, height, frame.height - height - size / 2) ?? fit(shape, width, height, size / 2);
    const flat = at(length, line);
    const box = flat ?? at(line, length);
    if (!box) return;
    taken.push(box);
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    // Other ribbons may lie beneath, so the colour is judged halfway to opaque.
    const fill = textOn(over(ribbons.inks[shape], theme.ink(theme.background), (theme.opacity + 1) / 2));
    nodes.push(
      text(name, x, y, size, { part: 'ribbon-label', fill, transform: flat ? undefined : turned(x, y) }),
    );
  });
  return nodes;
}
