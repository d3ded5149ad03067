// Times and durations on the axis and in words.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { parse } from 'lexicon-rainbow/formats';
import { layout } from 'lexicon-rainbow/layout';
import { writeCSV } from '../../dist/draw/export/csv.js';
import { columnsOfTable } from '../../dist/draw/text/table-columns.js';
import { tickValues } from '../../dist/draw/text/tick-values.js';
import { WORDS } from '../../dist/options/words.js';
import { inputOf, SEEDED } from './arbitrary.js';
import { itemText, labelsOf, ribbonText } from './axis-text.js';
import { poseOf } from './stand-in.js';

const TIME = { scale: 'time' };
const HOUR = 3_600_000;
const DAY = 24 * HOUR;

const axisOf = (domain, view, width = 900) =>
  labelsOf([], { ...TIME, domain, ...view }, { width }).join(' | ');
const widths = fc.integer({ min: 320, max: 1600 });
/** From `10 ** min` to `10 ** max` milliseconds, each power as likely as the next. */
const lengths = (min, max) =>
  fc.integer({ min: min * 1000, max: max * 1000 }).map((exponent) => Math.round(10 ** (exponent / 1000)));

/** When the clocks went back or forward: by an hour, at midnight, by half an hour, and by a day. */
const CHANGES = [
  ['Europe/Berlin', '2025-10-26T01:00Z'],
  ['Europe/Berlin', '2025-03-30T01:00Z'],
  ['America/New_York', '2025-11-02T06:00Z'],
  ['America/Santiago', '2025-09-07T04:00Z'],
  ['America/Santiago', '2025-04-06T03:00Z'],
  ['America/Havana', '2025-11-02T05:00Z'],
  ['Australia/Lord_Howe', '2025-04-05T15:00Z'],
  ['Australia/Lord_Howe', '2025-10-04T15:30Z'],
  ['Pacific/Apia', '2011-12-30T10:00Z'],
];

describe('ticks across a change of the clocks', () => {
  it('run through an hour that is repeated, and say where it changes', () => {
    assert.equal(
      axisOf(['2025-10-26T00:40Z', '2025-10-26T01:20Z'], { timeZone: 'Europe/Berlin' }),
      '02:40 | 26 Oct 2025, 02:45 | 02:50 | 02:55 CEST | 02:00 CET | 02:05 | 02:10 | 02:15 | 02:20',
    );
  });

  it('give its date to a day that has no midnight', () => {
    assert.equal(
      axisOf(['2025-09-04', '2025-09-11'], { timeZone: 'America/Santiago' }),
      '4 Sept 2025 | 5 Sept | 6 Sept | 7 Sept | 8 Sept | 9 Sept | 10 Sept',
    );
    assert.equal(ribbonText('2025-09-07T04:00Z', { ...TIME, timeZone: 'America/Santiago' }), '7 Sept 2025');
  });

  const around = fc
    .tuple(fc.constantFrom(...CHANGES), lengths(1, 10), fc.integer({ min: 0, max: 100 }))
    .map(([[timeZone, change], length, percent]) => {
      const low = Date.parse(change) - Math.round((length * percent) / 100);
      return { timeZone, domain: [low, low + length] };
    });

  it('cover any span, with no hole', () => {
    const covers = ({ timeZone, domain }, count) => {
      const values = tickValues(layout(inputOf({ A: [] }, { ...TIME, timeZone })), domain, count);
      assert.ok(values[0] <= domain[0] && values.at(-1) >= domain[1]);
      const steps = values.slice(1).map((value, before) => value - values[before]);
      assert.ok(Math.min(...steps) > 0 && Math.max(...steps) <= 2.1 * Math.min(...steps), `${steps}`);
    };
    fc.assert(fc.property(around, fc.integer({ min: 2, max: 200 }), covers), SEEDED);
  });

  it('are two or more, and each differs from the next', () => {
    const holds = ({ timeZone, domain }, width) => {
      const labels = labelsOf([], { ...TIME, timeZone, domain }, { width });
      assert.ok(labels.length >= 2 && labels.every((label, at) => label !== labels[at + 1]), `${labels}`);
    };
    fc.assert(fc.property(around, fc.integer({ min: 400, max: 1600 }), holds), SEEDED);
  });
});

