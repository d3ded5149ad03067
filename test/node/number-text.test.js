// Numbers on the axis and in words.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { parse } from 'lexicon-rainbow/formats';
import { layout } from 'lexicon-rainbow/layout';
import { toSVG } from 'lexicon-rainbow/svg';
import { writeCSV } from '../../dist/draw/export/csv.js';
import { writeNumber } from '../../dist/draw/text/numbers.js';
import { describeChart, describeTarget, summarizeItem, viewLabels } from '../../dist/draw/text/summary.js';
import { tickValues } from '../../dist/draw/text/tick-values.js';
import { findTicks } from '../../dist/draw/text/ticks.js';
import { inputData } from '../../dist/data/chart-data.js';
import { WORDS } from '../../dist/options/words.js';
import { inputOf, SEEDED } from './arbitrary.js';
import { itemText, labelsOf, ribbonText, ticksOf } from './axis-text.js';
import { poseOf } from './stand-in.js';

const widths = fc.integer({ min: 320, max: 1600 });
const between = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((value) => value / 1000);
const readBack = (label) => Number(label.replaceAll(',', '').replace('−', '-'));

describe('a justified item', () => {
  const items = { A: [[0, 4]], B: [[0, 4]], C: [[0, 4]] };

  it('is read on its own cell’s axis in every mode', () => {
    assert.equal(itemText(items, { mode: 'intervalize', gMode: 'justify' }), '0 to 4');
    assert.equal(itemText(items, { mode: ['intervalize', 10], gMode: 'justify' }), '10 to 14');
    const stacked = layout(inputOf(items, { mode: 'stack', gMode: 'justify' }));
    assert.deepEqual(summarizeItem(stacked, 2), { item: 'C', count: 1, from: 0, to: 4, total: 4 });
  });

  it('is so with many ribbons, and on a reversed log axis', () => {
    for (const length of [1, 2000]) {
      const C = Array.from({ length }, () => [2.1, 40.7]);
      for (const view of [{}, { domain: [100, 1] }, { domain: [100, 1], scale: 'log' }]) {
        assert.equal(itemText({ A: [5], B: [5], C }, { gMode: 'justify', ...view }), '2.1 to 40.7');
      }
    }
  });

  it('has the axis that a screen reader hears of', () => {
    const shown = layout(inputOf(items, { gMode: 'justify' }));
    assert.match(describeChart(shown, null, WORDS), /from 0 to 4\.$/);
    assert.match(describeChart(shown, [9.1, 11], WORDS), /from 1\.1 to 3\.$/);
  });
});

describe('a total', () => {
  const STACKED = { mode: 'stack', gMode: 'stack' };

  it('has no rounding error from the items before it', () => {
    assert.equal(itemText({ Sales: [1_500_000], Fees: [0.07] }, STACKED), '0.07 in total');
    assert.equal(itemText({ Sales: [1.5e18], Fees: [0.07] }, STACKED), '0.07 in total');
    const shown = layout(inputOf({ Sales: [1_500_000], Fees: [0.07] }, STACKED));
    assert.equal(summarizeItem(shown, 1).total, 0.07);
  });

  it('has none from its own ribbons', () => {
    assert.equal(itemText({ A: [[1_000_000.1, 1_000_000.2]] }, STACKED), '0.1 in total');
    assert.equal(itemText({ A: [0.1, 0.2, -0.3] }, STACKED), '0 in total');
    assert.equal(itemText({ A: [1e9], B: Array(30_001).fill(0.1) }, STACKED), '3000.1 in total');
  });

  it('of cents is right to the cent', () => {
    const cents = fc.array(fc.integer({ min: -1e9, max: 1e9 }), { minLength: 1, maxLength: 40 });
    const isExact = (before, amounts) => {
      const shown = layout(inputOf({ A: [before], B: amounts.map((amount) => amount / 100) }, STACKED));
      assert.equal(summarizeItem(shown, 1).total, amounts.reduce((sum, amount) => sum + amount) / 100);
    };
    fc.assert(fc.property(between(0, 1e6), cents, isExact), SEEDED);
  });
});

