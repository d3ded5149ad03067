// The data and the saved files of Flot and CanvasXpress.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { fromCanvasXpress, fromData, fromFlot, parse } from 'lexicon-rainbow/formats';
import { layout } from 'lexicon-rainbow/layout';
import { canvasXpressReader } from '../../dist/formats/charts/canvasxpress.js';
import { flotReader } from '../../dist/formats/charts/flot.js';
import { deepFreeze, SEEDED } from './arbitrary.js';
import { fails, ribbonsOf } from './tables.js';

const flat = (input, linear) => ribbonsOf(input, linear).flat();

/** The ribbons of a file, which must bring just these warnings. */
function read(file, warnings = [], options = {}) {
  const heard = [];
  const input = parse(JSON.stringify(file), { ...options, onWarning: ({ message }) => heard.push(message) });
  assert.equal(heard.length, warnings.length, heard.join());
  warnings.forEach((expected, at) => assert.match(heard[at], expected));
  return flat(input);
}

const fieldsOf = (file) => Array.from(layout(fromData(deepFreeze(file))).ribbons, ({ fields }) => fields);

describe('fromFlot', () => {
  it('makes an item of each series and a ribbon of each point', () => {
    const series = deepFreeze([
      { label: 'A', color: 'red', data: [[1, 5], null, [null, 6], [3, null], [4, 9, 2]] },
      { label: 'A', color: 0, data: [['May', 1]] },
      [[0, 0]],
    ]);
    const input = fromFlot(series);
    assert.deepEqual(flat(input), ['A', 5, '1', 'A', [2, 9], '4', 'A (2)', 1, 'May', 'Series 3', 0, '0']);
    assert.equal(layout(input).items[0].color, 'red');
    assert.deepEqual(parse(JSON.stringify(series)), input);
  });

  it('names a bad point', () => {
    assert.throws(() => fromFlot([{ data: [[1, 'x']] }]), { path: 'series[0].data[0][1]' });
    assert.throws(() => fromFlot([[5]]), { path: 'series[0][0]' });
    assert.throws(() => fromFlot([{ label: 'A' }]), { path: 'series[0].data' });
  });
});

describe('fromCanvasXpress', () => {
  const y = {
    vars: ['g1', 'g2'],
    smps: ['s1', 's2'],
    desc: ['Level'],
    data: [
      [1, 2],
      [null, 4],
    ],
  };

  it('makes an item of each variable and a ribbon of each sample', () => {
    const input = fromCanvasXpress(deepFreeze({ y }));
    assert.deepEqual(flat(input), ['g1', 1, 's1', 'g1', 2, 's2', 'g2', 4, 's2']);
    assert.equal(input.linear[0].name, 'Level');
    assert.deepEqual(fromCanvasXpress({ y: { ...y, data: undefined, mean: y.data } }), input);
  });

  it('refuses a table whose size does not fit its names', () => {
    assert.throws(() => fromCanvasXpress({ y: { ...y, data: [[1, 2]] } }), { path: 'y.data' });
    assert.throws(() => fromCanvasXpress({ y: { ...y, data: [[1, 2], [3]] } }), { path: 'y.data[1]' });
  });

  it('makes an item of each track', () => {
    const tracks = [
      {
        name: 'Exons',
        type: 'box',
        data: [
          {
            id: 'e',
            data: [
              [1, 2],
              [5, 8],
            ],
          },
        ],
      },
      { type: 'bar', fill: ['red', 'blue'], data: [{ id: 'b', data: [7, 30, 40] }] },
      { name: 'Sites', type: 'triangle', data: [{ id: 't', data: 3 }] },
      { name: 'Bases', type: 'sequence', data: [{ id: 's', data: [10, 'AC[GT]A'] }] },
    ];
    assert.deepEqual(ribbonsOf(fromCanvasXpress({ tracks })), [
      ['Exons', [1, 2], 'e'],
      ['Exons', [5, 8], 'e'],
      ['Track 2', 7, 'b'],
      ['Sites', 3, 't'],
      ['Bases', [10, 13], 's'],
    ]);
  });
});

