// What tooltips, the table and a screen reader say.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { layout } from 'lexicon-rainbow/layout';
import { describeChart, describePlace, describeTarget, summarizeItem } from '../../dist/draw/text/summary.js';
import { WORDS } from '../../dist/options/words.js';
import { inputOf } from './arbitrary.js';

const ofItem = (input, item = 0) => describeTarget(layout(input), { kind: 'item', item }, WORDS);
const valueOf = (value, keys) =>
  describeTarget(layout(inputOf({ A: [value] }, keys)), { kind: 'ribbon', item: 0, position: 0 }, WORDS)[2];

describe('a value', () => {
  const NUMBERS = [
    [2024, '2024'],
    [10_000, '10,000'],
    [-1_234_567.5, '−1,234,567.5'],
    [0.1 + 0.2, '0.3'],
    [2.5e15, '2.5e+15'],
    [3e-7, '3e-7'],
    [0, '0'],
    [[3, '12000'], '3 to 12,000'],
  ];
  for (const [value, text] of NUMBERS) it(`is written ${text}`, () => assert.equal(valueOf(value), text));

  it('is the user’s own, and not where a mode has put it', () => {
    assert.equal(valueOf([5, 8], { mode: ['stack', 100] }), '5 to 8');
  });

  it('is a whole date, with as much of the time as it has, in the view’s zone', () => {
    const write = (time, timeZone) => valueOf(time, { scale: 'time', timeZone });
    assert.equal(write('2024-03-01'), '1 Mar 2024');
    assert.equal(write('2024-03-01T12:05'), '1 Mar 2024, 12:05 UTC');
    assert.equal(write('2024-03-01T12:05:09.250'), '1 Mar 2024, 12:05:09.250 UTC');
    assert.equal(write('2024-03-01T05:00', 'America/New_York'), '1 Mar 2024');
  });
});

describe('an item', () => {
  it('has its count and extent', () => {
    assert.deepEqual(ofItem(inputOf({ A: [[9, 2], 14] })), ['A', '2 ribbons', '2 to 14']);
    assert.deepEqual(ofItem(inputOf({ A: [3] })), ['A', '1 ribbon', '3']);
    assert.deepEqual(ofItem(inputOf({ A: [] })), ['A', '0 ribbons', '']);
  });

  it('that is justified is read on its own cell’s axis', () => {
    const input = inputOf({ A: [1], B: [2], C: [[3, 7]] }, { gMode: 'justify', domain: [0, 10] });
    assert.equal(ofItem(input, 2)[2], '3 to 7');
    assert.deepEqual(summarizeItem(layout(input), 1), { item: 'B', count: 1, from: 2, to: 2 });
  });

  it('that is stacked has its own total, without the items before it or the offset', () => {
    const input = inputOf({ A: [5], B: [0.1, 0.2] }, { mode: ['stack', 100], gMode: 'stack' });
    assert.equal(ofItem(input, 1)[2], '0.3 in total');
  });

  const DURATIONS = [
    [2500, '2500 ms'],
    [90_000, '90 s'],
    [45 * 60_000, '45 min'],
    [5.5 * 3_600_000, '5.5 h'],
    [71 * 3_600_000, '71 h'],
    [10 * 86_400_000, '10 d'],
  ];
  for (const [length, text] of DURATIONS) {
    it(`of stacked times has the duration ${text}`, () => {
      const input = inputOf({ A: [[1e12, 1e12 + length]] }, { scale: 'time', mode: 'stack' });
      assert.equal(ofItem(input)[2], `${text} in total`);
    });
  }
});

describe('a screen reader', () => {
  const shown = layout(inputOf({ A: [1], B: [2, 3, 4] }, { domain: [0, 50_000] }));

  it('hears a target’s place among its own kind', () => {
    assert.equal(describePlace(shown, { kind: 'item', item: 1 }, WORDS), '2 of 2');
    assert.equal(describePlace(shown, { kind: 'ribbon', item: 1, position: 1 }, WORDS), '1 of 3');
  });

  it('hears the part of the axis that is on show', () => {
    assert.equal(describeChart(shown, null, WORDS), 'Items: 2. Ribbons: 4. Axis from 0 to 50,000.');
    assert.match(describeChart(shown, [1, 2], WORDS), /from 1 to 2\.$/);
  });
});
