import { type ChartData, hasChoice, viewNames } from '../../data/chart-data.js';
import type { Layout } from '../../layout/layout.js';
import type { SelectionMask } from '../../layout/selection.js';
import { drawPanelContent } from '../marks/panel.js';
import { drawTabs } from '../marks/tabs.js';
import type { Pose } from '../pose.js';
import { drawScene, textStyle } from '../scene.js';
import { MARKUP_TAG, node, rect, type SvgNode } from '../svg/node.js';
import { describeChart, nameChart } from '../text/summary.js';

/** What a file holds beyond the pose. */
export interface FileExtras {
  /** For the views' names. */
  data: ChartData;
  label?: string;
  mask?: SelectionMask;
  /** The glyph's address. */
  glyph?: string;
  /** A page's own marks, as SVG markup. */
  under?: string;
  over?: string;
}

/** Of the dense picture in an SVG file, which must look sharp on any screen. */
export const FILE_PIXEL_RATIO = 2;

/** A file has no pickers, so its panel is needed only for views that the heading does not name. */
export function hasChoiceInFile(data: ChartData, { figure }: Layout): boolean {
  return figure.heading && figure.namesView ? viewNames(data, 'ordinal').length > 1 : hasChoice(data);
}

function ownMarks(markup: string | undefined): SvgNode[] {
  return markup ? [node(MARKUP_TAG, {}, markup)] : [];
}

/** The whole chart on its background. */
export function drawStandalone(pose: Pose, extras: FileExtras): SvgNode {
  const { width, height, theme, words, gui } = pose.chart.settings;
  const { back, ribbons, front } = drawScene(pose, extras.mask);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    // Pasted into a right-to-left page, it would swap the sides of its anchors.
    direction: 'ltr',
    // Chinese and Japanese draw the same characters differently.
    'xml:lang': words.lang,
  };
  return node('svg', { ...root, ...textStyle(theme) }, [
    node('title', {}, nameChart(pose.chart.layout, extras.label, words)),
    node('desc', {}, describeChart(pose.chart.layout, pose.zoom, words)),
    rect(0, 0, width, height, { fill: theme.background }),
    ...back,
    ...ownMarks(extras.under),
    ...ribbons,
    drawTabs(pose, extras.mask),
    ...front,
    ...ownMarks(extras.over),
    ...(gui ? drawPanelContent(pose, extras.data, extras.glyph) : []),
  ]);
}
