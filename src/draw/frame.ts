import type { Layout } from '../layout/layout.js';
import { clamp } from '../layout/scale.js';
import type { DrawSettings } from './settings.js';
import { isNarrow, NARROW } from './size.js';
import type { Box } from './svg/node.js';

/** Where the parts of a chart stand. The box is the plot. All are numbers, so that a frame can morph. */
export interface Frame extends Box {
  /** The height of a tab, and how far picking lifts it. */
  tab: number;
  lift: number;
  /** The panel's width when it stands at the left, else 0. */
  panel: number;
  /** The panel's height when it is folded into a row, else 0. */
  row: number;
}

/** The frame from left to right, which is known before any label is. */
export type FrameColumns = Pick<Frame, 'x' | 'width' | 'panel' | 'row'>;

/** What the fitted text needs. */
export interface FrameNeeds {
  /** The height of the tabs, and of the tabs with any labels above them. */
  tab: number;
  header: number;
  legendRows: number;
}

/** Heights in ems, from the axis down. */
export const AXIS_HEIGHT = 2.1;
export const LINE_HEIGHT = 1.5;

/** The room left and right of the plot, and between a panel at the left and the plot. */
function sideRoom(
  { width, theme }: DrawSettings,
  hasPanel: boolean,
): Record<'left' | 'right' | 'gap', number> {
  const em = theme.fontSize;
  const margin = em * (width < NARROW.pixels ? 0.7 : 1.3);
  if (!hasPanel) return { left: margin, right: margin, gap: 0 };
  const shares = theme.sideShares;
  if (shares) return { left: width * shares.left, right: width * shares.right, gap: 0 };
  return { left: clamp(width * 0.15, 9.5 * em, 14 * em) + margin, right: margin, gap: Math.round(margin) };
}

export function frameColumns(settings: DrawSettings): FrameColumns {
  const { width, gui, theme } = settings;
  const folded = gui && theme.left === undefined && isNarrow(width, theme.fontSize);
  const beside = gui && !folded;
  const { left, right, gap } = sideRoom(settings, beside);
  const x = Math.round(theme.left ?? left);
  return {
    x,
    width: Math.max(1, Math.round(width - (theme.right ?? right)) - x),
    panel: beside ? Math.max(0, x - gap) : 0,
    row: folded ? Math.round(2.7 * theme.fontSize) : 0,
  };
}

/** In ems, from the foot of the plot to the top of the legend. */
export function axisRoom({ axis }: Layout, { panel }: FrameColumns): number {
  // The linear view's name stands beside the axis, and needs its room even when the axis is hidden.
  const labels = axis.shown || panel ? AXIS_HEIGHT : 0.3;
  return labels + (axis.shown && axis.title ? LINE_HEIGHT : 0);
}

export function frameOf(
  layout: Layout,
  settings: DrawSettings,
  columns: FrameColumns,
  needs: FrameNeeds,
): Frame {
  const { theme } = settings;
  const { tab, header, legendRows } = needs;
  const em = theme.fontSize;
  const leastMargin = (settings.height - columns.row) * theme.marginShare;
  const hasFooter = legendRows > 0 || (layout.axis.shown && layout.axis.title);
  const below = (axisRoom(layout, columns) + legendRows * LINE_HEIGHT + (hasFooter ? 0.3 : 0)) * em;
  const y = Math.round(theme.top ?? columns.row + Math.max(leastMargin, header + 0.45 * em));
  const bottom = theme.bottom ?? Math.max(leastMargin, below);
  const height = Math.max(1, Math.round(settings.height - bottom) - y);
  return { ...columns, y, height, tab, lift: clamp(y - columns.row - header, 0, Math.max(tab, em)) };
}
