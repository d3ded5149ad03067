import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { layout } from 'lexicon-rainbow/layout';
import { anyInput, deepFreeze, inputOf, SEEDED } from './arbitrary.js';

const ribbons = (...given) => [...layout(inputOf(...given)).ribbons];
const feet = (...given) => ribbons(...given).map(({ from, to }) => [from, to]);
const indices = (...given) => ribbons(...given).map(({ index }) => index);

describe('layout', () => {
  it('orders items by the mean of their ends, ties as given, gaps last', () => {
    const categories = { gap: 'NA', C: '4.6', B: [1, 5, [6, 9]], A: { intervals: 4.4 }, tie: 4.5 };
    const { items } = layout(inputOf({}, {}, { categories }));
    assert.deepEqual(
      items.map((item) => item.name),
      ['A', 'B', 'tie', 'C', 'gap'],
    );
  });

  it('keeps the index and name of ribbons after a gap', () => {
    const found = ribbons({ A: { intervals: [1, null, '', 'NA', [2, '3']], names: [...'abcde'] } });
    assert.deepEqual(
      found.map((r) => [r.index, r.name, r.value]),
      [
        [0, 'a', 1],
        [4, 'e', [2, '3']],
      ],
    );
  });

  it('sorts stably in both directions', () => {
    const A = { intervals: [[0, 3], 5, [4, 1], 3], names: ['b', 'B', 'b', 'a'] };
    const expected = {
      '>': [0, 3, 2, 1],
      '<': [1, 2, 0, 3],
      '|>|': [1, 3, 0, 2],
      '|<|': [0, 2, 1, 3],
      's>': [1, 3, 0, 2],
      's<': [0, 2, 3, 1],
    };
    for (const [sort, order] of Object.entries(expected))
      assert.deepEqual(indices({ A }, { sort }), order, sort);
  });

  it('sorts long lists as a comparison sort would', () => {
    const values = fc.array(
      fc.oneof(fc.double({ min: -1e9, max: 1e9, noNaN: true }), fc.constantFrom(0, -0, 1)),
      { minLength: 600, maxLength: 900 },
    );
    const agrees = (A, direction) => {
      const expected = [...A.keys()].sort((a, b) => direction * (A[a] - A[b]));
      assert.deepEqual(indices({ A }, { sort: direction > 0 ? '>' : '<' }), expected);
    };
    fc.assert(fc.property(values, fc.constantFrom(1, -1), agrees), { ...SEEDED, numRuns: 20 });
  });

  it('stacks within and between items, and leaves the offset out of the reach', () => {
    const placed = feet({ A: [2, [9, 6]], B: [1] }, { mode: ['stack', 10], gMode: 'stack' });
    assert.deepEqual(placed, [
      [10, 12],
      [12, 15],
      [15, 16],
    ]);
  });

  it('shifts an item that is not stacked by the greatest end before it, also of a backward range', () => {
    assert.deepEqual(feet({ A: [[9, 2], 4], B: [], C: [1] }, { gMode: 'stack' }).at(-1), [10, 10]);
    assert.deepEqual(
      feet({ A: [[9, 2], 4], C: [1] }, { gMode: 'stack', mode: 'intervalize' }).at(-1),
      [7, 8],
    );
  });

  it('puts ribbons without a name last, in a sort by name either way', () => {
    const A = { intervals: [1, 2, 3], names: [null, 'b', 'a'] };
    assert.deepEqual(
      [indices({ A }, { sort: 's>' }), indices({ A }, { sort: 's<' })].flat(),
      [2, 1, 0, 1, 2, 0],
    );
  });

  it('justifies a reversed log axis without going below zero', () => {
    const { domain } = layout(
      inputOf({ A: [2], B: [2] }, { domain: [10, 1], gMode: 'justify', scale: 'log' }),
    );
    assert.deepEqual(domain, [19, 1]);
  });

  it('justifies a reversed domain with the first item still on the left', () => {
    const result = layout(inputOf({ A: [2], B: [2] }, { domain: [10, 0], gMode: 'justify' }));
    assert.deepEqual(result.domain, [10, -10]);
    assert.deepEqual(
      [...result.ribbons].map((r) => r.from),
      [2, -8],
    );
  });

  it('rounds the extent of the placed ribbons when there is no domain', () => {
    const domain = (...given) => layout(inputOf(...given)).domain;
    assert.deepEqual(domain({ A: [3, [12, 97]] }), [0, 100]);
    assert.deepEqual(domain({ A: [30, 47] }, { mode: 'stack' }), [0, 80]);
    assert.deepEqual(domain({ A: [1, 9.7], B: [] }, { gMode: 'justify' }), [1, 19]);
    assert.deepEqual(domain({ A: [3, 700] }, { scale: 'log' }), [1, 1000]);
    assert.deepEqual(domain({ A: [0] }), [-1, 1]);
    assert.deepEqual(domain({ A: [] }), [0, 1]);
  });

  it("lets an entry's colours follow a sort and win, while the item's stripes alternate by rank", () => {
    const A = { intervals: [3, 2, 1], colors: ['red'] };
    const found = ribbons({ A }, { sort: '>' }, { colors: { A: ['black', 'teal', 'gold', 'black'] } });
    assert.deepEqual(
      found.map((r) => r.color),
      ['teal', 'gold', 'red'],
    );
  });

  it('gives an item the same palette colour in every view', () => {
    const input = inputOf({ A: [1], B: [1], C: [1] });
    input.ordinal = [{ categories: { A: 1, B: 2 } }, 'a bad view', { categories: { C: 1, B: 2, A: 3 } }];
    const colors = (ordinal) =>
      Object.fromEntries([...layout(input, { ordinal }).ribbons].map((r) => [r.item, r.color]));
    const { C, ...shared } = colors(2);
    assert.deepEqual(shared, colors(0));
    assert.equal(new Set([C, shared.A, shared.B]).size, 3);
  });

  it('reads milliseconds, Dates and ISO text on a time axis, as UTC without a zone', () => {
    const noon = Date.UTC(2024, 1, 29, 12);
    const A = [
      noon,
      new Date(noon),
      '2024-02-29T12:00',
      '2024-02-29 13:30:00+01:30',
      '2024-02-29T12:00:00.000Z',
    ];
    assert.deepEqual(
      feet({ A }, { scale: 'time' }),
      A.map(() => [noon, noon]),
    );
  });

  it('reads only the views on show', () => {
    const input = inputOf({ A: [1] });
    const trap = {
      get categories() {
        throw new Error('read');
      },
    };
    input.ordinal.push(trap);
    input.linear.push(trap);
    assert.equal(layout(input).ribbons.length, 1);
  });
});

