import { alphaOf, toCss, withAlpha } from '../color.js';
import type { Pose } from '../pose.js';
import { rect, type SvgNode } from '../svg/node.js';

/** The shade under each item, in plot coordinates. */
export function drawPartitions({ chart, tabs, frame }: Pose): SvgNode[] {
  const { partition } = chart.layout.rules;
  const { theme } = chart.settings;
  if (!partition) return [];
  return Array.from(tabs.colors, (color, tab) => {
    const [left, right] = tabs.edges.subarray(tab * 4);
    const grey = theme.partition.greys[tab % 2];
    // During a morph, the shade fades with its tab.
    const faded = withAlpha(theme.rgba(grey.color ?? theme.text), alphaOf(color));
    return rect(left, 0, right - left, frame.height, {
      part: 'partition',
      fill: toCss(partition === 'color' ? color : faded),
      'fill-opacity': partition === 'color' ? theme.partition.opacity : grey.opacity,
    });
  });
}
