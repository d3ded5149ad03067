import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { parse } from 'lexicon-rainbow/formats';
import { layout } from 'lexicon-rainbow/layout';
import { toSVG } from 'lexicon-rainbow/svg';
import { root, temporaryFolder } from '../outside.js';
import { deepFreeze, inputOf } from './arbitrary.js';
import { textsOf } from './drawn.js';
import { eachRibbon, itemsOf, layoutFor } from './shown.js';
import { StandIn } from './stand-in.js';

const MUTATIONS = 'class,position,change\nMissense,7,R7H\nMissense,7,R7C\nNonsense,3,Q3*';
const feature = (type, start, end, description) => ({
  type,
  description,
  location: { start: { value: start }, end: { value: end } },
});
/** Made up, in the shape of UniProt's entries. */
const ENTRY = JSON.stringify({
  primaryAccession: 'X00001',
  features: [feature('Domain', 2, 9, 'Widget'), feature('Domain', 2, 9, 'Twin'), feature('Site', 5, 5, '')],
  sequence: { value: 'MKQLAVRGHWES' },
});

function stateOf(sources, options) {
  const chart = new StandIn();
  chart.state.intake.finishLoading({ kind: 'sources', sources });
  return chart.update(options).state;
}

describe('an entry of UniProt', () => {
  it('has a lane for each type, a point for one residue, and an axis as long as the protein', () => {
    for (const shown of [layoutFor(ENTRY), layout(parse(ENTRY))]) {
      assert.deepEqual(
        [itemsOf(shown), eachRibbon(shown, 'value')],
        [
          ['Domain', 'Site'],
          [[2, 9], [2, 9], 5],
        ],
      );
      assert.deepEqual([shown.domain, shown.rules.lanes], [[1, 12], true]);
    }
  });

  it('shows its letters once they fit', () => {
    const lettersAt = (options) =>
      /part="sequence".*?<\/g>/
        .exec(toSVG(ENTRY, options))[0]
        .match(/(?<=>)[A-Z](?=<)/g)
        ?.join('');
    assert.deepEqual([{ zoom: '3..7' }, { domain: '1..900' }].map(lettersAt), ['QLAVR', undefined]);
  });

  it('yields to the user’s own columns', () => {
    const shown = layoutFor(ENTRY, { itemColumn: 'type', valueColumn: 'location.end.value' });
    assert.deepEqual([eachRibbon(shown, 'value'), shown.rules.lanes], [[9, 9, 5], false]);
  });
});

