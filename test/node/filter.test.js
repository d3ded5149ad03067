import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { parse } from 'lexicon-rainbow/formats';
import { layout } from 'lexicon-rainbow/layout';
import { toSVG } from 'lexicon-rainbow/svg';
import { quote, writeList } from '../../dist/options/grammar.js';
import { readOption } from '../../dist/options/index.js';
import { inputOf, SEEDED } from './arbitrary.js';
import { textsOf } from './drawn.js';
import { eachRibbon, errorFor, itemsOf, layoutFor } from './shown.js';

const TABLE = `item,name,value,type,score,day,state
A,a,1,Region,5.0,2025-03-01 08:00,live
A,b,2,Motif,12,2025-03-31 23:30,test
B,c,3,Site,-1,2025-04-01 00:00,live
C,d,4,"x | y; z",unknown,2026-01-01 00:00,`;

describe('options as text', () => {
  it('give back any names, once they are quoted', () => {
    const name = fc.string({ unit: fc.constantFrom(...'ab ;=|."!') });
    fc.assert(
      fc.property(fc.array(name), (names) => assert.deepEqual(readOption('hide', writeList(names)), names)),
      SEEDED,
    );
    fc.assert(
      fc.property(name, (one) => {
        assert.deepEqual(readOption('filter', `c = ${quote(one)}`).conditions[0].choices, [one]);
        assert.deepEqual(readOption('colors', `${quote(`x${one}`)} = red`).named, [[`x${one}`, 'red']]);
      }),
      SEEDED,
    );
  });

  it('take curled quotes as quotes, and an inch mark as part of a name', () => {
    assert.deepEqual(readOption('hide', '“a; b”; „c; d“; 12" pipe; 3" pipe;'), [
      'a; b',
      'c; d',
      '12" pipe',
      '3" pipe',
    ]);
  });
});