describe('layout of any valid input', () => {
  it('has only finite numbers, and a domain with room', () => {
    fc.assert(
      fc.property(anyInput, (input) => {
        const { domain, ribbons } = layout(input);
        assert.notEqual(domain[0], domain[1]);
        assert.ok(
          [...domain, ...[...ribbons].flatMap((r) => [...r.top, r.from, r.to])].every(Number.isFinite),
        );
      }),
      SEEDED,
    );
  });

  it("has shares that tile the item's width", () => {
    fc.assert(
      fc.property(
        anyInput.filter((input) => input.ordinal[0].mode),
        (input) => {
          const { items, ribbons } = layout(input);
          items.forEach(({ name }, place) => {
            const tops = [...ribbons].filter((r) => r.item === name).map((r) => r.top);
            const end = tops.reduce((edge, [left, right]) => {
              assert.ok(left === edge && right >= left);
              return right;
            }, place / items.length);
            if (tops.length) assert.equal(end, (place + 1) / items.length);
          });
        },
      ),
      SEEDED,
    );
  });

  it('leaves the input as it was', () => {
    fc.assert(
      fc.property(anyInput, (input) => {
        const before = JSON.stringify(input);
        assert.ok([...layout(deepFreeze(input)).ribbons]);
        assert.equal(JSON.stringify(input), before);
      }),
      SEEDED,
    );
  });
});
