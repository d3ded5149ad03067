import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { layout, RainbowError } from 'lexicon-rainbow/layout';
import { inputOf, SEEDED } from './arbitrary.js';

const withView = (keys) => inputOf({ A: [1] }, keys);
const withEntries = (...entries) => ({ ...withView(), linear: entries.map((A) => ({ categories: { A } })) });
const manyItems = Object.fromEntries(Array.from({ length: 50_001 }, (_, i) => [`item ${i}`, i]));

const FAULTS = [
  [null, 'input', /found null, expected an object/],
  [{ ordinal: [{ categories: {} }] }, 'linear', /found nothing, expected a list/],
  [{ ordinal: [{}], linear: [] }, 'ordinal[0].categories', /found nothing/],
  [
    inputOf({ A: [1] }, {}, { categories: { A: 'first' } }),
    'ordinal[0].categories.A',
    /"first", expected a number/,
  ],
  [
    inputOf({ A: [1] }, {}, { colors: { A: ['red', 5] } }),
    'ordinal[0].colors.A[1]',
    /found 5, expected a CSS colour/,
  ],
  [inputOf({ A: [1, 'many'] }), 'linear[0].categories.A.intervals[1]', /found "many", expected a number/],
  [inputOf({ 'a b': [[1, '0x10']] }), 'linear[0].categories["a b"].intervals[0][1]', /"0x10"/],
  [inputOf({ A: [[1, 2, 3]] }), 'linear[0].categories.A.intervals[0]', /a list of 3/],
  [inputOf({ A: [[1, null]] }), 'linear[0].categories.A.intervals[0][1]', /found null/],
  [inputOf({ A: [Infinity] }), 'linear[0].categories.A.intervals[0]', /Infinity/],
  [inputOf({ A: [true] }), 'linear[0].categories.A.intervals[0]', /found true/],
  [inputOf({ A: ['2024-01-01'] }), 'linear[0].categories.A.intervals[0]', /scale "time"/],
  [
    inputOf({ A: ['2023-02-29'] }, { scale: 'time' }),
    'linear[0].categories.A.intervals[0]',
    /expected a time/,
  ],
  [inputOf({ A: [5, -2] }, { scale: 'log' }), 'linear[0].categories.A.intervals[1]', /found -2.*log axis/],
  [
    withView({ scale: 'log', mode: 'stack' }),
    'linear[0].categories.A.intervals[0]',
    /"stack" places it at 0/,
  ],
  [withView({ scale: 'log', domain: [0, 9] }), 'linear[0].domain[0]', /found 0.*log axis/],
  [withEntries({ names: [] }), 'linear[0].categories.A.intervals', /found nothing/],
  [withEntries([1, 2]), 'linear[0].categories.A', /a list of 2, expected \{ intervals \}/],
  [withEntries(1, '0'), 'linear[1].categories.A', /circle: 0 → 1 → 0/],
  [withEntries(0), 'linear[0].categories.A', /circle/],
  [withEntries(7), 'linear[0].categories.A', /found 7.*0 to 0/],
  [withEntries(1, undefined), 'linear[0].categories.A', /linear\[1\] lacks/],
  [withView({ domain: [1] }), 'linear[0].domain', /two ends/],
  [withView({ format: 'dollars' }), 'linear[0].format', /"dollars", expected a d3-format/],
  [withView({ format: '.2f', scale: 'time' }), 'linear[0].format', /a time format/],
  [withView({ sort: 'up' }), 'linear[0].sort', /"up", expected one of ">"/],
  [withView({ scale: 'sqrt' }), 'linear[0].scale', /"symlog"/],
  [withView({ mode: ['stack', 'x'] }), 'linear[0].mode[1]', /"x"/],
  [withView({ timeZone: 'Mars' }), 'linear[0].timeZone', /"Mars"/],
  [
    withView({
      ticks: [
        [1, 'a'],
        ['b', 2],
      ],
    }),
    'linear[0].ticks[1][0]',
    /"b"/,
  ],
  [withView({ markings: [{ label: 'x' }] }), 'linear[0].markings[0].value', /found nothing/],
  [withView({ legend: [{ label: 'a' }] }), 'linear[0].legend[0].color', /found nothing/],
  [inputOf({ A: new Array(5_000_001) }), 'linear[0]', /limit of 5,000,000 ribbons/],
  [inputOf({}, {}, { categories: manyItems }), 'ordinal[0].categories', /limit of 50,000 items/],
];

describe('checks', () => {
  for (const [input, path, message] of FAULTS) {
    it(`name ${path}: ${message.source}`, () => {
      assert.throws(() => layout(input), { name: 'RainbowError', path, message });
    });
  }

  it('name a bad index', () => {
    for (const linear of [1, -1, 0.5, 'last'])
      assert.throws(() => layout(withView(), { linear }), { path: 'linear-index' });
  });

  it('give a layout or our own error, whatever stands at a key', () => {
    const key = fc.constantFrom(
      'categories',
      'colors',
      'mode',
      'gMode',
      'sort',
      'domain',
      'axis',
      'format',
      'glyph',
      'scale',
      'ticks',
      'markings',
      'legend',
      'title',
      'timeZone',
      'intervals',
      'names',
    );
    fc.assert(
      fc.property(key, fc.jsonValue(), (name, junk) => {
        const keys = { [name]: junk };
        for (const input of [
          withView(keys),
          inputOf({ A: [1] }, {}, keys),
          withEntries({ intervals: [1], ...keys }),
        ]) {
          try {
            assert.ok([...layout(input).ribbons].every((r) => Number.isFinite(r.from + r.to)));
          } catch (error) {
            if (!(error instanceof RainbowError)) throw error;
          }
        }
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  });
});
