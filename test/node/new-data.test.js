import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { findTarget } from '../../dist/layout/target.js';
import { readFragment, writeFragment } from '../../dist/state/fragment.js';
import { inputOf, SEEDED } from './arbitrary.js';
import { itemsOf } from './shown.js';
import { chartOf } from './stand-in.js';

const table = (header, ...rows) => [header, ...rows].join('\n');
const colorsOf = ({ state: { layout } }) =>
  Object.fromEntries(Array.from(layout.ribbons, ({ name, color }) => [name, color]));

function selectedIn({ state: { layout, selection } }) {
  return selection.map((selected) => layout.ribbons.at(findTarget(layout, selected).position).name);
}

describe('new data', () => {
  const FIRST = table('item,name,value,color', 'A,a,1,low', 'B,b,2,high');
  const LATER = table('item,name,value,color', 'C,c,1,new', 'B,b,2,high', 'A,a,1,low');

  it('keeps the colours of classes and of items, also for one that is away for a while', () => {
    for (const strip of [(text) => text, (text) => text.replace('color', 'other')]) {
      const chart = chartOf({ input: strip(FIRST) });
      const before = colorsOf(chart);
      chart.update({ input: strip(LATER.replace('\nA,a,1,low', '')) });
      const { c, ...after } = colorsOf(chart.update({ input: strip(LATER) }));
      assert.deepEqual(after, before);
      assert.ok(!Object.values(before).includes(c));
    }
  });

  it('keeps an input’s palette colours, but takes its own order', () => {
    const chart = chartOf({ input: inputOf({ A: [1], B: [2] }), poll: 5 }).update({
      input: inputOf({ B: [2], A: [1] }),
    });
    assert.deepEqual(
      chart.state.layout.items.map(({ name, slot }) => [name, slot]),
      [
        ['B', 1],
        ['A', 0],
      ],
    );
  });

  it('starts anew when it shares no name', () => {
    const other = table('item,name,value,color', 'X,x,1,up');
    assert.deepEqual(
      colorsOf(chartOf({ input: FIRST }).update({ input: other })),
      colorsOf(chartOf({ input: other })),
    );
  });

  it('gives no old colour to a new class under poll, also when all names change', () => {
    const chart = chartOf({ input: FIRST, poll: 5 });
    const before = Object.values(colorsOf(chart));
    assert.ok(
      !before.includes(colorsOf(chart.update({ input: table('item,name,value,color', 'X,x,1,up') })).x),
    );
  });

  it('keeps the view that a reader chose, by its name, with the selection', () => {
    const days = (...names) => table('item,name,value,view', ...names.map((name) => `A,${name},1,${name}`));
    const chart = chartOf({ input: days('Mon', 'Tue', 'Wed') });
    chart.state.showView('linear', 1, 'pointer');
    chart.update({ selection: [{ item: 'A', index: 0 }] }).update({ input: days('Tue', 'Wed', 'Thu') });
    assert.deepEqual([chart.linearIndex, selectedIn(chart)], [0, ['Tue']]);
  });

  it('that cannot be read leaves the reader free to hide', () => {
    const chart = chartOf({ input: FIRST }).update({ input: '<html>' }).update({ hide: 'A' });
    assert.deepEqual(itemsOf(chart.state.layout), ['B']);
  });

  it('keeps the places of a table’s items under poll, unless item-order is set', () => {
    const orderUnder = (options) =>
      itemsOf(chartOf({ input: FIRST, ...options }).update({ input: LATER }).state.layout).join('');
    assert.deepEqual([{}, { poll: 5 }, { poll: 5, itemOrder: 'B' }].map(orderUnder), ['CBA', 'ABC', 'BAC']);
  });
});

