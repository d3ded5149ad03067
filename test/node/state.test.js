import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toSVG } from 'lexicon-rainbow/svg';
import { findTicks } from '../../dist/draw/text/ticks.js';
import { inputOf } from './arbitrary.js';
import { chartOf, feetOf, StandIn } from './stand-in.js';

const CSV = 'kind,size,place\nminor,2,x\nminor,3,y';
const views = (...domains) => ({
  ...inputOf({ A: [] }),
  linear: domains.map((domain, view) => ({ domain, categories: { A: { intervals: [view + 1, 50] } } })),
});
const TWO_VIEWS = views([0, 100], [0, 100]);

/** Rows that count how often they are read. */
function countedRows(length) {
  const counter = { reads: 0 };
  const first = {
    item: 'A',
    get value() {
      counter.reads++;
      return 1000;
    },
  };
  counter.rows = [first, ...Array.from({ length: length - 1 }, (_, value) => ({ item: 'B', value }))];
  return counter;
}

describe('loading', () => {
  it('tells of new data once it is laid out, and only then', () => {
    const chart = new StandIn().update();
    assert.deepEqual([chart.state.layout, chart.state.error, chart.takeTypes()], [undefined, undefined, []]);
    chart.update({ input: TWO_VIEWS, linearIndex: 1 });
    assert.deepEqual(chart.takeEvents(), [{ type: 'load', ordinal: 0, linear: 1, source: 'api' }]);
    assert.deepEqual(chart.update({ sort: '<' }).takeTypes(), []);
  });

  it('keeps the old drawing while it waits, whatever options come with the new file', () => {
    const chart = chartOf({ input: 'item,value\nOld,1' });
    const { layout } = chart.state;
    chart.state.intake.startLoading();
    chart.update({ linearIndex: 1, mode: 'stack', itemColumn: 'kind', viewColumn: 'place' });
    assert.equal(chart.state.layout, layout);
    assert.deepEqual([chart.state.loading, chart.state.error], [true, undefined]);
    chart.update({ input: CSV });
    assert.deepEqual(
      [chart.state.loading, feetOf(chart), chart.takeTypes()],
      [false, ['minor 0 3'], ['load', 'change']],
    );
  });

  it('reads the same object again when it is handed over again', () => {
    const input = inputOf({ A: [1] });
    const chart = chartOf({ input });
    input.linear[0].categories.A.intervals.push(2);
    assert.deepEqual([feetOf(chart.update({ input })), chart.takeTypes()], [['A 1 1', 'A 2 2'], ['load']]);
  });

  it('clears the chart when there is no data', () => {
    const chart = chartOf({ input: TWO_VIEWS });
    chart.state.intake.finishLoading({ kind: 'content', content: undefined });
    const { layout, pose, data } = chart.update().state;
    assert.deepEqual([layout, pose, data], [undefined, undefined, undefined]);
  });

  it('holds its events while the chart is off the page', () => {
    const chart = new StandIn().update({ isConnected: false, input: TWO_VIEWS });
    assert.deepEqual(chart.takeTypes(), []);
    assert.deepEqual(chart.update({ isConnected: true }).takeTypes(), ['load']);
  });

  it('says when the views share nothing', () => {
    const chart = new StandIn().update({ input: inputOf({ A: [1] }, {}, { categories: { Z: 1 } }) });
    assert.deepEqual(chart.takeTypes(), ['load', 'mismatch']);
    assert.deepEqual(chart.update({ width: 400 }).takeTypes(), []);
  });
});

