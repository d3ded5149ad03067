import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import Ajv from 'ajv';
import fc from 'fast-check';
import { layout, RainbowError } from 'lexicon-rainbow/layout';
import { anyInput, anyWeighted, inputOf, SEEDED } from './arbitrary.js';

const read = (path) => JSON.parse(readFileSync(new URL(`../../${path}`, import.meta.url)));
const schema = read('input.schema.json');
const fits = new Ajv({ strictTypes: false, strictTuples: false }).compile(schema);
const asJSON = (value) => JSON.parse(JSON.stringify(value));

function passesChecks(input) {
  try {
    return !!layout(input);
  } catch (error) {
    if (error instanceof RainbowError) return false;
    throw error;
  }
}

test('takes any valid input, and the demo’s', () => {
  fc.assert(
    fc.property(anyInput, (input) => fits(asJSON(input))),
    SEEDED,
  );
  const names = readdirSync(new URL('../../demo/data', import.meta.url)).filter((name) =>
    name.endsWith('.json'),
  );
  for (const name of names) assert.ok(fits(read(`demo/data/${name}`)), name);
});

test('agrees with the checks on every key', () => {
  const values = [
    null,
    true,
    false,
    3,
    '',
    'word',
    [],
    [1, 2],
    [[1, 2]],
    [[1, 2, 3]],
    ['x'],
    [{ value: 1 }],
    {},
    { A: 'red' },
  ];
  const places = {
    ordinalView: (keys) => inputOf({ A: [1] }, {}, keys),
    linearView: (keys) => inputOf({ A: [1] }, keys),
    entry: (keys) => inputOf({ A: [1] }, { categories: { A: { intervals: [1], ...keys } } }),
  };
  const differences = [];
  for (const [kind, make] of Object.entries(places)) {
    for (const key of Object.keys(schema.definitions[kind].properties)) {
      for (const value of values) {
        const input = make({ [key]: value });
        if (fits(input) !== passesChecks(input))
          differences.push(`${key} ${JSON.stringify(value)} ${fits(input) ? 'fits' : 'passes'}`);
      }
    }
  }
  // The schema cannot read a format or a zone, and suggests less than "any truthy value" allows.
  const known = /^(format|timeZone) ("word"|3) fits|^(mode|gMode|partition|axis|grid) [[{].* passes/;
  assert.deepEqual(
    differences.filter((line) => !known.test(line)),
    [],
  );
});

test('holds the keys of format 2 only against an input that has its mark', () => {
  fc.assert(
    fc.property(anyWeighted({ lanes: true }), (input) => fits(asJSON(input))),
    SEEDED,
  );
  for (const value of [null, true, false, 3, -3, '', '2', 'count', 'x', [1], [-1], ['x'], [null], {}]) {
    const inputs = [
      ...['weight', 'combine', 'lanes', 'totals'].map((key) => inputOf({ A: [1] }, { [key]: value })),
      inputOf({ A: { intervals: [1], weights: value } }),
    ];
    for (const input of inputs) {
      const marked = { ...input, rainbow: 2 };
      assert.ok(fits(input) && passesChecks(input), JSON.stringify(input));
      assert.equal(fits(marked), passesChecks(marked), JSON.stringify(marked));
    }
  }
});
