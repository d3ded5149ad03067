import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { parse } from 'lexicon-rainbow/formats';
import { toSVG } from 'lexicon-rainbow/svg';
import { writeCSV } from '../../dist/draw/export/csv.js';
import { toggleHidden } from '../../dist/state/hiding.js';
import { deepFreeze, inputOf, SEEDED } from './arbitrary.js';
import { assertNear, sum, textsOf } from './drawn.js';
import { eachRibbon, errorFor, itemsOf, layoutFor, tooltipFor } from './shown.js';
import { chartOf, poseOf, StandIn } from './stand-in.js';

const VOTES =
  'item,name,value,color\nRoom 10,n,10,low\nRoom 2,n,30,high\nRoom 2,s,20,low\nÄbte,n,35,high\nZoo,s,5,low';
const STACKED = { mode: 'stack', gMode: 'stack' };

describe('item-order', () => {
  const CASES = [
    [{ itemOrder: 'name' }, ['Äbte', 'Room 2', 'Room 10', 'Zoo']],
    [{ itemOrder: 'total', ...STACKED }, ['Room 2', 'Äbte', 'Room 10', 'Zoo']],
    [{ itemOrder: 'total' }, ['Room 2', 'Room 10', 'Äbte', 'Zoo']],
    [{ itemOrder: 'total', weightColumn: 'value', hide: 'high' }, ['Room 2', 'Room 10', 'Zoo', 'Äbte']],
    [{ itemOrder: 'position' }, ['Zoo', 'Room 10', 'Room 2', 'Äbte']],
    [{ itemOrder: 'Zoo; Äbte' }, ['Zoo', 'Äbte', 'Room 10', 'Room 2']],
    [{ itemOrder: 'Zoo' }, ['Zoo', 'Room 10', 'Room 2', 'Äbte']],
  ];
  for (const [options, names] of CASES) {
    it(`gives ${names} for ${JSON.stringify(options)}`, () =>
      assert.deepEqual(itemsOf(layoutFor(VOTES, options)), names));
  }

  it('changes no ribbon’s name, value, index or colour, of a table or of an input, also when they are combined', () => {
    const brief = ({ ribbons }) => Array.from(ribbons, (one) => JSON.stringify({ ...one, top: 0 })).sort();
    const text = 'item,name,value\nB,R1H,1\nB,R1C,1\nA,x,2';
    for (const data of [text, deepFreeze(parse(text))]) {
      for (const combine of [false, true]) {
        assert.deepEqual(
          brief(layoutFor(data, { combine, itemOrder: 'name' })),
          brief(layoutFor(data, { combine })),
        );
      }
    }
  });
});

describe('max-items', () => {
  for (const [kind, data] of [
    ['table', VOTES],
    ['input', deepFreeze(parse(VOTES))],
  ]) {
    it(`folds the smallest of a ${kind} into a last item, whose ribbons still say whose they are`, () => {
      const shown = layoutFor(data, { maxItems: 3, itemOrder: 'name', ...STACKED });
      assert.deepEqual(itemsOf(shown), ['Äbte', 'Room 2', 'Other']);
      assert.deepEqual(
        [...shown.ribbons].slice(-2).map(({ name, value, index }) => [name, value, index]),
        [
          ['Room 10: n', 10, 0],
          ['Zoo: s', 5, 1],
        ],
      );
    });
  }

  it('folds nothing when all fit, and takes in an item that has the name already', () => {
    assert.equal(itemsOf(layoutFor(VOTES, { maxItems: 4 })).includes('Other'), false);
    assert.deepEqual(itemsOf(layoutFor('item,value\nOther,9\nA,5\nB,1', { maxItems: 2, mode: 'stack' })), [
      'A',
      'Other',
    ]);
  });

  it('names that item in the language, but not in the CSV', () => {
    const pose = poseOf(VOTES, { maxItems: 2, lang: 'de' });
    assert.deepEqual(
      [itemsOf(pose.chart.layout)[1], writeCSV(pose)],
      ['Sonstige', writeCSV(poseOf(VOTES, { maxItems: 2 }))],
    );
  });

  it('renames that item when the words change', () => {
    const chart = chartOf({ input: VOTES, maxItems: 2 }).update({ words: 'other = The rest' });
    assert.deepEqual(itemsOf(chart.state.layout), ['Room 2', 'The rest']);
  });
});

