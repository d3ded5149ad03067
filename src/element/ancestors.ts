/** The parent on screen, across slots and shadow roots. */
export function parentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

/** The product of CSS `zoom` on an element and above it. */
export function zoomOf(element: Element | undefined): number {
  return element
    ? (element.currentCSSZoom ?? (+getComputedStyle(element).zoom || 1) * zoomOf(parentOf(element)))
    : 1;
}

/** An element's box in client coordinates. A browser without `currentCSSZoom` leaves CSS zoom out of it. */
export function clientBox(element: Element): number[] {
  const { x, y, width, height } = element.getBoundingClientRect();
  const zoom = element.currentCSSZoom ? 1 : zoomOf(element);
  return [x, y, width, height].map((length) => length * zoom);
}
