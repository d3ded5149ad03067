import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { parse } from 'lexicon-rainbow/formats';
import { layout } from 'lexicon-rainbow/layout';
import { toSVG } from 'lexicon-rainbow/svg';
import { alphaOf } from '../../dist/draw/color.js';
import { writeCSV } from '../../dist/draw/export/csv.js';
import { backToFront } from '../../dist/draw/layers.js';
import { drawTabs } from '../../dist/draw/marks/tabs.js';
import { describeTarget } from '../../dist/draw/text/summary.js';
import { ribbonTarget } from '../../dist/layout/target.js';
import { WORDS } from '../../dist/options/words.js';
import { walk } from '../../dist/state/keys.js';
import { anyWeighted, deepFreeze, format2, inputOf, SEEDED } from './arbitrary.js';
import { assertNear, sum, textsIn, textsOf } from './drawn.js';
import { chartOf, poseOf } from './stand-in.js';

const ribbonsOf = (input, options) => [...layout(input, options).ribbons];
const weightsOf = (input) => ribbonsOf(input).map(({ weight }) => weight);
const topOf = ({ edges }, shape) => edges[shape * 4 + 1] - edges[shape * 4];
const tooltipOf = (laidOut, position) =>
  describeTarget(laidOut, ribbonTarget(laidOut, position), WORDS).filter(Boolean);
const TABLE = 'item,value,n\nA,30,6\nA,10,2\nB,20,2\n';
const BY_N = { weightColumn: 'n', valueColumn: 'value' };

describe('weights', () => {
  it('come from a column, and parse then writes format 2', () => {
    const input = parse(TABLE, BY_N);
    assert.equal(input.rainbow, 2);
    assert.deepEqual(input.linear[0].categories.A, { intervals: [30, 10], weights: [6, 2] });
    assert.equal(parse(TABLE, { valueColumn: 'value' }).rainbow, undefined);
  });

  it('may be the values too', () => {
    assert.deepEqual(
      ribbonsOf(parse('party,seats\nA,10', { weightColumn: 'seats' })).map(({ from, weight }) => [
        from,
        weight,
      ]),
      [[10, 10]],
    );
  });

  it('are off until they are asked for, whatever a column is called', () => {
    assert.deepEqual(weightsOf(parse('item,value,weight\nA,1,70')), [undefined]);
  });

  it('count rows, or measure ranges; a point has a length only under a mode', () => {
    const rows = { A: [[2, 5], 7] };
    assert.deepEqual(weightsOf(format2(rows, { weight: 'count' })), [1, 1]);
    assert.deepEqual(weightsOf(format2(rows, { weight: 'length' })), [3, 0]);
    assert.deepEqual(weightsOf(format2(rows, { weight: 'length', mode: 'stack' })), [3, 7]);
  });

  it('name the row or the place of one that is negative or no number', () => {
    for (const cell of ['-3', 'many', '2024-03-01', '1e999']) {
      assert.throws(() => parse(`${TABLE}B,5,${cell}`, BY_N), { path: 'row 5, column "n"' }, cell);
    }
    for (const weight of [-1, 'x', true, [1], NaN, Infinity]) {
      const input = format2({ A: { intervals: [1, 2], weights: [1, weight] } });
      assert.throws(() => layout(input), { path: 'linear[0].categories.A.weights[1]' });
    }
    assert.throws(
      () => layout(format2({ A: { intervals: [1, 2], weights: [1] } })),
      /a weight for each interval/,
    );
  });

  it('are refused from two sources at once', () => {
    assert.match(
      chartOf({ input: TABLE, ...BY_N, weight: 'count' }).state.error.message,
      /^weight: .*weight-column/,
    );
  });

  it('make a gap where they are blank, and later ribbons keep their index', () => {
    const inputs = [
      parse('item,value,n\nA,1,\nA,2,NA\nA,3,4', BY_N),
      deepFreeze(format2({ A: { intervals: [1, 2, 3], weights: [null, '', '4'] } })),
    ];
    for (const input of inputs) {
      assert.deepEqual(
        ribbonsOf(input).map(({ index, from, weight }) => [index, from, weight]),
        [[2, 3, 4]],
      );
    }
  });

  it('of zero can be reached by keys', () => {
    const pose = poseOf(
      format2({ A: { intervals: [1, 2], weights: [0, 5] }, B: { intervals: [3], weights: [0] } }),
    );
    const first = walk(pose, { kind: 'item', item: 0 }, 'ArrowDown', true);
    assert.deepEqual([first.position, walk(pose, first, 'End', true).position], [0, 2]);
    assert.deepEqual(tooltipOf(pose.chart.layout, 0), ['A', '1', 'Weight: 0 (0% of A)']);
  });

  it('are in the tooltip with their share, named and in their unit', () => {
    const { layout: laidOut } = chartOf({
      input: 'item,value,cost\nA,1,"€1,500.00"\nA,2,€500',
      valueColumn: 'value',
      weightColumn: 'cost',
    }).state;
    assert.deepEqual(tooltipOf(laidOut, 0), ['A', '1', 'cost: €1,500 (75% of A)']);
    assert.equal(
      describeTarget(laidOut, { kind: 'item', item: 0 }, WORDS).at(-1),
      'cost: €2,000 (100% of all)',
    );
  });

  it('go through toCSV and back', () => {
    const csv = writeCSV(poseOf(TABLE, BY_N));
    assert.deepEqual(weightsOf(parse(csv, { weightColumn: 'weight' })), [2, 6, 2]);
    const mixed = writeCSV(poseOf(format2({ A: { intervals: [1], weights: [4] }, B: [2] })));
    assert.deepEqual(weightsOf(parse(mixed, { weightColumn: 'weight' })), [4, 0]);
  });
});