describe('several sources', () => {
  const BOTH = [
    { input: MUTATIONS, nameColumn: 'change', combine: true },
    { input: ENTRY, filter: 'type = Domain' },
  ];

  it('stand on one axis, each read and shaped by its own options', () => {
    const { layout: shown } = stateOf(BOTH);
    assert.deepEqual(itemsOf(shown), ['Missense', 'Nonsense', 'Domain']);
    assert.deepEqual(eachRibbon(shown, 'name'), ['R7', 'Q3*', 'Widget', 'Twin']);
    assert.deepEqual(eachRibbon(shown, 'weight'), [2, 1, undefined, undefined]);
    assert.deepEqual(shown.domain, [1, 12]);
    assert.equal(new Set(shown.items.map(({ slot }) => slot)).size, 3);
  });

  it('name each of a few features beside weighted data, also at 360 px', () => {
    const input =
      'track,name,start,end\nMotif,Nuclear import,305,321\nMotif,Nuclear export,339,350\nMotif,Basic tail,370,372';
    const labels = textsOf(
      toSVG(null, { sources: [BOTH[0], { input }], lanes: true, width: 360 }),
      'mark-label',
    );
    for (const name of ['Nuclear import', 'Nuclear export', 'Basic tail'])
      assert.ok(labels.includes(name), name);
  });

  it('are then shaped together by the chart’s', () => {
    const { layout: shown } = stateOf(BOTH, { hide: 'Nonsense', itemOrder: 'name', colors: 'Domain = red' });
    assert.deepEqual([itemsOf(shown), shown.items[0].color], [['Domain', 'Missense'], 'red']);
  });

  it('take the chart’s reading options, unless they set their own', () => {
    const input = 'a,b,value\nx,y,1';
    assert.deepEqual(
      itemsOf(stateOf([{ input }, { input, 'item-column': 'b' }], { itemColumn: 'a' }).layout),
      ['x', 'y'],
    );
  });

  it('fold, order, hide and colour their own items', () => {
    const input = 'item,value\nC,1\nB,1\nB,2\nA,1\nA,2\nA,3\nD,1\nD,2\nD,3';
    const { layout: shown } = stateOf([
      { input, maxItems: 3, itemOrder: 'D', hide: 'B', colors: 'A = red' },
      { input: 'item,value\nB,9' },
    ]);
    assert.deepEqual(itemsOf(shown), ['D', 'A', 'Other', 'B']);
    assert.equal(shown.items[1].color, 'red');
  });

  it('keep their own fields, also one named "constructor"', () => {
    const sources = [
      { input: 'item,value,constructor\nA,1,Red', tooltipColumns: 'constructor' },
      { input: 'item,value,laps\nB,2,three', tooltipColumns: 'laps' },
    ];
    assert.deepEqual(eachRibbon(stateOf(sources).layout, 'fields'), [
      { constructor: 'Red' },
      { laps: 'three' },
    ]);
  });

  it('pair their views by name, and an only view joins each', () => {
    const sources = [
      { input: 'item,value,view\nA,1,x\nA,2,y' },
      {
        input: deepFreeze({
          ...inputOf({ B: [0] }),
          linear: ['y', 'z'].map((name, at) => ({ name, categories: { B: { intervals: [3 + at] } } })),
        }),
      },
      { input: [{ item: 'C', value: 9 }] },
    ];
    const valuesIn = (linearIndex) => eachRibbon(stateOf(sources, { linearIndex }).layout, 'value');
    assert.deepEqual([0, 1, 2].map(valuesIn), [
      [1, 9],
      [2, 3, 9],
      [4, 9],
    ]);
  });

  it('share items and classes that have one name, and give other classes other colours', () => {
    const { layout: shown } = stateOf([
      { input: 'item,value,color\nA,1,low\nA,2,mid' },
      { input: 'item,value,color\nA,3,high\nA,4,low' },
    ]);
    const [low, mid, high, lowAgain] = eachRibbon(shown, 'color');
    assert.deepEqual([itemsOf(shown), new Set([low, mid, high]).size, lowAgain], [['A'], 3, low]);
    assert.deepEqual(
      shown.axis.legend.map(({ label }) => label),
      ['low', 'mid', 'high'],
    );
  });

  it('put up with one that has no rows yet', () => {
    assert.deepEqual(itemsOf(stateOf([{ input: '[]' }, { input: 'item,date\nA,2025-01-01' }]).layout), ['A']);
  });

  it('are named in an error, and refuse dates beside numbers', () => {
    const messageOf = (...sources) => stateOf(sources).error.message;
    assert.match(
      messageOf(BOTH[0], { src: 'b.csv', input: MUTATIONS, itemColumn: 'clas' }),
      /^source "b.csv", item-column: found "clas", .* Did you mean "class"\?/,
    );
    assert.match(
      messageOf({ input: MUTATIONS, 'colour-column': 'class' }),
      /^source 1: found "colour-column", .* Did you mean "color-column"\?/,
    );
    assert.match(
      messageOf(BOTH[0], { input: 'item,date\nA,2025-01-01' }),
      /^sources: one has its values in numbers and another in dates/,
    );
    const on = (scale) => ({
      input: {
        ordinal: [{ categories: { A: 1 } }],
        linear: [{ scale, categories: { A: { intervals: '1:30' } } }],
      },
    });
    assert.match(
      messageOf(on('clock'), on('duration')),
      /^sources: one has its values in times of day and another in durations/,
    );
    assert.match(
      messageOf(BOTH[0], on('clock')),
      /^sources: one has its values in numbers and another in times of day/,
    );
  });

  it('refuse what one scale or one key cannot show', () => {
    const messageOf = (...sources) => stateOf(sources).error.message;
    assert.match(
      messageOf({ input: 'item,value\nA,$1' }, { input: 'item,value\nB,€2' }),
      /values in \$ and another in €/,
    );
    assert.match(
      messageOf(BOTH[0], { input: ENTRY, weight: 'length' }),
      /weights in counts and another in lengths/,
    );
    const ramped = { input: 'item,value,color\nA,1,5', colors: 'white..red' };
    assert.match(messageOf(ramped, ramped), /^colors: only one source can have a ramp/);
  });

  it('are weighed as the chart says, up to the end of the axis that they share', () => {
    const sources = [
      { input: 'item,start,end\nA,0,10\nA,0,10\nB,0,', combine: true },
      { input: 'item,start,end\nC,0,50' },
    ];
    assert.deepEqual(
      eachRibbon(stateOf(sources, { weight: 'length', openEnd: true }).layout, 'weight'),
      [20, 50, 50],
    );
  });

  it('keep each row’s index, after those of earlier sources in its item', () => {
    const input = 'item,value\nA,1\nA,2\nA,3';
    assert.deepEqual(
      eachRibbon(stateOf([{ input, filter: 'value = 2..' }, { input }]).layout, 'index'),
      [1, 2, 3, 4, 5],
    );
  });

  it('are drawn alike by toSVG and by the command', () => {
    const cwd = temporaryFolder();
    writeFileSync(join(cwd, 'a.csv'), MUTATIONS);
    writeFileSync(join(cwd, 'b.json'), ENTRY);
    const flags = [
      ...'--totals --source a.csv --name-column change --combine --source b.json --filter'.split(' '),
      'type = Domain',
    ];
    const { stdout } = spawnSync(process.execPath, [join(root, 'dist/cli/index.js'), ...flags], {
      cwd,
      encoding: 'utf8',
    });
    assert.equal(stdout, `${toSVG(null, { sources: BOTH, totals: true })}\n`);
    assert.deepEqual(textsOf(stdout, 'total'), ['2', '1', '2']);
  });
});
