// What a snapshot of the usual cases would not show.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toSVG } from 'lexicon-rainbow/svg';
import { layout } from 'lexicon-rainbow/layout';
import { frameColumns, frameOf } from '../../dist/draw/frame.js';
import { shorten, wrap } from '../../dist/draw/text/fit.js';
import { crossing } from '../workloads.js';
import { inputOf } from './arbitrary.js';
import { poseOf } from './stand-in.js';

const all = (svg, pattern) => Array.from(svg.matchAll(pattern), ([, found]) => found);
const ticksOf = (view) => all(toSVG(inputOf({ A: [] }, view)), /part="tick"[^>]*>([^<]*)/g);

describe('a colour', () => {
  const COLORS = [
    ['Teal', 'rgb(0,128,128)'],
    ['#f008', 'rgb(255,0,0)', '0.533'],
    ['rgb(1 2 3 / 50%)', 'rgb(1,2,3)', '0.502'],
    ['rgb(1, 2, 3, 0.2)', 'rgb(1,2,3)', '0.2'],
    ['hsl(120deg 100% 25%)', 'rgb(0,128,0)'],
    ['transparent', 'rgb(0,0,0)', '0'],
    ['url(https://example.org/a.svg#b)', 'rgb(150,150,150)'],
  ];
  for (const [color, fill, opacity] of COLORS) {
    it(`${color} is written ${fill}, for a ribbon and for a line`, () => {
      const svg = toSVG(inputOf({ A: { intervals: [1], colors: [color] } }, { axis: color }));
      assert.deepEqual(all(svg, /part="(?:ribbon|axis)"[^>]* fill="([^"]*)/g), [fill, fill]);
      assert.equal(all(svg, /part="axis"[^>]* fill-opacity="([^"]*)/g)[0], opacity);
    });
  }
});

describe("an item's stripes", () => {
  const red = (amount) => `rgb(${amount},0,0)`;
  const points = Array.from({ length: 50 }, (_, point) => point);
  // A short cycle is read beforehand, and a long one ribbon by ribbon.
  for (const count of [1, 3, 40]) {
    it(`take turns from its own first ribbon, when there are ${count}`, () => {
      const input = inputOf({ A: [0, 1], B: points });
      input.ordinal[0].colors = { B: ['blue', ...points.slice(0, count).map(red), 'black'] };
      const fills = all(toSVG(input), /part="ribbon"[^>]* fill="([^"]*)/g);
      assert.deepEqual(
        fills.slice(2),
        points.map((rank) => red(rank % count)),
      );
    });
  }
});

describe('ticks', () => {
  it('are fewer where a coarse format would repeat their labels', () => {
    assert.deepEqual(ticksOf({ domain: [0, 2], format: 'd' }), ['0', '1', '2']);
  });

  it('are none for a count of 0, and about as many as another count asks for', () => {
    assert.deepEqual(
      [0, 2, 10].map((ticks) => ticksOf({ domain: [0, 100], ticks }).length),
      [0, 3, 11],
    );
  });

  it('name the view whose format throws', () => {
    const format = (value) => value.no.such;
    assert.throws(() => ticksOf({ domain: [0, 1], format }), {
      name: 'RainbowError',
      path: 'linear[0].format',
    });
  });
});

describe('text that does not fit', () => {
  // Every UTF-16 unit is one em wide.
  const theme = { measure: (text) => text.length };

  it('is cut between letters, never inside an emoji or before an accent', () => {
    assert.equal(shorten(theme, 'a😀😀😀', 5), 'a😀…');
    assert.equal(shorten(theme, 'ae\u0301e\u0301e\u0301', 5), 'ae\u0301…');
    assert.equal(shorten(theme, 'a👩\u200d🔬bcd', 6), 'a…');
    assert.equal(shorten(theme, 'abcdefg', 4, 'end'), '…efg');
  });

  it('is wrapped at spaces and hyphens, and cut on its last line', () => {
    assert.deepEqual(wrap(theme, 'North-East by far the best', 8, 2), ['North-', 'East by…']);
  });
});

describe('options', () => {
  it('leave out a marking that a zoom has passed', () => {
    const input = inputOf(
      { A: [[0, 100]] },
      { markings: [{ value: 5 }, { value: 50 }, { from: 80, to: 90 }] },
    );
    assert.equal(all(toSVG(input, { zoom: [20, 60] }), /part="(marking)"/g).length, 1);
  });

  it('refuse a zoom with equal ends, or one that a log axis cannot show', () => {
    const input = inputOf({ A: [1, 100] }, { scale: 'log' });
    for (const zoom of [[0, 10], [5, 5], [1, 2, 3], '1;2'])
      assert.throws(() => toSVG(input, { zoom }), { path: 'zoom' });
  });

  it('hand shape-rendering to the ribbons', () => {
    assert.match(
      toSVG(inputOf({ A: [1] }), { shapeRendering: 'crispEdges' }),
      /"crispEdges"><path part="ribbon"/,
    );
  });

  it('keep a dense chart as paths with renderer svg', () => {
    const count = (renderer) =>
      all(toSVG(crossing(2020), { width: 100, renderer }), /part="(ribbon)"/g).length;
    assert.deepEqual([count('auto'), count('svg')], [0, 2020]);
    assert.equal(poseOf(crossing(2020), { renderer: 'svg' }).dense, false);
  });

  it('draw a dense chart’s selection over its dimmed picture', () => {
    const svg = toSVG(crossing(2020), { width: 100, selection: [{ item: 'item 3', index: 4 }] });
    assert.match(svg, /opacity="0.22"><image [^>]*><\/g><g [^>]*><path part="ribbon selected"[^>]*><\/g>/);
  });
});

describe('the room that a page sets around the plot', () => {
  it('takes the place of the margins, and keeps the panel from folding', () => {
    const { layout, settings } = poseOf(inputOf({ A: [1] }), { gui: true, width: 400 }).chart;
    const own = { ...settings, theme: { ...settings.theme, left: 100, right: 10, top: 40, bottom: 30 } };
    const { x, y, width, height, row } = frameOf(layout, own, frameColumns(layout, own, 0), {
      tab: 20,
      header: 20,
      legendRows: 0,
      lanes: 0,
      head: 0,
      foot: 0,
    });
    assert.deepEqual({ x, y, width, height, row }, { x: 100, y: 40, width: 290, height: 130, row: 0 });
  });
});

it('leaves out a glyph that is a script, with a warning, and keeps a picture', () => {
  const withGlyph = (glyph) => inputOf({ A: [1] }, { glyph });
  for (const glyph of ['javascript:void 0', ' Java\tScript:void 0', 'vbscript:x']) {
    assert.doesNotMatch(toSVG(withGlyph(glyph)), /<image|script:/i);
    assert.deepEqual(
      layout(withGlyph(glyph)).about.warnings.map(({ path }) => path),
      ['linear[0].glyph'],
    );
  }
  for (const glyph of ['javascript.png', 'data:image/png;base64,AA==']) {
    assert.deepEqual(all(toSVG(withGlyph(glyph)), /<image[^>]*href="([^"]*)"/g), [glyph]);
  }
});
