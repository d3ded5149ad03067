import { binRibbons } from '../../layout/lanes/bins.js';
import { LEAVING } from '../../layout/project.js';
import type { SelectionMask } from '../../layout/selection.js';
import { alphaOf, toCss } from '../color.js';
import { HEADER_MIDDLE, NAME_INDENT, NAME_SIZE } from '../lanes/names.js';
import { binBoxes, type Boxes, type LaneView, toBoxes } from '../lanes/place.js';
import type { Pose } from '../pose.js';
import { type Attributes, node, rect, type SvgNode, text } from '../svg/node.js';
import { LEADING } from '../text/fit.js';
import { panelText } from '../theme.js';
import { labelBars } from './bar-labels.js';
import { edgeOf } from './edge.js';
import { boxPath, headsOf, markPath } from './lane-paths.js';
import { labelPeaks } from './peak-labels.js';
import { DIMMED } from './ribbons.js';

/** Above this many, or while they move, the marks of one colour are one path. */
const MOST_ELEMENTS = 2000;

/** A path for each of the `wanted` boxes, or for each colour. */
function drawBoxes(
  pose: Pose,
  boxes: Boxes,
  wanted: number[],
  pathOf: (box: number) => string,
  style: Attributes,
): SvgNode[] {
  const joined = pose.moving || boxes.ids.length > MOST_ELEMENTS;
  const paths = new Map<number, { color: number; d: string }>();
  for (const box of wanted) {
    const color = boxes.colors[box];
    const path = paths.get(joined ? color : box) ?? { color, d: '' };
    path.d += pathOf(box);
    paths.set(joined ? color : box, path);
  }
  const { theme } = pose.chart.settings;
  return Array.from(paths.values(), ({ color, d }) =>
    node('path', { ...style, d, fill: toCss(color), ...edgeOf(theme, color) }),
  );
}

function drawBins(pose: Pose, bins: Boxes, wanted: number[], style: Attributes): SvgNode[] {
  return drawBoxes(pose, bins, wanted, (box) => boxPath(pose, bins, box, 'bin'), style);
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
  return drawBins(pose, boxes, [...boxes.ids.keys()], { part: 'lane-mark selected' });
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
  const y = lane.header ? top + lane.header * HEADER_MIDDLE : (top + bottom) / 2;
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
  const pathOf = (box: number): string => markPath(pose, marks, box, heads);
  const isSelected = (box: number): boolean => mask?.ribbons[marks.ids[box]] === 1;
  const drawMarks = (lane: number): SvgNode[] => {
    const selected = marksByLane[lane].filter(isSelected);
    const rest = marksByLane[lane].filter((box) => !isSelected(box));
    return [
      ...drawBins(pose, bins, binsByLane[lane], usual),
      ...drawBoxes(pose, marks, rest, pathOf, usual),
      ...drawBoxes(pose, marks, selected, pathOf, { part: 'lane-mark selected' }),
    ];
  };

  // Marks that are leaving belong to no lane.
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
