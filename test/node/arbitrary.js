import fc from 'fast-check';

export * from '../inputs.js';

export const SEEDED = { seed: 2017, numRuns: 300 };

const number = fc.oneof(fc.integer({ min: -50, max: 50 }), fc.double({ min: -1e6, max: 1e6, noNaN: true }));
const value = fc.oneof(number, number.map(String));
const interval = fc.oneof(value, fc.tuple(value, value), fc.constantFrom(null, '', 'NA', 0));
const itemName = fc.constantFrom('A', 'b c', '10', '2', '__proto__', 'constructor', '<i>&"');
const maybe = (...choices) => fc.constantFrom(undefined, ...choices);
const byItem = (entry) => fc.array(fc.tuple(itemName, entry), { maxLength: 6 }).map(Object.fromEntries);

const ordinalView = fc.record({
  categories: byItem(value),
  mode: maybe('stack', 'stackEqual'),
  partition: maybe(true, 'color'),
});

const linearView = fc.record({
  categories: byItem(
    fc.record({
      intervals: fc.array(interval, { maxLength: 12 }),
      names: fc.array(fc.string({ maxLength: 4 })),
    }),
  ),
  domain: fc.option(fc.tuple(number, number), { nil: undefined }),
  sort: maybe('>', '<', '|>|', '|<|', 's>', 's<'),
  mode: maybe('stack', 'intervalize', ['stack', -7]),
  gMode: maybe('stack', 'justify'),
  scale: maybe('symlog', 'time'),
});

/** Any valid input, with one view of each kind. */
export const anyInput = fc.record({ ordinal: fc.tuple(ordinalView), linear: fc.tuple(linearView) });
