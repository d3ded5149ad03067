import { blend, spanAt } from '../../layout/hit.js';
import type { SelectionMask } from '../../layout/selection.js';
import { composite, textColorOn } from '../color.js';
import type { Pose } from '../pose.js';
import { type Box, collide, type SvgNode, text, turned } from '../svg/node.js';

/** A longer name could never fit, and is not measured. */
const LONGEST = 100;

/** Whether a shape in front of this one reaches into a box, whose upper and lower side are at these blends. */
function isCovered({ ribbons }: Pose, shape: number, box: Box, blends: number[]): boolean {
  for (let other = ribbons.ids.length - 1; other > shape; other--) {
    const [upper, lower] = blends.map((w) => spanAt(ribbons.edges, other, w));
    const left = Math.min(upper[0], lower[0]);
    const right = Math.max(upper[1], lower[1]);
    if (left < box.x + box.width - 1 && right > box.x + 1) return true;
  }
  return false;
}

/** A box of this size and height above the axis in the middle of a shape, if it fits there and is seen. */
function fitBox(
  pose: Pose,
  shape: number,
  { y, width, height }: Omit<Box, 'x'>,
  taken: Box[],
): Box | undefined {
  const { frame, ribbons } = pose;
  if (y < 0 || y + height > frame.height) return undefined;
  const blends = [y, y + height].map((side) => blend(side / frame.height));
  const [upper, lower] = blends.map((w) => spanAt(ribbons.edges, shape, w));
  const left = Math.max(0, upper[0], lower[0]);
  const right = Math.min(frame.width, upper[1], lower[1]);
  const box = { x: (left + right - width) / 2, y, width, height };
  if (right - left < width || taken.some((other) => collide(box, other))) return undefined;
  return isCovered(pose, shape, box, blends) ? undefined : box;
}

/** The names of the ribbons that have room for them and are not covered, in plot coordinates. */
export function drawRibbonLabels(pose: Pose, mask: SelectionMask | undefined, otherLabels: Box[]): SvgNode[] {
  const { chart, frame, ribbons } = pose;
  const { theme } = chart.settings;
  if (!theme.ribbonLabels || pose.dense || pose.moving) return [];
  const size = theme.fontSize * 0.85;
  const taken = [...otherLabels];
  const labels: SvgNode[] = [];

  ribbons.ids.forEach((position, shape) => {
    const [topLeft, topRight, footLeft, footRight] = ribbons.edges.subarray(shape * 4, shape * 4 + 4);
    const isThin = Math.max(topRight - topLeft, footRight - footLeft) < size * 0.9;
    const isDimmed = mask?.ribbons[position] === 0;
    if (isThin || isDimmed) return;
    const { item, name } = chart.layout.ribbons.at(position);
    if (!name || name === item || name.length > LONGEST) return;

    // A single letter, as in a sequence, needs no padding.
    const length = (theme.measure(name) + (name.length > 1 ? 0.4 : 0)) * size;
    const line = size * 1.15;
    const atFootOrTop = (width: number, height: number): Box | undefined =>
      fitBox(pose, shape, { y: frame.height - height - size / 2, width, height }, taken) ??
      fitBox(pose, shape, { y: size / 2, width, height }, taken);
    const flat = atFootOrTop(length, line);
    const box = flat ?? atFootOrTop(line, length);
    if (!box) return;
    taken.push(box);

    const x = box.x + box.width / 2;
    const y = box.y + box.height / 2;
    // Other ribbons may lie beneath, so the colour is judged halfway to opaque.
    const ground = composite(ribbons.colors[shape], theme.rgba(theme.background), (theme.opacity + 1) / 2);
    const transform = flat ? undefined : turned(x, y);
    labels.push(text(name, x, y, size, { part: 'ribbon-label', fill: textColorOn(ground), transform }));
  });
  return labels;
}
