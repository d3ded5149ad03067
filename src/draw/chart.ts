import { movesFeet } from '../data/rules.js';
import type { Layout } from '../layout/layout.js';
import { type Frame, frameColumns, type FrameColumns, frameOf, LEGEND_ROW, LINE_HEIGHT } from './frame.js';
import { gutterOf, NAME_INDENT } from './lanes/names.js';
import { fitLanes, type Lane, type LaneNeeds, measureLanes } from './lanes/plan.js';
import type { DrawSettings } from './settings.js';
import { defaultHeight, isNarrow } from './size.js';
import { type FigureText, fitFigureText } from './text/figure-text.js';
import { fitItemLabels, type ItemLabels } from './text/item-labels.js';
import { countRows, fitLegend, type PlacedEntry } from './text/legend-entries.js';

/** A layout fitted to a size and a theme: all that zooming does not change. */
export interface Chart {
  layout: Layout;
  settings: DrawSettings;
  frame: Frame;
  labels: ItemLabels;
  legend: PlacedEntry[];
  lanes: Lane[];
  /** The height of the row of a sequence's letters, which is the last part of the frame's `lanes`. */
  letters: number;
  figure: FigureText;
  /** The room that its own lanes' names want at the left. */
  gutter: number;
}

/** The default height has room for this many rows of a legend. */
const USUAL_LEGEND_ROWS = 2;
/** Of the default height, what is above this many ems is halved where there are lanes. */
const TALL_PLOT = 21;

/** The height of the row of a sequence's letters, under the lanes, in ems. */
const SEQUENCE_ROW = 1.5;

interface Measured {
  gutter: number;
  columns: FrameColumns;
  needs: LaneNeeds;
  /** Of the row of letters. */
  letters: number;
  figure: FigureText;
}

function measure(layout: Layout, settings: DrawSettings): Measured {
  const em = settings.theme.fontSize;
  const gutter = gutterOf(layout, settings);
  const shared = isNarrow(settings.width, em) ? 0 : settings.sharedGutter;
  const columns = frameColumns(layout, settings, Math.max(gutter, shared));
  const needs = measureLanes(layout, settings, columns);
  const hasLetters = needs.height > 0 && layout.axis.sequence && !movesFeet(layout.rules);
  // The text starts in line with whatever is leftmost: the panel's names, the lanes', or the plot.
  const left = columns.x > 2 * em ? NAME_INDENT * em : columns.x;
  return {
    gutter,
    columns,
    needs,
    letters: hasLetters ? Math.round(SEQUENCE_ROW * em) : 0,
    figure: fitFigureText(layout, settings, left),
  };
}

/**
 * How much a chart whose height is not set adds to the default: for its `own` text, lanes and legend, and for the `note`
 * on what is hidden, which takes no room from the legend above it.
 */
export function extraHeight(layout: Layout, given: DrawSettings): { own: number; note: number } {
  const settings = { ...given, height: Infinity };
  const em = settings.theme.fontSize;
  const { columns, needs, letters, figure } = measure(layout, settings);
  const legend = fitLegend(layout, settings, columns.width);
  const keyRows = countRows(legend.filter(({ isNote }) => !isNote));
  const moreLegend = Math.max(0, keyRows - USUAL_LEGEND_ROWS) * LEGEND_ROW;
  const below = moreLegend + (needs.hasBins ? LINE_HEIGHT : 0);
  const spare = Math.max(0, defaultHeight(settings.width, em) - TALL_PLOT * em) / 2;
  const lanes = needs.height > 0 ? needs.height + letters - spare : 0;
  return {
    own: Math.ceil(lanes + below * em + figure.head + figure.foot),
    note: Math.round((countRows(legend) - keyRows) * LEGEND_ROW * em),
  };
}

export function fitChart(layout: Layout, settings: DrawSettings): Chart {
  const { gutter, columns, needs, letters, figure } = measure(layout, settings);
  const { head, foot } = figure;
  const inner = settings.height - head - foot;
  // The tabs take their share of what the lanes leave.
  const height = Math.max(inner - needs.height, Math.min(inner / 2, 23 * settings.theme.fontSize));
  const labels = fitItemLabels(layout, { ...settings, height }, columns.width);
  const legend = fitLegend(layout, { ...settings, height: inner }, columns.width);
  const fit = (hasNote: boolean): Pick<Chart, 'frame' | 'lanes' | 'letters'> => {
    const frame = frameOf(layout, settings, columns, {
      tab: labels.tab,
      header: labels.height,
      legendRows: countRows(legend),
      lanes: needs.height + letters,
      hasNote,
      head,
      foot,
    });
    // Where the lanes are short of room, the letters are left out if they would take over a third of it.
    const keptLetters = frame.lanes >= Math.min(needs.height + letters, 3 * letters) ? letters : 0;
    return {
      frame,
      letters: keptLetters,
      lanes: fitLanes(layout, settings, { ...frame, lanes: frame.lanes - keptLetters }, needs),
    };
  };
  const first = fit(needs.hasBins);
  // Lanes that had to get thinner may have no room for their rows, and then need the note too.
  const fitted = !needs.hasBins && first.lanes.some(({ binned }) => binned) ? fit(true) : first;
  return { layout, settings, labels, legend, gutter, figure, ...fitted };
}
