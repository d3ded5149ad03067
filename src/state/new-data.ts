// What carries over from one data to the next.
import { follower } from '../layout/follow.js';
import { hasHidden } from '../layout/hidden.js';
import { type Layout, layoutOf } from '../layout/layout.js';
import { RainbowError } from '../options/error.js';
import type { Selected } from '../options/types.js';
import type { Shown } from './pipeline.js';

export function hasSameViews(a: Layout | undefined, b: Layout | undefined): boolean {
  return a !== undefined && a.ordinal === b?.ordinal && a.linear === b.linear;
}

function withNothingHidden({ layout, data, options }: Shown): Layout {
  try {
    return hasHidden(layout) ? layoutOf(data, { ...options, hide: [] }) : layout;
  } catch (error) {
    // What is hidden may be what the axis cannot show.
    if (error instanceof RainbowError) return layout;
    throw error;
  }
}

/** The same ribbons in the new data, whether they are hidden or not. */
export function followSelection(
  selection: readonly Selected[],
  before: Shown,
  after: Shown,
): readonly Selected[] {
  if (selection.every(({ index }) => index === undefined)) return selection;
  const follow = follower(withNothingHidden(before), withNothingHidden(after));
  return selection.flatMap((selected) => follow(selected) ?? []);
}
