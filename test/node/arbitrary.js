import fc from 'fast-check';
import { format2 } from '../inputs.js';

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

const weight = fc.oneof(fc.integer({ min: 0, max: 300 }), fc.double({ min: 1e-3, max: 1e4, noNaN: true }));
const place = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.double({ min: 1, max: 400, noNaN: true }));
const weightedRows = fc.array(fc.tuple(fc.oneof(place, fc.tuple(place, place)), weight), { maxLength: 25 });

/** An input of format 2 with weights, in any mode and on any scale. `keys` go into its linear view. */
export function anyWeighted(keys) {
  const view = fc.record({
    sort: maybe('<', '|<|'),
    mode: maybe(undefined, ['stack', 1], ['intervalize', 1]),
    gMode: maybe(undefined, 'stack', 'justify'),
    scale: maybe('log', 'symlog', 'time'),
    domain: maybe(undefined, [420, 0.5]),
    combine: fc.boolean(),
  });
  return fc
    .tuple(fc.array(weightedRows, { minLength: 1, maxLength: 6 }), view, maybe('stack', 'stackEqual'))
    .map(([items, linear, mode]) => {
      const entries = items.map((rows, item) => [
        `Item ${item}`,
        {
          intervals: rows.map(([foot]) => foot),
          weights: rows.map(([, given]) => given),
          names: rows.map((_, at) => `Row ${at % 7}`),
        },
      ]);
      return format2(Object.fromEntries(entries), { ...linear, ...keys }, { mode });
    });
}
