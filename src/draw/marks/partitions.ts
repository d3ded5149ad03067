import { alphaOf, toCss, withAlpha } from '../color.js';
import type { Pose } from '../pose.js';
import { rect, type SvgNode } from '../svg/node.js';

const COLOR_OPACITY = 0.16;
/** Neighbours take these in turn. */
const GREY_OPACITIES = [0.04, 0.11];

/** The shade under each item, in plot coordinates. */
export function drawPartitions({ chart, tabs, frame }: Pose): SvgNode[] {
  const { partition } = chart.layout.rules;
  const { theme } = chart.settings;
  if (!partition) return [];
  return Array.from(tabs.colors, (color, tab) => {
    const [left, right] = tabs.edges.subarray(tab * 4);
    // During a morph, the shade fades with its tab.
    const grey = withAlpha(theme.rgba(theme.text), alphaOf(color));
    return rect(left, 0, right - left, frame.height, {
      part: 'partition',
      fill: toCss(partition === 'color' ? color : grey),
      'fill-opacity': partition === 'color' ? COLOR_OPACITY : GREY_OPACITIES[tab % 2],
    });
  });
}
