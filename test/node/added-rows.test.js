import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as arrow from 'apache-arrow';
import fc from 'fast-check';
import { finish } from '../../dist/data/work.js';
import { logFile } from '../workloads.js';
import { inputOf, SEEDED } from './arbitrary.js';
import { chartOf, feetOf } from './stand-in.js';
import { reads } from './tables.js';

/** One round, with a call for each of `batches`. */
function add(chart, ...batches) {
  const { state } = chart;
  for (const rows of batches) state.intake.added.add(rows);
  if (state.intake.added.isWaiting()) state.intake.takeRows(finish(state.intake.added.prepare()));
  return chart.update();
}

function emptyChart(properties) {
  const chart = chartOf(properties);
  chart.state.intake.finishLoading({ kind: 'content', content: undefined });
  return chart.update();
}

const row = (item, value, more) => ({ item, value, ...more });
const valuesOf = (chart) =>
  feetOf(chart)
    .map((foot) => foot.split(' ', 2).join(''))
    .join(' ');
const messageOf = ({ state }) => state.error?.message;

describe('added rows', () => {
  const FIRSTS = {
    objects: [row('a', 1)],
    lists: [
      ['item', 'value'],
      ['a', 1],
    ],
    columns: { item: ['a'], value: Int8Array.of(1) },
    Arrow: arrow.tableFromArrays({ item: ['a'], value: Int8Array.of(1) }),
    text: 'A title\n\nItem;Value\na;1\n',
  };
  for (const [name, input] of Object.entries(FIRSTS)) {
    it(`join a table of ${name}, in any of their forms`, () => {
      const chart = add(
        chartOf({ input }),
        [row('b', 2)],
        [['b', 3]],
        [
          ['value', 'item'],
          [4, 'b'],
        ],
        [[5, 'b']],
        { item: ['c'], value: Float64Array.of(6) },
        arrow.tableFromArrays({ item: ['c'], value: BigInt64Array.of(7n) }),
        [],
      );
      assert.equal(valuesOf(chart), 'a1 b2 b3 b4 b5 c6 c7');
      assert.deepEqual(chart.takeTypes(), ['load']);
    });
  }

  it('start a chart that has no data, an empty list or only a header', () => {
    for (const chart of [emptyChart(), chartOf({ input: [] }), chartOf({ input: 'item,value\n' })]) {
      assert.equal(valuesOf(add(add(chart, [['item', 'value']]), [['a', 1]])), 'a1');
    }
    assert.match(
      messageOf(add(emptyChart(), [['a', 1]])),
      /^addRows, row 1: found values, expected a header/,
    );
  });

  it('give what a plain list gives that replaces by id and keeps its last rows, however they are batched', () => {
    const anyRow = fc.record(
      {
        id: fc.oneof(fc.nat(9), fc.nat(9).map(String), fc.constantFrom('x', '2024-01-01', '07')),
        item: fc.constantFrom('a', 'b', '__proto__'),
        value: fc.oneof(fc.nat(50), fc.constantFrom('2.5', 0.1)),
        name: fc.constantFrom('n', 'm', ''),
      },
      { requiredKeys: ['item', 'value'] },
    );
    const rounds = fc.array(fc.array(fc.array(anyRow, { maxLength: 5 }), { minLength: 1, maxLength: 3 }));
    const described = ({ state }) =>
      Array.from(
        state.layout.ribbons,
        ({ item, index, value, name, id }) => `${item} ${index} ${value} ${name} ${id}`,
      ).sort();
    const holds = (all, maxRows, rereads) => {
      let rows = [1, 2, 3].map((id) => ({ id, item: 'a', value: id, name: 'first' }));
      const options = { idColumn: 'id', maxRows };
      const chart = chartOf({
        input: 'id,item,value,name\n1,a,1,first\n2,a,2,first\n3,a,3,first',
        ...options,
      });
      for (const [at, calls] of all.entries()) {
        add(chart, ...calls);
        if (rereads) chart.update({ tooltipColumns: at % 2 ? 'name' : 'item' });
        for (const one of calls.flat()) {
          rows = rows.slice(-maxRows);
          const known = rows.findIndex(({ id }) => id !== undefined && `${id}` === `${one.id}`);
          rows[known < 0 ? rows.length : known] = one;
        }
      }
      const input = rows.map((one) => ({ id: '', ...one }));
      assert.equal(messageOf(chart), undefined);
      assert.deepEqual(described(chart), described(chartOf({ input, ...options })));
    };
    fc.assert(fc.property(rounds, fc.constantFrom(undefined, 1, 2, 4, 9), fc.boolean(), holds), SEEDED);
  });

  it('replace by a column named id, unless the first table has one twice', () => {
    const next = [row('a', 9, { id: 1 })];
    assert.equal(valuesOf(add(chartOf({ input: 'id,item,value\n1,a,1\n2,a,2' }), next)), 'a9 a2');
    assert.equal(valuesOf(add(chartOf({ input: 'id,item,value\n1,a,1\n1,a,2' }), next)), 'a1 a2 a9');
  });

  it('join a large file, whose names stay in it', () => {
    const chart = chartOf({ input: logFile(6000, true), maxRows: 6000 });
    add(chart, [{ item: 'new', start: new Date(1.7e12), end: '2024-01-01', name: 'last' }]);
    const names = new Set(Array.from(chart.state.layout.ribbons, ({ name }) => name));
    assert.deepEqual(
      ['request 0', 'request 1', 'request 5999', 'last'].map((name) => names.has(name)),
      [false, true, true, true],
    );
  });

  it('are copied at the call', () => {
    const chart = emptyChart();
    const [objects, lists, columns] = [[row('a', 1)], [['a', 2]], { item: ['a'], value: Int8Array.of(3) }];
    for (const rows of [objects, lists, columns]) chart.state.intake.added.add(rows);
    objects[0].value = lists[0][1] = columns.value[0] = 9;
    assert.equal(valuesOf(add(chart)), 'a1 a2 a3');
  });

  it('bring new columns, nested ones too, and are read again with the rest under other options', () => {
    const chart = chartOf({ input: 'x,y\nitem,value\na,1', headerRow: 2 });
    add(chart, [row('b', 2, { cost: 20, job: { name: 'j' } })]);
    chart.update({ valueColumn: 'cost', itemColumn: 'job.name' });
    assert.equal(valuesOf(chart), 'j20');
    assert.equal(valuesOf(chart.update({ valueColumn: 'value', itemColumn: undefined })), 'a1 b2');
  });

  it('keep colours, places, the view, the zoom and the selection as the oldest leave', () => {
    const input = 'view,item,value,name\nv,a,1,one\nw,a,2,two\nv,b,3,three\nv,a,4,four';
    const chart = chartOf({ input, maxRows: 4, zoom: [2, 5], selection: [{ item: 'a', index: 1 }] });
    const tabs = () => chart.state.layout.items.map(({ name, slot }) => `${name}${slot}`);
    add(chart, [row('c', 5, { view: 'v' })]);
    assert.deepEqual([valuesOf(chart), tabs()], ['a4 b3 c5', ['a0', 'b1', 'c2']]);
    assert.deepEqual([chart.state.zoom, chart.selection], [[2, 5], [{ item: 'a', index: 0 }]]);
    add(
      chart,
      [6, 7, 8].map((value) => row('c', value, { view: 'v' })),
    );
    assert.deepEqual(chart.selection, []);
  });

  it('leave out a bad row, name its place in its call, and go on', () => {
    const chart = add(
      chartOf({ input: [row('a', 1)] }),
      [row('a', 2)],
      [row('a', 3), row('a', 'x'), row('a', 4)],
    );
    assert.equal(valuesOf(chart), 'a1 a2 a3 a4');
    assert.match(
      messageOf(chart),
      /^addRows, row 2, column "value": found "x", expected a number\. The row is left out\.$/,
    );
    assert.deepEqual(chart.takeTypes(), ['load', 'error']);
    assert.match(
      messageOf(add(chart, [null, row('a', 5), 7])),
      /^addRows, row 1: found null.* 2 rows are left out/,
    );
    assert.match(messageOf(add(chart, [['a', 6, 6]])), /^addRows, row 1: found 3 cells, expected 2/);
    assert.match(messageOf(add(chart, row('a', 6))), /^addRows: found an object, expected a list of rows/);
    assert.match(
      messageOf(add(chart, { item: ['a'], value: [] })),
      /^addRows, column "value": found 0 values/,
    );
    assert.deepEqual(
      [valuesOf(add(chart, [row('a', 6)])), messageOf(chart)],
      ['a1 a2 a3 a4 a5 a6', undefined],
    );
  });

  it('find the row that the axis cannot show, and get over a call that is all bad', () => {
    const chart = add(
      chartOf({ input: [row('a', 1)], scale: 'log' }),
      [2, 3, 0, 4].map((value) => row('a', value)),
    );
    assert.equal(valuesOf(chart), 'a1 a2 a3 a4');
    assert.match(messageOf(chart), /^addRows, row 3: /);
    assert.match(messageOf(add(chart, Array(500).fill(row('a', 'x')))), /500 rows are left out/);
    assert.equal(valuesOf(add(chart, [row('a', 5)])), 'a1 a2 a3 a4 a5');
  });

  it('are kept through a fault that an option mends', () => {
    const chart = add(emptyChart({ itemColumn: 'typo' }), [row('a', 1)]);
    assert.match(messageOf(add(chart, [row('a', 2)])), /^item-column/);
    assert.equal(valuesOf(chart.update({ itemColumn: 'item' })), 'a1 a2');

    const unopened = add(chartOf({ input: 'item,value\na,1', headerRow: 9 }), [row('a', 2)]);
    assert.equal(unopened.state.intake.added.isWaiting(), false);
    assert.equal(valuesOf(add(unopened.update({ headerRow: 1 }))), 'a1 a2');
  });

  it('are refused by data that is no plain table', () => {
    for (const input of [inputOf({ A: { intervals: [1] } }), 'chr1\t10\t20\tone']) {
      const chart = add(chartOf({ input }), [row('a', 1)]);
      assert.match(messageOf(chart), /^addRows: the chart's data is not one plain table/);
      assert.equal(chart.state.layout.ribbons.length, 1);
    }
  });

  it('go with a new answer to a poll, but not with the same answer', () => {
    const content = 'item,start,end\na,1,';
    const chart = add(chartOf({ input: content, openEnd: true }), [{ item: 'b', start: 2, end: 3 }]);
    chart.state.intake.finishPolling({ kind: 'content', content }, true);
    assert.equal(valuesOf(chart.update()), 'a1 b2');
    chart.state.intake.finishPolling({ kind: 'content', content: 'item,start,end\nc,1,2' }, false);
    assert.equal(valuesOf(chart.update()), 'c1');
  });

  it('warn once of one kind of fault', () => {
    const chart = emptyChart({ maxRows: 2 });
    for (let day = 2; day < 9; day++)
      add(chart, [{ item: 'a', start: `2024-01-0${day}`, end: `2023-01-0${day}` }]);
    assert.equal(chart.takeTypes().filter((type) => type === 'warning').length, 1);
  });
});

describe('max-rows', () => {
  it('keeps the last rows of any table, which the others still tell how to read', () => {
    reads('item,value\na,x\nb,2\nc,3', { maxRows: 1 }, { ribbons: [['c', 3]] });
    reads('item;value\na;1,5\nb;1.234', { maxRows: 1 }, { ribbons: [['b', 1234]] });
    reads(
      'chr1\t10\t20\tone\nchr1\t30\t40\ttwo',
      { maxRows: 1 },
      { ribbons: [['Features', [30, 40], 'two']] },
    );
  });

  it('says that it has no effect on other data', () => {
    reads(
      JSON.stringify(inputOf({ A: { intervals: [1, 2] } })),
      { maxRows: 1 },
      { warns: /^max-rows: has no effect/ },
    );
  });
});
