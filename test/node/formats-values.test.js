import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parse } from 'lexicon-rainbow/formats';
import { fails } from './tables.js';

const tableOf = (cells) => `item;value\n${cells.map((cell) => `A;${cell}\n`).join('')}`;
const viewOf = (cells, options) => parse(tableOf(cells), options).linear[0];
const read = (cells, options) => viewOf(cells, options).categories.A.intervals;
const at = (row) => `row ${row}, column "value"`;

describe('numbers', () => {
  const SPELLINGS = {
    '1,234.5': 1234.5,
    '1.234,5': 1234.5,
    '1,234,567': 1234567,
    '1.234.567': 1234567,
    '1\u202f234,5': 1234.5,
    "1'234.5": 1234.5,
    '12,34,567': 1234567,
    '0,123': 0.123,
    '1234,567': 1234.567,
    '−5': -5,
    '+.5': 0.5,
    '($1,200.50)': -1200.5,
    '(12,5 €)': -12.5,
    '-$5': -5,
    '€ -5': -5,
    'US$ 5': 5,
    '5 EUR': 5,
    '12,5 %': 12.5,
    '1,5E+03': 1500,
  };
  for (const [cell, value] of Object.entries(SPELLINGS)) {
    it(`reads ${cell}`, () => assert.deepEqual(read([cell]), [value]));
  }

  it('refuses what only looks like a number', () => {
    for (const cell of [
      '1,2,3',
      '12 34',
      '0x10',
      '5%5',
      '1.5k',
      '<5',
      '1e999',
      '$',
      '3-4',
      '--5',
      '10:30',
      'e5',
    ]) {
      fails(tableOf(['1', cell]), at(3), /expected a number/);
    }
  });

  it('lets any cell settle the decimal mark', () => {
    assert.deepEqual(read(['1,234', '2,5']), [1.234, 2.5]);
    assert.deepEqual(read(['1,234', '2.5']), [1234, 2.5]);
    fails(tableOf(['1,5', '2.5']), at(3), /found "2.5", expected a number \(in the style of "1,5"\)/);
  });

  it('names the option where no cell settles it', () => {
    fails(tableOf(['7', '1,234']), at(3), /"1,234" is ambiguous\. Set decimal="\." or decimal=","/);
    fails(tableOf(['1.234']), at(2), /ambiguous/);
    fails('item,value\nA,"1,234"', at(2), /ambiguous/);
    assert.deepEqual(read(['1,234'], { decimal: '.' }), [1234]);
    assert.deepEqual(read(['1,234'], { decimal: 'comma' }), [1.234]);
    assert.deepEqual(parse('item,value\nA,1.234').linear[0].categories.A.intervals, [1.234]);
  });

  it('shows the sign that the cells had, and refuses two', () => {
    assert.equal(viewOf(['12%']).format(1200.5), '1,200.5%');
    assert.equal(viewOf(['£12', '13']).format(-5), '−£5');
    assert.equal(viewOf(['$12']).format, '$,');
    fails(tableOf(['$1', '€2']), at(3), /expected a number in \$/);
  });

  it('does not group the digits of years', () => {
    assert.equal(viewOf(['1999', '', '2022']).format, '~f');
    assert.equal(viewOf(['1999', '52022']).format, undefined);
  });
});

describe('dates', () => {
  const SPELLINGS = {
    '2024-03-15': [
      '2024/3/15',
      '15/03/2024',
      '3/15/24',
      '15.3.24',
      '15. 3. 2024',
      '15-Mar-24',
      '15 March 2024',
      'March 15th, 2024',
      'Friday, Mar. 15, 2024',
      '2024年3月15日',
    ],
    '2024-03-01': ['2024-03', '03/2024', 'March 2024', '01.03.2024'],
    '1969-03-15': ['15 Mar 69'],
    '2068-03-15': ['15 Mar 68'],
    '2024-03-15T00:05Z': ['2024-03-15 00:05', '3/15/2024 12:05 AM', '2024-03-15T01:05+01:00'],
    '2024-03-15T13:00Z': [
      'March 15, 2024 at 1 p.m.',
      'Fri, 15 Mar 2024 13:00:00 GMT',
      '2024-03-15 13:00:00 UTC',
      '3/15/2024 9:30 AM -03:30',
      'Fri Mar 15 2024 14:00:00 GMT+0100 (Central European Standard Time)',
    ],
  };
  for (const [iso, cells] of Object.entries(SPELLINGS)) {
    for (const cell of cells) {
      it(`reads ${cell}`, () => {
        assert.deepEqual(read([cell]), [Date.parse(iso)]);
        assert.equal(viewOf([cell]).scale, 'time');
      });
    }
  }

  it('refuses what is no date, or has a zone that it does not know', () => {
    for (const cell of [
      '2024-02-30',
      '31/04/2024',
      'Mar-24',
      '2024',
      '2024-03-15 10:00 EST',
      '2024-03-15 13:00 PM',
    ]) {
      fails(tableOf(['2024-01-01', cell]), at(3), /expected a date/);
    }
  });

  it('lets any cell of the start or the end settle the order', () => {
    const { intervals } = parse('item,start,end\nA,01/02/2024,01/13/2024').linear[0].categories.A;
    assert.deepEqual(intervals, [[Date.UTC(2024, 0, 2), Date.UTC(2024, 0, 13)]]);
    fails(tableOf(['13/01/2024', '01/13/2024']), at(3), /in the style of "13\/01\/2024"/);
  });

  it('names the option where no cell settles it', () => {
    fails(
      tableOf(['01/01/2024', '01/02/2024']),
      at(3),
      /Set date-order="dmy" or date-order="mdy", for 2024-02-01 or 2024-01-02\./,
    );
    fails(
      tableOf(['24/03/15']),
      at(2),
      /Set date-order="dmy" or date-order="ymd", for 2015-03-24 or 2024-03-15\./,
    );
    for (const cell of ['Thu 01/02/2024', '01/02/2024 10:00 UTC+01:00'])
      fails(tableOf([cell]), at(2), /ambiguous/);
    const orders = { dmy: '2003-02-01', mdy: '2003-01-02', ymd: '2001-02-03' };
    for (const [dateOrder, iso] of Object.entries(orders)) {
      assert.deepEqual(read(['01/02/03'], { dateOrder }), [Date.parse(iso)]);
    }
  });

  it('reads years, packed days and milliseconds when a time axis is asked for', () => {
    const times = [Date.UTC(2022, 0), Date.UTC(2024, 0, 31), 1700000000000];
    assert.deepEqual(read(['2022', '20240131', '1700000000000'], { scale: 'time' }), times);
  });
});