describe('long numbers', () => {
  it('have digits enough to differ', () => {
    assert.equal(ribbonText([1_700_000_000_000_000, 1_700_000_060_000_000]), '1.7e+15 to 1.70000006e+15');
    assert.equal(ribbonText(123_456_789_012_345), '123,456,789,012,345');
    assert.equal(ribbonText(1_700_000_000.000001), '1,700,000,000.000001');
    assert.equal(ribbonText(1.23456789e-9), '1.23456789e-9');
    const shown = layout(inputOf({ A: [1] }, { domain: [1_700_000_000_000_000, 1_700_000_000_000_400] }));
    assert.match(describeChart(shown, null, WORDS), /from 1\.7e\+15 to 1\.7000000000004e\+15\.$/);
  });

  it('that are whole read back exactly', () => {
    const readsBack = (value) => readBack(writeNumber(value, WORDS)) === value;
    fc.assert(fc.property(fc.maxSafeInteger(), readsBack), SEEDED);
  });

  it('differ on the axis too', () => {
    assert.deepEqual(labelsOf([1_700_000_000_000_000, 1_700_000_060_000_000]), [
      '1.70000000e+15',
      '1.70000002e+15',
      '1.70000004e+15',
      '1.70000006e+15',
    ]);
  });
});

describe('the axis of a stack', () => {
  const domainOf = (A, view) => layout(inputOf({ A }, { mode: 'stack', ...view })).domain;

  it('ends at the stack’s end, where the last step would be mostly empty', () => {
    assert.deepEqual(domainOf([60, 40.02]), [0, 60 + 40.02]);
    assert.deepEqual(domainOf([-60, -41]), [-101, 0]);
    assert.deepEqual(domainOf([100], { mode: ['stack', 1], scale: 'log' }), [1, 101]);
    const shares = parse('party,share\nRed,60%\nBlue,40.02%', { mode: 'stack', gMode: 'stack' });
    assert.equal(findTicks(poseOf(shares)).at(-1).label, '100%');
  });

  it('is rounded where little is missing, and keeps a domain of its own', () => {
    assert.deepEqual(domainOf([60, 39.98]), [0, 100]);
    assert.deepEqual(domainOf([60, 40.02], { domain: [0, 110] }), [0, 110]);
    assert.deepEqual(domainOf([0, 101], { mode: undefined }), [0, 110]);
  });

  it('is nearly filled by any stack', () => {
    const isFilled = (exponent) => {
      const share = 10 ** exponent / domainOf([10 ** exponent])[1];
      return share > 0.92 && share <= 1;
    };
    fc.assert(fc.property(between(-5, 12), isFilled), SEEDED);
  });
});

describe('ticks among whole numbers', () => {
  it('are whole', () => {
    assert.deepEqual(labelsOf([2019, 2021], {}, { width: 900 }), ['2019', '2020', '2021']);
    assert.deepEqual(tickValues(layout(inputOf({ A: [1, 4] })), [1, 4], 200), [1, 2, 3, 4]);
    assert.deepEqual(labelsOf([1, 100], { scale: 'log', domain: [0.01, 100] }), ['1', '10', '100']);
  });

  it('are whole in the cells of a justified view', () => {
    const input = inputOf({ A: [1], B: [2] }, { gMode: 'justify', domain: [0, 2.1] });
    const labels = findTicks(poseOf(input, { width: 1200 })).map(({ label }) => label);
    assert.equal(labels.join(' '), '0 1 2 0 1 2');
  });

  it('have fractions where a value has one, or a zoom leaves fewer than two whole ones', () => {
    assert.ok(labelsOf([2019, 2020.5, 2021]).includes('2019.5'));
    assert.ok(labelsOf([2019, 2021], {}, { zoom: [2019.5, 2020.5] }).includes('2020.2'));
  });
});