describe('an option', () => {
  it('for reading has the file read again, as new data', () => {
    const chart = chartOf({ input: CSV });
    chart.update({ itemColumn: 'place' });
    assert.deepEqual([feetOf(chart), chart.takeTypes()], [['x 2 2', 'y 3 3'], ['load']]);
  });

  it('for the scale has it read again too, but as the same data', () => {
    const chart = chartOf({ input: 'item,value\nA,2024' }).update({ scale: 'time' });
    assert.deepEqual([chart.state.layout.ribbons.at(0).from, chart.takeTypes()], [Date.UTC(2024, 0), []]);
  });

  it('for the layout has it laid out again, and not read', () => {
    const counter = countedRows(3);
    const chart = chartOf({ input: counter.rows });
    const { reads } = counter;
    chart.update({ mode: 'stack', gMode: 'stack', ordinalMode: 'none', sort: '<' });
    assert.deepEqual([feetOf(chart), counter.reads], [['A 0 1000', 'B 1000 1001', 'B 1001 1001'], reads]);
    assert.equal(chart.state.layout.rules.sharing, undefined);
  });

  it('for drawing leaves the layout as it is', () => {
    const chart = chartOf({ input: CSV });
    const { layout } = chart.state;
    chart.update({
      width: 500,
      dispersion: 0.1,
      gui: false,
      theme: 'classic',
      words: {},
      zoom: [2, 3],
      pick: 'off',
    });
    assert.equal(chart.state.layout, layout);
  });

  it('format, changed on 100,000 rows, is only drawn again', () => {
    const counter = countedRows(100_000);
    const chart = chartOf({ input: counter.rows });
    const before = { reads: counter.reads, layout: chart.state.layout, pose: chart.state.pose };
    const { layout, pose } = chart.update({ format: '$~s' }).state;
    assert.equal(findTicks(pose).at(-1).label, '$100k');
    assert.deepEqual([counter.reads, chart.takeTypes(), chart.motion.kind], [before.reads, [], 'cut']);
    assert.ok(layout.ribbons === before.layout.ribbons && pose.ribbons === before.pose.ribbons);
  });

  it('that is false is not set, unless it is a switch', () => {
    const { layout, options } = chartOf({ input: CSV, ordinalMode: false, gui: false }).state;
    assert.deepEqual([layout.rules.sharing, options.gui], ['equal', false]);
  });

  it('for files is no property, so a subclass may have one of that name', () => {
    const chart = Object.assign(chartOf({ input: CSV }), { palette: 'warm' });
    chart.state.update(['palette']);
    assert.equal(chart.state.error, undefined);
  });

  it('yields to a view’s own key, and wins over what a reader inferred until it is taken away', () => {
    const formatOf = (chart) => chart.state.layout.axis.format;
    assert.equal(formatOf(chartOf({ input: inputOf({ A: [1] }, { format: 'd' }), format: '.1f' })), 'd');
    const chart = chartOf({ input: 'item,value\nA,$5', format: '.1f' });
    assert.equal(formatOf(chart), '.1f');
    assert.equal(formatOf(chart.update({ format: undefined })), '$,');
    const turnedOff = inputOf({ A: [1, 2] }, { mode: null });
    assert.equal(toSVG(turnedOff, { mode: 'stack' }), toSVG(turnedOff));
  });
});

