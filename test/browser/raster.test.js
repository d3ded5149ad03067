// The painter of PNGs, held against the browser's own drawing of the same nodes.
import { expect } from '@open-wc/testing';
import { toMarkup } from '../../dist/draw/svg/markup.js';
import { clipped, node, rect, text } from '../../dist/draw/svg/node.js';
import { rasterize } from '../../dist/element/export/raster.js';
import { blockFont } from '../block-font.js';
import { addStyle, afterTest, pixelsOf, screenshot } from './page.js';

const SIDE = 100;
const FADED = { opacity: 0.5 };
const OUTLINED = { fill: 'red', stroke: 'blue', 'stroke-width': 10 };

const square = (more) => rect(20, 20, 60, 60, more);
const group = (attributes, ...content) => node('g', attributes, content);
const block = (more) => text('8', 50, 50, 40, more);

function rootOf(content) {
  const attributes = { width: SIDE, height: SIDE, 'font-family': 'Blocks', 'text-anchor': 'middle' };
  return node('svg', attributes, [rect(0, 0, SIDE, SIDE, { fill: '#fff' }), ...content]);
}

function paint(root) {
  const canvas = Object.assign(document.createElement('canvas'), { width: SIDE, height: SIDE });
  rasterize(canvas.getContext('2d'), root, new Map());
  return canvas;
}

/** The same nodes as the browser shows them. */
function show(root) {
  addStyle('body>svg{position:fixed;inset:0}');
  document.body.insertAdjacentHTML('beforeend', toMarkup(root));
  const svg = document.body.lastChild;
  afterTest(() => svg.remove());
  return screenshot();
}

beforeEach(async () => {
  const face = await new FontFace('Blocks', blockFont('12345678')).load();
  document.fonts.add(face);
  afterTest(() => document.fonts.delete(face));
});

const CASES = {
  'a rect with a stroke': [square(OUTLINED)],
  'a path with a translucent stroke and no fill': [
    node('path', { d: 'M20,20H80V80', ...OUTLINED, fill: 'none', 'stroke-opacity': 0.4 }),
  ],
  'a stroke from a group, and one that is turned off': [
    group(OUTLINED, rect(10, 10, 20, 20, {}), rect(50, 10, 20, 20, { stroke: 'none' })),
    group(OUTLINED, rect(10, 60, 20, 20, { 'stroke-width': 0 }), rect(60, 60, 0, 20, {})),
  ],
  'a faded shape whose stroke hides its fill': [square({ ...OUTLINED, ...FADED })],
  'colours with alpha, times their opacities': [
    group(
      { 'fill-opacity': 0.5 },
      square({ ...OUTLINED, fill: 'rgba(255,0,0,0.5)', stroke: 'rgba(0,0,9,0.3)' }),
    ),
  ],
  'text at its start': [group({ 'text-anchor': 'start' }, block())],
  'text at its end': [block({ 'text-anchor': 'end' })],
  'right-to-left text at its end': [text('\u200f8 4', 80, 50, 40, { 'text-anchor': 'end' })],
  'text with both opacities': [group({ 'fill-opacity': 0.6 }, block(FADED))],
  'faded groups in turn and within each other': [
    group(FADED, rect(0, 0, 40, 40, { fill: 'red' }), rect(20, 20, 40, 40, { fill: 'blue' })),
    group(FADED, clipped({ x: 60, y: 0, width: 20, height: 20 }, [group(FADED, rect(0, 0, 99, 99, {}))])),
    group(FADED, rect(0, 70, 30, 30, { fill: 'green' }), group(FADED, rect(20, 70, 50, 20, {}))),
  ],
};

describe('a PNG has the pixels of the SVG for', () => {
  for (const [name, content] of Object.entries(CASES)) {
    it(name, async () => {
      const root = rootOf(content);
      const [painted, shown] = [await pixelsOf(paint(root).toDataURL()), await show(root)];
      const places = Array.from({ length: SIDE * SIDE }, (_, at) => ({ x: at % SIDE, y: at / SIDE }));
      const differs = (place) =>
        painted.at(place).some((value, at) => Math.abs(value - shown.at(place)[at]) > 5);
      const inked = places.filter((place) => Math.min(...shown.at(place)) < 250);
      expect(inked.length).to.be.above(300);
      // The edges of letters are smoothed differently.
      const tolerance = name.includes('text') ? inked.length / 4 : 0;
      expect(places.filter(differs).length).to.be.at.most(tolerance);
    });
  }
});

it('hundreds of faded groups share one scratch canvas for each depth', () => {
  const { getContext } = HTMLCanvasElement.prototype;
  const canvases = new Set();
  HTMLCanvasElement.prototype.getContext = function (...values) {
    canvases.add(this);
    return getContext.apply(this, values);
  };
  afterTest(() => (HTMLCanvasElement.prototype.getContext = getContext));
  canvases.delete(paint(rootOf(Array(300).fill(group(FADED, group(FADED, square({})))))));
  expect(canvases.size).to.equal(2);
});
