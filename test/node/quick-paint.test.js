import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { paint } from '../../dist/draw/dense/paint.js';
import { paintQuickly, suitsQuickPaint } from '../../dist/draw/dense/quick-paint.js';
import { withHairlines } from '../../dist/draw/shapes.js';
import { crossing, sequence, stacked } from '../workloads.js';
import { chartOf } from './stand-in.js';

const [WIDTH, HEIGHT] = [600, 100];
const blank = () => ({ width: WIDTH, height: HEIGHT, data: new Uint8ClampedArray(WIDTH * HEIGHT * 4) });

/** The red, green and blue of each pixel, on white. */
function onWhite({ data }) {
  return Array.from(data, (value, at) => 255 + ((value - 255) * data[at | 3]) / 255).filter(
    (_, at) => at % 4 < 3,
  );
}

describe('the quick painter', () => {
  for (const workload of [sequence, stacked, crossing]) {
    it(`gives nearly the careful painter’s picture of ${workload.name} ribbons`, () => {
      const { ribbons, frame } = chartOf({ input: workload(600), width: WIDTH, gui: false }).state.pose;
      const shapes = { edges: withHairlines(ribbons), colors: ribbons.colors };
      const [quick, careful] = [blank(), blank()];
      assert.ok(suitsQuickPaint(shapes, frame.width));
      paintQuickly(quick, shapes, 1, 0.8);
      Array.from(paint(careful, shapes, 1, 0.8));
      const [a, b] = [quick, careful].map(onWhite);
      const mean = a.reduce((sum, value, at) => sum + Math.abs(value - b[at]), 0) / a.length;
      // The same bound as for a dense picture beside its paths.
      assert.ok(mean < 4, `a mean difference of ${mean} in 255`);
    });
  }

  it('paints neighbours of one colour without a seam, and nothing beside them', () => {
    const picture = blank();
    const edges = Float32Array.of(-50, 10.5, -50, 10.5, 10.5, 20, 10.5, 20);
    paintQuickly(picture, { edges, colors: Uint32Array.of(0xff0000ff, 0xff0000ff) }, 1, 1);
    const pixelAt = (x) => [...picture.data.subarray((WIDTH + x) * 4, (WIDTH + x + 1) * 4)];
    const [red, clear] = [
      [255, 0, 0, 255],
      [0, 0, 0, 0],
    ];
    assert.deepEqual([-1, 0, 10, 19, 20].map(pixelAt), [clear, red, red, red, clear]);
  });

  it('leaves ribbons that hide each other to the careful painter', () => {
    const edges = Float32Array.from({ length: 400 }, (_, at) => (at % 2) * WIDTH);
    assert.equal(suitsQuickPaint({ edges, colors: new Uint32Array(100) }, WIDTH), false);
  });
});