describe('the width at the top', () => {
  it('is proportional to the weight, on one scale, within a tab of at least its least width', () => {
    const holds = (input, leastWidths) => {
      const ribbons = ribbonsOf(input, { leastWidths });
      const total = sum(ribbons.map(({ weight }) => weight));
      const ink = sum(ribbons.map(({ top }) => top[1] - top[0]));
      ribbons.forEach(({ top, weight }, at) => {
        assertNear(top[1] - top[0], total && (weight / total) * ink, 1e-9);
        assert.ok(top[0] >= (ribbons[at - 1]?.top[1] ?? 0) - 1e-9 && top[1] <= 1 + 1e-9);
      });
      if (total) assert.ok(leastWidths ? ink > 0 : Math.abs(ink - 1) < 1e-9);
    };
    fc.assert(fc.property(anyWeighted(), fc.constantFrom(0, 0.1, 0.5), holds), SEEDED);
  });

  it('is that in pixels too, among what a zoom leaves on show', () => {
    const holds = (input, zoom) => {
      const { ribbons, chart, tabs, frame } = poseOf(input, { zoom });
      const weights = Array.from(ribbons.ids, (position) => chart.layout.ribbons.at(position).weight);
      const ink = sum(weights.map((_, shape) => topOf(ribbons, shape)));
      weights.forEach((weight, shape) =>
        assertNear(topOf(ribbons, shape), weight && (weight / sum(weights)) * ink, 1e-3),
      );
      assertNear(tabs.edges.at(-1), frame.width, 1e-3);
      if (sum(weights) > 0) assert.ok(ink > frame.width / 3, `${ink} px of ink`);
    };
    fc.assert(fc.property(anyWeighted(), fc.constantFrom(null, [10, 30]), holds), SEEDED);
  });

  it('leaves a light item a tab for its whole name, with its ribbons in the middle', () => {
    const input = format2({
      Heavy: { intervals: [1], weights: [1000] },
      'A light item': { intervals: [2], weights: [1] },
    });
    const pose = poseOf(input);
    assert.deepEqual(textsIn(drawTabs(pose), 'item-label'), ['Heavy', 'A light item']);
    const middle = ({ edges }) => (edges[4] + edges[5]) / 2;
    assertNear(middle(pose.ribbons), middle(pose.tabs), 1e-3);
    assert.ok(topOf(pose.tabs, 1) > 60 && topOf(pose.ribbons, 1) < 1);
  });

  it('gives an item without weights the least width', () => {
    const [weighted, plain] = ribbonsOf(format2({ A: { intervals: [1], weights: [9] }, B: [[1, 2]] }), {
      leastWidths: (item) => (item === 'B' ? 0.1 : 0),
    });
    assertNear(weighted.top[1], 0.9, 1e-9);
    assert.ok(plain.top[0] > 0.9 && plain.top[1] > plain.top[0] && !('weight' in plain));
    assert.throws(() => layout(format2({ A: [1] }, { weight: 'count' }), { leastWidths: 40 }), {
      path: 'leastWidths',
    });
  });
});

