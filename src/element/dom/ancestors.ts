import type { Box } from '../../draw/svg/node.js';

/** The parent in the flat tree: across slots and shadow roots. */
export function parentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

/** The product of CSS `zoom` on an element and above it. */
export function cssZoomOf(element: Element | undefined): number {
  if (!element) return 1;
  return (
    element.currentCSSZoom ?? (Number(getComputedStyle(element).zoom) || 1) * cssZoomOf(parentOf(element))
  );
}

/** An element's box in client coordinates. A browser without `currentCSSZoom` leaves CSS zoom out of it. */
export function clientBox(element: Element): Box {
  const { x, y, width, height } = element.getBoundingClientRect();
  const zoom = element.currentCSSZoom ? 1 : cssZoomOf(element);
  return { x: x * zoom, y: y * zoom, width: width * zoom, height: height * zoom };
}
