import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import fc from 'fast-check';
import { layout } from 'lexicon-rainbow/layout';
import { toSVG } from 'lexicon-rainbow/svg';
import { TargetEvents } from '../../dist/layout/events.js';
import { blend, hitShape, spanAt } from '../../dist/layout/hit.js';
import { equalSlots } from '../../dist/layout/slots.js';
import { findProgram } from '../chromium.js';
import { crossing } from '../workloads.js';
import { anyInput, deepFreeze, inputOf, SEEDED } from './arbitrary.js';
import { project } from './stand-in.js';

const share = fc.double({ min: 0, max: 1, noNaN: true });

test('no input gives NaN in the SVG, or is changed', () => {
  const width = fc.constantFrom(40, 320, 1200);
  const check = (input, size, theme) =>
    assert.doesNotMatch(toSVG(deepFreeze(input), { width: size, theme }), /NaN|Infinity|undefined/);
  fc.assert(fc.property(anyInput, width, fc.constantFrom(undefined, 'classic'), check), SEEDED);
  const edges = [[], [5], [0, 0], [-3, -9], [[9, 2]], [[4, 4]]];
  for (const A of edges)
    for (const view of [{}, { domain: [4, 4] }, { mode: 'stack', gMode: 'justify' }])
      check(inputOf({ A }, view, { mode: 'stack' }));
  check(inputOf({}));
});

test('hit-testing agrees with brute force', () => {
  const inputs = fc.oneof(anyInput, fc.constant(crossing(6000)));
  const agrees = (input, across, depth) => {
    const laidOut = layout(input);
    const shapes = project(laidOut, {
      width: 500,
      spread: 2,
      zoom: null,
      slots: equalSlots(laidOut.items.length),
    });
    const [x, w] = [across * 500, blend(depth)];
    const holds = (_, shape) =>
      spanAt(shapes.edges, shape, w)[0] <= x && x <= spanAt(shapes.edges, shape, w)[1];
    assert.equal(hitShape(shapes, x, w), shapes.ids.findLastIndex(holds));
  };
  fc.assert(fc.property(inputs, share, share, agrees), SEEDED);
});

test('the blend is that of the curve that is drawn', () => {
  const svg = toSVG(inputOf({ A: [[0, 1]] }, { domain: [0, 4] }));
  const [x0, y0, x1, y1, x2, y2, x3, y3] = /part="ribbon" d="([^"]*)/
    .exec(svg)[1]
    .match(/[\d.]+/g)
    .map(Number);
  const follows = (t) => {
    const at = (a, b, c, d) =>
      a * (1 - t) ** 3 + 3 * b * t * (1 - t) ** 2 + 3 * c * t * t * (1 - t) + d * t ** 3;
    assert.ok(Math.abs(x0 + (x3 - x0) * blend(at(y0, y1, y2, y3) / y3) - at(x0, x1, x2, x3)) < 0.01);
  };
  fc.assert(fc.property(share, follows), SEEDED);
});

test('the core sends its events to any EventTarget, and ends each that it began', () => {
  const target = new EventTarget();
  const heard = [];
  for (const type of ['rainbow-pick', 'rainbow-highlight'])
    target.addEventListener(type, ({ detail }) => heard.push(`${type} ${detail.item} ${detail.active}`));
  const events = new TargetEvents(target);
  events.set(layout(inputOf({ A: [1] })), { kind: 'item', item: 0 }, 'api');
  events.set(layout(inputOf({ B: [1] })), { kind: 'ribbon', item: 0, position: 0 }, 'api');
  events.set(undefined, undefined, 'api');
  assert.deepEqual(heard, [
    'rainbow-pick A true',
    'rainbow-pick A false',
    'rainbow-highlight B true',
    'rainbow-highlight B false',
  ]);
});

test('the default height is a third of the width, and at least 220 px, or 300 when narrow', () => {
  const heightOf = (options) => Number(/ height="(\d+)"/.exec(toSVG(inputOf({ A: [1] }), options))[1]);
  const widths = [479, 480, 900, 1200];
  assert.deepEqual(
    widths.map((width) => heightOf({ width })),
    [300, 220, 300, 400],
  );
  assert.equal(heightOf({ width: 900, fontSize: 26 }), 440);
});

test('rsvg-convert opens a vector chart and a dense one', { skip: !findProgram('rsvg-convert') }, () => {
  for (const count of [10, 5000]) {
    const input = inputOf(
      { '<A&>': Array(count).fill([0, 1]) },
      {},
      { colors: { '<A&>': 'hsl(120 100% 50%)' } },
    );
    const svg = toSVG(input, { gui: false });
    assert.equal(svg.includes('data:image/png'), count > 10);
    const png = spawnSync('rsvg-convert', { input: svg }).stdout;
    // It can also write the picture as vectors, in which each embedded picture or path must be found again.
    const copy = `${spawnSync('rsvg-convert', ['--format=svg'], { input: svg }).stdout}`;
    assert.deepEqual([png.readUInt32BE(16), png.readUInt32BE(20)], [900, 300]);
    assert.match(copy, count > 10 ? /<image/ : /rgb\(0%, ?100%, ?0%\)/);
  }
});

test('names that differ only at their ends stay apart when they are shortened', () => {
  const labelsOf = (names) => {
    const svg = toSVG(inputOf(Object.fromEntries(names.map((name) => [name, [1]]))), {
      width: 700,
      height: 160,
    });
    return Array.from(svg.matchAll(/part="item-label"[^>]*>([^<]*)/g), ([, label]) => label);
  };
  // Flat, turned, and a few of them above the tabs.
  for (const length of [4, 25, 90]) {
    const numbers = Array.from({ length }, (_, at) => at + 10);
    const ends = labelsOf(numbers.map((number) => `Sample_of_the_second_sequencing_run_${number}`));
    assert.ok(ends.length >= 4);
    for (const label of ends) assert.match(label, /^….*\d$/);
  }
  const starts = labelsOf(
    ['A', 'B', 'C', 'D'].map((letter) => `${letter}_sample_of_the_second_sequencing_run`),
  );
  assert.deepEqual(
    starts.map((label) => label[0] + label.at(-1)),
    ['A…', 'B…', 'C…', 'D…'],
  );
});