describe('with weights, ribbons', () => {
  const indicesOf = (keys) =>
    ribbonsOf(format2({ A: [30, 10, 20] }, { weight: 'count', ...keys })).map(({ index }) => index);

  it('stand in the order of their feet, unless sort says otherwise', () => {
    assert.deepEqual(indicesOf(), [1, 2, 0]);
    assert.deepEqual(indicesOf({ domain: [40, 0] }), [0, 2, 1]);
    assert.deepEqual(indicesOf({ sort: '<' }), [0, 2, 1]);
    assert.deepEqual(indicesOf({ mode: 'stack' }), [0, 1, 2]);
  });

  it('lie in front when heavy, and behind when their feet are wide', () => {
    const pose = poseOf(
      format2({
        A: { intervals: [10, 20], weights: [50, 5] },
        B: {
          intervals: [
            [0, 90],
            [30, 50],
          ],
          weights: [90, 1],
        },
      }),
    );
    assert.deepEqual([...backToFront(pose).ids], [2, 3, 1, 0]);
  });

  it('are fainter when light', () => {
    const { colors } = poseOf(format2({ A: { intervals: [1, 2, 3], weights: [100, 25, 1] } })).ribbons;
    const [heavy, middling, light] = Array.from(colors, alphaOf);
    assert.ok(heavy === 1 && middling < heavy && light < middling && light > 0.3);
  });
});

describe('combine', () => {
  const combined = (entry, keys) => layout(deepFreeze(format2({ A: entry }, { combine: true, ...keys })));
  const nameOf = (...names) => combined({ intervals: names.map(() => 5), names }).ribbons.at(0).name;

  it('makes one ribbon of the rows that agree in colour and foot, with their summed weight', () => {
    const entry = {
      intervals: [5, 5, 5, [5, 5], '5', [5, 6]],
      colors: ['red', 'red', 'blue', 'red', 'red', 'red'],
      weights: [1, 2, 4, 8, 16, 32],
    };
    const found = Array.from(combined(entry).ribbons, ({ index, weight }) => [index, weight]);
    assert.deepEqual(found, [
      [0, 19],
      [2, 4],
      [3, 8],
      [5, 32],
    ]);
  });

  it('keeps every item’s total', () => {
    const totalsOf = (input, combine) =>
      layout({ ...input, linear: [{ ...input.linear[0], combine }] }).items.map(({ weight }) => weight ?? 0);
    const keeps = (input) =>
      totalsOf(input, true).forEach((total, item) => assertNear(total, totalsOf(input, false)[item], 1e-6));
    fc.assert(fc.property(anyWeighted(), keeps), SEEDED);
  });

  it('names it by the shared stem, else by the commonest name', () => {
    assert.equal(nameOf('R273H', 'R273C', 'R273Lfs*2'), 'R273');
    assert.equal(nameOf('R273H', 'R273H', null), 'R273H');
    assert.equal(nameOf('Job 12', 'Job 13'), 'Job');
    assert.equal(nameOf('p.X125_splice', 'p.T125M', 'p.T125M'), 'p.T125M');
    assert.equal(nameOf(null, null), undefined);
  });

  it('counts each name in the tooltip', () => {
    const laidOut = combined({ intervals: [273, 273, 273, 9], names: ['R273C', 'R273H', 'R273H', 'S9'] });
    assert.deepEqual(tooltipOf(laidOut, 1), [
      'A',
      'R273',
      '273',
      'Count: 3 (75% of A)',
      'R273H (2), R273C (1)',
    ]);
  });

  it('adds up namesakes under a mode, and weighs them by that sum', () => {
    const { ribbons } = combined({ intervals: [3, 10, [1, 5]], names: ['x', 'y', 'x'] }, { mode: 'stack' });
    const found = Array.from(ribbons, ({ name, value, from, to, weight }) => [name, value, from, to, weight]);
    assert.deepEqual(found, [
      ['x', 7, 0, 7, 7],
      ['y', 10, 7, 17, 10],
    ]);
  });

  it('lets values of both signs cancel out', () => {
    assert.equal(
      combined({ intervals: [5, -3], names: ['x', 'x'] }, { mode: 'stack' }).ribbons.at(0).weight,
      2,
    );
  });

  it('is selected by the index of any of its rows', () => {
    const { mask } = chartOf({
      input: inputOf({ A: [5, 1, 5] }),
      combine: true,
      selection: [{ item: 'A', index: 2 }],
    }).state;
    assert.deepEqual([...mask.ribbons], [0, 1]);
  });
});

