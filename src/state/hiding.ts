// A reader's hiding. Each action sets `hide`, as a page would.
import type { Source } from '../layout/events.js';
import { allClasses, allItems, onlyName, toggleName } from '../layout/hidden.js';
import type { ChartState } from './state.js';

export interface Hidden {
  kind: 'item' | 'class';
  name: string;
}

/** Hides it or brings it back. With `only`, hides all the others of its kind instead. */
export function toggleHidden(state: ChartState, { kind, name }: Hidden, only: boolean, source: Source): void {
  const { layout, options } = state;
  if (!layout) return;
  const kin = kind === 'item' ? allItems(layout) : allClasses(layout);
  state.hide(only ? onlyName(options.hide, name, kin) : toggleName(options.hide, name), source);
}

/** A tab offers to hide its item where the panel is there to help, and some item would be left. */
export function mayHideTabs({ options, layout }: ChartState): boolean {
  return options.gui && options.theme !== 'classic' && (layout?.items.length ?? 0) > 1;
}
