import type { Layout } from '../layout/layout.js';
import { clamp } from '../layout/scale.js';
import type { Look } from './chart.js';
import type { Box } from './node.js';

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

/** Heights in ems, from the axis down. */
export const AXIS_HEIGHT = 2.1;
export const LINE_HEIGHT = 1.5;

/** The frame from left to right, which is known before any label is. */
export function frameColumns({ width, gui, theme }: Look): Pick<Frame, 'x' | 'width' | 'panel' | 'row'> {
  const em = theme.fontSize;
  const folded = gui && theme.left === undefined && width < Math.max(480, 28 * em);
  const beside = gui && !folded;
  const margin = theme.classic && beside ? width * 0.05 : em * (width < 480 ? 0.7 : 1.3);
  const panelRoom = theme.classic ? width * 0.25 : clamp(width * 0.15, 9.5 * em, 14 * em) + margin;
  const x = Math.round(theme.left ?? (beside ? panelRoom : margin));
  return {
    x,
    width: Math.max(1, Math.round(width - (theme.right ?? margin)) - x),
    panel: beside ? Math.max(0, x - (theme.classic ? 0 : Math.round(margin))) : 0,
    row: folded ? Math.round(2.7 * em) : 0,
  };
}

export function hasTitle({ axis }: Layout): boolean {
  return axis.shown && !!axis.title;
}

/** `labels` is the height that the tabs and their labels need, and `tab` the tabs' part of it. */
export function frameOf(layout: Layout, look: Look, labels: number, tab: number, legendRows: number): Frame {
  const columns = frameColumns(look);
  const { classic, fontSize: em } = look.theme;
  const fifth = classic ? (look.height - columns.row) / 5 : 0;
  const lines = legendRows + +hasTitle(layout);
  // The linear view's name stands beside the axis, and needs its room even when the axis is hidden.
  const below = ((layout.axis.shown || columns.panel ? AXIS_HEIGHT : 0.3) + lines * LINE_HEIGHT) * em;
  const y = Math.round(look.theme.top ?? columns.row + Math.max(fifth, labels + 0.45 * em));
  const bottom = look.theme.bottom ?? Math.max(fifth, below + (lines ? 0.3 * em : 0));
  const height = Math.max(1, Math.round(look.height - bottom) - y);
  return { ...columns, y, height, tab, lift: clamp(y - columns.row - labels, 0, Math.max(tab, em)) };
}
