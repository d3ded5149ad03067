// The chart's box: the default height, what the drawing adds to it, and what the error message takes of it.

/** The height of a part of the interface that lies at the foot of the box, or 0 when it is not there. */
export function heightOf(root: HTMLElement, selector: string): number {
  return root.querySelector<HTMLElement>(`:scope > ${selector}`)?.offsetHeight ?? 0;
}

/** Lets a box whose height is not set grow by `extra` and by the error message. Says whether that is a change. */
export function growBox(root: HTMLElement, extra: number, apply: boolean): boolean {
  const error = heightOf(root, '.error');
  const wanted = `${extra + error}px`;
  if (apply) root.style.setProperty('--_error', `${error}px`);
  if (wanted === (root.style.getPropertyValue('--_extra') || '0px')) return false;
  if (apply) root.style.setProperty('--_extra', wanted);
  return true;
}
