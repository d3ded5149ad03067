import { toSVG } from 'lexicon-rainbow/svg';

// Made-up data.
const rows = [
  { kind: 'Hot', drink: 'Tea', cups: 4 },
  { kind: 'Hot', drink: 'Coffee', cups: 9 },
  { kind: 'Cold', drink: 'Juice', cups: 6 },
];

export default defineEventHandler(() => ({ rows, svg: toSVG(rows, { itemColumn: 'drink' }) }));