describe('an error', () => {
  it('leaves the last drawing, is told once, and goes when it is mended', () => {
    const chart = chartOf({ input: TWO_VIEWS });
    const { layout } = chart.state;
    const [event, ...more] = chart.update({ input: '{' }).takeEvents();
    assert.deepEqual([event.type, event.path, more], ['error', 'line 1, column 2', []]);
    assert.equal(chart.state.layout, layout);
    assert.deepEqual(chart.update({ width: 400 }).takeTypes(), []);
    assert.deepEqual(chart.update({ input: '{' }).takeTypes(), ['error']);
    assert.deepEqual([chart.update({ input: CSV }).takeTypes(), chart.state.error], [['load'], undefined]);
  });

  it('in new data lets the old data answer the pickers, under its old options', () => {
    const chart = chartOf({ input: TWO_VIEWS }).update({ input: inputOf({ A: ['x'] }), mode: 'stack' });
    chart.update({ linearIndex: 1 });
    assert.deepEqual(feetOf(chart), ['A 2 2', 'A 50 50']);
    assert.ok(chart.state.error && !chart.takeTypes().includes('load'));
  });

  it('of the earliest stage shows, and then the next', () => {
    const chart = chartOf({ input: TWO_VIEWS });
    chart.state.intake.finishLoading({ kind: 'error', error: new Error('offline') });
    chart.update({ linearIndex: 7, zoom: [1] }).update({ dispersion: 9 });
    const mends = [{ dispersion: 0 }, { input: TWO_VIEWS }, { linearIndex: 0 }, { zoom: null }];
    const shown = mends.map((mend) => {
      const { message } = chart.state.error;
      chart.update(mend);
      return message.split(':')[0];
    });
    assert.deepEqual(
      [shown, chart.state.error],
      [['dispersion', 'Error', 'linear-index', 'zoom'], undefined],
    );
  });

  it('in an option keeps its last good value, and holds new data back until it is mended', () => {
    const chart = chartOf({ input: TWO_VIEWS, gMode: 'stack' }).update({ gMode: 'justfy', input: CSV });
    assert.deepEqual(
      [chart.state.options.gMode, feetOf(chart)[0], chart.takeTypes()],
      ['stack', 'A 1 1', ['error']],
    );
    chart.update({ gMode: 'justify' });
    assert.deepEqual([feetOf(chart)[0], chart.takeTypes()], ['minor 2 2', ['load']]);
  });

  it('in one option stays when another is mended', () => {
    const chart = chartOf({ input: CSV, width: -1, theme: 'dark' });
    assert.equal(chart.update({ width: 500 }).state.error.path, 'theme');
  });

  it('in a format that does not suit the scale goes with that format', () => {
    const chart = chartOf({ input: CSV }).update({ format: '%Y' });
    assert.equal(chart.state.error.path, 'linear[0].format');
    assert.equal(chart.update({ format: undefined }).state.error, undefined);
  });

  it('while drawing or exporting stays until a property changes', () => {
    for (const stage of ['draw', 'export']) {
      const chart = chartOf({ input: CSV });
      for (const text of ['first', 'second']) chart.state.fail(stage, new TypeError(text));
      assert.deepEqual(
        [chart.update().takeTypes(), chart.state.error.message],
        [['error'], 'TypeError: first'],
      );
      assert.equal(chart.update({ width: 400 }).state.error, undefined);
    }
  });
});

describe('the view', () => {
  it('that a reader chooses is set on the host, and its event names the source', () => {
    const chart = chartOf({ input: TWO_VIEWS });
    chart.state.showView('linear', 1, 'keyboard');
    assert.equal(chart.linearIndex, 1);
    const change = { type: 'change', scale: 'linear', ordinal: 0 };
    assert.deepEqual(chart.update().takeEvents(), [{ ...change, linear: 1, source: 'keyboard' }]);
    assert.deepEqual(chart.update({ linearIndex: 0 }).takeEvents(), [
      { ...change, linear: 0, source: 'api' },
    ]);
  });

  it('that new data lacks gives way if the reader chose it, and is an error if the page did', () => {
    const chosen = chartOf({ input: TWO_VIEWS });
    chosen.state.showView('linear', 1, 'pointer');
    chosen.update().update({ input: TWO_VIEWS });
    assert.equal(chosen.linearIndex, 1);
    chosen.update({ input: CSV });
    assert.deepEqual([chosen.linearIndex, chosen.state.error], [0, undefined]);
    assert.equal(
      chartOf({ input: TWO_VIEWS, linearIndex: 1 }).update({ input: CSV }).state.error.path,
      'linear-index',
    );
  });
});

