// Made-up data.
export const rows = [
  { kind: 'Hot', drink: 'Tea', cups: 4 },
  { kind: 'Hot', drink: 'Coffee', cups: 9 },
  { kind: 'Cold', drink: 'Juice', cups: 6 },
];
