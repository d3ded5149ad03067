// `npm run snapshots` renews the files.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { toSVG } from 'lexicon-rainbow/svg';
import { CHARTS } from '../snapshots/charts.js';
import { pixelsOf, printSnapshot } from '../snapshots/print.js';

const folder = new URL('../snapshots/svg/', import.meta.url);

describe('the snapshot', () => {
  for (const [name, chart] of Object.entries(CHARTS)) {
    it(`${name} is drawn as it was accepted`, () => {
      for (const [file, content] of printSnapshot(name, toSVG(...chart))) {
        const accepted = readFileSync(new URL(file, folder));
        if (file.endsWith('.svg')) assert.equal(content, `${accepted}`);
        else assert.ok(pixelsOf(content).equals(pixelsOf(accepted)), `${file} has other pixels`);
      }
    });
  }

  it('folder holds no file without a chart', () => {
    const strays = readdirSync(folder).filter((file) => !(file.split('.')[0] in CHARTS));
    assert.deepEqual(strays, []);
  });
});
