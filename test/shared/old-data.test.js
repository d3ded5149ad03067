// The recorded inputs of ../shared/conformance, through the chainable class.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { tolerate } from '../../dist/classic/tolerate.js';

for (const name of ['minimal', 'votes', 'amino-acids', 'downtime', 'proteins', 'mixed-forms', 'generated']) {
  it(`${name} reaches the element as it is`, () => {
    const file = new URL(`../../../shared/conformance/drawings/${name}.json`, import.meta.url);
    for (const { input } of JSON.parse(readFileSync(file))) assert.equal(tolerate(input).input, input);
  });
}