describe('totals', () => {
  const totalsOf = (rows, keys, options) =>
    textsOf(toSVG(format2(rows, { totals: true, ...keys }), options), 'total');

  it('show the stack, else the weight, else the count', () => {
    const rows = { A: [1000, 2153], B: [7] };
    assert.deepEqual(totalsOf(rows, { mode: 'stack', weight: 'count' }), ['3,153', '7']);
    assert.deepEqual(
      totalsOf(
        {
          A: [
            [0, 5],
            [7, 9],
          ],
        },
        { weight: 'length' },
      ),
      ['7'],
    );
    assert.deepEqual(totalsOf(rows), ['2', '1']);
  });

  it('give durations in hours', () => {
    assert.deepEqual(
      totalsOf(
        { A: [['2025-01-01', '2025-01-11']], B: [['2025-01-01T10:00', '2025-01-01T11:30']] },
        { weight: 'length', scale: 'time' },
      ),
      ['240 h', '1.5 h'],
    );
  });

  it('have one unit in a chart', () => {
    const rows = { A: [['1900-01-01', '1950-01-01']], B: [['1990-01-01', '1995-01-01']] };
    assert.deepEqual(totalsOf(rows, { weight: 'length', scale: 'time' }), ['18,262 d', '1,826 d']);
  });

  it('say what a zoom leaves of them', () => {
    const rows = {
      A: { intervals: [1, 9], weights: [5000, 1] },
      B: { intervals: [2, 9], weights: [1, 1999] },
    };
    assert.deepEqual(totalsOf(rows, {}, { zoom: [0, 3] }), ['5,000 of 5,001', '1/2,000']);
    assert.deepEqual(totalsOf({ A: [1, 2, 9] }, { weight: 'count' }, { zoom: [0, 3] }), ['2 of 3']);
  });

  it('are there on narrow tabs too', () => {
    const rows = Object.fromEntries(Array.from({ length: 16 }, (_, at) => [`Service ${at}`, [[0, at + 1]]]));
    for (const keys of [{ weight: 'length' }, { mode: 'stack' }]) {
      assert.deepEqual(
        totalsOf(rows, keys, { width: 360 }),
        Array.from({ length: 16 }, (_, at) => `${at + 1}`),
      );
    }
  });
});

describe('format 2', () => {
  const own = inputOf(
    { A: { intervals: [2, 1], weights: 'heavy' } },
    { lanes: 4, weight: 'kg', totals: [], combine: {} },
  );

  it('is not read without its mark, as its keys are then the user’s', () => {
    for (const rainbow of [undefined, true, 1, 'two']) {
      assert.equal(toSVG({ ...own, rainbow }), toSVG(inputOf({ A: [2, 1] })));
    }
    assert.throws(() => layout({ ...own, rainbow: 2 }), { name: 'RainbowError' });
  });

  it('has options that work on an input of format 1', () => {
    assert.equal(
      toSVG(own, { lanes: true, weight: 'count' }),
      toSVG(format2({ A: [2, 1] }, { lanes: true, weight: 'count' })),
    );
  });

  it('is marked by parse, unless that would give a user’s key a meaning', () => {
    assert.equal(parse(JSON.stringify(inputOf({ A: [1] })), { lanes: true }).rainbow, 2);
    assert.equal(parse(TABLE, { valueColumn: 'n', lanes: false }).rainbow, undefined);
    assert.throws(() => parse(JSON.stringify(own), { lanes: true }), { path: 'linear[0].weight' });
    assert.deepEqual(parse(JSON.stringify(own), { sort: '>' }).linear[0].lanes, 4);
  });
});
