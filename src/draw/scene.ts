import type { SelectionMask } from '../layout/selection.js';
import { withLanes } from './frame.js';
import { drawAxis, drawGrid } from './marks/axis.js';
import { drawEmptyNote } from './marks/empty-note.js';
import { drawFigureText } from './marks/figure.js';
import { drawLaneNote } from './marks/lane-note.js';
import { drawLanes } from './marks/lanes.js';
import { drawLegend } from './marks/legend.js';
import { drawMarkings } from './marks/markings.js';
import { drawOpenEnds } from './marks/open-ends.js';
import { drawPanelGround } from './marks/panel.js';
import { drawPartitions } from './marks/partitions.js';
import { drawRibbonLabels } from './marks/ribbon-labels.js';
import { drawRibbons } from './marks/ribbons.js';
import { drawSequence } from './marks/sequence.js';
import type { Pose } from './pose.js';
import { type Attributes, clipped, type SvgNode } from './svg/node.js';
import { findTicks } from './text/ticks.js';
import type { Theme } from './theme.js';

/** The layers of a chart, but for its tabs. A page's own marks and the highlights go between them. */
export interface Scene {
  back: SvgNode[];
  ribbons: SvgNode[];
  front: SvgNode[];
}

/** What all text inherits from the root. */
export function textStyle({ font }: Theme): Attributes {
  return { 'font-family': font, 'text-anchor': 'middle' };
}

/** Marks inside `clipped` are in plot coordinates, and the others in the chart's. */
export function drawScene(pose: Pose, mask: SelectionMask | undefined): Scene {
  const { frame } = pose;
  const ticks = findTicks(pose);
  const markings = drawMarkings(pose);
  return {
    back: [
      clipped(withLanes(frame), [...drawPartitions(pose), ...markings.under, ...drawGrid(pose, ticks)]),
      ...drawPanelGround(pose),
    ],
    ribbons: [drawRibbons(pose, mask), ...drawLanes(pose, mask), ...drawSequence(pose)],
    front: [
      clipped(withLanes(frame), [
        ...markings.over,
        ...drawRibbonLabels(pose, mask, markings.taken),
        ...drawEmptyNote(pose),
      ]),
      ...drawAxis(pose, ticks),
      ...drawOpenEnds(pose, mask),
      ...drawLaneNote(pose),
      ...drawLegend(pose),
      ...drawFigureText(pose),
    ],
  };
}
