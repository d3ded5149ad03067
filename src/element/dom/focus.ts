import type { Source } from '../../layout/events.js';

/** Focuses a part of the shadow root, without scrolling the page. */
export function focusIn(root: ParentNode, selector: string): void {
  root.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });
}

/** Whether focus goes out of the element that listens. */
export function leavesFocus({ currentTarget, relatedTarget }: FocusEvent): boolean {
  return !(currentTarget as Element).contains(relatedTarget as Node | null);
}

/** Safari gives a clicked button no focus, which would close its popup before the click arrives. */
export function keepFocus(event: MouseEvent): void {
  event.preventDefault();
}

/** A key's click on a button has no count of clicks. */
export function sourceOf({ detail: clickCount }: MouseEvent): Source {
  return clickCount > 0 ? 'pointer' : 'keyboard';
}
