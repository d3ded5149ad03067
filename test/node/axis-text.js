// What the tests of numbers and of times both ask of a chart.
import assert from 'node:assert/strict';
import { layout } from 'lexicon-rainbow/layout';
import { describeTarget } from '../../dist/draw/text/summary.js';
import { findTicks } from '../../dist/draw/text/ticks.js';
import { WORDS } from '../../dist/options/words.js';
import { inputOf } from './arbitrary.js';
import { poseOf } from './stand-in.js';

/** The ticks of one item's intervals, which never overlap. */
export function ticksOf(intervals, view, properties) {
  const ticks = findTicks(poseOf(inputOf({ A: intervals }, view), properties));
  for (const [before, tick] of ticks.slice(1).entries()) {
    assert.ok(tick.centre - tick.width / 2 > ticks[before].centre + ticks[before].width / 2, tick.label);
  }
  return ticks;
}

export function labelsOf(...given) {
  return ticksOf(...given).map(({ label }) => label);
}

/** The last line of a ribbon's tooltip. */
export function ribbonText(interval, view, words) {
  const target = { kind: 'ribbon', item: 0, position: 0 };
  return describeTarget(layout(inputOf({ A: [interval] }, view)), target, { ...WORDS, ...words })[2];
}

/** The last line of the last item's tooltip. */
export function itemText(items, view) {
  const target = { kind: 'item', item: Object.keys(items).length - 1 };
  return describeTarget(layout(inputOf(items, view)), target, WORDS)[2];
}
