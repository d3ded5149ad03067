import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { parse } from 'lexicon-rainbow/formats';
import { layout } from 'lexicon-rainbow/layout';
import { toSVG } from 'lexicon-rainbow/svg';
import { textsOf } from '../node/drawn.js';

const read = (name, options) =>
  parse(readFileSync(new URL(`../../../shared/real-files/${name}`, import.meta.url)), options);
const ribbonsOf = (input, linear = 0) => [...layout(input, { linear }).ribbons];
const under = (ribbons, item) => ribbons.filter((ribbon) => ribbon.item === item);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

describe('real files', () => {
  it("reads UniProt's features of p53", () => {
    const ribbons = ribbonsOf(read('P04637_all_features.derived.tsv'));
    const variants = under(ribbons, 'Natural variant');
    assert.equal(ribbons.length, 1469);
    assert.equal(variants.length, 1363);
    assert.equal(variants.filter(({ from, to }) => from === 245 && to === 245).length, 11);
    assert.deepEqual(ribbons.find(({ name }) => name === 'Oligomerization').value, [325, 356]);
  });

  it("reads UCSC's genes", () => {
    const input = read('knownGene.hg18.chr21.bed');
    const ribbons = ribbonsOf(input);
    assert.equal(input.linear[0].name, 'chr21');
    assert.equal(ribbons.length, 828);
    assert.deepEqual(ribbons.find(({ name }) => name === 'uc002yip.1').value, [9_928_613, 10_012_791]);
    assert.equal(sum(ribbons.map(({ from, to }) => to - from)), 46_123_508);
  });

  it("reads GitHub's outages, with the item column alone or with all four named", () => {
    const file = 'github_downtime_windows.csv';
    const input = read(file, { itemColumn: 'impact' });
    const ribbons = ribbonsOf(input);
    const counts = { minor: 604, major: 138, none: 31, critical: 28, maintenance: 18 };
    assert.equal(input.linear[0].scale, 'time');
    assert.equal(ribbons.length, 819);
    for (const [item, count] of Object.entries(counts)) assert.equal(under(ribbons, item).length, count);
    const named = { startColumn: 'downtime_start', endColumn: 'downtime_end', nameColumn: 'title' };
    assert.deepEqual(read(file, { itemColumn: 'impact', ...named }), input);
    assert.throws(() => read(file), /Set item-column\. The columns are "incident_id", .*"impact"/);
  });

  it('reads the popular vote for the House', () => {
    const options = { itemColumn: 'ballot_party', valueColumn: 'votes', viewColumn: 'cycle' };
    const input = read('538_house_popular_vote.csv', options);
    const ribbons = ribbonsOf(input);
    assert.equal(input.linear[0].name, '2022');
    assert.equal(under(ribbons, 'DEM')[0].value, 51_563_062);
    assert.equal(under(ribbons, 'REP')[0].value, 54_403_304);
    assert.equal(sum(ribbons.map(({ value }) => value)), 108_117_571);
  });

  it('reads the Bundestag election, whose header is line 10', () => {
    const options = { itemColumn: 'Gruppenname', valueColumn: 'Prozent', viewColumn: 'Gebietsname' };
    const input = read('de_btw25_kerg2_bund_laender.csv', options);
    const ribbons = ribbonsOf(input);
    assert.equal(input.linear[0].name, 'Bundesgebiet');
    assert.equal(input.linear.length, 17);
    assert.ok(under(ribbons, 'CDU').some(({ value }) => value === 22.550824));
    assert.deepEqual(input.linear[0].categories.Wahlberechtigte.intervals, [null]);
  });
});

describe('the picture of a real file', () => {
  const draw = (path, options, width) =>
    toSVG(
      parse(readFileSync(new URL(`../../../shared/${path}`, import.meta.url)), {
        ...options,
        lanes: true,
        totals: true,
      }),
      { width },
    );

  for (const width of [360, 1200]) {
    it(`names the hotspots of p53 at ${width} px`, () => {
      const columns = {
        itemColumn: 'Mutation_Class',
        valueColumn: 'AA_Position',
        nameColumn: 'Protein_Change',
      };
      const svg = draw('jobs/mutations.tsv', { ...columns, combine: true }, width);
      assert.equal(svg.match(/part="ribbon"/g).length, 535);
      assert.ok(textsOf(svg, 'total').includes('3,153'));
      for (const label of ['R273 (298)', 'R248 (285)', 'R175 (220)'])
        assert.ok(textsOf(svg, 'mark-label').includes(label), label);
    });

    it(`gives GitHub's hours by impact, and when they fell, at ${width} px`, () => {
      const columns = { itemColumn: 'impact', startColumn: 'downtime_start', endColumn: 'downtime_end' };
      const svg = draw('real-files/github_downtime_windows.csv', { ...columns, weight: 'length' }, width);
      assert.deepEqual(textsOf(svg, 'total').slice(0, 2), ['1,418 h', '1,391 h']);
      assert.match(textsOf(svg, 'mark-label')[0], /2026 \(\d+ h\)$/);
    });
  }
});