describe('filter, on a table', () => {
  const CASES = [
    ['type = Region | Motif', 'ab'],
    ['TYPE = region', 'a'],
    ['type != Region | Motif', 'cd'],
    ['score = 5..', 'ab'],
    ['score = ..5', 'ac'],
    ['score = 5', 'a'],
    ['score = -1 | 10..20', 'bc'],
    ['score != 0..', 'cd'],
    ['type = Region | Motif; score = 5..; state != test', 'a'],
    ['state = ""', 'd'],
    ['type = "x | y; z"', 'd'],
    ['day = ..2025-03-31', 'ab'],
    ['day = 2025-03', 'ab'],
    ['day = 2025', 'abc'],
    ['day = 2025-03-31T23:45..', 'cd'],
    ['4 = Site', 'c'],
    [{ type: ['Region', 'x | y; z'] }, 'ad'],
    [{ score: '5..', state: 'live' }, 'a'],
    [{ value: ['..1', '4..'], name: ['a', 'd', 'Wait...'] }, 'ad'],
    [{ day: new Date(Date.UTC(2025, 3)) }, 'c'],
    [['item = A', 'value = 2'], 'b'],
  ];
  for (const [filter, names] of CASES) {
    it(`keeps ${names} for ${JSON.stringify(filter)}, on the element and in parse`, () => {
      assert.equal(eachRibbon(layoutFor(TABLE, { filter }), 'name').join(''), names);
      assert.equal(eachRibbon(layout(parse(TABLE, { filter })), 'name').join(''), names);
    });
  }

  it('takes away the items, views and classes that have no rows left, and keeps each ribbon’s own index', () => {
    const shown = layoutFor(TABLE, { filter: 'name = b', colorColumn: 'type' });
    assert.deepEqual([itemsOf(shown), eachRibbon(shown, 'index')], [['A'], [1]]);
    assert.deepEqual(
      shown.axis.legend.map(({ label }) => label),
      ['Motif'],
    );
    assert.deepEqual(
      parse(TABLE, { filter: 'item = B', viewColumn: 'type' }).linear.map(({ name }) => name),
      ['Site'],
    );
  });

  it('does not read the rows that it leaves out, but learns from them how numbers are spelt', () => {
    const text = 'item;value;kind\nA;96.459;x\nB;1.825.592;y\nC;see note;y\nD;5;x';
    assert.deepEqual(eachRibbon(layoutFor(text, { filter: 'kind = x' }), 'value'), [96_459, 5]);
  });

  it('makes no view of a column that it holds to one number', () => {
    assert.deepEqual(
      parse('party,ballot,votes\nA,1,10\nA,2,20', { filter: 'ballot = 2' }).linear.map(({ name }) => name),
      ['votes'],
    );
  });

  it('compares numbers however the table spells them, and times as the axis reads them', () => {
    const kept = (text, options) => itemsOf(layoutFor(text, options)).join('');
    assert.equal(kept('item;dose;value\nA;0,5;1\nB;1,5;2', { filter: 'dose != 1.5' }), 'A');
    assert.equal(kept('item,dose,value\nA,5%,1\nB,6%,2', { filter: 'dose = 5' }), 'A');
    assert.equal(kept('item,code,value\nA,1.2.10,1\nB,2,2', { filter: 'code = 2' }), 'B');
    assert.equal(kept('city,temp\nA,5\nB,6', { filter: 'temp = 5' }), 'A');
    assert.equal(
      kept('item,t\nA,1735689600000\nB,1767225600000', { scale: 'time', filter: 't = 2026..' }),
      'B',
    );
  });

  it('turns no class into the colour of its name', () => {
    const text = 'item,value,color\nA,1,sun\nA,2,snow\nA,3,rain';
    assert.deepEqual(eachRibbon(layoutFor(text, { filter: 'color = snow' }), 'color'), ['#2b67b5']);
    assert.deepEqual(
      eachRibbon(layoutFor('item,value,color\nA,2,snow', { colors: 'snow = blue' }), 'color'),
      ['blue'],
    );
  });

  it('is what a message offers for a word among the values', () => {
    const text = 'item,Shift end\nA,2026-07-11\nB,TBC\nC,2026-07-12';
    const [, filter] = /set filter to: (.*)$/.exec(errorFor(text));
    assert.deepEqual(itemsOf(layoutFor(text, { filter })), ['A', 'C']);
  });

  it('counts a day on the clocks of time-zone', () => {
    const text = 'item,name,date\nA,late,2025-03-31T22:30Z\nA,early,2025-03-31T21:30Z';
    assert.deepEqual(
      eachRibbon(layoutFor(text, { filter: 'date = 2025-04', timeZone: 'Europe/Berlin' }), 'name'),
      ['late'],
    );
  });

  it('says that it keeps nothing, or that its column is not there, and what may have been meant', () => {
    assert.equal(
      errorFor(TABLE, { filter: 'type = Regoin' }),
      'filter: "type = Regoin" keeps none of the 4 rows. Did you mean "Region"?',
    );
    assert.match(
      errorFor(TABLE, { filter: 'tpye = Region' }),
      /^filter: found "tpye", expected the name of one column. Did you mean "type"\?/,
    );
    assert.match(
      errorFor(TABLE, { filter: 'type = 1..2' }),
      /^filter: column "type" holds no numbers or dates/,
    );
    assert.match(errorFor(TABLE, { filter: 'day = 5..' }), /^filter: found "5", expected a date/);
  });

  it('warns of a cell that a range cannot judge', () => {
    const [{ message }] = layoutFor(TABLE, { filter: 'score = 5..' }).about.warnings;
    assert.equal(
      message,
      'row 5, column "score": "unknown" is no number or date, so no range in filter holds it.',
    );
  });

  it('is no error under poll when it keeps nothing, as the next answer may have rows', () => {
    assert.equal(layoutFor(TABLE, { filter: 'state = open', poll: 10 }).ribbons.length, 0);
    for (const input of [TABLE, '{"rows":[]}']) {
      const options = {
        filter: 'state = open',
        poll: 10,
        valueColumn: 'day',
        markings: '2025-03-05 = Release',
      };
      assert.equal(layoutFor(input, options).ribbons.length, 0);
    }
  });
});

describe('filter, on other data', () => {
  const input = inputOf({ A: { intervals: [1, [5, 9]], names: ['x', 'y'] }, B: [7] });

  it('knows the parts of an input’s ribbons', () => {
    assert.deepEqual(eachRibbon(layoutFor(input, { filter: 'start = 5..' }), 'value'), [[5, 9], 7]);
    assert.deepEqual(itemsOf(layoutFor(input, { filter: 'name = y' })), ['A']);
    assert.match(errorFor(input, { filter: 'nmae = y' }), /Did you mean "name"\?/);
    assert.deepEqual(textsOf(toSVG(input, { filter: 'name = z' }), 'mismatch'), [
      'The filter keeps no rows.',
    ]);
  });

  it('knows those of a BED file’s', () => {
    const bed = 'chr1\t10\t20\tone\nchr1\t50\t60\ttwo';
    assert.deepEqual(eachRibbon(layout(parse(bed, { filter: 'end = 30..' })), 'name'), ['two']);
  });

  it('is applied once where one object serves parse and toSVG', () => {
    const options = { filter: 'state = live' };
    assert.equal(toSVG(JSON.parse(JSON.stringify(parse(TABLE, options))), options), toSVG(TABLE, options));
  });
});
