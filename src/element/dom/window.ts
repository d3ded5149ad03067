// The chart's own window, which is not the script's in an iframe or a pop-up, and what jsdom lacks of one.

export type View = Window & typeof globalThis;

export function windowOf({ ownerDocument }: Element): View {
  return ownerDocument.defaultView ?? window;
}

export function matchesMedia(query: string): boolean {
  return window.matchMedia?.(query).matches ?? false;
}

export function prefersReducedMotion(): boolean {
  return matchesMedia('(prefers-reduced-motion)');
}

/** Not by `instanceof`, which fails for an element of another window. */
export function isTag<Name extends keyof HTMLElementTagNameMap>(
  target: EventTarget | null,
  name: Name,
): target is HTMLElementTagNameMap[Name] {
  return (target as Element | null)?.localName === name;
}