describe('percent', () => {
  const totalsOf = (options) => textsOf(toSVG(VOTES, { totals: true, percent: true, ...options }), 'total');

  it('stacks shares of the whole up to 100, and leaves a ribbon its own value', () => {
    const shown = layoutFor('item,value\nA,1\nB,3', { percent: true });
    assert.deepEqual(
      [shown.domain, eachRibbon(shown, 'to'), eachRibbon(shown, 'value')],
      [
        [0, 100],
        [25, 100],
        [1, 3],
      ],
    );
    assert.deepEqual(totalsOf(), ['10.0%', '50.0%', '35.0%', '5.0%']);
    assert.deepEqual(totalsOf({ format: '.0%' }), ['10%', '50%', '35%', '5%']);
    assert.deepEqual(tooltipFor('item,value\nA,€1500\nB,€4500', { percent: true }, 'A', 0), [
      'A',
      '€1,500',
      '25.0% of all',
    ]);
  });

  it('writes shares as shares, also where the table had a unit or years', () => {
    for (const text of ['item,value\nA,$10\nB,$30', 'item,value\nA,€10\nB,€30']) {
      assert.deepEqual(textsOf(toSVG(parse(text), { percent: true, totals: true }), 'total'), [
        '25.0%',
        '75.0%',
      ]);
    }
    assert.deepEqual(
      textsOf(toSVG(parse('item,value\nA,1990\nB,2010', { percent: true, totals: true })), 'total'),
      ['49.8%', '50.3%'],
    );
  });

  it('takes shares of each item when they are justified', () => {
    assert.deepEqual(tooltipFor(VOTES, { percent: true, gMode: 'justify' }, 'Room 2', 0).slice(2, 4), [
      '30',
      '60.0% of Room 2',
    ]);
  });

  it('stacks lengths of time too', () => {
    const text = 'item,start,end\nA,2025-01-01,2025-01-02\nB,2025-01-05,2025-01-08';
    const svg = toSVG(text, { percent: true, totals: true, markings: '50 = Half' });
    assert.deepEqual([textsOf(svg, 'total'), textsOf(svg, 'tick').at(-1)], [['25.0%', '75.0%'], '100%']);
    assert.match(tooltipFor(text, { percent: true }, 'A', 0)[1], /^1 Jan 2025 to 2 Jan 2025/);
  });

  it('refuses a negative value by its place, and draws a whole of nothing', () => {
    assert.match(
      errorFor('item,value\nA,5\nB,-1', { percent: true }),
      /categories.B.intervals\[0\]: found -1, expected a value of 0 or more/,
    );
    assert.deepEqual(eachRibbon(layoutFor('item,value\nA,0', { percent: true }), 'to'), [0]);
  });

  it('adds up to 100 under any folding and order, and no hiding changes a share', () => {
    const rows = fc.array(
      fc.tuple(fc.constantFrom(...'ABCDE'), fc.integer({ min: 1, max: 999 }), fc.constantFrom('p', 'q')),
      { minLength: 1 },
    );
    const shaping = fc.record({
      maxItems: fc.integer({ min: 2, max: 6 }),
      itemOrder: fc.constantFrom('name', 'total', 'position'),
    });
    const sharesOf = ({ ribbons }) => Array.from(ribbons, ({ value, from, to }) => [value, to - from]);
    const holds = (list, options, hide) => {
      const text = ['item,value,color', ...list].join('\n');
      const whole = sum(list.map(([, value]) => value));
      assertNear(
        sum(sharesOf(layoutFor(text, { ...options, percent: true })).map(([, share]) => share)),
        100,
        1e-9,
      );
      const left = layoutFor(text, { ...options, percent: true, hide });
      assert.equal(
        left.ribbons.length,
        list.filter(([item, , color]) => !hide.includes(item) && !hide.includes(color)).length,
      );
      for (const [value, share] of sharesOf(left)) assertNear(share, (100 * value) / whole, 1e-9);
    };
    fc.assert(fc.property(rows, shaping, fc.subarray([...'ABp']), holds), SEEDED);
  });
});

describe('wide', () => {
  const WIDE = 'Year;Region;Red;Blue;New\n2021;North;1.200.000;96.459;\n2025;North;5;6;7';

  it('makes items of the number columns, in one spelling, and gives no tab to one that has no value in a view', () => {
    const options = { wide: 'items', viewColumn: 'Year', nameColumn: 'Region' };
    const first = layoutFor(WIDE, options);
    assert.deepEqual(
      [itemsOf(first), eachRibbon(first, 'value'), eachRibbon(first, 'name')],
      [
        ['Red', 'Blue'],
        [1_200_000, 96_459],
        ['North', 'North'],
      ],
    );
    assert.deepEqual(itemsOf(layoutFor(WIDE, { ...options, linearIndex: 1 })), ['Red', 'Blue', 'New']);
    assert.deepEqual(parse(WIDE, { wide: 'items' }), parse(WIDE, options));
  });

  it('keeps every number column, whatever its name, its size or a filter on it', () => {
    const itemsIn = (text, more) => itemsOf(layoutFor(text, { wide: 'items', ...more })).join();
    assert.equal(itemsIn('region,Left,Right\nN,0,10\nS,6,3', { filter: 'Left = 6' }), 'Left,Right');
    assert.equal(itemsIn('region,Left,Right\nN,1950,10\nS,2010,3'), 'Left,Right');
    assert.equal(itemsIn('post,view,comment,color\na,100,2,3\nb,600,3,4'), 'view,comment,color');
  });

  it('leaves out a column that is only for the tooltip', () => {
    assert.deepEqual(
      itemsOf(layoutFor('Region,Red,Total\nNorth,1,1', { wide: 'items', tooltipColumns: 'Total' })),
      ['Red'],
    );
  });

  it('makes views of them, also where one is named as a value', () => {
    assert.deepEqual(
      parse('item,name,value,cost\nA,a,1,2', { wide: 'views' }).linear.map(({ name }) => name),
      ['value', 'cost'],
    );
  });

  it('refuses a column option that it leaves no use for', () => {
    assert.equal(
      errorFor(WIDE, { wide: 'items', itemColumn: 'Region' }),
      'wide: the number columns become the items, so item-column cannot be set too.',
    );
  });
});

