// The default picture, as far as its markup tells. test/browser/picture.test.js looks at its pixels.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { lab } from 'd3-color';
import fc from 'fast-check';
import { parse } from 'lexicon-rainbow/formats';
import { layout } from 'lexicon-rainbow/layout';
import { toSVG } from 'lexicon-rainbow/svg';
import { inputOf, SEEDED } from './arbitrary.js';
import { assertNear, heightOf, textsOf } from './drawn.js';
import { poseOf } from './stand-in.js';

const repeat = (length, make) => Array.from({ length }, (_, at) => make(at));
const itemsOf = (names, linear) =>
  inputOf(Object.fromEntries(names.map((name, at) => [name, [[at, at + 1]]])), linear);
const fillsOf = (svg, part) =>
  Array.from(svg.matchAll(new RegExp(`part="${part}"[^>]* fill="([^"]*)"`, 'g')), ([, fill]) => fill);

describe('the panel', () => {
  const plotLeft = (input, options) => Number(/<svg x="([\d.]+)"/.exec(toSVG(input, options))[1]);
  const one = inputOf({ A: [1] }, { name: 'Axis' }, { name: 'Items' });

  it('leaves the plot the width when it has one view of each kind and no glyph', () => {
    assert.ok(plotLeft(one) < 20);
    assert.match(toSVG(one), />Items<.*>Axis</);
  });

  it('stays at the side for a choice of views, a glyph or the classic theme', () => {
    assert.ok(plotLeft({ ...one, linear: [...one.linear, ...one.linear] }) > 120);
    assert.ok(plotLeft(inputOf({ A: [1] }, { glyph: 'glyph.png' })) > 120);
    assert.ok(plotLeft(one, { theme: 'classic' }) > 120);
  });
});

describe('the feet of points', () => {
  const feetOf = (points, options) => {
    const { edges } = poseOf(inputOf({ A: points }, { domain: [0, 400], sort: '>' }), {
      width: 1000,
      ...options,
    }).ribbons;
    return repeat(edges.length / 4, (shape) => [edges[shape * 4 + 2], edges[shape * 4 + 3]]);
  };

  it('stay apart where their values are', () => {
    const areApart = (points, zoom) =>
      feetOf(points, { zoom }).every(
        ([left, right], at, feet) => right > left && (!at || left > feet[at - 1][1]),
      );
    fc.assert(
      fc.property(
        fc.uniqueArray(fc.integer({ min: 1, max: 400 })),
        fc.constantFrom(null, [100, 160]),
        areApart,
      ),
      SEEDED,
    );
  });

  it('keep to their own cluster in a crowd', () => {
    const feet = feetOf(repeat(8000, (at) => (at % 2 ? 100 : 112) + at / 800));
    const [before, after] = [feet[3999], feet[4000]];
    assert.ok(after[0] - before[1] > 4, `${before} and ${after}`);
  });

  it('are as wide as ever where there is room, or where dispersion is set', () => {
    for (const [left, right] of [...feetOf([100, 300]), ...feetOf([100, 101], { dispersion: 0.01 })])
      assertNear(right - left, 20, 1e-3);
  });
});

describe('colours', () => {
  it('of a column that gives each item one are its tab’s too', () => {
    for (const [a, b] of [
      ['teal', '#c00'],
      ['minor', 'major'],
    ]) {
      const svg = toSVG(parse(`item,value,color\nA,1,${a}\nA,2,${a}\nB,3,${b}`));
      assert.deepEqual(fillsOf(svg, 'item'), fillsOf(svg, 'ribbon').slice(1));
    }
    const mixed = toSVG(parse('item,value,color\nA,1,minor\nA,2,major\nB,3,major'));
    assert.equal(new Set(fillsOf(mixed, 'item')).size, 1);
  });

  it('of up to 36 items or classes are far apart, and of more do not repeat', () => {
    const names = repeat(100, (at) => `Item ${at}`);
    const classes = parse(`item,value,color\n${names.map((name, at) => `A,${at},${name}`).join('\n')}`);
    for (const colors of [
      fillsOf(toSVG(itemsOf(names)), 'item'),
      Array.from(layout(classes).ribbons, ({ color }) => color),
    ]) {
      assert.equal(new Set(colors).size, 100);
      const labs = colors.slice(0, 36).map((color) => lab(color));
      labs.forEach((one, at) => {
        for (const other of labs.slice(0, at))
          assert.ok(
            Math.hypot(one.l - other.l, one.a - other.a, one.b - other.b) > 14,
            `${one} and ${other}`,
          );
      });
    }
  });
});

describe('names', () => {
  it('on ribbons go to the largest of each item first', () => {
    const election = JSON.parse(readFileSync(new URL('../../demo/data/election.json', import.meta.url)));
    let named = 0;
    for (const [item, entry] of Object.entries(election.linear[0].categories)) {
      const labels = textsOf(toSVG(election, { width: 1200, selection: [{ item }] }), 'ribbon-label');
      const votesOf = (name) => entry.intervals[entry.names.indexOf(name)];
      const least = Math.min(...labels.map(votesOf));
      // A marking's line may cross a ribbon, and keep its name off it.
      const missing = entry.names.filter((name) => votesOf(name) > least * 1.05 && !labels.includes(name));
      assert.deepEqual(item === 'SPD' ? missing.slice(1) : missing, [], item);
      named += labels.length;
    }
    assert.ok(named > 12, `${named} names`);
  });

  it('of items are wrapped or turned before they are cut', () => {
    const names = [
      'Activation',
      'DNA binding',
      'Zinc sites',
      'Most varied sites',
      'Compositional bias',
      'Tetramer',
      'Basic tail',
    ];
    for (const width of [320, 360, 600, 1200]) {
      for (const options of [
        {},
        { weight: 'count' },
        { totals: true },
        { weight: 'count', totals: true, lanes: true },
      ]) {
        assert.equal(
          textsOf(toSVG(itemsOf(names), { width, ...options }), 'item-label').join(' '),
          names.join(' '),
        );
      }
    }
  });
});

it('a legend wraps at 360 px, and the chart grows to hold it', () => {
  for (const count of [5, 14, 30]) {
    const legend = repeat(count, (at) => ({ label: `A class, number ${at}`, color: 'red' }));
    const svg = toSVG(inputOf({ A: [1] }, { legend }), { width: 360 });
    const entries = Array.from(svg.matchAll(/ y="([\d.]+)"[^>]*>(A class[^<]*)/g));
    assert.deepEqual(
      entries.map(([, , label]) => label),
      legend.map(({ label }) => label),
    );
    assert.ok(entries.at(-1)[1] < heightOf(svg));
  }
});

it('an empty chart says "No data", unless its views have other items', () => {
  const says = (input, options) => textsOf(toSVG(input, options), 'mismatch').join(' ');
  for (const input of [
    parse('item,value\n'),
    parse('[]'),
    inputOf({ A: [] }),
    inputOf({ A: [null] }),
    inputOf({}),
  ]) {
    assert.equal(says(input, { lanes: true }), 'No data');
    assert.match(toSVG(input), /<desc>No data</);
  }
  assert.equal(
    says(inputOf({ A: [1] }, {}, { categories: { B: 1 } })),
    'These two views have no ribbons in common.',
  );
  assert.equal(says(inputOf({}), { words: { mismatch: 'Leer' } }), 'Leer');
});
