import { LINE_HEIGHT } from '../frame.js';
import type { Pose } from '../pose.js';
import { type SvgNode, text } from '../svg/node.js';
import { wrap } from '../text/fit.js';
import { describeEmpty } from '../text/summary.js';

/** What an empty plot says, in plot coordinates. */
export function drawEmptyNote({ chart, frame }: Pose): SvgNode[] {
  if (chart.layout.ribbons.length) return [];
  const { theme, words } = chart.settings;
  const em = theme.fontSize;
  const lines = wrap(theme, describeEmpty(chart.layout, words), frame.width / em - 1, 3);
  return lines.map((line, row) => {
    const y = frame.height / 2 + (row - (lines.length - 1) / 2) * em * LINE_HEIGHT;
    return text(line, frame.width / 2, y, em, { part: 'mismatch', fill: theme.text });
  });
}
