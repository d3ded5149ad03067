import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parse } from 'lexicon-rainbow/formats';
import { writeCSV } from '../../dist/draw/export/csv.js';
import { inputOf } from './arbitrary.js';
import { poseOf } from './stand-in.js';
import { ribbonsOf } from './tables.js';

const linesOf = (...given) =>
  writeCSV(poseOf(...given))
    .split('\r\n')
    .slice(1, -1);

describe('toCSV', () => {
  it('has the user’s own values in the user’s order, whatever the sort and the mode', () => {
    const input = inputOf(
      { A: { intervals: [5, [9, 2], 1], names: ['x', 'y'], colors: [null, 'red'] }, B: [3] },
      { sort: '>', mode: 'stack' },
    );
    assert.deepEqual(linesOf(input), [
      'A,x,5,,,"#2b67b5"',
      'A,y,,9,2,red',
      'A,,1,,,"#2b67b5"',
      'B,,3,,,"#f2994a"',
    ]);
  });

  it('has only the ribbons on show', () => {
    assert.deepEqual(linesOf(inputOf({ A: [1, 5, 9] }), { zoom: [4, 6] }), ['A,,5,,,"#2b67b5"']);
  });

  it('writes times in UTC', () => {
    const input = inputOf({ A: ['2024-03-01T12:00-05:00'] }, { scale: 'time', timeZone: 'Asia/Tokyo' });
    assert.deepEqual(linesOf(input), ['A,,2024-03-01T17:00:00.000Z,,,"#2b67b5"']);
  });

  it('reads back light-dark() as a colour, and not as a class', () => {
    const color = 'light-dark(#000, rgb(255, 255, 255))';
    const [view] = parse(writeCSV(poseOf(inputOf({ A: { intervals: [1], colors: [color] } })))).linear;
    assert.deepEqual([view.categories.A.colors, view.legend], [[color], undefined]);
  });

  it('guards formulas, and reads back any text', () => {
    const names = ['=A1', "'=A1", '@x', '-', 'a,b', 'a;b', 'say "x"', 'two\nlines', ' padded ', '#1'];
    const input = inputOf(
      Object.fromEntries(names.map((name) => [name, { intervals: [-1], names: [name] }])),
    );
    assert.match(linesOf(input)[0], /^'=A1,'=A1,-1,/);
    assert.deepEqual(
      ribbonsOf(parse(writeCSV(poseOf(input)))),
      names.map((name) => [name, -1, name]),
    );
  });
});
