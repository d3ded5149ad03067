import { ascending, clamp } from '../../layout/scale.js';
import { axisY } from '../frame.js';
import { NAME_GAP, NAME_INDENT, NAME_SIZE } from '../lanes/names.js';
import { type Pose, scaleOf } from '../pose.js';
import { node, rect, type SvgNode, text } from '../svg/node.js';
import { shorten } from '../text/fit.js';
import { panelText } from '../theme.js';

/** In ems: the letters' size, and the least distance at which they show. */
const SIZE = 0.85;
const LEAST_STEP = 0.66;

/** Under the lanes: a sequence as a bar, and as its letters once they fit. */
export function drawSequence(pose: Pose): SvgNode[] {
  const { chart, frame, domain } = pose;
  const { letters: height, layout, settings } = chart;
  const { theme, words } = settings;
  const { sequence = '' } = layout.axis;
  if (!height) return [];
  const em = theme.fontSize;
  // Where positions count from 0, as in BED, the first letter lies between 0 and 1.
  const shift = layout.about.view.sequence?.base === 0 ? 0.5 : 0;
  const toPixel = scaleOf(pose);
  const scale = (place: number): number => toPixel(place - shift);
  const [low, high] = ascending(domain).map((end) => end + shift);
  const [first, last] = [Math.max(1, Math.ceil(low)), Math.min(sequence.length, Math.floor(high))];
  const y = axisY(frame) - height / 2;
  const fit = first <= last && Math.abs(scale(last + 0.5) - scale(last - 0.5)) >= LEAST_STEP * em;

  const [left, right] = ascending([0.5, sequence.length + 0.5].map((end) => scale(clamp(end, low, high))));
  const thickness = fit ? height - 4 : height / 3;
  const nodes = [
    rect(left, y - thickness / 2, right - left, thickness, { rx: 2, 'fill-opacity': fit ? 0.08 : 0.3 }),
  ];
  for (let place = first; fit && place <= last; place++) {
    nodes.push(text(sequence[place - 1], scale(place), y, SIZE * em));
  }
  if (!chart.lanes[0].header) {
    const name = shorten(theme, words.sequence, (frame.x / em - NAME_INDENT - NAME_GAP) / NAME_SIZE);
    const style = { 'text-anchor': 'start', fill: frame.panel ? panelText(theme) : undefined };
    nodes.unshift(text(name, NAME_INDENT * em, y, NAME_SIZE * em, style));
  }
  return [node('g', { part: 'sequence', fill: theme.text }, nodes)];
}
