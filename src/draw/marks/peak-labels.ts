// The labels of the longest stems and bins.
import { nameGroup, weighNames } from '../../data/groups.js';
import { binTotals } from '../../layout/lanes/bins.js';
import { weightAt } from '../../layout/lanes/feet.js';
import type { Stem } from '../../layout/lanes/marks.js';
import { clamp } from '../../layout/scale.js';
import { nameBin } from '../lanes/edges.js';
import { MARK_NAME_SIZE } from '../lanes/names.js';
import { type LaneView, stemLength } from '../lanes/place.js';
import { isCounted, sharesScale } from '../lanes/plan.js';
import type { Pose } from '../pose.js';
import { type Box, collide, type SvgNode } from '../svg/node.js';
import { shorten } from '../text/fit.js';
import { writeValue } from '../text/format.js';
import { weightFormat } from '../text/weights.js';
import { drawMarkLabel } from './bar-labels.js';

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

/** Its one name, else what its names share if that says where it stands, as "R273" does, else its value. */
function nameStem({ chart: { layout, settings } }: Pose, { positions }: Stem): string {
  const { ribbons } = layout;
  const members = weighNames(
    positions,
    (position) => ribbons.nameAt(position),
    (position) => weightAt(layout, position),
  );
  const name = nameGroup(members);
  const value = writeValue(layout, ribbons.at(positions[0]).value, settings.words);
  const isOne = members.length === 1 && ribbons.membersAt(positions[0]).length < 2;
  return name && (isOne || name.match(/\d+/g)?.includes(value.replaceAll(',', ''))) ? name : value;
}

function peaksOf(pose: Pose, view: LaneView, lane: number): Peak[] {
  const { layout, settings } = pose.chart;
  const { binning } = pose.lanes;
  const peak = (left: number, right: number, weight: number, name: () => string): Peak => {
    const height = stemLength(view, weight);
    return { lane, weight, name, box: { x: left, y: view.baseline - height, width: right - left, height } };
  };
  if (view.marks) {
    return view.marks.stems.map((stem) =>
      peak(stem.x - 1, stem.x + 1, stem.weight, () => nameStem(pose, stem)),
    );
  }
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
export function labelPeaks(pose: Pose): SvgNode[][] {
  const { chart, frame, lanes } = pose;
  const { theme, words } = chart.settings;
  const size = theme.fontSize * MARK_NAME_SIZE;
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

  const highest = highestOf(onScale, Math.max(3, Math.round(frame.width / theme.fontSize / PEAK_SPACING)));
  // Each lane's own highest too, if it is tall enough to stand out, and three in the heaviest lane's histogram.
  const totals = peaks.map((inLane) => inLane.reduce((sum, { weight }) => sum + weight, 0));
  const countIn = (lane: number): number =>
    lanes.views[lane].series && totals[lane] === Math.max(...totals) ? 3 : 1;
  const tops = peaks
    .flatMap((inLane, lane) => highestOf(inLane, countIn(lane)))
    .filter(({ box }) => box.height > size);

  for (const peak of new Set([...highest, ...tops])) {
    const { lane, series } = lanes.views[peak.lane];
    // A range spreads its count over several bins.
    const weight = series && isCounted(chart.layout) ? Math.round(peak.weight) : peak.weight;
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
      labels[peak.lane].push(drawMarkLabel(pose, content, box, theme.text));
      break;
    }
  }
  return labels;
}
