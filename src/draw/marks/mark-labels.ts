// The names in the lanes: of bars that have room, and of the longest stems and bins.
import { nameGroup } from '../../data/groups.js';
import { binTotals } from '../../layout/lanes/bins.js';
import type { Bar } from '../../layout/lanes/bars.js';
import { weightAt } from '../../layout/lanes/feet.js';
import type { Stem } from '../../layout/lanes/marks.js';
import { shapeOf } from '../../layout/project.js';
import { clamp } from '../../layout/scale.js';
import type { SelectionMask } from '../../layout/selection.js';
import { composite, textColorOn } from '../color.js';
import { nameBin } from '../lanes/edges.js';
import { type LaneView, stemLength } from '../lanes/place.js';
import { sharesScale } from '../lanes/plan.js';
import type { Pose } from '../pose.js';
import { type Box, collide, type SvgNode, text } from '../svg/node.js';
import { shorten, widthOf } from '../text/fit.js';
import { valueFormat, writeInterval } from '../text/format.js';
import { weightFormat } from '../text/weights.js';

/** In ems. */
const SIZE = 0.85;
/** In a lane with more bars, names beside them would be a clutter. */
const MOST_NAMED_BESIDE = 40;
/** A peak lower than this share of the highest is not labelled. */
const LOWEST_PEAK = 0.25;
/** There is a peak's label for each this many ems of width, and three at least. */
const PEAK_SPACING = 12;

/** A stem or a bin. */
interface Peak {
  lane: number;
  weight: number;
  box: Box;
  name(): string;
}

function drawText(
  { chart, frame }: Pose,
  content: string,
  { x, y, width, height }: Box,
  fill: string,
): SvgNode {
  const size = chart.settings.theme.fontSize * SIZE;
  const style = { part: 'mark-label', fill };
  return text(content, frame.x + x + width / 2, frame.y + frame.height + y + height / 2, size, style);
}

/** On the bar if its name fits, else beside it, else on it and cut. The longest bars choose first. */
function labelBars(pose: Pose, view: LaneView, mask: SelectionMask | undefined): SvgNode[] {
  const { layout, settings } = pose.chart;
  const { theme } = settings;
  const size = theme.fontSize * SIZE;
  const bars = view.marks?.bars ?? [];
  if (view.rowHeight < size * 1.15) return [];
  const boxOf = ({ left, right, row }: Bar): Box => ({
    x: left,
    y: view.rowTop + row * view.rowHeight,
    width: right - left,
    height: view.rowHeight - 1e-6,
  });
  const mayStandBeside = bars.length <= MOST_NAMED_BESIDE;
  const taken = mayStandBeside ? bars.map(boxOf) : [];

  return bars
    .filter(
      ({ left, right, position }) =>
        (mayStandBeside || right - left > size * 0.7) && mask?.ribbons[position] !== 0,
    )
    .sort((a, b) => b.right - b.left - (a.right - a.left))
    .flatMap((bar) => {
      const name = layout.ribbons.nameAt(bar.position);
      if (!name) return [];
      const box = boxOf(bar);
      // A single letter, as in a sequence, needs no padding.
      const padding = name.length > 1 ? 0.7 : 0;
      const width = (widthOf(theme, name) + padding) * size;
      const color = pose.lanes.marks.colors[shapeOf(pose.lanes.marks, bar.position)];
      const onBar = textColorOn(composite(color, theme.rgba(theme.background)));
      if (Math.max(width, size * 0.95) <= box.width)
        return drawText(pose, shorten(theme, name, Infinity), box, onBar);

      const beside = [bar.right, bar.left - width]
        .map((x) => ({ ...box, x, width }))
        .find(
          (place) =>
            place.x >= 0 &&
            place.x + width <= pose.frame.width &&
            !taken.some((other) => collide({ ...place, x: place.x + 1e-6, width: width - 2e-6 }, other)),
        );
      if (mayStandBeside && beside && name.length > 1) {
        // The margin keeps it from seeming to name the next bar.
        taken.push({ ...beside, x: beside.x - size / 2, width: width + size });
        return drawText(pose, shorten(theme, name, Infinity), beside, theme.text);
      }
      return box.width > 5 * size
        ? drawText(pose, shorten(theme, name, box.width / size - padding), box, onBar)
        : [];
    });
}

