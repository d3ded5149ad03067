// The quick and the stepped ways for large charts, held against plain ones.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { finish } from '../../dist/data/work.js';
import { FINE } from '../../dist/draw/dense/crowds.js';
import { mergeShapes } from '../../dist/draw/dense/merge.js';
import { paint } from '../../dist/draw/dense/paint.js';
import { poseOf } from '../../dist/draw/pose.js';
import { rehearse } from '../../dist/draw/rehearse.js';
import { withHairlines } from '../../dist/draw/shapes.js';
import { readContent } from '../../dist/formats/read.js';
import { layOutInSteps, layoutOf } from '../../dist/layout/layout.js';
import { createSortSpace, sortByNumber } from '../../dist/layout/number-sort.js';
import { readOptions } from '../../dist/options/index.js';
import { crossing, crossingInLanes, logFile } from '../workloads.js';
import { SEEDED } from './arbitrary.js';
import { chartOf } from './stand-in.js';

const optionsOf = (given) => readOptions(given, 'toSVG');
const read = (content) => readContent(content, optionsOf({}));
const plain = ({ items, domain, ribbons }) => ({ items, domain, ribbons: [...ribbons] });

it('the sort by number is the stable one, for keys of any spread', () => {
  const key = fc.oneof(
    fc.double({ min: -1e200, max: 1e200, noNaN: true }),
    fc.integer({ min: -3, max: 3 }),
    fc.nat(1000).map((step) => 1 + step * Number.EPSILON),
  );
  const property = fc.property(fc.array(key, { maxLength: 400, size: 'max' }), (keys) => {
    const space = createSortSpace(keys.length);
    space.keys.set(keys);
    finish(sortByNumber(space, keys.length));
    assert.deepEqual(
      [...space.order],
      [...keys.keys()].sort((a, b) => keys[a] - keys[b]),
    );
  });
  fc.assert(property, SEEDED);
});

describe('a layout in steps', () => {
  const text = logFile(6000);

  it('groups and sorts a file’s rows, and leaves its dataset as it was', () => {
    const rows = text
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split(','));
    const byItem = rows.toSorted(([a], [b]) => a.localeCompare(b));
    for (const given of [rows, byItem]) {
      const items = [...new Set(given.map(([item]) => item))];
      const data = read(['item,start,end,name', ...given].join('\n'));
      const before = structuredClone(data.dataset.columns);
      const { ribbons } = layoutOf(data, optionsOf({ lanes: true }));
      assert.deepEqual(
        Array.from(ribbons, ({ item, from, to, name }) => [item, `${from}`, `${to}`, name]),
        given.toSorted((a, b) => items.indexOf(a[0]) - items.indexOf(b[0]) || a[1] - b[1]),
      );
      assert.deepEqual(data.dataset.columns, before);
    }
  });

  it('is the same when other layouts of its data are made, or given up, between its steps', () => {
    const options = optionsOf({ lanes: true, weight: 'length' });
    const data = read(text);
    const work = layOutInSteps(data, options);
    const givenUp = layOutInSteps(data, optionsOf({ sort: '<' }));
    let steps = 0;
    let step = work.next();
    for (; !step.done; step = work.next(), steps++) {
      if (steps < 150) givenUp.next();
      if (steps % 100 === 0) layoutOf(data, optionsOf({ sort: '|>|' }));
    }
    assert.ok(steps > 200, `${steps} steps`);
    assert.deepEqual(plain(step.value), plain(layoutOf(read(text), options)));
  });

  it('is the same after other layouts as it is at first', () => {
    const anyOptions = fc.record(
      {
        hide: fc.subarray(['item 2', 'item 20', 'service 3']),
        lanes: fc.constant(true),
        sort: fc.constantFrom('<', 's>'),
        linearIndex: fc.constant(0),
        mode: fc.constant('stack'),
        itemOrder: fc.constant('total'),
        colors: fc.constant('item 1 = red; service 1 = red'),
      },
      { requiredKeys: ['hide'] },
    );
    const anyContent = fc.constantFrom(logFile(100), crossingInLanes(100));
    const property = fc.property(anyContent, anyOptions, anyOptions, (content, first, second) => {
      const data = read(content);
      for (const given of [first, { ...first, hide: second.hide }, second, { ...second, hide: [] }]) {
        const options = optionsOf(given);
        assert.deepEqual(plain(layoutOf(data, options)), plain(layoutOf(read(content), options)));
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 60 });
  });
});