describe('the labels of a time axis', () => {
  it('are two or more for six weeks at 350 px', () => {
    assert.equal(axisOf(['2025-02-04', '2025-03-18'], {}, 350), '10 Feb 2025 | 24 Feb | 10 Mar');
  });

  it('have the day on the first of a month, among days or hours', () => {
    assert.match(axisOf(['2025-02-26', '2025-03-04']), /28 Feb \| 1 Mar \| 2 Mar/);
    assert.match(axisOf(['2025-02-28T21:00', '2025-03-01T03:00']), /23:00 \| 1 Mar \| 01:00/);
  });

  it('have the same parts of a time of day', () => {
    assert.match(axisOf(['2025-03-04T11:59:10', '2025-03-04T12:00:50']), /11:59:45 \| 12:00:00 \| 12:00:15/);
  });

  it('name each year of a list of ticks, also where one of them is left out', () => {
    const ticks = ['2020-12-31', '2021-01-01', '2021-09-01', '2021-12-24', '2023-06-01'];
    assert.equal(
      axisOf(['2020-06', '2024-01'], { ticks }),
      '31 Dec 2020 | 1 Sept 2021 | 24 Dec | 1 Jun 2023',
    );
  });

  it('are there for all the times that a Date holds', () => {
    assert.match(axisOf([-8.64e15, 8.64e15]), /−100000 \| .*0 \| 100000/);
  });

  it('are two or more for any span and width, and name each year once', () => {
    const holds = (start, length, timeZone, width) => {
      const labels = labelsOf([], { ...TIME, timeZone, domain: [start, start + length] }, { width });
      const years = labels.join(' ').match(/\b\d{4}\b/g) ?? [];
      assert.ok(labels.length >= 2 && labels.every((label, at) => label !== labels[at + 1]), `${labels}`);
      assert.ok(years.length >= 1 && new Set(years).size === years.length, `${labels}`);
    };
    const starts = fc.integer({ min: 0, max: 2e9 }).map((seconds) => seconds * 1001);
    const zones = fc.constantFrom(undefined, 'Europe/Berlin', 'Asia/Kathmandu');
    fc.assert(fc.property(starts, lengths(1, 13), zones, widths, holds), SEEDED);
  });
});

describe('a year before 1', () => {
  const date = new Date('-000300-03-15T00:00Z');
  const feetOf = (input) => Array.from(layout(input).ribbons, ({ from, to }) => [from, to]);

  it('is written with its sign', () => {
    assert.equal(ribbonText(date, TIME), '15 Mar −300');
    assert.equal(ribbonText(date, TIME, { locale: 'de' }), '15. März −300');
    assert.equal(axisOf([date, '0250-01'], {}, 600), '−200 | −100 | 0 | 100 | 200');
  });

  it('is read from ISO text, in an input and in a table', () => {
    for (const text of ['-000300-03-15T00:00:00.000Z', '-000300-03-15', '-0300-03-15', '−0300-03-15']) {
      assert.equal(feetOf(inputOf({ A: [text] }, TIME))[0][0], date.getTime(), text);
      assert.equal(feetOf(parse(`item,date\nA,${text}`))[0][0], date.getTime(), text);
    }
  });

  it('is refused in a spelling that would lose its sign', () => {
    for (const text of ['-0300/03/15', '15 Mar -0300', '15 Mar −0300', '-0300-03-15 1:05 PM']) {
      assert.throws(() => parse(`item,date\nA,2024-01-01\nA,${text}`), /expected a date/, text);
    }
  });

  it('reads back from toCSV(), as any time does', () => {
    const times = fc.date({ noInvalidDate: true });
    const readsBack = (from, to) => {
      const input = inputOf({ A: [[from, to]], B: [from] }, TIME);
      assert.deepEqual(feetOf(parse(writeCSV(poseOf(input)))), feetOf(input));
    };
    fc.assert(fc.property(times, times, readsBack), { ...SEEDED, numRuns: 100, examples: [[date, date]] });
  });
});

