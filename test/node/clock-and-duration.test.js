// The scales `clock` and `duration`.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { parse } from 'lexicon-rainbow/formats';
import { layout } from 'lexicon-rainbow/layout';
import { toSVG } from 'lexicon-rainbow/svg';
import { writeCSV } from '../../dist/draw/export/csv.js';
import { binEdges, describeBins, nameBin } from '../../dist/draw/lanes/edges.js';
import { drawCrosshair } from '../../dist/draw/marks/crosshair.js';
import { describeChart } from '../../dist/draw/text/summary.js';
import { columnsOfTable } from '../../dist/draw/text/table-columns.js';
import { weightName, writeTotal } from '../../dist/draw/text/weights.js';
import { readZoom } from '../../dist/layout/zoom.js';
import { parseClock, parseDuration, toClockText, toIsoDuration } from '../../dist/options/durations.js';
import { readOptions } from '../../dist/options/index.js';
import { WORDS } from '../../dist/options/words.js';
import { inputOf, SEEDED } from './arbitrary.js';
import { itemText, labelsOf, ribbonText, ticksOf } from './axis-text.js';
import { poseOf } from './stand-in.js';

const CLOCK = { scale: 'clock' };
const DURATION = { scale: 'duration' };
const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const SHIFTS = { A: [['09:00', '10:30']], B: [['22:00', '25:10']] };

const plain = (text) => text.replace(/\s/g, ' ');
const axisOf = (view, domain, properties) =>
  plain(labelsOf([], { ...view, domain }, { width: 900, ...properties }).join(' | '));
const format2 = (items, view) => ({ rainbow: 2, ...inputOf(items, view) });
const layoutWith = (items, view, properties) => poseOf(format2(items, view), properties).chart.layout;
const feetOf = ({ ribbons }) => Array.from(ribbons, ({ from, to }) => [from, to]);

describe('values', () => {
  it('are text or milliseconds', () => {
    assert.deepEqual(feetOf(layout(inputOf({ A: [['9:30 pm', '25:10'], 5000] }, CLOCK))), [
      [21.5 * HOUR, 25 * HOUR + 10 * MINUTE],
      [5000, 5000],
    ]);
    const same = ['90min', '1h 30m', 'PT1.5H', '01:30:00', '1:30', 5_400_000, '5400000'];
    assert.deepEqual(new Set(feetOf(layout(inputOf({ A: same }, DURATION))).flat()), new Set([90 * MINUTE]));
  });

  it('are refused with their place, and with the scale that they need', () => {
    for (const [value, view, message] of [
      ['90min', CLOCK, /intervals\[0\]: found "90min", expected a time of day/],
      [new Date(0), CLOCK, /expected a time of day/],
      ['2025-03-01', DURATION, /expected a duration/],
      ['09:00', {}, /times of day need scale "clock"/],
      ['PT5M', {}, /durations need scale "duration"/],
    ]) {
      assert.throws(() => layout(inputOf({ A: [value] }, view)), message);
    }
  });

  it('get the mark of format 2 from a reader', () => {
    assert.equal(parse('item,value\nA,3600000', { scale: 'duration' }).rainbow, 2);
    assert.equal(parse(JSON.stringify(inputOf(SHIFTS)), CLOCK).rainbow, 2);
  });
});