describe('a Flot file', () => {
  const oak = { label: 'Oak', data: [[2001, 3]] };
  const withOptions = (data, options) => ({ data: [{ label: 'A', data }], options });
  const MARCH = Date.UTC(2025, 2, 1);

  it('holds one series, a list or a map, bare or under a key', () => {
    for (const series of [oak, [oak], { first: oak }]) {
      for (const file of [
        series,
        { data: series, options: {} },
        { series },
        { datasets: series, title: 'Trees' },
      ]) {
        assert.deepEqual(read(file), ['Oak', 3, '2001'], JSON.stringify(file));
      }
    }
    assert.deepEqual(read({ ash: { data: [[1, 2]] }, elm: { data: [[1, 4]] } }), [
      'ash',
      2,
      '1',
      'elm',
      4,
      '1',
    ]);
    assert.deepEqual(read({ data: [[[1, 2]]], options: {} }), ['Series 1', 2, '1']);
  });

  it('is not an API’s rows, nor what pandas writes', () => {
    const header = ['item', 'value'];
    for (const file of [
      { data: [{ item: 'A', value: 2 }], options: {} },
      { label: 'Sales', data: [header, ['A', 2]] },
      { result: { data: [header, ['A', 2]] } },
      { y: 2025, tracks: [{ item: 'A', value: 2 }] },
      [{ item: 'A', y: 2 }],
    ]) {
      assert.deepEqual(read(file), ['A', 2], JSON.stringify(file));
    }
    for (const { sniff } of [flotReader, canvasXpressReader]) {
      assert.equal(sniff({ data: [[1, 2]] }, {}), false);
      assert.equal(sniff({ label: 'Sales', columns: header, data: [['A', 2]] }, {}), false);
      assert.equal(sniff({ x: [1], y: [2] }, {}), false);
      assert.equal(sniff(oak, { table: 'data' }), false);
    }
    assert.deepEqual(read({ data: [[1, 2]] }, [], { fileType: 'flot' }), ['Series 1', 2, '1']);
  });

  it('has error bars of every form', () => {
    const ASYMMETRIC = { asymmetric: true };
    const LEFT_OUT = [/^data\[0\]: left out the error bars along x/];
    for (const [points, point, foot, warnings] of [
      [{ errorbars: 'y' }, [1, 0.3, 0.1], [0.2, 0.4]],
      [{ errorbars: 'y' }, [1, 10, null], 10],
      [{ errorbars: 'y', yerr: { show: false } }, [1, 10, 2], 10],
      [{ errorbars: 'y', yerr: ASYMMETRIC }, [1, 10, 2, 3], [8, 13]],
      [{ errorbars: 'x' }, [1, 10, 2], 10, LEFT_OUT],
      [{ errorbars: 'xy' }, [1, 10, 2, 3], [7, 13], LEFT_OUT],
      [{ errorbars: 'xy', xerr: ASYMMETRIC, yerr: ASYMMETRIC }, [1, 10, 2, 3, 4, 5], [6, 15], LEFT_OUT],
    ]) {
      const files = [
        withOptions([point], { series: { points } }),
        withOptions([point], { points }),
        { data: [{ label: 'A', data: [point], points }] },
      ];
      for (const file of files)
        assert.deepEqual(read(file, warnings), ['A', foot, '1'], JSON.stringify(file));
    }
    assert.deepEqual(fieldsOf({ data: [[1, 10, 2, 3]], points: { errorbars: 'y', yerr: ASYMMETRIC } }), [
      { y: 10 },
    ]);
  });

  it('has horizontal bars, unless a series says otherwise', () => {
    const options = { series: { bars: { show: true, horizontal: true } }, yaxis: { ticks: [[0, 'Red'], 1] } };
    const data = [
      {
        label: 'A',
        data: [
          [120, 0],
          [95, 1, 20],
        ],
      },
      { label: 'B', data: [[7, 8]], bars: { horizontal: false } },
      { label: 'C', data: [[50, 0, 5]], points: { errorbars: 'x' } },
    ];
    assert.deepEqual(read({ data, options }), [
      'A',
      120,
      'Red',
      'A',
      [20, 95],
      '1',
      'B',
      8,
      '7',
      'C',
      [45, 55],
      'Red',
    ]);
  });

  it('names ribbons by their categories', () => {
    for (const categories of [['Mon', 'Tue'], { Tue: 1 }]) {
      const file = withOptions(
        [
          [1, 5],
          ['0', 6],
        ],
        { xaxis: { mode: 'categories', categories } },
      );
      assert.deepEqual(read(file), ['A', 5, 'Tue', 'A', 6, '0']);
    }
    assert.deepEqual(read(withOptions([[5, 'Tue']], { yaxis: { mode: 'categories' } })), ['A', 5, 'Tue']);
  });

  it('names ribbons by their times, in the unit of timeBase', () => {
    const named = (time, timeBase, warnings) =>
      read(withOptions([[time, 5]], { xaxes: [{ mode: 'time', timeBase }] }), warnings)[2];
    assert.equal(named(MARCH), '2025-03-01');
    assert.equal(named(MARCH / 1000 + 90, 'seconds'), '2025-03-01T00:01:30Z');
    assert.equal(named(MARCH * 1000 + 6e7, 'microseconds'), '2025-03-01T00:01Z');
    assert.equal(named(86_400_000, 'milliseconds'), '1970-01-02');
    assert.equal(
      named(MARCH / 1000, undefined, [/^xaxis.timeBase: read the times as seconds/]),
      '2025-03-01',
    );
    assert.throws(() => named(1, 'days'), { path: 'xaxis.timeBase' });
  });

  it('has dates on the axis where they are the values, and numbers in another view', () => {
    const data = [
      { label: 'Dig', data: [[MARCH / 1000 + 60, 0, MARCH / 1000]], bars: { horizontal: true } },
      { label: 'Rain', data: [[MARCH / 1000, 4]] },
    ];
    const input = fromData({ data, xaxis: { mode: 'time', timeBase: 'seconds' } });
    assert.deepEqual(
      input.linear.map(({ scale }) => scale),
      ['time', undefined],
    );
    assert.deepEqual(flat(input), ['Dig', [MARCH, MARCH + 60_000], '0']);
    assert.deepEqual(flat(input, 1), ['Rain', 4, '2025-03-01']);
  });

  it('warns once of a second axis, and of what follows the coordinates', () => {
    assert.equal(read([oak, { ...oak, yaxis: 2 }], [/^series\[1\]: .* axis of its own/]).length, 6);
    const file = {
      label: 'A',
      data: [
        [1, 5, 'note'],
        [2, 6, 1, 9],
      ],
    };
    assert.deepEqual(read(file, [/^series.data\[0\]\[2\]: left out/]), ['A', 5, '1', 'A', [1, 6], '2']);
  });
});

