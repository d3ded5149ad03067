import type { Ramp } from '../../data/dataset.js';
import { stepsOfRamp } from '../../transform/recolor.js';
import { axisRoom, axisY, LEGEND_ROW } from '../frame.js';
import type { Pose } from '../pose.js';
import type { DrawSettings } from '../settings.js';
import { type Box, node, rect, type SvgNode, text } from '../svg/node.js';
import {
  LEGEND_SIZE,
  type PlacedEntry,
  RAMP_GAP,
  RAMP_WIDTH,
  rampLabels,
  SWATCH_ROOM,
} from '../text/legend-entries.js';
import { fillOf, marginGround, marginText } from '../theme.js';
import { edgeOf } from './edge.js';

/** A gradient would need an id, which a second chart on the page could break. */
const RAMP_STEPS = 40;
const FAINT = 0.72;

/** In the chart's pixels. */
export function entryBox(
  { chart, frame }: Pick<Pose, 'chart' | 'frame'>,
  { x, width, row }: PlacedEntry,
): Box {
  const em = chart.settings.theme.fontSize;
  const top = axisY(frame) + frame.note + axisRoom(chart.layout, frame) * em;
  const size = em * LEGEND_SIZE;
  return {
    x: frame.x + x * size,
    y: top + row * LEGEND_ROW * em,
    width: width * size,
    height: LEGEND_ROW * em,
  };
}

function drawRamp({ theme, words }: DrawSettings, ramp: Ramp, left: number, y: number): SvgNode[] {
  const size = theme.fontSize * LEGEND_SIZE;
  const [low, high] = rampLabels(ramp, words);
  const x = Math.round(left + (theme.measure(low) + RAMP_GAP) * size);
  const width = Math.round(RAMP_WIDTH * size);
  const edgeAt = (step: number): number => x + Math.round((width * step) / RAMP_STEPS);
  return [
    text(low, left, y, size),
    ...stepsOfRamp(ramp.colors, RAMP_STEPS).map((color, step) =>
      rect(edgeAt(step), y - size * 0.45, edgeAt(step + 1) - edgeAt(step), size * 0.9, {
        fill: fillOf(theme, color),
      }),
    ),
    rect(x, y - size * 0.45, width, size * 0.9, {
      fill: 'none',
      stroke: theme.text,
      'stroke-opacity': 0.4,
      'stroke-width': 0.75,
    }),
    text(high, x + width + RAMP_GAP * size, y, size),
  ];
}

/** What is hidden has a hollow swatch and, in the key, is struck through. */
function drawEntry(pose: Pose, entry: PlacedEntry): SvgNode[] {
  const { theme } = pose.chart.settings;
  const { label, color, ramp, toggles, isNote, isButton } = entry;
  const size = theme.fontSize * LEGEND_SIZE;
  const box = entryBox(pose, entry);
  const y = box.y + box.height / 2;
  if (isButton) return [];
  if (ramp) return drawRamp(pose.chart.settings, ramp, box.x, y);
  const style = { 'fill-opacity': isNote || toggles?.hidden ? FAINT : undefined };
  if (!color) return [text(label, box.x, y, size, style)];

  const fill = fillOf(theme, color);
  const edge = edgeOf(theme, theme.rgba(color), marginGround(theme));
  const look = toggles?.hidden
    ? { fill: 'none', stroke: edge.stroke ?? fill, 'stroke-width': 1.25 }
    : { fill, ...edge };
  const x = box.x + SWATCH_ROOM * size;
  const strike = toggles?.hidden && !isNote ? [rect(x, Math.round(y), box.x + box.width - x, 1, style)] : [];
  return [
    rect(box.x, y - size * 0.45, size * 0.9, size * 0.9, { rx: 2, ...look }),
    text(label, x, y, size, style),
    ...strike,
  ];
}

export function drawLegend(pose: Pose): SvgNode[] {
  const { legend, settings } = pose.chart;
  if (!legend.length) return [];
  const entries = legend.flatMap((entry) => drawEntry(pose, entry));
  return [node('g', { part: 'legend', fill: marginText(settings.theme), 'text-anchor': 'start' }, entries)];
}
