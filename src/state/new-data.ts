// What carries over from one data to the next.
import { type ChartData, viewNames } from '../data/chart-data.js';
import type { ViewKind } from '../data/input.js';
import { follower } from '../layout/follow.js';
import { hasHidden } from '../layout/hidden.js';
import { type Layout, layoutOf } from '../layout/layout.js';
import { unlessRefused } from '../options/error.js';
import type { Selected } from '../options/types.js';
import type { Shown } from './pipeline.js';

export function hasSameViews(a: Layout | undefined, b: Layout | undefined): boolean {
  if (!a || a.ordinal !== b?.ordinal) return false;
  const { name } = a.about.view.keys;
  return a.linear === b.linear || (name !== undefined && name === b.about.view.keys.name);
}

function withNothingHidden({ layout, data, options }: Shown): Layout {
  if (!hasHidden(layout)) return layout;
  // What is hidden may be what the axis cannot show.
  return unlessRefused(() => layoutOf(data, { ...options, hide: [] })) ?? layout;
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

/** Where a view stands in new data: where its name does, else where it stood, else nowhere. */
export function followView(
  kind: ViewKind,
  index: number,
  before: ChartData | undefined,
  after: ChartData,
): number | undefined {
  const name = before && viewNames(before, kind)[index];
  const names = viewNames(after, kind);
  if (name !== undefined && names[index] !== name && names.includes(name)) return names.indexOf(name);
  return index < names.length ? index : undefined;
}
