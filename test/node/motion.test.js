import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isPainted, pictureOf } from '../../dist/draw/dense/pictures.js';
import { morph } from '../../dist/draw/morph.js';
import { crossing, sequence } from '../workloads.js';
import { inputOf } from './arbitrary.js';
import { chartOf, poseOf } from './stand-in.js';

const small = (more) => chartOf({ input: crossing(40), ...more });

describe('the next motion', () => {
  const CASES = [
    ['a morph for another view', { linearIndex: 1 }, 'morph'],
    ['a morph for new data', { input: crossing(60) }, 'morph'],
    ['a glide for a zoom', { zoom: [20, 60] }, 'glide'],
    ['a cut for a new size, even with another view', { width: 400, linearIndex: 1 }, 'cut'],
    ['a cut for another look', { dispersion: 0 }, 'cut'],
    ['a cut for a view under reduced motion', { mayAnimate: false, linearIndex: 1 }, 'cut'],
    ['a cut for a zoom under reduced motion', { mayAnimate: false, zoom: [20, 60] }, 'cut'],
    ['none for a selection', { selection: [{ item: 'item 1' }] }, undefined],
  ];
  for (const [name, change, kind] of CASES) {
    it(`is ${name}`, () => assert.equal(small().update(change).motion?.kind, kind));
  }

  it('is a cut for new data every 250 ms at 3,000 ribbons, and a morph again after a pause', (context) => {
    let now = 0;
    context.mock.method(performance, 'now', () => now);
    const chart = chartOf({ input: crossing(3000) });
    const motionAfter = (pause) => {
      now += pause;
      return chart.update({ input: crossing(3000) }).motion.kind;
    };
    assert.equal(motionAfter(250), 'morph', 'one change is no stream yet');
    assert.deepEqual([250, 250, 250, 250, 250, 2000].map(motionAfter), [...Array(5).fill('cut'), 'morph']);
  });

  it('is a cut for the first drawing', () => assert.equal(small().motion.kind, 'cut'));

  it('follows a gesture at once, and glides again after it', () => {
    const chart = small();
    chart.state.zoomTo([20, 60], { source: 'pointer', duringGesture: true });
    assert.equal(chart.update().motion.kind, 'follow');
    assert.equal(chart.update({ zoom: null }).motion.kind, 'glide');
  });

  it('keeps a dense chart’s picture while it is resized', () => {
    const chart = chartOf({ input: crossing(3000), width: 200, height: 100, gui: false });
    const picture = pictureOf(chart.state.pose, chart.state.pose.ribbons);
    const { kind, preview } = chart.update({ width: 220 }).motion;
    assert.deepEqual([kind, isPainted(preview.ribbons)], ['follow', true]);
    assert.equal(pictureOf(preview, preview.ribbons), picture);
  });

  it('glides from the zoom on screen to the new one', () => {
    const { poseAt } = small({ zoom: [20, 60] }).update({ zoom: null }).motion;
    assert.deepEqual([0, 0.5, 1].map((t) => poseAt(t).zoom).flat(), [20, 60, 10, 80, 0, 100]);
  });

  it('moves a dense chart as a coarse preview that covers the same ground', () => {
    const chart = chartOf({ input: sequence(100_000) }).update({ linearIndex: 1 });
    const { edges, ids } = chart.motion.preview.ribbons;
    const { width } = chart.state.pose.frame;
    assert.ok(ids.length > 300 && ids.length < 1200, `${ids.length} shapes`);
    assert.deepEqual([edges[0], edges.at(-3), edges[2], edges.at(-1)], [0, width, 0, width / 2]);
  });
});

describe('a morph', () => {
  const poseWith = (intervals, names) =>
    poseOf(inputOf({ A: { intervals, names } }, { domain: [0, 100] }), { dispersion: 0 });
  /** Each ribbon's foot in axis units, and its alpha. */
  const feetAt = (from, to, t) => {
    const { ribbons, frame } = morph(from, to)(t);
    const foot = (shape) => Math.round((ribbons.edges[shape * 4 + 2] / frame.width) * 100);
    return Array.from(ribbons.colors, (color, shape) => [foot(shape), color >>> 24]).flat();
  };

  it('moves a ribbon to its namesake', () => {
    assert.deepEqual(
      feetAt(poseWith([0, 40], ['a', 'b']), poseWith([80, 20], ['b', 'a']), 0.5),
      [60, 255, 10, 255],
    );
  });

  it('moves a ribbon without one to the same index', () => {
    assert.deepEqual(
      feetAt(poseWith([0, 40], ['a', 'b']), poseWith([80, 20], ['c', 'd']), 0.5),
      [40, 255, 30, 255],
    );
  });

  it('fades out what has no partner, behind the rest, and fades in what is new', () => {
    const [one, two] = [poseWith([10]), poseWith([10, 90])];
    assert.deepEqual(feetAt(two, one, 0.75), [90, 64, 10, 255]);
    assert.deepEqual(feetAt(one, two, 0.75), [10, 255, 90, 191]);
  });

  it('slides the axis', () => {
    const [from, to] = [100, 200].map((end) => poseOf(inputOf({ A: [1] }, { domain: [0, end] })));
    assert.deepEqual(morph(from, to)(0.25).domain, [0, 125]);
  });
});
