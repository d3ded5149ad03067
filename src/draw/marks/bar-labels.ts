import type { Bar } from '../../layout/lanes/bars.js';
import { MOST_NAMED_BARS } from '../../layout/lanes/marks.js';
import { roomForName } from '../../layout/lanes/pieces.js';
import { shapeOf } from '../../layout/project.js';
import type { SelectionMask } from '../../layout/selection.js';
import { composite, textColorOn } from '../color.js';
import { barNameWidth, MARK_NAME_SIZE } from '../lanes/names.js';
import type { LaneView } from '../lanes/place.js';
import type { Pose } from '../pose.js';
import { type Box, collide, rect, type SvgNode, text } from '../svg/node.js';
import { shorten } from '../text/fit.js';

/** A name is cut only where this many of its ems, or this share of it, are left. */
const LEAST_KEPT = { ems: 12, share: 0.65 };
/** Of a name with fewer letters, a part would say nothing. */
const SHORTEST_CUT = 12;
/** Keeps boxes that only touch from colliding by a rounding error. */
const SLACK = 1e-3;

/** Text in the middle of a box that counts from the lanes' top left corner. */
export function drawMarkLabel(
  { chart, frame }: Pose,
  content: string,
  { x, y, width, height }: Box,
  fill: string,
): SvgNode {
  const size = chart.settings.theme.fontSize * MARK_NAME_SIZE;
  return text(content, frame.x + x + width / 2, frame.y + frame.height + y + height / 2, size, {
    part: 'mark-label',
    fill,
  });
}

/** Between two blocks, a name interrupts the line that joins them. Its backing starts left of it, and so is drawn first. */
function drawInGap(pose: Pose, name: string, gap: Box, width: number): SvgNode[] {
  const { frame, chart } = pose;
  const { theme } = chart.settings;
  const [x, y] = [frame.x + gap.x + (gap.width - width) / 2, frame.y + frame.height + gap.y];
  const backing = rect(x, y + gap.height / 4, width, gap.height / 2, { fill: theme.background });
  return [backing, drawMarkLabel(pose, name, gap, theme.text)];
}

/** A place right or else left of a bar, with a margin, so that the name does not seem to be the next bar's. */
function placeBeside(
  { frame }: Pose,
  bar: Box,
  width: number,
  margin: number,
  taken: Box[],
): Box | undefined {
  for (const isRight of [true, false]) {
    const x = isRight ? bar.x + bar.width + SLACK : bar.x - width - SLACK;
    const padded = { ...bar, x: isRight ? x : x - margin, width: width + margin };
    if (x < -SLACK || x + width > frame.width + SLACK || taken.some((other) => collide(padded, other))) {
      continue;
    }
    taken.push(padded);
    return { ...bar, x, width };
  }
  return undefined;
}

/** On its bar if a name fits, else beside it, else on it and cut. The longest bars choose first. */
export function labelBars(pose: Pose, view: LaneView, mask: SelectionMask | undefined): SvgNode[] {
  const { layout, settings } = pose.chart;
  const { theme } = settings;
  const { marks } = pose.lanes;
  const size = theme.fontSize * MARK_NAME_SIZE;
  const { bars = [], stems = [] } = view.marks ?? {};
  if (view.rowHeight < size * 1.15) return [];
  const boxOf = ({ left, right, row }: Bar): Box => ({
    x: left,
    y: view.rowTop + row * view.rowHeight,
    width: right - left,
    height: view.rowHeight - SLACK,
  });
  const mayStandBeside = bars.length <= MOST_NAMED_BARS && !stems.length;
  const taken = mayStandBeside ? bars.map(boxOf) : [];

  // Beside a run of short bars, as in a stack, a name would seem to be that of them all.
  const isInRun = (bar: Bar): boolean =>
    bars.some(
      (other) =>
        other !== bar &&
        other.row === bar.row &&
        Math.max(other.left - bar.right, bar.left - other.right) < size / 2 &&
        other.right - other.left < barNameWidth(theme, layout.ribbons.nameAt(other.position)),
    );

  const labels = bars
    .filter(
      ({ left, right, position }) =>
        (mayStandBeside || right - left > size * 0.9) && mask?.ribbons[position] !== 0,
    )
    .sort((a, b) => b.right - b.left - (a.right - a.left))
    .flatMap((bar) => {
      const name = layout.ribbons.nameAt(bar.position);
      if (!name) return [];
      const box = boxOf(bar);
      const width = barNameWidth(theme, name);
      const whole = shorten(theme, name, Infinity);
      const color = marks.colors[shapeOf(marks, bar.position)];
      const onBar = textColorOn(composite(color, theme.rgba(theme.background)));
      const room = roomForName(layout, bar, { domain: pose.domain, width: pose.frame.width });
      const inner = { ...box, x: room.left, width: room.right - room.left };
      if (width <= inner.width) {
        return room.kind === 'gap'
          ? drawInGap(pose, whole, inner, width)
          : drawMarkLabel(pose, whole, inner, onBar);
      }

      const beside =
        mayStandBeside && name.length > 1 && !isInRun(bar) && placeBeside(pose, box, width, size / 2, taken);
      if (beside) return drawMarkLabel(pose, whole, beside, theme.text);
      const isWorthCutting =
        room.kind !== 'gap' &&
        name.length > SHORTEST_CUT &&
        inner.width >= Math.min(LEAST_KEPT.ems * size, LEAST_KEPT.share * width);
      return isWorthCutting
        ? drawMarkLabel(pose, shorten(theme, name, inner.width / size - 0.8), inner, onBar)
        : [];
    });
  // In reading order, for those who search or copy a file's text.
  return labels.sort((a, b) => Number(a.attributes.x) - Number(b.attributes.x));
}
