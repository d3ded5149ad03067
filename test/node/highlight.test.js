// What hovering and focusing draw.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { paintInSteps } from '../../dist/draw/dense/pictures.js';
import { awaitsPicture, drawHighlight, shapesOfTarget } from '../../dist/draw/marks/highlight.js';
import { drawRibbons } from '../../dist/draw/marks/ribbons.js';
import { drawTabs } from '../../dist/draw/marks/tabs.js';
import { crossing } from '../workloads.js';
import { inputOf } from './arbitrary.js';
import { poseOf } from './stand-in.js';

const flatten = (nodes) =>
  nodes.flatMap((node) => [node, ...(Array.isArray(node.content) ? flatten(node.content) : [])]);
const partsIn = (nodes, name) =>
  flatten(nodes)
    .map(({ attributes }) => attributes)
    .filter(({ part }) => part === name);
const pathsOf = (pose) => partsIn([drawRibbons(pose)], 'ribbon').map(({ d }) => d);

function highlight(pose, target, more) {
  return drawHighlight(pose, {
    target,
    shapes: shapesOfTarget(pose, target),
    outlined: true,
    focused: false,
    ...more,
  });
}

const ITEM = { kind: 'item', item: 0 };
const INPUT = inputOf({ A: [10, 30, 50], B: [70] }, { domain: [0, 100] }, { mode: 'stackEqual' });

describe('an active ribbon', () => {
  it('is drawn again, alone and where it is', () => {
    const pose = poseOf(INPUT);
    const found = partsIn(highlight(pose, { kind: 'ribbon', item: 0, position: 1 }), 'highlight');
    assert.deepEqual(
      found.map(({ d }) => d),
      [pathsOf(pose)[1]],
    );
  });

  it('is not drawn when a zoom has left it out', () => {
    assert.deepEqual(
      highlight(poseOf(INPUT, { zoom: [20, 80] }), { kind: 'ribbon', item: 0, position: 0 }),
      [],
    );
  });
});

describe('a picked item', () => {
  const pose = poseOf(INPUT);

  it('has its tab lifted, and no other', () => {
    const topOf = ({ d }) => Number(/V([\d.]+)/.exec(d)[1]);
    const [atRest, lifted] = [undefined, 0].map((picked) =>
      partsIn([drawTabs(pose, undefined, picked)], 'item').map(topOf),
    );
    assert.ok(lifted[0] < atRest[0] - 4, `${lifted} against ${atRest}`);
    assert.equal(lifted[1], atRest[1]);
  });

  it('has outlines around its own ribbons, unless they are turned off', () => {
    assert.equal(partsIn(highlight(pose, ITEM), 'outline')[0].d, pathsOf(pose).slice(0, 3).join(''));
    assert.deepEqual(partsIn(highlight(pose, ITEM, { outlined: false }), 'outline'), []);
  });

  it('is outlined in the last of its colours, or else in a darker shade of its own', () => {
    const strokeOf = (A) =>
      partsIn(highlight(poseOf(inputOf({ A: [1] }, {}, { colors: { A } })), ITEM), 'outline')[0].stroke;
    assert.deepEqual([['red', 'lime', 'blue'], 'red'].map(strokeOf), ['rgb(0,0,255)', 'rgb(153,0,0)']);
  });

  it('has a ring when the keyboard is on it', () => {
    const rings = [false, true].map((focused) => partsIn(highlight(pose, ITEM, { focused }), 'focus').length);
    assert.deepEqual(rings, [0, 1]);
  });

  it('with many ribbons has one outline around each cluster of feet', () => {
    const cluster = (start) => Array.from({ length: 40 }, (_, at) => [start + at / 2, start + at / 2 + 1]);
    const many = poseOf(inputOf({ A: [...cluster(10), ...cluster(60)], B: [1] }, { domain: [0, 100] }));
    const feet = partsIn(highlight(many, ITEM), 'outline')[0].d.matchAll(/([\d.]+),[\d.]+L([\d.]+)/g);
    const inUnits = (x) => Math.round((x / many.frame.width) * 200) / 2;
    assert.deepEqual(
      Array.from(feet, ([, right, left]) => [left, right].map(inUnits)).flat(),
      [10, 30.5, 60, 80.5],
    );
  });

  it('that is dense has its outline at once, and its picture when that is painted', () => {
    const dense = poseOf(crossing(3000, 2), { width: 200, height: 100 });
    const target = { target: ITEM, shapes: shapesOfTarget(dense, ITEM), outlined: true };
    const look = () => {
      const nodes = flatten(drawHighlight(dense, target));
      return [
        awaitsPicture(dense, target.shapes),
        nodes.some(({ picture }) => picture),
        partsIn(nodes, 'outline').length > 0,
      ];
    };
    assert.deepEqual(look(), [true, false, true]);
    Array.from(paintInSteps(dense, target.shapes));
    assert.deepEqual(look(), [false, true, true]);
  });
});
