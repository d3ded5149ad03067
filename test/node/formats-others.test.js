import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fromData, parse, parseJSON } from 'lexicon-rainbow/formats';
import { inputOf } from './arbitrary.js';
import { fails, ribbonsOf } from './tables.js';

const flat = (input, linear) => ribbonsOf(input, linear).flat();

describe('JSON', () => {
  const input = inputOf({ A: [1] });

  it('reads with a byte-order mark and in UTF-16, with no mode added', () => {
    const text = `\ufeff${JSON.stringify(input)}`;
    for (const source of [text, Buffer.from(text), Buffer.from(text, 'utf16le')])
      assert.deepEqual(parse(source), input);
    assert.equal(parse(text, { mode: 'stack' }).linear[0].mode, 'stack');
  });

  const FAULTS = [
    ['{\n "a": 1,\n}', 'line 3, column 1', /found "}" in the JSON, expected a key/],
    ['{"a": [1 2]}', 'line 1, column 10', /expected "," or "]"/],
    ['{"a" 1}', 'line 1, column 6', /expected ":"/],
    ['{"a": NaN}', 'line 1, column 7', /expected a value/],
    ['{"a": "b\r\n}', 'line 1, column 9', /a closing quote/],
    ['{"a": [', 'line 1, column 8', /found nothing/],
    ['{}\n1', 'line 2, column 1', /expected nothing/],
    ['// data\n{}', 'line 1, column 1', /in the JSON/],
    ['{“a”: 1}', 'line 1, column 2', /curled the quotes/],
    ['{<br />\n"a": 1}', 'line 1, column 2', /<br> or <p>/],
    ['<p>{"a": 1}</p>', 'line 1, column 1', /<br> or <p>/],
  ];
  for (const [text, path, message] of FAULTS) {
    it(`places the fault in ${JSON.stringify(text)}`, () => {
      assert.throws(() => parseJSON(text), { path, message });
      fails(text, path, message);
    });
  }

  it('refuses JSON of another shape', () => fails('{"message": "Not Found"}', 'input', /expected { ordinal/));
});

describe('fromData', () => {
  it('returns an input as it is', () => {
    for (const input of [inputOf({ A: [1] }), { linear: 5, y: 1 }, null])
      assert.equal(fromData(input, { mode: 'stack' }), input);
  });

  it('converts what is not one', () => {
    const values = [
      [{ item: 'A', value: 2, name: 1 }],
      [
        ['item', 'value', 'name'],
        ['A', 2, 1],
      ],
      [{ label: 'A', data: [[1, 2]] }],
      { y: { vars: ['A'], smps: [1], data: [[2]] } },
    ];
    for (const value of values) assert.deepEqual(flat(fromData(value)), ['A', 2, '1']);
  });
});
