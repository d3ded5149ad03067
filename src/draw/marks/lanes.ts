import { binRibbons } from '../../layout/lanes/bins.js';
import { insideOf } from '../../layout/lanes/pieces.js';
import { LEAVING } from '../../layout/project.js';
import type { SelectionMask } from '../../layout/selection.js';
import { alphaOf, toCss } from '../color.js';
import { NAME_INDENT, NAME_SIZE } from '../lanes/names.js';
import { binBoxes, type Boxes, type LaneView, stemLength, toBoxes } from '../lanes/place.js';
import type { Pose } from '../pose.js';
import { type Attributes, node, rect, round, type SvgNode, text } from '../svg/node.js';
import { LEADING } from '../text/fit.js';
import { panelText } from '../theme.js';
import { labelBars } from './bar-labels.js';
import { edgeOf } from './edge.js';
import { genePath } from './gene.js';
import { labelPeaks } from './peak-labels.js';
import { DIMMED } from './ribbons.js';

/** Above this many, or while they move, the marks of one colour are one path. */
const MOST_ELEMENTS = 2000;
/** In ems: the radius of a stem's head, and the least length of a stem that has one. */
const HEAD = 0.26;
const SHORTEST_WITH_HEAD = 0.85;
/** Among more stems, heads that touch would be a clutter. */
const FEW_STEMS = 30;

/** The positions whose marks end in a head: the topmost of each long stem that stands clear of its neighbours. */
export function headsOf({ chart, lanes }: Pose): Set<number> {
  const em = chart.settings.theme.fontSize;
  const heads = new Set<number>();
  for (const view of lanes.views) {
    const stems = view.marks?.stems ?? [];
    stems.forEach(({ x, weight, positions }, at) => {
      const length = stemLength(view, weight);
      const isInTheWay = (step: number): boolean => {
        for (let other = at + step; Math.abs(stems[other]?.x - x) < 2 * HEAD * em; other += step) {
          if (stemLength(view, stems[other].weight) > length - 2 * HEAD * em) return true;
        }
        return false;
      };
      const isClear = stems.length <= FEW_STEMS || !(isInTheWay(-1) || isInTheWay(1));
      if (length >= SHORTEST_WITH_HEAD * em && isClear) heads.add(positions[positions.length - 1]);
    });
  }
  return heads;
}

/** The path data of a box, in the chart's pixels. A wide one has round corners, and a gap to its neighbours. */
export function boxPath(
  { frame, chart }: Pose,
  { edges }: Boxes,
  box: number,
  kind: 'bin' | 'mark' | 'head',
): string {
  const [left, right, top, bottom] = edges.subarray(box * 4, box * 4 + 4);
  const inset = kind === 'mark' && right - left > 5 ? 0.4 : 0;
  const [x0, x1] = [frame.x + left + inset, frame.x + right - inset].map(round);
  const [y0, y1] = [top, bottom].map((y) => round(frame.y + frame.height + y));
  const r = inset && round(Math.min(2.5, (x1 - x0) / 4, (y1 - y0) / 4));
  if (r) {
    const corner = (x: number, y: number): string => `a${r},${r} 0 0 1 ${x * r},${y * r}`;
    return `M${round(x0 + r)},${y0}H${round(x1 - r)}${corner(1, 1)}V${round(y1 - r)}${corner(-1, 1)}H${round(x0 + r)}${corner(-1, -1)}V${round(y0 + r)}${corner(1, -1)}Z`;
  }
  const stem = `M${x0},${y0}H${x1}V${y1}H${x0}Z`;
  if (kind !== 'head') return stem;
  // The head's top is the stem's, so that it adds nothing to the length.
  const radius = round(HEAD * chart.settings.theme.fontSize);
  const half = (way: number): string => `a${radius},${radius} 0 0 1 0,${2 * way * radius}`;
  const neck = round(Math.min(y0 + radius, y1));
  return `M${x0},${neck}H${x1}V${y1}H${x0}ZM${round((x0 + x1) / 2)},${y0}${half(1)}${half(-1)}Z`;
}

/** As `boxPath`, for a ribbon's mark, which may be a bar with blocks or a strand. */
export function markPath(pose: Pose, boxes: Boxes, box: number, heads: Set<number>): string {
  const { frame, chart, domain } = pose;
  const position = boxes.ids[box];
  if (heads.has(position)) return boxPath(pose, boxes, box, 'head');
  const [left, right, top, bottom] = boxes.edges.subarray(box * 4, box * 4 + 4);
  const inside =
    position !== LEAVING && insideOf(chart.layout, { position, left, right }, { domain, width: frame.width });
  const y = frame.y + frame.height;
  return inside ? genePath(inside, frame.x, y + top, y + bottom) : boxPath(pose, boxes, box, 'mark');
}

