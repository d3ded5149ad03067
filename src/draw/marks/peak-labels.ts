// The labels of the longest stems and bins.
import { nameGroup, weighNames } from '../../data/groups.js';
import { binTotals } from '../../layout/lanes/bins.js';
import { weightAt } from '../../layout/lanes/feet.js';
import type { Stem } from '../../layout/lanes/marks.js';
import { clamp } from '../../layout/scale.js';
import { WORDS } from '../../options/words.js';
import { nameBin } from '../lanes/edges.js';
import { MARK_NAME_SIZE } from '../lanes/names.js';
import { type LaneView, stemLength } from '../lanes/place.js';
import { isCounted, sharesScale } from '../lanes/plan.js';
import type { Pose } from '../pose.js';
import { type Box, collide, type Point, type SvgNode } from '../svg/node.js';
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
  const { value } = ribbons.at(positions[0]);
  // A name has its number in plain digits, whatever the language.
  const digits = writeValue(layout, value, WORDS).replaceAll(',', '');
  const isOne = members.length === 1 && ribbons.membersAt(positions[0]).length < 2;
  return name && (isOne || name.match(/\d+/g)?.includes(digits))
    ? name
    : writeValue(layout, value, settings.words);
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

/** Above a peak, else beside its top, wherever that is within the lane and free. */
function findPlace(
  { box }: Peak,
  { width, height }: Pick<Box, 'width' | 'height'>,
  lane: Box,
  taken: Box[],
): Box | undefined {
  const above = [box.x + (box.width - width) / 2, box.x - 2, box.x + box.width + 2 - width].map((x) => ({
    x: clamp(x, 0, lane.width - width),
    y: box.y - height - 1,
  }));
  const beside = [box.x + box.width + 4, box.x - 4 - width].map((x) => ({
    x,
    y: Math.max(lane.y, box.y + 3 - height / 2),
  }));
  const isInLane = ({ x, y }: Point): boolean =>
    x >= 0 && x + width <= lane.width && y >= lane.y && y + height <= lane.y + lane.height;
  // Beside its own peak it keeps clear of others, below it and at its far end, whose label it would seem.
  const isFree = (place: Point, isBeside: boolean): boolean => {
    const margin = isBeside ? height / 2 : 0;
    const x = place.x < box.x ? place.x - 2 * margin : place.x;
    return !taken.some((other) =>
      collide({ x, y: place.y, width: width + 2 * margin, height: height + margin }, other),
    );
  };
  const found = [above[0], ...beside, ...above.slice(1)].find(
    (place) => isInLane(place) && isFree(place, beside.includes(place)),
  );
  return found && { ...found, width, height };
}

/** What a peak's label may say, the fullest first. */
function wordingsOf({ chart: { layout, settings }, lanes, frame }: Pose, peak: Peak): string[] {
  const { theme, words } = settings;
  const { series } = lanes.views[peak.lane];
  const name = shorten(theme, peak.name(), Math.min(24, frame.width / theme.fontSize / 2));
  // A range spreads its count over several bins.
  const amount = series && isCounted(layout) ? Math.round(peak.weight) : peak.weight;
  const weight = weightFormat(layout, words)(amount);
  if (!name) return [weight];
  const full = `${name} (${weight})`;
  if (series) return [full];
  return !layout.measure && peak.weight === 1 ? [name] : [full, name];
}

/** The peaks that deserve a label, the highest first. `peaks` holds those of each lane. */
function choosePeaks({ chart: { layout, settings }, lanes, frame }: Pose, peaks: Peak[][]): Peak[] {
  const em = settings.theme.fontSize;
  const onScale = peaks.filter((_, lane) => sharesScale(layout, lanes.views[lane].lane)).flat();
  const highest = highestOf(onScale, Math.max(3, Math.round(frame.width / em / PEAK_SPACING)));
  // Each lane's own highest too, if it is tall enough to stand out, and three in the heaviest lane's histogram.
  const totals = peaks.map((inLane) => inLane.reduce((sum, { weight }) => sum + weight, 0));
  const countIn = (lane: number): number =>
    lanes.views[lane].series && totals[lane] === Math.max(...totals) ? 3 : 1;
  const tops = peaks
    .flatMap((inLane, lane) => highestOf(inLane, countIn(lane)))
    .filter(({ box }) => box.height > em * MARK_NAME_SIZE);
  return [...new Set([...highest, ...tops])].sort((a, b) => b.weight - a.weight);
}

/** For each lane, the labels of its peaks: "R273 (298)". */
export function labelPeaks(pose: Pose): SvgNode[][] {
  const { chart, frame, lanes } = pose;
  const { theme } = chart.settings;
  const size = theme.fontSize * MARK_NAME_SIZE;
  const peaks = lanes.views.map((view, lane) => peaksOf(pose, view, lane));
  const chosen = choosePeaks(pose, peaks);

  return lanes.views.map(({ lane }, at) => {
    const room = { x: 0, y: lane.top, width: frame.width, height: lane.height };
    const name = {
      ...room,
      width: lane.header ? theme.measure(lane.name[0]) * theme.fontSize : 0,
      height: lane.header,
    };
    const taken = [name, ...peaks[at].map(({ box }) => box)];
    const labels: SvgNode[] = [];
    for (const peak of chosen.filter((one) => one.lane === at)) {
      const placed = wordingsOf(pose, peak)
        .map((content) => ({
          content,
          box: findPlace(
            peak,
            { width: (theme.measure(content) + 0.3) * size, height: size * 1.15 },
            room,
            taken,
          ),
        }))
        .find(({ box }) => box);
      // A label on a lower peak would make that seem the higher one.
      if (!placed?.box) break;
      taken.push(placed.box);
      labels.push(drawMarkLabel(pose, placed.content, placed.box, theme.text));
    }
    return labels;
  });
}
