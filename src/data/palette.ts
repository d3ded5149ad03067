/** Mid tones, so that each stands out on a light page and on a dark one. */
export const PALETTE: readonly string[] = [
  '#2b67b5',
  '#f2994a',
  '#2fae9f',
  '#cb4254',
  '#8062c4',
  '#ecc244',
  '#6db558',
  '#e88ab8',
  '#6cbde6',
  '#96663f',
  '#9aa5b5',
  '#b9c24f',
];

/** Each is the mid tone that lies furthest from all before it, by CIE94. */
const FURTHER = [
  ...['#22611e', '#97226f', '#abddc2', '#fac5bd', '#e3c9f1', '#79820c', '#bc93f9', '#225e56'],
  ...['#628465', '#a79a74', '#2e97f1', '#44e7f7', '#d0877e', '#2893ad', '#9e6e82', '#764847'],
  ...['#83e875', '#5a5531', '#cb59c5', '#a02312', '#634d6f', '#dfd0a8', '#208f21', '#b59807'],
];

/** Hues this far apart never repeat. */
const GOLDEN_ANGLE = 180 * (3 - Math.sqrt(5));

/** Past 36 no eye tells all apart, but neighbours still differ. No two are the same text, as a legend names a class by it. */
export function paletteColor(slot: number): string {
  const listed = PALETTE[slot] ?? FURTHER[slot - PALETTE.length];
  return listed ?? `hsl(${((slot * GOLDEN_ANGLE) % 360).toFixed(4)},55%,${40 + 10 * (slot % 3)}%)`;
}