describe('the zoom', () => {
  it('is told as ascending numbers, once', () => {
    const chart = chartOf({ input: TWO_VIEWS }).update({ zoom: ['60', 20] });
    assert.deepEqual(chart.takeEvents(), [
      { type: 'zoom', ordinal: 0, linear: 0, source: 'api', zoom: [20, 60] },
    ]);
    assert.deepEqual(chart.update({ zoom: [20, 60] }).takeTypes(), []);
  });

  const CHANGES = [
    ['stays for another view with the same domain', { linearIndex: 1 }, [20, 60]],
    ['goes for a view with another domain', { linearIndex: 2 }, null],
    ['stays for new data that it overlaps', { input: views([50, 300]) }, [20, 60]],
    ['goes for new data beside it', { input: views([60, 300]) }, null],
    ['goes for another scale', { scale: 'symlog' }, null],
    ['stays when it is set with the change', { linearIndex: 2, zoom: [1, 2] }, [1, 2]],
  ];
  for (const [name, change, zoom] of CHANGES) {
    it(name, () => {
      const chart = chartOf({ input: views([0, 100], [0, 100], [0, 200]), zoom: [20, 60] }).update(change);
      assert.deepEqual([chart.state.zoom, chart.zoom], [zoom, zoom]);
    });
  }

  it('of another chart in the group is taken once, unless a log axis cannot show it', () => {
    const chart = chartOf({ input: inputOf({ A: [1, 100] }, { scale: 'log' }) });
    const passedOn = [];
    chart.state.signals.on('zoomed', (zoom, { source }) => passedOn.push([zoom, source]));
    for (const zoom of [
      [0, 50],
      [5, 50],
      [5, 50],
    ]) {
      chart.state.followZoom(zoom, { source: 'pointer' });
      chart.update();
    }
    assert.deepEqual([passedOn, chart.state.error], [[[[5, 50], 'pointer']], undefined]);
  });
});

describe('the selection', () => {
  it('set together with a bad dispersion is drawn, with its event, once that is mended', () => {
    for (const chart of [chartOf({ input: TWO_VIEWS }), new StandIn()]) {
      chart.update({ input: TWO_VIEWS, selection: [{ item: 'A', index: 1 }], dispersion: 5 });
      chart.update({ dispersion: 0.02 });
      assert.deepEqual([...chart.state.mask.ribbons], [0, 1]);
      const told = chart.takeEvents().filter(({ type }) => type === 'select');
      assert.deepEqual(
        told.map(({ selection }) => selection),
        [[{ item: 'A', index: 1 }]],
      );
    }
  });

  it('follows the user’s index through a sort, and is told only when it differs', () => {
    const chart = chartOf({ input: TWO_VIEWS, selection: [{ item: 'A', index: 0 }] });
    chart.update({ sort: '<', selection: [{ item: 'A', index: 0 }] });
    assert.deepEqual([[...chart.state.mask.ribbons], chart.takeTypes()], [[0, 1], []]);
  });

  it('is toggled by the user’s index, alone or beside the rest', () => {
    const chart = chartOf({ input: TWO_VIEWS, sort: '<' });
    const toggle = (position, add) => {
      chart.state.toggleSelected({ kind: 'ribbon', item: 0, position }, add, 'pointer');
      return chart.update().selection.map(({ index }) => index);
    };
    assert.deepEqual(
      [
        toggle(0, false),
        toggle(1, true),
        toggle(0, true),
        toggle(0, true),
        toggle(1, false),
        toggle(1, false),
      ],
      [[1], [1, 0], [0], [0, 1], [0], []],
    );
    chart.update({ selectable: false });
    assert.deepEqual(toggle(0, false), []);
  });

  it('is not changed by a listener that edits its event', () => {
    const chart = chartOf({ input: TWO_VIEWS }).update({ selection: [{ item: 'A', index: 1 }] });
    chart.takeEvents()[0].selection[0].index = 0;
    assert.deepEqual([...chart.update({ linearIndex: 1 }).state.mask.ribbons], [0, 1]);
  });

  it('dims nothing when none of it is on show', () => {
    assert.equal(
      chartOf({ input: TWO_VIEWS, selection: [{ item: 'Z' }, { item: 'A', index: 9 }] }).state.mask,
      undefined,
    );
  });
});