describe('the numbers of one axis', () => {
  const logLabels = (domain, width) => labelsOf([], { scale: 'log', domain }, { width }).join(' ');

  it('are grouped alike, and years not at all', () => {
    assert.equal(logLabels([10, 100_000], 600), '10 100 1,000 10,000 100,000');
    assert.match(labelsOf([-1e5, 1e5], { scale: 'symlog' }, { width: 1400 }).join(' '), / 1,000 10,000 /);
    assert.deepEqual(labelsOf([0, 1e4], { ticks: [1000, 1e4] }), ['1,000', '10,000']);
    assert.equal(labelsOf([1900, 2020])[0], '1900');
    assert.equal(ribbonText([5000, 12_000]), '5,000 to 12,000');
  });

  it('are grouped alike in the cells that a zoom cuts short', () => {
    const input = inputOf({ A: [1], B: [2] }, { gMode: 'justify', domain: [0, 20_000] });
    const labels = findTicks(poseOf(input, { zoom: [12_000, 28_000] })).map(({ label }) => label);
    assert.ok(labels.includes('4,000') && labels.includes('14,000'), labels.join(' '));
  });

  it('all have an exponent where one needs it', () => {
    assert.equal(logLabels([1e-8, 1e-4], 600), '1e-8 1e-7 1e-6 1e-5 1e-4');
  });

  it('are three or more on a log axis', () => {
    assert.equal(logLabels([210, 990], 350), '400 600 800');
    const hasThree = (start, powers, width) => {
      const domain = [10 ** start, 10 ** (start + powers)];
      const labels = labelsOf([], { scale: 'log', domain }, { width });
      assert.ok(new Set(labels).size >= 3, labels.join(' '));
    };
    const powers = fc.oneof(between(0.01, 3), between(3, 30));
    fc.assert(fc.property(between(-12, 12), powers, widths, hasThree), SEEDED);
  });

  it('are two or more for any span and width, and each says its value', () => {
    const holds = (scale, start, exponent, width) => {
      const domain = [start, start + 10 ** exponent];
      const ticks = ticksOf([], { scale, domain }, { width });
      assert.ok(ticks.length >= 2);
      for (const { label, value } of ticks) if (!/[kMBT]$/.test(label)) assert.equal(readBack(label), value);
    };
    const starts = fc.oneof(between(-50, 50), between(-1e6, 1e6));
    fc.assert(
      fc.property(fc.constantFrom('linear', 'symlog'), starts, between(-4, 18), widths, holds),
      SEEDED,
    );
  });

  it('are thinned out of a very long list', () => {
    const ticks = Array.from({ length: 200_000 }, (_, at) => at);
    let written = 0;
    const format = (value) => {
      written++;
      return `${value}`;
    };
    const { length } = labelsOf([], { domain: [0, 200_000], ticks, format });
    assert.ok(length > 5 && length < 30 && written < 2000, `${length} of ${written}`);
  });
});

describe('a name of 1 MB', () => {
  const name = `a${'😀'.repeat(500_000)}`;
  const input = inputOf({ [name]: { intervals: [1], names: [name] } }, { name, format: () => name });

  it('is cut short wherever it is shown or announced, between two characters', () => {
    const shown = layout(input);
    const texts = [
      ...describeTarget(shown, { kind: 'ribbon', item: 0, position: 0 }, WORDS),
      describeTarget(shown, { kind: 'item', item: 0 }, WORDS)[0],
      ...viewLabels(inputData(input), 'linear', WORDS),
    ];
    for (const text of texts) assert.match(text, /^a😀{1,200}…$/u);
    assert.ok(toSVG(input).length < 10_000);
  });

  it('stays whole in the layout, an item’s summary and the CSV', () => {
    const shown = layout(input);
    assert.ok(shown.ribbons.at(0).name === name && summarizeItem(shown, 0).item === name);
    assert.ok(writeCSV(poseOf(input)).includes(`${name},${name},1`));
  });
});
