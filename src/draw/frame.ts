import type { Layout } from '../layout/layout.js';
import { clamp } from '../layout/scale.js';
import type { DrawSettings } from './settings.js';
import { isNarrow, NARROW } from './size.js';
import type { Style } from './styles.js';
import type { Box } from './svg/node.js';
import { widthOf } from './text/fit.js';

/** Where the parts of a chart stand. The box is the plot, which holds the ribbons. All are numbers, so that a frame can morph. */
export interface Frame extends Box {
  /** The height of a tab, and how far picking lifts it. */
  tab: number;
  lift: number;
  /** The panel's width when it stands at the left, else 0. */
  panel: number;
  /** The panel's height when it is folded into a row, else 0. */
  row: number;
  /** The height of the lanes, which stand between the plot and the axis. */
  lanes: number;
  /** The height of the note on the lanes' bins, under the axis. */
  note: number;
  /** The heights of the heading with the subheading, and of the caption. */
  head: number;
  foot: number;
}

/** The frame from left to right, which is known before any label is. */
export type FrameColumns = Pick<Frame, 'x' | 'width' | 'panel' | 'row'>;

/** What the fitted text needs. */
export interface FrameNeeds {
  /** The height of the tabs, and of the tabs with any labels above them. */
  tab: number;
  header: number;
  legendRows: number;
  /** What the lanes would like. They get less in a chart that is too low. */
  lanes: number;
  hasNote: boolean;
  head: number;
  foot: number;
}

/** Heights in ems, from the axis down. */
export const AXIS_HEIGHT = 2.1;
export const TICK_LABEL_MIDDLE = 1.25;
export const LINE_HEIGHT = 1.5;
/** Under the last thing above the chart's lower edge. */
const LOWER_GAP = 0.3;
/** An entry is a button, which a finger needs 24 pixels for. */
export const LEGEND_ROW = 1.85;

/** Lanes leave the ribbons this many ems or, in a low chart, this share of the room. */
const LEAST_PLOT = { ems: 5, share: 0.3 };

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

/** Under a heading, a panel with no views to choose from is only the menu's button, beside that heading. */
export function isBare(
  { glyph, figure }: Layout,
  hasChoice: boolean,
  { framed }: Pick<Style, 'framed'>,
): boolean {
  return figure.heading !== undefined && !hasChoice && !glyph && !framed;
}

/** The panel folds into a row where it has no room, where a heading is above it, or where it holds just two names. */
function isFolded({ glyph, figure }: Layout, { width, theme, hasChoice }: DrawSettings): boolean {
  const isIdle = (!hasChoice || figure.heading !== undefined) && !glyph && !theme.framed;
  return theme.left === undefined && (isIdle || isNarrow(width, theme.fontSize));
}

/** Right of the plot, for the arrows of ranges that are still going and, in a wide chart, for the word. */
function roomForOpenEnds({ about }: Layout, { width, theme, words }: DrawSettings): number {
  if (about.openEnd === undefined) return 0;
  const em = theme.fontSize;
  return em * (1.2 + (isNarrow(width, em) ? 0 : Math.min(8, widthOf(theme, words.ongoing))));
}

/** `gutter` is the room that the lanes' names want at the left. */
export function frameColumns(layout: Layout, settings: DrawSettings, gutter: number): FrameColumns {
  const { width, gui, theme, hasChoice } = settings;
  const hasPanel = gui && !isBare(layout, hasChoice, theme);
  const folded = hasPanel && isFolded(layout, settings);
  const beside = hasPanel && !folded;
  const { left, right, gap } = sideRoom(settings, beside);
  const x = Math.round(theme.left ?? Math.max(left, gutter));
  return {
    x,
    width: Math.max(
      1,
      Math.round(width - (theme.right ?? Math.max(right, roomForOpenEnds(layout, settings)))) - x,
    ),
    panel: beside ? Math.max(0, x - gap) : 0,
    row: folded ? Math.round(2.7 * theme.fontSize) : 0,
  };
}

/** From the chart's top edge to the axis. */
export function axisY({ y, height, lanes }: Frame): number {
  return y + height + lanes;
}

/** The plot with the lanes under it. */
export function withLanes(frame: Frame): Box {
  return { x: frame.x, y: frame.y, width: frame.width, height: frame.height + frame.lanes };
}

/** In ems, from the axis to the top of the note or the legend. */
export function axisRoom({ axis }: Layout, { panel }: FrameColumns): number {
  // The linear view's name stands beside the axis, and needs its room even when the axis is hidden.
  const labels = axis.shown || panel ? AXIS_HEIGHT : LOWER_GAP;
  return labels + (axis.shown && axis.title ? LINE_HEIGHT : 0);
}

export function frameOf(
  layout: Layout,
  settings: DrawSettings,
  columns: FrameColumns,
  needs: FrameNeeds,
): Frame {
  const { theme } = settings;
  const { tab, header, legendRows, head, foot } = needs;
  const em = theme.fontSize;
  const leastMargin =
    Math.max(0, settings.height - columns.row - needs.lanes - head - foot) * theme.marginShare;
  const note = needs.hasNote ? LINE_HEIGHT * em : 0;
  const endsInTitle = !legendRows && layout.axis.shown && layout.axis.title;
  const below = (axisRoom(layout, columns) + (endsInTitle ? LOWER_GAP : legendRows * LEGEND_ROW)) * em + note;
  const y = Math.round(head + (theme.top ?? columns.row + Math.max(leastMargin, header + 0.45 * em)));
  const bottom = (theme.bottom ?? Math.max(leastMargin, below)) + settings.footer + foot;
  const room = Math.max(1, Math.round(settings.height - bottom) - y);
  const lanes = Math.floor(
    Math.min(needs.lanes, room - Math.min(LEAST_PLOT.ems * em, LEAST_PLOT.share * room)),
  );
  const lift = clamp(y - head - columns.row - header, 0, Math.max(tab, em));
  return { ...columns, y, height: room - lanes, tab, lift, lanes, note, head, foot };
}