describe('the axis', () => {
  it('has round ends', () => {
    assert.deepEqual(layout(inputOf({ A: [['09:07', '16:52']] }, CLOCK)).domain, [9 * HOUR, 17 * HOUR]);
    assert.deepEqual(layout(inputOf({ A: ['3min', '58min'] }, DURATION)).domain, [0, HOUR]);
    assert.deepEqual(layout(inputOf({ A: ['00:00'] }, CLOCK)).domain, [0, HOUR]);
  });

  it('has ticks at hours and quarters, which count on past midnight', () => {
    assert.equal(
      axisOf(CLOCK, ['09:00', '10:30'], { ticks: 6 }),
      '09:00 | 09:15 | 09:30 | 09:45 | 10:00 | 10:15 | 10:30',
    );
    assert.equal(
      axisOf(CLOCK, ['22:00', '27:00'], { ticks: 5 }),
      '22:00 | 23:00 | 24:00 | 25:00 | 26:00 | 27:00',
    );
    assert.equal(
      axisOf(CLOCK, ['23:00', '25:00'], { lang: 'en-US', ticks: 2 }),
      '11:00 PM | 12:00 AM +1 | 01:00 AM +1',
    );
    assert.equal(axisOf(CLOCK, ['23:00', '25:00'], { lang: 'fi', ticks: 2 }), '23.00 | 24.00 | 25.00');
  });

  it('writes durations in their own units, up to days', () => {
    assert.equal(axisOf(DURATION, [0, '2h'], { ticks: 4 }), '0 | 30 min | 1 h | 1 h 30 min | 2 h');
    assert.equal(axisOf(DURATION, [0, '200d'], { ticks: 4 }), '0 | 50 d | 100 d | 150 d | 200 d');
    assert.equal(axisOf(DURATION, [0, 0.3], { ticks: 3 }), '0 | 0.1 ms | 0.2 ms | 0.3 ms');
    assert.equal(
      axisOf(DURATION, ['-90s', '90s'], { ticks: '-90s; 90s', lang: 'de' }),
      '−1 Min. 30 Sek. | 1 Min. 30 Sek.',
    );
  });

  it('has two ticks or more, all different and none a date, at any size', () => {
    const lengths = fc.integer({ min: 100, max: 1000 }).map((power) => Math.round(10 ** (power / 100)));
    const parts = [
      fc.constantFrom(CLOCK, DURATION),
      fc.nat(30 * HOUR),
      lengths,
      fc.integer({ min: 320, max: 1600 }),
    ];
    fc.assert(
      fc.property(...parts, (view, start, length, width) => {
        const from = view === CLOCK ? start : 0;
        const labels = ticksOf([[from, from + length]], view, { width, gui: false }).map(
          ({ label }) => label,
        );
        assert.ok(labels.length >= 2 && new Set(labels).size === labels.length, labels.join());
        assert.doesNotMatch(labels.join(), /Jan|NaN/);
      }),
      SEEDED,
    );
  });

  it('takes a format without a date', () => {
    assert.equal(ribbonText('25:10', { ...CLOCK, format: '%Hh%M' }), '25h10');
    assert.equal(ribbonText('25:10', { ...CLOCK, format: '%-I:%M %p' }), '1:10 AM +1');
    assert.equal(ribbonText('1:15:30', { ...DURATION, format: '%M:%S' }), '75:30');
    assert.equal(ribbonText('-50h', { ...DURATION, format: '%d days, %-H h' }), '−2 days, 2 h');
    assert.equal(axisOf({ ...DURATION, format: '%-M:%S' }, [0, '1min'], { ticks: 2 }), '0:00 | 0:30 | 1:00');
    assert.throws(() => ribbonText(0, { ...CLOCK, format: '%d %b' }), /format.*times of day such as "%H:%M"/);
    assert.throws(() => ribbonText(0, { ...DURATION, format: ',.1f' }), /format.*durations such as "%M:%S"/);
  });

  it('is not moved by a time zone, and says so', () => {
    const zone = { timeZone: 'Asia/Kathmandu' };
    assert.equal(axisOf(CLOCK, ['09:00', '12:00'], zone), axisOf(CLOCK, ['09:00', '12:00']));
    assert.deepEqual(
      layoutWith(SHIFTS, CLOCK, zone).about.warnings.map(({ path }) => path),
      ['time-zone'],
    );
  });
});

describe('words', () => {
  it('give a range its duration, and a duration all its digits', () => {
    assert.equal(ribbonText(['22:00', '25:10'], CLOCK), '22:00 to 25:10 (3 h 10 min)');
    assert.equal(ribbonText(['09:00', '09:00:30'], CLOCK), '09:00:00 to 09:00:30 (30 s)');
    assert.equal(ribbonText('2:01:39.25', DURATION), '2 h 1 min 39.25 s');
    assert.equal(ribbonText(['1h', '90min'], DURATION), '1 h to 1 h 30 min (30 min)');
  });

  it('are durations for a stack, and stay times of day for its ribbons', () => {
    const stacked = { ...CLOCK, mode: 'stack' };
    assert.equal(itemText({ A: [...SHIFTS.A, ...SHIFTS.B] }, stacked), '4 h 40 min in total');
    assert.equal(ribbonText(SHIFTS.A[0], stacked), '09:00 to 10:30 (1 h 30 min)');
    assert.deepEqual(labelsOf(SHIFTS.A, stacked, { width: 900, ticks: 3 }), [
      '0',
      '30 min',
      '1 h',
      '1 h 30 min',
    ]);
    assert.deepEqual(feetOf(layout(inputOf({ A: SHIFTS.A }, { ...CLOCK, mode: ['stack', '08:00'] }))), [
      [8 * HOUR, 9.5 * HOUR],
    ]);
  });

  it('weigh by duration', () => {
    const weighed = layoutWith(SHIFTS, { ...CLOCK, weight: 'length' });
    assert.deepEqual([weightName(weighed, WORDS), writeTotal(weighed, 0, WORDS)], [WORDS.duration, '1.5 h']);
  });

  it('sum the chart up, and fill its table', () => {
    const shown = layoutWith(SHIFTS, CLOCK);
    assert.match(describeChart(shown, null, WORDS), /09:00.*26:00/);
    assert.equal(columnsOfTable(shown, WORDS).at(-1).textAt(1), '22:00 to 25:10 (3 h 10 min)');
  });

  it('claim no duration for a range that is still going, which ends with the axis', () => {
    const open = layoutWith({ A: [['09:00', null]] }, CLOCK, { domain: '08:00..18:00' });
    assert.deepEqual(feetOf(open), [[9 * HOUR, 18 * HOUR]]);
    assert.equal(columnsOfTable(open, WORDS).at(-1).textAt(0), WORDS.since.replace('{from}', '09:00'));
  });

  it('name the bins of a histogram', () => {
    const binsOf = (view, domain) => {
      const shown = layoutWith({ A: [domain] }, view);
      const edges = binEdges(shown, { domain, width: 520 });
      return [describeBins(shown, edges, WORDS).match(/\d+ \w+/)[0], nameBin(shown, edges, 1, WORDS)];
    };
    assert.deepEqual(binsOf(CLOCK, [8 * HOUR, 18 * HOUR]), ['15 minutes', '08:15–08:30']);
    assert.deepEqual(binsOf(DURATION, [0, 400 * 24 * HOUR]), ['10 days', '10 d to 20 d']);
  });

  it('round the crosshair to what a pixel tells apart', () => {
    const labelAt = (view, place) =>
      JSON.stringify(drawCrosshair(poseOf(format2(SHIFTS, view), { width: 900 }), { place, exact: false }));
    assert.match(labelAt(CLOCK, 25 * HOUR + 5 * MINUTE + 1234), /"25:05"/);
    assert.match(labelAt(DURATION, 10 * HOUR + 5 * MINUTE + 1234), /"10 h 5 min"/);
  });
});