describe('hide', () => {
  it('leaves out items with their tabs, and classes, and no colour changes', () => {
    const shown = layoutFor(VOTES, { hide: 'Zoo; high' });
    assert.deepEqual(
      [itemsOf(shown), eachRibbon(shown, 'value')],
      [
        ['Room 10', 'Room 2', 'Äbte'],
        [10, 20],
      ],
    );
    const plain = 'item,value\nA,1\nB,2';
    assert.deepEqual(
      eachRibbon(layoutFor(plain, { hide: 'A' }), 'color'),
      eachRibbon(layoutFor(plain), 'color').slice(1),
    );
  });

  it('knows an input’s classes by its legend, in ribbons’ colours and in items’', () => {
    const input = inputOf(
      { A: { intervals: [1, 2], colors: ['red', 'blue'] }, B: [3], C: [4] },
      { legend: { Hot: 'red', Cold: 'blue' } },
      { colors: { B: 'red' } },
    );
    assert.deepEqual(eachRibbon(layoutFor(deepFreeze(input), { hide: 'Hot' }), 'value'), [2, 4]);
  });

  it('offers no entry of a legend whose colour nothing has', () => {
    const { legend } = poseOf(
      inputOf({ A: [1] }, { legend: { Hot: 'red', Cold: 'blue' } }, { colors: { A: 'red' } }),
    ).chart;
    assert.deepEqual(
      legend.map(({ toggles }) => toggles?.name),
      ['Hot', undefined],
    );
  });

  it('tells two classes of one colour apart', () => {
    assert.deepEqual(
      eachRibbon(layoutFor(VOTES, { colors: 'low = red; high = red', hide: 'low' }), 'value'),
      [30, 35],
    );
  });

  it('changes no share of a weight', () => {
    const options = { weightColumn: 'value', hide: 'Zoo; high' };
    assert.ok(tooltipFor(VOTES, options, 'Room 2', 1).includes('value: 20 (40% of Room 2)'));
    assert.ok(tooltipFor(VOTES, options, 'Room 10').includes('value: 10 (10% of all)'));
  });

  it('is said in a file, as is that nothing is left', () => {
    assert.match(toSVG(VOTES, { hide: 'Zoo' }), />Hidden:<.*>Zoo</);
    assert.deepEqual(textsOf(toSVG(VOTES, { hide: 'low; high' }), 'mismatch'), ['Everything is hidden.']);
  });

  it('is changed by a reader, with a morph and an event', () => {
    const chart = chartOf({ input: VOTES, hide: 'low' });
    const act = (name, only) => {
      toggleHidden(chart.state, { kind: 'item', name }, only, 'pointer');
      return chart
        .update()
        .takeEvents()
        .map(({ type, hide, source }) => [type, hide, source]);
    };
    assert.deepEqual(act('Zoo', false), [['hide', ['low', 'Zoo'], 'pointer']]);
    assert.equal(chart.motion.kind, 'morph');
    assert.deepEqual(act('Zoo', true), [['hide', ['low', 'Room 10', 'Room 2', 'Äbte'], 'pointer']]);
    assert.deepEqual(act('Zoo', true), [['hide', ['low'], 'pointer']]);
    assert.deepEqual(chart.update({ hide: ['low'] }).takeEvents(), []);
  });
});

it('a name that matches nothing gets one warning, with the nearest that is not used', () => {
  const chart = new StandIn().update({
    input: VOTES,
    colors: 'hihg = red; low = blue',
    itemOrder: 'Zoo; Mars',
  });
  assert.deepEqual(
    chart.takeEvents().flatMap(({ message }) => message ?? []),
    [
      'colors: the data has no item or class named "hihg". Did you mean "high"?',
      'item-order: the data has no item named "Mars".',
    ],
  );
  assert.deepEqual(chart.update({ lanes: true }).takeEvents(), []);
});
