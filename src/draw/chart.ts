import type { Layout } from '../layout/layout.js';
import { type Frame, frameColumns, type FrameColumns, frameOf, LINE_HEIGHT } from './frame.js';
import { gutterOf } from './lanes/names.js';
import { fitLanes, type Lane, type LaneNeeds, measureLanes } from './lanes/plan.js';
import type { DrawSettings } from './settings.js';
import { defaultHeight, isNarrow } from './size.js';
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
  /** The room that its own lanes' names want at the left. */
  gutter: number;
}

/** The default height has room for this many rows of a legend. */
const USUAL_LEGEND_ROWS = 2;
/** Of the default height, what is above this many ems is halved where there are lanes. */
const TALL_PLOT = 21;

function measure(
  layout: Layout,
  settings: DrawSettings,
): { gutter: number; columns: FrameColumns; needs: LaneNeeds } {
  const gutter = gutterOf(layout, settings);
  const shared = isNarrow(settings.width, settings.theme.fontSize) ? 0 : settings.sharedGutter;
  const columns = frameColumns(layout, settings, Math.max(gutter, shared));
  return { gutter, columns, needs: measureLanes(layout, settings, columns) };
}

/** How much a chart whose height is not set adds to the default, to hold its lanes and its legend. */
export function extraHeight(layout: Layout, settings: DrawSettings): number {
  const em = settings.theme.fontSize;
  const { columns, needs } = measure(layout, settings);
  const legend = fitLegend(layout, { ...settings, height: Infinity }, columns.width);
  const rows = Math.max(0, countRows(legend) - USUAL_LEGEND_ROWS) + Number(needs.hasBins);
  const spare = Math.max(0, defaultHeight(settings.width, em) - TALL_PLOT * em) / 2;
  return Math.ceil((needs.height && needs.height - spare) + rows * LINE_HEIGHT * em);
}

export function fitChart(layout: Layout, settings: DrawSettings): Chart {
  const { gutter, columns, needs } = measure(layout, settings);
  // The tabs take their share of what the lanes leave.
  const height = Math.max(
    settings.height - needs.height,
    Math.min(settings.height / 2, 23 * settings.theme.fontSize),
  );
  const labels = fitItemLabels(layout, { ...settings, height }, columns.width);
  const legend = fitLegend(layout, settings, columns.width);
  const fit = (hasNote: boolean): Pick<Chart, 'frame' | 'lanes'> => {
    const frame = frameOf(layout, settings, columns, {
      tab: labels.tab,
      header: labels.height,
      legendRows: countRows(legend),
      lanes: needs.height,
      hasNote,
    });
    return { frame, lanes: fitLanes(layout, settings, frame, needs) };
  };
  const first = fit(needs.hasBins);
  // Lanes that had to get thinner may have no room for their rows, and then need the note too.
  const fitted = !needs.hasBins && first.lanes.some(({ binned }) => binned) ? fit(true) : first;
  return { layout, settings, labels, legend, gutter, ...fitted };
}
