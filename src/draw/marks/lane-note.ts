import { axisRoom, axisY } from '../frame.js';
import { describeBins } from '../lanes/edges.js';
import type { Pose } from '../pose.js';
import { type SvgNode, text } from '../svg/node.js';
import { shorten } from '../text/fit.js';
import { marginText } from '../theme.js';

/** In ems. */
const SIZE = 0.85;

/** Says that lanes show histograms, and how wide a bin is. */
export function drawLaneNote({ chart, frame, lanes }: Pose): SvgNode[] {
  if (!lanes.binning || !chart.frame.note) return [];
  const { layout, settings } = chart;
  const { theme, words } = settings;
  const size = theme.fontSize * SIZE;
  const note = shorten(theme, describeBins(layout, lanes.binning, words), (settings.width - frame.x) / size);
  const y = axisY(frame) + axisRoom(layout, frame) * theme.fontSize + chart.frame.note * 0.4;
  const style = { part: 'lane-note', fill: marginText(theme), 'fill-opacity': 0.8, 'text-anchor': 'start' };
  return [text(note, frame.x, y, size, style)];
}
