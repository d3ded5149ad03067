// What a pointer finds, and what its gestures do.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { layout } from 'lexicon-rainbow/layout';
import { MOUSE_SLOP, pointIn, targetAt } from '../../dist/draw/locate.js';
import { scaleOf } from '../../dist/draw/pose.js';
import { blend, hitShape, spanAt } from '../../dist/layout/hit.js';
import { selectSpan, union } from '../../dist/layout/selection.js';
import { equalSlots } from '../../dist/layout/slots.js';
import { zoomBy, zoomTo } from '../../dist/layout/zoom.js';
import { DEFAULT_OPTIONS } from '../../dist/options/index.js';
import { ClickThrough } from '../../dist/state/click-through.js';
import { Gesture, gestureKindAt } from '../../dist/state/gesture.js';
import { crossing } from '../workloads.js';
import { inputOf, SEEDED } from './arbitrary.js';
import { poseOf, project } from './stand-in.js';

const share = fc.double({ min: 0, max: 1, noNaN: true });
const HUNDRED = { domain: [0, 100] };
const rounded = (zoom) => zoom && zoom.map((end) => Math.round(end * 1e6) / 1e6 + 0);

describe('a near miss', () => {
  it('takes the nearest ribbon, wherever that stands in the order', () => {
    const pose = poseOf(inputOf({ A: [50.3, 50, 50.6] }, HUNDRED), { dispersion: 0 });
    const near = (value) => {
      const point = { x: scaleOf(pose)(value), y: pose.frame.y + pose.frame.height };
      return targetAt(pose, point, MOUSE_SLOP)?.position;
    };
    assert.deepEqual([49.9, 50.1, 50.2, 50.4, 50.5, 51, 52].map(near), [1, 1, 0, 0, 2, 2, undefined]);
  });

  it('agrees with brute force', () => {
    const laidOut = layout(crossing(300));
    const shapes = project(laidOut, {
      width: 2000,
      spread: 0,
      zoom: null,
      slots: equalSlots(laidOut.items.length),
    });
    const agrees = (across, depth) => {
      const [x, w] = [across * 2000, blend(0.9 + depth / 10)];
      const gaps = Array.from(shapes.ids, (_, shape) => {
        const [left, right] = spanAt(shapes.edges, shape, w);
        return Math.max(0, left - x, x - right);
      });
      const least = Math.min(...gaps);
      assert.equal(hitShape(shapes, x, w, 10), least <= 10 ? gaps.lastIndexOf(least) : -1);
    };
    const evenly = fc.integer({ min: 0, max: 9999 }).map((step) => step / 9999);
    fc.assert(fc.property(evenly, evenly, agrees), SEEDED);
  });
});

describe('a target', () => {
  const pose = poseOf(inputOf({ A: [[0, 100]], B: [[40, 60]] }, HUNDRED), { theme: 'classic' });

  it('is found again at its own point, also when another covers a part of it', () => {
    for (const target of [
      { kind: 'item', item: 1 },
      { kind: 'ribbon', item: 0, position: 0 },
      { kind: 'ribbon', item: 1, position: 1 },
    ]) {
      assert.deepEqual(targetAt(pose, pointIn(pose, target), 0), target);
    }
  });

  it('is a tab up to its top, which is higher when it is lifted, and nothing outside the plot', () => {
    const { x, y, tab, width, height } = pose.frame;
    const above = { x: x + 5, y: y - tab - 2 };
    assert.deepEqual(
      [targetAt(pose, above, 0), targetAt(pose, above, 0, 0)],
      [undefined, { kind: 'item', item: 0 }],
    );
    assert.equal(targetAt(pose, { x: x + 5, y: y + height + 1 }, 9), undefined);
    assert.equal(targetAt(pose, { x: x + width + 1, y: y + height }, 9), undefined);
  });

  it('is the item under the pointer, also when many share a tab', () => {
    const many = poseOf(crossing(1000, 1000));
    const itemAt = (across) =>
      targetAt(many, { x: many.frame.x + across * many.frame.width, y: many.frame.y - 1 }, 0).item;
    assert.deepEqual([0, 0.6548, 1].map(itemAt), [0, 654, 999]);
  });

  it('is never a ribbon that is fading out, but the one beneath or beside it', () => {
    const shapes = { ids: Int32Array.of(-1, 0), edges: Float32Array.of(0, 10, 0, 10, 11, 20, 11, 20) };
    assert.equal(hitShape(shapes, 9.5, 0.5, 2), 1);
  });

  it('that another hides exactly is reached by a further click', () => {
    const twins = poseOf(inputOf({ A: [5, 5, 5] }, HUNDRED));
    const topmost = { kind: 'ribbon', item: 0, position: 2 };
    const clicks = new ClickThrough();
    let selection = [];
    const reached = Array.from({ length: 3 }, () => {
      const { position } = clicks.click(twins, clicks.resolve(twins, topmost), selection);
      selection = [{ item: 'A', index: position }];
      return position;
    });
    assert.deepEqual(reached, [2, 1, 0]);
    clicks.resolve(twins, undefined);
    assert.equal(clicks.resolve(twins, topmost), topmost);
  });
});

