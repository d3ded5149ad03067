import type { Layout } from '../layout/layout.js';
import type { Item } from '../layout/ribbons.js';
import { type Frame, frameColumns, frameOf } from './frame.js';
import type { DrawSettings } from './settings.js';
import { type ColoredShapes, createShapes } from './shapes.js';
import { fitItemLabels, type ItemLabels } from './text/item-labels.js';
import { fitLegend, type PlacedEntry } from './text/legend-entries.js';
import { itemColor, type Theme } from './theme.js';

/** A layout fitted to a size and a theme: all that zooming does not change. */
export interface Chart {
  layout: Layout;
  settings: DrawSettings;
  frame: Frame;
  labels: ItemLabels;
  legend: PlacedEntry[];
  tabs: ColoredShapes;
}

/** Narrower tabs are drawn several as one. */
const NARROWEST_TAB = 4;

function placeTabs(items: readonly Item[], theme: Theme, width: number): ColoredShapes {
  const itemWidth = width / items.length;
  const itemsPerTab = Math.max(1, Math.ceil(NARROWEST_TAB / itemWidth));
  const tabs = createShapes(Math.ceil(items.length / itemsPerTab));
  for (let tab = 0; tab < tabs.ids.length; tab++) {
    const item = tab * itemsPerTab;
    const left = item * itemWidth;
    const right = Math.min(items.length, item + itemsPerTab) * itemWidth;
    tabs.ids[tab] = item;
    tabs.edges.set([left, right, left, right], tab * 4);
    tabs.colors[tab] = theme.rgba(itemColor(theme, items[item]));
  }
  return tabs;
}

/** Whether items are so many that several share a tab. */
export function sharesTabs({ tabs, layout }: Chart): boolean {
  return tabs.ids.length < layout.items.length;
}

export function fitChart(layout: Layout, settings: DrawSettings): Chart {
  const columns = frameColumns(settings);
  const labels = fitItemLabels(layout.items, settings, columns.width);
  const legend = fitLegend(layout, settings, columns.width);
  const legendRows = legend.length ? legend[legend.length - 1].row + 1 : 0;
  const frame = frameOf(layout, settings, columns, { tab: labels.tab, header: labels.height, legendRows });
  return {
    layout,
    settings,
    frame,
    labels,
    legend,
    tabs: placeTabs(layout.items, settings.theme, columns.width),
  };
}
