import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { nameTarget } from '../../dist/layout/target.js';
import { walk, zoomByKey } from '../../dist/state/keys.js';
import { inputOf } from './arbitrary.js';
import { poseOf } from './stand-in.js';

const INPUT = inputOf({ A: [10, 30], B: [], C: [50, 70, 90] }, { domain: [0, 100] });

/** Where each key in turn leads, such as "A" or "A1". */
function trail(pose, keys, { pickable = true, from } = {}) {
  let target = from;
  const places = keys.split(' ').map((key) => {
    target = walk(pose, target, /^(Left|Right|Up|Down)$/.test(key) ? `Arrow${key}` : key, pickable);
    const { item, index = '' } = nameTarget(pose.chart.layout, target);
    return item + index;
  });
  return places.join(' ');
}

describe('the arrow keys', () => {
  const pose = poseOf(INPUT);

  it('walk along the items, and stop at their ends', () => {
    assert.equal(trail(pose, 'Right Left Right Up PageDown Right Home'), 'A A B B C C A');
    assert.equal(trail(pose, 'End'), 'C');
  });

  it('go down into an item’s ribbons, on into the next item’s, and up to the item', () => {
    assert.equal(trail(pose, 'Right Down Right Right Down End Up'), 'A A0 A1 C0 C1 C2 C');
  });

  it('stay on an item that has no ribbons', () => assert.equal(trail(pose, 'Right Right Down'), 'A B B'));

  it('reach only ribbons when items cannot be picked', () => {
    assert.equal(trail(pose, 'Right Right Up', { pickable: false }), 'A0 A1 A0');
  });

  it('skip nothing from a ribbon that a zoom has left out', () => {
    const from = { kind: 'ribbon', item: 0, position: 0 };
    assert.equal(
      trail(poseOf(INPUT, { zoom: [20, 80] }), 'Right Right Right Right', { from }),
      'A1 C0 C1 C1',
    );
  });
});

describe('the zoom keys', () => {
  const zoomed = poseOf(INPUT, { zoom: [20, 60] });
  const rounded = (zoom) => zoom.map(Math.round);

  it('zoom around the active ribbon, or else the middle', () => {
    assert.deepEqual(rounded(zoomByKey(zoomed, undefined, '+')), [30, 50]);
    assert.deepEqual(rounded(zoomByKey(zoomed, { kind: 'ribbon', item: 0, position: 1 }, '=')), [25, 45]);
    assert.deepEqual(rounded(zoomByKey(zoomed, undefined, '-')), [0, 80]);
    assert.equal(zoomByKey(zoomed, undefined, '0'), null);
  });

  it('pan by a quarter with Shift', () => {
    assert.deepEqual(rounded(zoomByKey(zoomed, undefined, 'ArrowLeft', true)), [10, 50]);
    assert.deepEqual(rounded(zoomByKey(zoomed, undefined, 'ArrowRight', true)), [30, 70]);
    assert.equal(zoomByKey(zoomed, undefined, 'ArrowRight', false), undefined);
  });
});
