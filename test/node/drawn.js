// Reads what a drawing holds.
import assert from 'node:assert/strict';

export const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

export function assertNear(found, expected, tolerance) {
  assert.ok(Math.abs(found - expected) <= tolerance, `${found} is not ${expected}`);
}

/** The texts of a part, in markup. */
export function textsOf(svg, part) {
  return Array.from(
    svg.matchAll(new RegExp(`<text[^>]* part="${part}"[^>]*>([^<]*)`, 'g')),
    ([, text]) => text,
  );
}

/** The texts of a part, in a tree of nodes. */
export function textsIn({ attributes, content }, part) {
  if (typeof content !== 'string') return content.flatMap((child) => textsIn(child, part));
  return attributes.part === part ? [content] : [];
}

export function heightOf(svg) {
  return Number(/ height="([\d.]+)"/.exec(svg)[1]);
}