describe('stacked times', () => {
  const range = ['2025-03-01', '2025-03-11'];

  it('are durations, whatever the format for dates', () => {
    for (const mode of ['stack', 'intervalize']) {
      const view = { ...TIME, mode, format: '%d %b %Y' };
      assert.equal(labelsOf([range], view).join(' | '), '0 d | 2 d | 4 d | 6 d | 8 d | 10 d');
      assert.match(itemText({ A: [range] }, view), /\b10 d\b/);
      assert.equal(ribbonText(range, view), '01 Mar 2025 to 11 Mar 2025 (10 d)');
      assert.equal(ribbonText(5 * HOUR, view), '5 h');
    }
  });

  it('are written by a function of the user’s', () => {
    const view = { ...TIME, mode: 'stack', format: (length) => `${length / DAY} days` };
    assert.equal(labelsOf([range], view).at(-1), '10 days');
  });

  it('start at 0, and not on the Monday before', () => {
    assert.deepEqual(layout(inputOf({ A: [300 * DAY] }, { ...TIME, mode: 'stack' })).domain, [0, 300 * DAY]);
  });

  it('are grouped alike', () => {
    assert.match(labelsOf([12_000 * DAY], { ...TIME, mode: 'stack' }).join(' '), /8,000 d 10,000 d/);
  });
});

describe('a range of time', () => {
  const RANGES = [
    [['2024-03-01T12:05', '2024-03-01T13:30'], '1 Mar 2024, 12:05 to 13:30 UTC (85 min)'],
    [['2024-03-01', '2024-03-01T00:00:30'], '1 Mar 2024, 00:00:00 to 00:00:30 UTC (30 s)'],
    [['2024-03-01T22:00', '2024-03-02T01:30'], '1 Mar 2024, 22:00 to 2 Mar 2024, 01:30 UTC (3.5 h)'],
    [['2024-03-05', '2024-03-01'], '5 Mar 2024 to 1 Mar 2024 (4 d)'],
    [['2024-03-01', '2024-03-01'], '1 Mar 2024'],
  ];
  for (const [range, text] of RANGES)
    it(`is written ${text}`, () => assert.equal(ribbonText(range, TIME), text));

  it('shares the date of the view’s zone, and has both zones across a change', () => {
    const write = (range) => ribbonText(range, { ...TIME, timeZone: 'Europe/Berlin' });
    assert.equal(
      write(['2024-02-29T23:30Z', '2024-03-01T00:30Z']),
      '1 Mar 2024, 00:30 to 01:30 CET (60 min)',
    );
    assert.equal(
      write(['2025-10-26T00:40Z', '2025-10-26T01:20Z']),
      '26 Oct 2025, 02:40 CEST to 02:20 CET (40 min)',
    );
  });

  it('is said once where a format makes its ends the same', () => {
    assert.equal(ribbonText(RANGES[0][0], { ...TIME, format: '%d %b' }), '01 Mar (85 min)');
  });

  it('has no duration as an item’s extent, where it could be taken for a total', () => {
    assert.equal(itemText({ A: RANGES[0][0] }, TIME), '1 Mar 2024, 12:05 to 13:30 UTC');
  });
});

describe('midnight', () => {
  it('has the day before it named too, at any width', () => {
    fc.assert(
      fc.property(widths, (width) => {
        assert.match(
          axisOf(['2025-03-04T20:00Z', '2025-03-05T03:00Z'], {}, width),
          /^[^M]*4 Mar 2025.*5 Mar/,
        );
      }),
      SEEDED,
    );
  });

  it('has its time in the data table, where there are times of day', () => {
    const endsOf = (rows) => {
      const shown = poseOf(`item,start,end\n${rows.join('\n')}`).chart.layout;
      const { textAt } = columnsOfTable(shown, WORDS).find(({ head }) => head === 'end');
      return rows.map((_, position) => textAt(position));
    };
    assert.deepEqual(endsOf(['A,2025-03-04T22:00,2025-03-05T00:00', 'B,2025-03-05,2025-03-06']), [
      '5 Mar 2025, 00:00 UTC',
      '6 Mar 2025, 00:00 UTC',
    ]);
    assert.deepEqual(endsOf(['A,2025-03-04,2025-03-05']), ['5 Mar 2025']);
  });
});