/** A path for each of the `wanted` boxes, or for each colour. Bins have no `heads`. */
function drawBoxes(
  pose: Pose,
  boxes: Boxes,
  wanted: number[],
  heads: Set<number> | undefined,
  style: Attributes,
): SvgNode[] {
  const joined = pose.moving || boxes.ids.length > MOST_ELEMENTS;
  const paths = new Map<number, { color: number; d: string }>();
  for (const box of wanted) {
    const color = boxes.colors[box];
    const path = paths.get(joined ? color : box) ?? { color, d: '' };
    path.d += heads ? markPath(pose, boxes, box, heads) : boxPath(pose, boxes, box, 'bin');
    paths.set(joined ? color : box, path);
  }
  const { theme } = pose.chart.settings;
  return Array.from(paths.values(), ({ color, d }) =>
    node('path', { ...style, d, fill: toCss(color), ...edgeOf(theme, color) }),
  );
}

/** For each lane, its boxes. Those that are leaving come last. */
function boxesByLane({ chart, lanes: { views } }: Pose, { ids }: Boxes): number[][] {
  const own = new Map(views.map(({ lane }, at) => [lane.items[0], at]));
  const byLane = Array.from({ length: views.length + 1 }, (): number[] => []);
  ids.forEach((position, box) => {
    // An item without a lane of its own is folded into the last.
    const lane =
      position === LEAVING
        ? views.length
        : (own.get(chart.layout.ribbons.itemAt(position)) ?? views.length - 1);
    byLane[lane].push(box);
  });
  return byLane;
}

/** The selected ribbons' part of a histogram. */
function drawSelectedBins(pose: Pose, view: LaneView, mask: SelectionMask): SvgNode[] {
  const { binning } = pose.lanes;
  if (!binning || !view.series || pose.moving) return [];
  const series = binRibbons(pose.chart.layout, view.lane.items, { ...binning, mask: mask.ribbons });
  const boxes = toBoxes(binBoxes(view, series, binning.edges));
  return drawBoxes(pose, boxes, [...boxes.ids.keys()], undefined, { part: 'lane-mark selected' });
}

function drawName(
  { chart, frame }: Pose,
  { lane }: LaneView,
  top: number,
  bottom: number,
  opacity: number,
): SvgNode[] {
  const { theme } = chart.settings;
  const size = theme.fontSize * NAME_SIZE;
  const x = lane.header ? frame.x : NAME_INDENT * theme.fontSize;
  const y = lane.header ? top + lane.header * 0.62 : (top + bottom) / 2;
  const fill = frame.panel && !lane.header ? panelText(theme) : theme.text;
  const style = {
    part: 'lane-label',
    fill,
    'text-anchor': 'start',
    opacity: opacity < 1 ? opacity : undefined,
  };
  return lane.name.map((line, row) =>
    text(line, x, y + (row - (lane.name.length - 1) / 2) * size * LEADING, size, style),
  );
}

export function drawLanes(pose: Pose, mask: SelectionMask | undefined): SvgNode[] {
  const { frame, chart, lanes } = pose;
  const { views, bands, marks, bins } = lanes;
  if (!bands.ids.length) return [];
  const heads = headsOf(pose);
  const marksByLane = boxesByLane(pose, marks);
  const binsByLane = boxesByLane(pose, bins);
  const peaks = pose.moving ? undefined : labelPeaks(pose);
  const usual = { part: 'lane-mark', 'fill-opacity': mask ? DIMMED : undefined };
  const drawMarks = (lane: number): SvgNode[] => {
    const isSelected = (box: number): boolean => mask?.ribbons[marks.ids[box]] === 1;
    return [
      ...drawBoxes(pose, bins, binsByLane[lane], undefined, usual),
      ...drawBoxes(
        pose,
        marks,
        marksByLane[lane].filter((box) => !isSelected(box)),
        heads,
        usual,
      ),
      ...drawBoxes(pose, marks, marksByLane[lane].filter(isSelected), heads, { part: 'lane-mark selected' }),
    ];
  };

  const nodes = drawMarks(views.length);
  bands.ids.forEach((lane, band) => {
    if (lane === LEAVING) return;
    const view = views[lane];
    const [top, bottom] = bands.edges
      .subarray(band * 4 + 2, band * 4 + 4)
      .map((y) => frame.y + frame.height + y);
    const opacity = alphaOf(bands.colors[band]);
    const left = view.lane.header || frame.panel ? frame.x : NAME_INDENT * chart.settings.theme.fontSize;
    const rule = { fill: chart.settings.theme.text, 'fill-opacity': 0.16 * opacity };
    nodes.push(
      node('g', { part: 'lane' }, [
        rect(left, Math.round(top), frame.x + frame.width - left, 1, rule),
        ...drawName(pose, view, top, bottom, opacity),
        ...drawMarks(lane),
        ...(mask ? drawSelectedBins(pose, view, mask) : []),
        ...(peaks ? [...labelBars(pose, view, mask), ...peaks[lane]] : []),
      ]),
    );
  });
  return nodes;
}