function nameStem({ chart: { layout, settings } }: Pose, { positions }: Stem): string {
  const weights = new Map<string, number>();
  for (const position of positions) {
    const name = layout.ribbons.nameAt(position);
    if (name) weights.set(name, (weights.get(name) ?? 0) + weightAt(layout, position));
  }
  const members = Array.from(weights, ([name, weight]) => ({ name, weight })).sort(
    (a, b) => b.weight - a.weight,
  );
  const { value } = layout.ribbons.at(positions[0]);
  return nameGroup(members) ?? writeInterval(value, valueFormat(layout, settings.words), settings.words);
}

function peaksOf(pose: Pose, view: LaneView, lane: number): Peak[] {
  const { layout, settings } = pose.chart;
  const { binning } = pose.lanes;
  const peak = (left: number, right: number, weight: number, name: () => string): Peak => {
    const height = stemLength(view, weight);
    return { lane, weight, name, box: { x: left, y: view.baseline - height, width: right - left, height } };
  };
  if (view.marks)
    return view.marks.stems.map((stem) =>
      peak(stem.x - 1, stem.x + 1, stem.weight, () => nameStem(pose, stem)),
    );
  if (!binning || !view.series) return [];
  return binTotals(view.series).map((total, bin) =>
    peak(binning.edges[bin], binning.edges[bin + 1], total, () =>
      nameBin(layout, binning, bin, settings.words),
    ),
  );
}

/** The highest few. Of equal ones it takes all or none, so that no label is there by chance. */
function highestOf(peaks: Peak[], most: number): Peak[] {
  const sorted = peaks.toSorted((a, b) => b.weight - a.weight);
  const floor = Math.max((sorted[most]?.weight ?? 0) * (1 + 1e-9), (sorted[0]?.weight ?? 0) * LOWEST_PEAK);
  return sorted.filter(({ weight }) => weight > floor);
}

/** Above a peak, else beside its top. */
function placesFor({ box }: Peak, width: number, height: number, plotWidth: number): Box[] {
  const middle = box.x + box.width / 2;
  const above = [middle - width / 2, box.x - 2, box.x + box.width + 2 - width].map((x) => ({
    x: clamp(x, 0, plotWidth - width),
    y: box.y - height - 1,
  }));
  const beside = [box.x + box.width + 4, box.x - 4 - width].map((x) => ({ x, y: box.y + 3 - height / 2 }));
  return [above[0], ...beside, ...above.slice(1)].map((place) => ({ ...place, width, height }));
}

/** For each lane, the labels of its peaks: "R273 (298)". */
function labelPeaks(pose: Pose): SvgNode[][] {
  const { chart, frame, lanes } = pose;
  const { theme, words } = chart.settings;
  const size = theme.fontSize * SIZE;
  const peaks = lanes.views.map((view, lane) => peaksOf(pose, view, lane));
  const taken = lanes.views.map(({ lane }, at) => [
    {
      x: 0,
      y: lane.top,
      width: lane.header && theme.measure(lane.name[0]) * theme.fontSize,
      height: lane.header,
    },
    ...peaks[at].map(({ box }) => box),
  ]);
  const labels = lanes.views.map((): SvgNode[] => []);
  const onScale = peaks.filter((_, at) => sharesScale(chart.layout, lanes.views[at].lane)).flat();
  const write = weightFormat(chart.layout, words);

  for (const peak of highestOf(
    onScale,
    Math.max(3, Math.round(frame.width / theme.fontSize / PEAK_SPACING)),
  )) {
    const { lane, series } = lanes.views[peak.lane];
    // A range spreads its count over several bins.
    const weight =
      series && (chart.layout.measure?.kind ?? 'count') === 'count' ? Math.round(peak.weight) : peak.weight;
    const name = shorten(theme, peak.name(), Math.min(24, frame.width / size / 2));
    const isBare = !chart.layout.measure && weight === 1 && !series;
    const full = name && !isBare ? `${name} (${write(weight)})` : name || write(weight);
    const isFree = (box: Box): boolean =>
      box.x >= 0 &&
      box.x + box.width <= frame.width &&
      box.y >= lane.top &&
      box.y + box.height <= lane.top + lane.height &&
      !taken[peak.lane].some((other) => collide(box, other));
    for (const content of new Set([full, name || full])) {
      const box = placesFor(peak, (theme.measure(content) + 0.3) * size, size * 1.15, frame.width).find(
        isFree,
      );
      if (!box) continue;
      taken[peak.lane].push(box);
      labels[peak.lane].push(drawText(pose, content, box, theme.text));
      break;
    }
  }
  return labels;
}

/** For each lane. */
export function drawMarkLabels(pose: Pose, mask: SelectionMask | undefined): SvgNode[][] {
  return labelPeaks(pose).map((labels, lane) => [
    ...labelBars(pose, pose.lanes.views[lane], mask),
    ...labels,
  ]);
}
