import type { Target } from '../../layout/target.js';
import type { ChartState } from '../../state/state.js';

export function linkOf({ pose }: ChartState, target: Target | undefined): string | undefined {
  return target?.kind === 'ribbon' ? pose?.chart.layout.ribbons.extrasAt(target.position).link : undefined;
}

/** Goes where a plain link would, so that `<base>` counts, and opens a new tab where one would. */
export function followLink(href: string, event: MouseEvent | KeyboardEvent): void {
  const isMiddle = 'button' in event && event.button === 1;
  const link = Object.assign((event.target as Element).ownerDocument.createElement('a'), { href });
  if (event.ctrlKey || event.metaKey || event.shiftKey || isMiddle) link.target = '_blank';
  link.click();
}
