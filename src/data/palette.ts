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