describe('a CanvasXpress file', () => {
  const names = { vars: ['Oak'], smps: ['a', 'b'] };
  const y = { ...names, data: [[3, 5]] };
  const saved = (data, config) => ({ renderTo: 'chart', data, config, afterRender: [['draw', []]] });

  it('holds its data under a key, which a message names', () => {
    assert.deepEqual(read(saved({ y })), ['Oak', 3, 'a', 'Oak', 5, 'b']);
    assert.deepEqual(read({ data: { y: { vars: 'Oak', smps: 'a', data: [[3]] } } }), ['Oak', 3, 'a']);
    assert.deepEqual(
      read(
        saved([
          ['item', 'value'],
          ['A', 2],
        ]),
      ),
      ['A', 2],
    );
    fails(JSON.stringify(saved({ y: { ...y, data: [[3, 'x']] } })), 'data.y.data[0][1]', /a number/);
    fails(JSON.stringify(saved('trees.json')), 'data', /CanvasXpress's data itself/);
  });

  it('has error bars as its config asks', () => {
    const data = { y: { ...names, mean: [[10, 20]], stdev: [[4, null]], n: [[4, 1]] } };
    for (const [config, foot] of [
      [{}, [6, 14]],
      [{ errorBarsType: 'standardErrorMean' }, [8, 12]],
      [{ errorBarsType: 'confidenceInterval95' }, [6.08, 13.92]],
      [{ showErrorBars: false }, 10],
    ]) {
      assert.deepEqual(read(saved(data, config)), ['Oak', foot, 'a', 'Oak', 20, 'b']);
    }
    assert.deepEqual(fieldsOf(data), [{ mean: 10, n: 4 }, { n: 1 }]);
  });

  it('has the boxes of a box plot', () => {
    const boxes = { ...names, median: [[2, 6]], qtl1: [[1, 5]], qtl3: [[3, 8]], out: [[[9], []]] };
    assert.deepEqual(read({ y: boxes }, [/^y.out: left out/]), ['Oak', [1, 3], 'a', 'Oak', [5, 8], 'b']);
    assert.deepEqual(fieldsOf({ y: boxes }), [{ median: 2 }, { median: 6 }]);
  });

  it('has annotations, which the tooltip shows and filter reads', () => {
    const data = { y, x: { Soil: ['clay', 'sand'] }, z: { Age: [80] } };
    assert.deepEqual(fieldsOf(data), [
      { Soil: 'clay', Age: 80 },
      { Soil: 'sand', Age: 80 },
    ]);
    assert.deepEqual(read(data, [], { filter: 'Soil = sand' }), ['Oak', 5, 'b']);
    assert.equal(read({ y, x: { Soil: ['clay'] } }, [/^x.Soil: left out/]).length, 6);
  });

  it('names samples by their times', () => {
    const data = { y: { ...y, smps: [Date.UTC(2025, 2, 1), 'b'] } };
    assert.equal(read(saved(data, { isGraphTime: true }))[2], '2025-03-01');
  });

  it('has features at their offsets', () => {
    const tracks = [
      { name: 'Cover', type: 'bar', data: [{ id: 'p', offset: 0, data: [25, 31] }] },
      { name: 'Sites', type: 'triangle', data: [{ id: 't', offset: 12 }] },
      { name: 'Bases', type: 'sequence', data: [{ id: 's', offset: 10, sequence: 'AC[GT]A' }] },
    ];
    assert.deepEqual(read(saved({ tracks })), ['Cover', 0, 'p', 'Sites', 12, 't', 'Bases', [10, 13], 's']);
    assert.deepEqual(fieldsOf({ tracks }), [{ values: '25, 31' }, undefined, undefined]);
  });

  it('warns of what is not applied', () => {
    const file = saved({ y, a: { axis2: ['Oak'] } }, { transformData: 'log2', groupingFactors: [] });
    assert.equal(
      read(file, [/^config.transformData: "log2" is not applied/, /^data.a: "Oak" has a second axis/])[1],
      3,
    );
  });

  it('is refused by name where it has no axis', () => {
    for (const [file, kind] of [
      [{ venn: { data: { A: 3 } } }, /Venn diagram/],
      [saved({ nodes: [{ id: 'a' }], edges: [] }), /network/],
      [{ y: { smps: ['a'], cor: [[1]] } }, /correlation plot/],
      [{ market: [{ symbol: 'X', data: [[20250301, 1, 2]] }] }, /market chart/],
    ]) {
      fails(JSON.stringify(file), 'data', kind);
    }
  });
});

it('any JSON with the keys of either library gives a chart or our error', () => {
  const keys =
    `data series options label color bars horizontal points errorbars yerr xaxis yaxis xaxes mode ticks categories
    x y z a vars smps mean stdev n tracks type offset sequence config renderTo market __proto__`.split(/\s+/);
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, true, 0, -1.5, 1e300, 'time', 'xy', 'sequence', [[1, 2, 3]], ['a']),
      fc.array(tie('tree'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom(...keys), tie('tree'), { maxKeys: 6 }),
    ),
  }));
  const forms = (a, b) => [
    { data: [{ ...a, data: [[1, 2], b] }], options: b },
    { data: { ...a, y: { vars: ['v'], smps: ['s'], data: [[1]], ...b } }, config: b },
    { tracks: [{ ...a, data: [b] }] },
  ];
  fc.assert(
    fc.property(tree, tree, (a, b) => {
      for (const file of forms(a, b)) {
        try {
          assert.ok(layout(parse(JSON.stringify(file))).domain.every(Number.isFinite));
        } catch (error) {
          assert.equal(error.name, 'RainbowError', error.stack);
        }
      }
    }),
    { ...SEEDED, numRuns: 1000 },
  );
});