describe('the selection, in new data', () => {
  const jobs = (...numbers) =>
    table('item,name,value', ...numbers.map((number) => `A,job ${number},${number}`));

  it('stays on "job 2" when the oldest row is dropped, with an event, and ends when that row goes', () => {
    const chart = chartOf({ input: jobs(1, 2, 3), selection: [{ item: 'A', index: 1 }] });
    assert.deepEqual(selectedIn(chart.update({ input: jobs(2, 3, 4) })), ['job 2']);
    assert.deepEqual(chart.takeEvents().find(({ type }) => type === 'select').selection, [
      { item: 'A', index: 0 },
    ]);
    assert.deepEqual(chart.update({ input: jobs(3, 4, 5) }).selection, []);
  });

  it('follows an id through any change of rows, names, values and items', () => {
    const rows = fc.uniqueArray(fc.tuple(fc.nat(9), fc.constantFrom('A', 'B'), fc.nat(3)), {
      minLength: 1,
      selector: ([id]) => id,
    });
    const write = (list) => table('id,item,value', ...list);
    const holds = (before, after) => {
      const chart = chartOf({ input: write(before), selection: [{ item: before[0][1], index: 0 }] }).update({
        input: write(after),
      });
      const { layout, selection } = chart.state;
      const ids = selection.map((selected) => layout.ribbons.at(findTarget(layout, selected).position).id);
      assert.deepEqual(ids, after.some(([id]) => id === before[0][0]) ? [`${before[0][0]}`] : []);
    };
    fc.assert(fc.property(rows, rows, holds), SEEDED);
  });

  it('stays on a ribbon whose value has changed', () => {
    const selection = [{ item: 'A', index: 1 }];
    const named = chartOf({ input: table('item,name,value', 'A,x,1', 'A,y,2'), selection });
    assert.deepEqual(selectedIn(named.update({ input: table('item,name,value', 'A,y,7', 'A,x,8') })), ['y']);
    assert.deepEqual(
      chartOf({ input: inputOf({ A: [1, 2] }), selection }).update({ input: inputOf({ A: [3, 4] }) })
        .selection,
      selection,
    );
  });

  it('does not pass to another item’s ribbon that had the same id before', () => {
    const chart = chartOf({
      input: 'id,name,A,B\n1,x,3,4',
      wide: 'items',
      selection: [{ item: 'A', index: 0 }],
    });
    assert.deepEqual(chart.update({ input: 'id,name,A,B\n1,x,,4\n2,y,5,6' }).selection, []);
  });

  it('stays on a combined ribbon as that gains rows', () => {
    const rows = (...more) => table('id,item,name,value', ...more, '1,A,R273H,273');
    const chart = chartOf({ input: rows(), combine: true, selection: [{ item: 'A', index: 0 }] });
    assert.deepEqual(selectedIn(chart.update({ input: rows('2,A,G5S,5', '3,A,R273C,273') })), ['R273']);
  });

  it('does not pass to another ribbon while its own is hidden', () => {
    const rows = (...lines) => table('id,item,value,color', ...lines);
    const chart = chartOf({
      input: rows('1,A,1,low', '2,A,2,high'),
      selection: [{ item: 'A', index: 0 }],
      hide: 'low',
    });
    chart.update({ input: rows('3,A,3,high', '1,A,1,low', '2,A,2,high') }).update({ hide: [] });
    const { layout, selection } = chart.state;
    assert.deepEqual(
      selection.map((selected) => layout.ribbons.at(findTarget(layout, selected).position).id),
      ['1'],
    );
  });

  it('is left as it is where the page sets it with the data, or while that loads', () => {
    const selection = [{ item: 'A', index: 1 }];
    assert.deepEqual(selectedIn(chartOf({ input: jobs(1, 2) }).update({ input: jobs(2, 3), selection })), [
      'job 3',
    ]);
    const chart = chartOf({ input: jobs(1, 2) });
    chart.state.intake.startLoading();
    assert.deepEqual(selectedIn(chart.update({ selection }).update({ input: jobs(2, 3) })), ['job 3']);
  });

  for (const source of ['api', 'keyboard', 'pointer']) {
    it(`takes along what the ${source} has made active`, () => {
      const chart = chartOf({ input: jobs(1, 2, 3) });
      const { state } = chart;
      state.active.set(findTarget(state.layout, { item: 'A', index: 1 }), { source });
      chart.update({ input: jobs(2, 3) });
      assert.equal(state.layout.ribbons.at(state.active.target.position).name, 'job 2');
    });
  }
});

it('a chart’s part of a fragment reads back, and the rest of it stays to the letter', () => {
  const rest = fc.constantFrom('', 'intro', '/route?a=b+c&d=%7E', 'other.view=3');
  const holds = (fragment, id, hide) => {
    const written = writeFragment(fragment, id, { hide, view: '2' });
    assert.deepEqual(readFragment(written, id), { items: undefined, view: '2', zoom: undefined, hide });
    assert.equal(writeFragment(written, id, {}), fragment);
  };
  fc.assert(
    fc.property(
      rest,
      fc.constantFrom('a', 'b c', 'ü&'),
      fc.string({ unit: fc.constantFrom(...'a;&=+%#ä "') }),
      holds,
    ),
    SEEDED,
  );
});
