import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { layout } from 'lexicon-rainbow/layout';
import { toSVG } from 'lexicon-rainbow/svg';
import { inputOf } from './arbitrary.js';

const ticksOf = (view, options) =>
  Array.from(
    toSVG(inputOf({ A: [] }, { scale: 'time', ...view }), options).matchAll(/part="tick"[^>]*>([^<]*)/g),
    ([, label]) => label,
  );

describe('ISO text', () => {
  it('is read with its offset, east or west of UTC', () => {
    const A = [
      '2024-03-01T07:00-05:00',
      '2024-03-01T08:30-0330',
      '2024-03-01T17:45+05:45',
      '2024-02-29T24:00-12',
    ];
    const { ribbons } = layout(inputOf({ A }, { scale: 'time' }));
    assert.deepEqual(new Set(Array.from(ribbons, ({ from }) => from)), new Set([Date.UTC(2024, 2, 1, 12)]));
  });

  it('is refused when a clock cannot show it', () => {
    for (const time of ['2024-03-01T24:01', '2024-03-01T12:60', '2024-03-01T12:00:61', '2024-13']) {
      assert.throws(() => layout(inputOf({ A: [time] }, { scale: 'time' })), /expected a time/, time);
    }
  });
});

describe('time ticks', () => {
  const SPANS = [
    [['1990-01', '2025-01'], '1990 1995 2000 2005 2010 2015 2020 2025'],
    [['2023-10', '2025-01'], 'Oct 2023 Jan 2024 Apr Jul Oct Jan 2025'],
    [['2024-04-02', '2024-05-07'], '8 Apr 2024 15 Apr 22 Apr 29 Apr 6 May'],
    [['2024-03-04T21:00', '2024-03-05T03:00'], '21:00 4 Mar 2024, 22:00 23:00 5 Mar 01:00 02:00 03:00'],
    [
      ['1969-12-31T23:59:58', '1970-01-01T00:00:03'],
      '31 Dec 1969, 23:59:58 23:59:59 1 Jan 1970 00:00:01 00:00:02 00:00:03',
    ],
  ];
  it('suit the span', () => {
    for (const [domain, labels] of SPANS) assert.equal(ticksOf({ domain }).join(' '), labels);
  });

  it('are round on the zone’s clocks, also when those change', () => {
    const ticks = (timeZone, domain) => ticksOf({ timeZone, domain }, { width: 740 }).join(' ');
    assert.equal(
      ticks('Asia/Kathmandu', ['2024-03-04T06:00', '2024-03-04T11:00']),
      '12:00 4 Mar 2024, 13:00 14:00 15:00 16:00',
    );
    assert.equal(
      ticks('America/New_York', ['2024-03-08', '2024-03-13']),
      '8 Mar 2024 9 Mar 10 Mar 11 Mar 12 Mar',
    );
  });

  it('end an axis without a domain on round times just outside the data', () => {
    const { domain } = layout(inputOf({ A: ['2024-03-04T10:07', '2024-03-05T19:21'] }, { scale: 'time' }));
    assert.deepEqual(domain, [Date.UTC(2024, 2, 4, 10), Date.UTC(2024, 2, 5, 20)]);
  });
});

describe('a time format', () => {
  const view = { domain: ['2024-07-01', '2024-07-09'], ticks: ['2024-07-04T22:05:09.042Z'] };
  const write = (format, timeZone, locale) =>
    ticksOf({ ...view, format, timeZone }, { words: { locale } })[0];

  it('is written on the zone’s clocks', () => {
    assert.equal(write('%a %d %b %y, %I:%M %p'), 'Thu 04 Jul 24, 10:05 PM');
    assert.equal(
      write('%A %e %B %Y %-m %H:%M:%S.%L %Z %%', 'Europe/Berlin'),
      'Friday 5 July 2024 7 00:05:09.042 +0200 %',
    );
    assert.equal(write('%-I:%M %Z %%Z', 'America/St_Johns'), '7:35 -0230 %Z');
  });

  it('has d3’s days of the year, quarters and weeks', () => {
    assert.equal(write('%j Q%q %G-W%V-%u', 'Europe/Berlin'), '187 Q3 2024-W27-5');
  });

  it('names days and months in the locale', () =>
    assert.equal(write('%A, %e. %B', undefined, 'de'), 'Donnerstag, 4. Juli'));

  it('keeps all the digits of a far year', () => {
    const far = Date.UTC(12_345, 0);
    assert.deepEqual(ticksOf({ domain: [far, far + 1e9], ticks: [far], format: '%Y %y' }), ['+012345 45']);
  });

  it('is refused with a directive that would be wrong in a zone or a locale', () => {
    for (const format of ['%Q', '%s', '%c']) assert.throws(() => write(format), { path: 'linear[0].format' });
  });
});