describe('a drawing in slices', () => {
  const sketched = (input) => {
    const { state } = chartOf({ input });
    const { layout, display } = state;
    const { settings } = display;
    display.clear();
    const headFor = (zoom, more) => display.headFor(layout, zoom, settings, { mayAnimate: false, ...more });
    const motion = headFor(null, { inSlices: true });
    state.drawn(motion.preview);
    return { display, motion, headFor };
  };
  const shapesOf = ({ ribbons, lanes }) => [ribbons, lanes.bins];

  it('starts with a preview, and ends in the pose that is made at once', () => {
    const { display, motion } = sketched(crossingInLanes(20_000));
    assert.deepEqual([motion.kind, motion.preview.ribbons.ids.length < 2000], ['sketch', true]);
    finish(rehearse(motion.preview.chart.layout, display.settings));
    assert.ok([...display.makeRest()].length > 100);
    assert.deepEqual(shapesOf(display.rest), shapesOf(poseOf(motion.preview.chart, null)));
  });

  it('gives the whole pose to whoever asks half way', () => {
    const { display, motion } = sketched(crossing(20_000));
    const work = display.makeRest();
    for (let step = 0; step < 30; step++) work.next();
    assert.deepEqual(shapesOf(display.rest), shapesOf(poseOf(motion.preview.chart, null)));
    assert.equal(work.next().done, true);
  });

  it('starts anew, in slices, for a newer goal, and is a cut again once it is drawn', () => {
    const { display, motion, headFor } = sketched(crossing(20_000));
    const work = display.makeRest();
    for (let step = 0; step < 30; step++) work.next();
    assert.equal(headFor([20, 60]).kind, 'sketch');
    assert.deepEqual(shapesOf(display.rest), shapesOf(poseOf(motion.preview.chart, [20, 60])));
    display.pose = display.rest;
    assert.equal(headFor(null).kind, 'cut');
  });
});

describe('crowds', () => {
  function paintBothWays(input) {
    const { ribbons, frame } = chartOf({ input, gui: false, width: 240, height: 160 }).state.pose;
    const [width, height] = [frame.width, frame.height].map(Math.ceil);
    const merged = finish(mergeShapes(ribbons, 1, frame.width, FINE));
    const [gathered, exact] = [merged, { ...ribbons, edges: withHairlines(ribbons) }].map((shapes) => {
      const picture = { width, height, data: new Uint8ClampedArray(width * height * 4) };
      finish(paint(picture, shapes, 1, 0.8));
      return picture.data;
    });
    return { gathered, exact, count: merged.colors.length };
  }
  const onWhite = (data, at) => 255 + ((data[at] - 255) * data[at | 3]) / 255;

  for (const [name, input] of Object.entries({ points: crossing(60_000, 4), ranges: logFile(60_000) })) {
    it(`of ${name} are a fifth as many as their ribbons, and look as those do, within 2 in 255`, () => {
      const { gathered, exact, count } = paintBothWays(input);
      const sum = exact.reduce(
        (all, _, at) => (at % 4 === 3 ? all : all + Math.abs(onWhite(gathered, at) - onWhite(exact, at))),
        0,
      );
      assert.ok(count < 12_000, `${count} shapes`);
      assert.ok(sum / (exact.length * 0.75) < 2, `${sum / (exact.length * 0.75)}`);
    });
  }

  it('leave an outlier as it is', () => {
    const input = crossing(60_000, 1);
    input.linear[0].domain = [0, 400];
    input.linear[0].categories['item 1'].intervals[59_000] = 390;
    const { gathered, exact } = paintBothWays(input);
    // The right end of the lowest row.
    assert.ok(exact.slice(-160).some(Boolean));
    assert.deepEqual(gathered.slice(-160), exact.slice(-160));
  });
});