describe('a gesture', () => {
  const shown = layout(inputOf({ A: [1] }, HUNDRED));
  const frame = { lanes: 0, x: 100, y: 30, width: 500, height: 150 };
  const drag = (kind, zoom, from, to) => {
    const gesture = new Gesture(kind, new Map([[1, from]]), zoom);
    gesture.move(1, to);
    return gesture;
  };

  it('zooms in the plot, selects with Shift, and pans on a zoomed axis, as far as options allow', () => {
    const kind = (y, more, options) =>
      gestureKindAt(
        { x: 200, y },
        frame,
        { ...DEFAULT_OPTIONS, ...options },
        { zoomed: false, shiftKey: false, ...more },
      );
    assert.deepEqual(
      [kind(20), kind(99), kind(99, { shiftKey: true }), kind(190), kind(190, { zoomed: true })],
      ['none', 'zoom', 'select', 'none', 'pan'],
    );
    assert.equal(kind(99, { shiftKey: true }, { selectable: false }), 'zoom');
    for (const y of [99, 190]) assert.equal(kind(y, { zoomed: true }, { zoomable: false }), 'none');
  });

  it('is a drag after a few pixels, and stays one', () => {
    assert.equal(drag('zoom', null, 200, 205).dragging, false);
    const gesture = drag('zoom', null, 200, 190);
    gesture.move(1, 201);
    assert.deepEqual([gesture.dragging, gesture.brushed(frame)], [true, undefined]);
  });

  it('brushes in either direction, up to the plot’s edge', () => {
    assert.deepEqual(drag('zoom', null, 350, 0).brushed(frame), [0, 0.5]);
  });

  it('pans with the pointer, and stops at the ends of the domain', () => {
    const pan = (to) => rounded(drag('pan', [20, 60], 350, to).zoom(shown, frame));
    assert.deepEqual([pan(225), pan(2000), pan(-2000)].flat(), [30, 70, 0, 40, 60, 100]);
  });

  it('pinches so that each finger keeps its value', () => {
    const pinch = drag('zoom', null, 290, 300).withFinger(2, 400, null);
    pinch.move(1, 200);
    assert.deepEqual(rounded(pinch.zoom(shown, frame)), [30, 80]);
  });
});

describe('zooming', () => {
  it('never leaves the domain, on any scale and in either direction', () => {
    const view = fc.record({
      scale: fc.constantFrom('linear', 'log', 'symlog'),
      domain: fc.constantFrom([1, 1000], [1000, 1]),
    });
    const stays = (keys, start, size) => {
      const from = start * 20 - 10;
      const zoom = zoomTo(layout(inputOf({ A: [1] }, keys)), [10, 100], [from, from + 0.1 + size]);
      if (zoom) assert.ok(zoom[0] > 1 - 1e-9 && zoom[0] < zoom[1] && zoom[1] < 1000 + 1e-9, `${zoom}`);
    };
    fc.assert(fc.property(view, share, share, stays), SEEDED);
  });

  it('keeps the place that it is around, and ends when all is on show', () => {
    const shown = layout(inputOf({ A: [1] }, HUNDRED));
    assert.deepEqual(rounded(zoomBy(shown, null, 0.5, 0.2)), [10, 60]);
    assert.equal(zoomBy(shown, [10, 60], 2, 0.5), null);
  });

  it('keeps the direction of a reversed axis', () => {
    assert.deepEqual(poseOf(inputOf({ A: [1] }, { domain: [100, 0] }), { zoom: [20, 60] }).domain, [60, 20]);
  });

  it('lets the ribbons that are left share their item’s whole width', () => {
    const A = [
      [0, 10],
      [20, 30],
      [30, 60],
    ];
    const topsOf = (mode) => {
      const { ribbons, frame } = poseOf(inputOf({ A }, HUNDRED, { mode }), { zoom: [20, 60] });
      return rounded([0, 1, 4, 5].map((edge) => ribbons.edges[edge] / frame.width));
    };
    assert.deepEqual(topsOf('stack'), [0, 0.25, 0.25, 1]);
    assert.deepEqual(topsOf('stackEqual'), [0, 0.5, 0.5, 1]);
  });

  it('leaves out a range that only touches it, and keeps a point on its edge', () => {
    const A = [[0, 20], [60, 70], 20, [61, 59], 60];
    assert.deepEqual([...poseOf(inputOf({ A }, HUNDRED), { zoom: [20, 60] }).ribbons.ids], [2, 3, 4]);
  });
});

describe('brushing', () => {
  it('selects by the user’s index, whatever the sort, and adds nothing twice', () => {
    const found = selectSpan(layout(inputOf({ A: [null, 9, 5, 1] }, { sort: '>' })), [4, 10]);
    const [five, nine] = [2, 1].map((index) => ({ item: 'A', index }));
    assert.deepEqual(found, [five, nine]);
    assert.deepEqual(union([nine, { item: 'A' }], found), [nine, { item: 'A' }, five]);
  });
});