describe('options', () => {
  it('name places as the values do', () => {
    const shown = layoutWith(SHIFTS, CLOCK, {
      domain: '8am..26:00',
      ticks: '12:00 = Noon',
      markings: '12:00..13:00 = Lunch',
    });
    assert.deepEqual(shown.domain, [8 * HOUR, 26 * HOUR]);
    assert.deepEqual(shown.axis.ticks, [{ value: 12 * HOUR, label: 'Noon' }]);
    assert.equal(shown.axis.markings[0].to, 13 * HOUR);
    const zoomOf = (on, zoom) => readZoom(on, readOptions({ zoom }, 'toSVG'));
    assert.deepEqual(zoomOf(shown, '09:00..17:00'), [9 * HOUR, 17 * HOUR]);
    assert.deepEqual(zoomOf(layoutWith({ A: [0, '3h'] }, DURATION), '90min..'), [1.5 * HOUR, 3 * HOUR]);
    assert.throws(() => zoomOf(shown, '2025-01-01..2025-02-01'), /zoom.*a time of day/);
    assert.throws(() => zoomOf(layoutWith({ A: [1, 2] }), '09:00..17:00'), /zoom/);
  });

  it('give a table with no rows yet their scale', () => {
    assert.equal(parse('item,start,end\n', { domain: '09:00..17:00' }).linear[0].scale, 'clock');
  });

  it('filter by a range or by one time, and refuse a bare number', () => {
    const kept = (filter) => Array.from(layoutWith(SHIFTS, CLOCK, { filter }).ribbons, ({ item }) => item);
    assert.deepEqual(kept('start = 09:00..17:00'), ['A']);
    assert.deepEqual(kept('end = 24:00..'), ['B']);
    assert.deepEqual(kept('start = 10 pm'), ['B']);
    const input = format2(SHIFTS, CLOCK);
    assert.throws(
      () => toSVG(input, { filter: 'start = 9..17' }),
      /filter: found "9", expected a time of day/,
    );
    input.linear[0].categories.A.fields = [{ wait: '45min' }];
    input.linear[0].categories.B.fields = [{ wait: 'PT2H' }];
    const { ribbons } = poseOf(input, { filter: 'wait = 90min..' }).chart.layout;
    assert.deepEqual(
      Array.from(ribbons, ({ item }) => item),
      ['B'],
    );
  });
});

describe('toCSV', () => {
  const rowOf = (items, view) => writeCSV(poseOf(format2(items, view))).split('\r\n')[1];

  it('writes clocks and ISO durations', () => {
    assert.match(rowOf({ A: [['9am', '25:10']] }, CLOCK), /^A,,,09:00:00,25:10:00,/);
    assert.match(rowOf({ A: ['1d 12h 30.5s'] }, DURATION), /^A,,PT36H30.5S,/);
    assert.match(rowOf({ A: [0] }, DURATION), /^A,,PT0S,/);
  });

  it('writes what reads back', () => {
    fc.assert(
      fc.property(fc.nat(), fc.constantFrom(1, -1, 1000), (value, divisor) => {
        assert.equal(parseClock(toClockText(value)), value);
        assert.equal(parseDuration(toIsoDuration(value / divisor)), value / divisor + 0);
      }),
      SEEDED,
    );
  });
});
