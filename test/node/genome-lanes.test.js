import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parse } from 'lexicon-rainbow/formats';
import { toSVG } from 'lexicon-rainbow/svg';
import { insideOf } from '../../dist/layout/lanes/pieces.js';
import { format2 } from '../inputs.js';
import { layoutOfSources, tabbed, warningsOf } from './genome.js';
import { layoutFor } from './shown.js';

const GENES = tabbed(
  'chr1|0|100|a|0|+|10|90|0|3|20,10,30,|0,40,70,',
  'chr1|20|60|b|0|-|20|20|0|2|10,10|0,30',
  'chr1|70|90|c|0|-',
);
const A = ['thin 0 10', 'thick 10 20', 'gap 20 40', 'thick 40 50', 'gap 50 70', 'thick 70 90', 'thin 90 100'];

/** The pieces of the ribbon with this name, on a plot with one pixel for each base. */
function piecesOf(shown, name, domain = [0, 100]) {
  const position = [...shown.ribbons].findIndex((ribbon) => ribbon.name === name);
  const { from, to } = shown.ribbons.at(position);
  const width = Math.abs(domain[1] - domain[0]);
  const [left, right] = [from, to]
    .map((end) => Math.min(width, Math.max(0, (end - domain[0]) * Math.sign(domain[1] - domain[0]))))
    .sort((x, y) => x - y);
  const inside = insideOf(shown, { position, left, right }, { domain, width });
  return (
    inside && {
      ...inside,
      pieces: inside.pieces.map((one) => `${one.kind} ${Math.round(one.left)} ${Math.round(one.right)}`),
    }
  );
}

describe('the inside of a bar', () => {
  it('has a BED’s blocks, thick where they code, and its strand', () => {
    const shown = layoutFor(GENES, { lanes: true });
    assert.deepEqual(piecesOf(shown, 'a'), { pieces: A, direction: 1, isCut: false });
    assert.deepEqual(piecesOf(shown, 'b').pieces, ['thin 20 30', 'gap 30 50', 'thin 50 60']);
    assert.deepEqual(piecesOf(shown, 'c'), { pieces: ['thick 70 90'], direction: -1, isCut: false });
  });

  it('follows a zoom and a reversed axis', () => {
    const shown = layoutFor(GENES, { lanes: true });
    assert.deepEqual(piecesOf(shown, 'a', [30, 80]), {
      pieces: ['gap 0 10', 'thick 10 20', 'gap 20 40', 'thick 40 50'],
      direction: 1,
      isCut: true,
    });
    assert.deepEqual(piecesOf(shown, 'b', [100, 0]), {
      pieces: ['thin 40 50', 'gap 50 70', 'thin 70 80'],
      direction: 1,
      isCut: false,
    });
  });

  it('stays with its ribbon through shaping and among sources', () => {
    const text = `chr1\t0\t50\tz\t0\t-\n${GENES}`;
    for (const options of [
      { filter: 'name != z' },
      { hide: '- strand' },
      { itemOrder: 'name' },
      { combine: true },
      { itemColumn: 'name', tooltipColumns: 'score' },
    ])
      assert.deepEqual(piecesOf(layoutFor(text, { lanes: true, ...options }), 'a').pieces, A);
    assert.deepEqual(piecesOf(layoutOfSources(['item,value\nA,5', text], { lanes: true }), 'a').pieces, A);
  });

  it('is only the strand for transcripts that are combined, and nothing under a mode', () => {
    const twins = `${GENES}\nchr1\t0\t100\ta\t0\t+`;
    assert.deepEqual(piecesOf(layoutFor(twins, { combine: true }), 'a').pieces, ['thick 0 100']);
    assert.equal(piecesOf(layoutFor(GENES, { mode: 'stack' }), 'a'), undefined);
  });

  it('is left out, with a warning, where the blocks do not fit', () => {
    for (const blocks of [
      '2|10,10|0,95',
      '3|10,10|0,90',
      '1|10,10|0,90',
      '2|50,50|0,40',
      '999999999999|10,10|0,90',
    ]) {
      const text = tabbed(`chr1|0|100|a|0|+|0|100|0|${blocks}`);
      assert.match(warningsOf(text), /^row 1: the blocks do not fit/);
      assert.deepEqual(piecesOf(layoutFor(text), 'a').pieces, ['thick 0 100']);
    }
  });

  it('is in the input that parse() gives with lanes, which draws alike', () => {
    const input = parse(GENES, { lanes: true });
    assert.deepEqual(input.linear[0].categories['- strand'].structures, [
      {
        strand: '-',
        blocks: [
          [20, 30],
          [50, 60],
        ],
        thick: [20, 20],
      },
      { strand: '-' },
    ]);
    assert.equal(toSVG(input), toSVG(GENES, { lanes: true }));
  });

  it('is checked in format 2, and is the user’s own key in format 1', () => {
    const input = format2({
      A: {
        intervals: [[0, 9]],
        structures: [
          {
            blocks: [
              [5, 9],
              [0, 2],
            ],
          },
        ],
      },
    });
    assert.throws(() => toSVG(input), { path: 'linear[0].categories.A.structures[0].blocks' });
    assert.match(toSVG({ ...input, rainbow: undefined }), /^<svg/);
  });
});

describe('the letters under a BED', () => {
  it('lie between its positions, as those count from 0', () => {
    const placesOf = (input) => {
      const svg = toSVG(null, { sources: [{ input }, { input: '>chr1\nACGTACGTAC' }], domain: '0..10' });
      return [...svg.matchAll(/<text x="([\d.]+)"[^>]*>[AC]</g)].map(([, x]) => Number(x));
    };
    const [first, second] = placesOf(tabbed('chr1|0|4|.|0|.'));
    const [counted] = placesOf(tabbed('chr1|.|Features|1|4|.|.|.|.'));
    assert.ok(Math.abs(counted - first - (second - first) / 2) < 0.05, `${[first, second, counted]}`);
  });
});
