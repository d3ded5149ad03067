import type { Target } from '../layout/activity.js';
import { shapeFrom } from '../layout/project.js';
import { clamp } from '../layout/scale.js';
import { type Bands, outline, slice, withHairlines } from './bands.js';
import type { Pose } from './chart.js';
import { BLACK, css, isDark, mix, WHITE, withAlpha } from './ink.js';
import { type Box, clipped, node, type SvgNode } from './node.js';
import { drawBands, isPainted, needsPicture, ribbonStyle } from './ribbons.js';
import { tabPath, tabSpan } from './tabs.js';
import { itemColor } from './theme.js';

/** More outlines than this would hide the ribbons, so neighbours then share one. */
const MOST_OUTLINES = 60;
const SAMPLE = 100_000;

/** The shapes of a target that are on show. */
export function bandsOf({ chart, ribbons }: Pose, { item, position }: Target): Bands {
  const { start, end } = position < 0 ? chart.layout.items[item] : { start: position, end: position + 1 };
  return slice(ribbons, shapeFrom(ribbons, start), shapeFrom(ribbons, end));
}

/** Many ribbons that are all there are need not be drawn again. */
export function isInFront({ ribbons }: Pose, { ids }: Bands): boolean {
  return ids.length > MOST_OUTLINES && ids.length === ribbons.ids.length;
}

/** One shape around each run of ribbons whose feet are within a few pixels of each other. */
function bundle({ edges }: Bands, width: number): number[] {
  const columns = Math.ceil(width) + 1;
  const lefts = new Float32Array(columns).fill(Infinity);
  const rights = new Float32Array(columns);
  const reaches = new Float32Array(columns).fill(-Infinity);
  // A very large item is sampled, so that its outline comes within a frame.
  for (let at = 0, step = 4 * Math.ceil(edges.length / 4 / SAMPLE); at < edges.length; at += step) {
    const column = clamp(edges[at + 2], 0, width) | 0;
    if (edges[at] < lefts[column]) lefts[column] = edges[at];
    if (edges[at + 1] > rights[column]) rights[column] = edges[at + 1];
    if (edges[at + 3] > reaches[column]) reaches[column] = edges[at + 3];
  }
  const bundles: number[] = [];
  lefts.forEach((left, column) => {
    if (left === Infinity) return;
    if (!(column <= bundles[bundles.length - 1] + width / MOST_OUTLINES))
      bundles.push(left, 0, column, -Infinity);
    const at = bundles.length - 4;
    bundles[at] = Math.min(bundles[at], left);
    bundles[at + 1] = Math.max(bundles[at + 1], rights[column]);
    bundles[at + 3] = Math.max(bundles[at + 3], reaches[column]);
  });
  return bundles;
}

function outlinesOf(bands: Bands, { width, height }: Box): string {
  const edges = bands.ids.length > MOST_OUTLINES ? bundle(bands, width) : withHairlines(bands);
  return Array.from({ length: edges.length / 4 }, (_, shape) => outline(edges, shape, height)).join('');
}

/**
 * What hovering adds: `bands`, the target's, once more in front, with outlines. A dense item's picture
 * is left out until it has been painted, as the highlight must not wait for it.
 */
export function drawHighlight(
  pose: Pose,
  target: Target,
  bands: Bands,
  outlined: boolean,
  focused: boolean,
): SvgNode[] {
  const { chart, frame } = pose;
  const { theme } = chart.look;
  const item = chart.layout.items[target.item];
  const dark = isDark(theme.ink(theme.background));
  const whole = target.position < 0;
  const d = outlinesOf(bands, frame);
  const line = { fill: 'none', 'stroke-linejoin': 'round', d };
  const nodes: SvgNode[] = [];
  if (whole) {
    const ready = !isInFront(pose, bands) && (!needsPicture(pose, bands) || isPainted(bands));
    const own = theme.ink(item.outline ?? itemColor(theme, item));
    // An outline in the ribbons' own colour would not show on them.
    const stroke = css(item.outline !== item.color ? own : mix(own, dark ? WHITE : BLACK, 0.4));
    if (outlined) nodes.push(node('path', { part: 'outline', ...line, stroke, 'stroke-width': 1.5 }));
    nodes.unshift(node('g', ribbonStyle(pose), ready ? drawBands(pose, bands) : []));
  } else if (d) {
    const lit = css(mix(withAlpha(bands.inks[0], 1), WHITE, 0.2));
    nodes.push(
      node('path', { ...line, stroke: theme.background, 'stroke-width': focused ? 6 : 3.5 }),
      node('path', {
        part: 'highlight',
        ...line,
        fill: lit,
        stroke: theme.text,
        'stroke-width': focused ? 2.5 : 1.25,
      }),
    );
  }
  const [left, right] = tabSpan(pose, target.item).map((edge) => frame.x + edge);
  const thinned = chart.labels.place === 'above';
  const ring = { part: 'focus', fill: 'none', stroke: theme.text, 'stroke-width': 2 };
  const tab = tabPath(left, right, frame.y, frame.tab + (thinned ? 0 : frame.lift) - 1);
  return [
    clipped(frame, nodes),
    ...(whole && (focused || thinned) ? [node('path', { ...ring, d: tab })] : []),
  ];
}
