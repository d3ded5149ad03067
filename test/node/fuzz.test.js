// The brief run of the fuzzer. `npm run fuzz` is the long one, which also minds time and memory.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createCase, tryFile } from '../fuzz/cases.js';
import { TEXTS } from '../fuzz/samples.js';

const SEEDS = 2000;

async function trySeeds(count, attempt) {
  let charts = 0;
  for (let seed = 1; seed <= count; seed++) {
    const isChart = await attempt(createCase(seed), seed).catch((cause) =>
      assert.fail(`Seed ${seed}: ${cause.stack}`),
    );
    if (isChart) charts++;
  }
  // Files that are all refused at the door would try no parser.
  assert.ok(charts > count / 10 && charts < count, `${charts} of ${count} are charts`);
}

describe('the fuzzer', () => {
  it('starts from files that are sound', async () => {
    for (const text of TEXTS) assert.ok(await tryFile(text, {}, { draws: true }), text);
  });

  it('gets a chart or our error from any damaged file', () =>
    trySeeds(SEEDS, ({ bytes, options }, seed) => tryFile(bytes, options, { draws: seed % 5 === 0 })));

  it('gets a chart or our error from a file that repeats a piece', () =>
    trySeeds(SEEDS / 20, ({ grow, options }) => tryFile(grow(20_000), options)));
});
