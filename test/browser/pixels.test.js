// What a reader sees. Attributes can be right while something else covers the shape.
import { expect } from '@open-wc/testing';
import { inputOf } from '../inputs.js';
import { above, chart, isInside, manyViews, part, parts, textOf, update } from './helpers.js';
import { centre, click, moveTo } from './input.js';
import { addStyle, screenshot } from './page.js';

const WHITE = [255, 255, 255];
const RED = [200, 0, 0];
const BLUE = [0, 0, 200];
const GREEN = [0, 160, 0];

const css = (color) => `rgb(${color})`;
const boxOf = (node) => node.getBoundingClientRect();

/** A red item and a blue one, each with a wide ribbon. `keys` go into the linear view. */
function twoItems(keys) {
  const colors = { HHH: css(RED), MMM: css(BLUE) };
  return inputOf({ HHH: [[5, 35]], MMM: [[65, 95]] }, { domain: [0, 100], ...keys }, { colors });
}

function channelsOf(color) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

function onWhite(color, opacity) {
  return color.map((value) => value * opacity + 255 * (1 - opacity));
}

/** Browsers round a blend differently. */
function isColor(pixel, color) {
  return pixel.every((value, at) => Math.abs(value - color[at]) <= 3);
}

function expectColor(pixel, color) {
  expect(isColor(pixel, color), `${css(pixel)} is ${css(color.map(Math.round))}`).to.equal(true);
}

/** The pixels that lie wholly in a box. */
function within(picture, { left, top, right, bottom }) {
  const pixels = [];
  for (let y = Math.ceil(top); y + 1 <= bottom; y++)
    for (let x = Math.ceil(left); x + 1 <= right; x++) pixels.push(picture.at({ x, y }));
  expect(pixels.length, 'pixels in the box').to.be.above(0);
  return pixels;
}

function countOf(color, pixels) {
  return pixels.filter((pixel) => isColor(pixel, color)).length;
}

function luminance(color) {
  const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const [red, green, blue] = color.map((value) => linear(value / 255));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's ratio, of which text needs 4.5. */
function contrast(...colors) {
  const [a, b] = colors.map((color) => luminance(color) + 0.05);
  return Math.max(a / b, b / a);
}

/** In small type, a thin font's strokes may fill no whole pixel. */
function chartInLargeType() {
  addStyle('lexicon-rainbow{--rainbow-font-size:36px}');
  return chart({ input: twoItems(), height: 450 });
}

describe('items and ribbons', () => {
  it('a tab has its item’s colour, and a legible label', async () => {
    const element = await chartInLargeType();
    const picture = await screenshot();
    for (const [at, color] of [RED, BLUE].entries()) {
      const tab = parts(element, 'item')[at];
      expectColor(picture.at({ x: boxOf(tab).left + 10, y: centre(tab).y }), color);
      // A font's box may be taller than the tab, and the page behind must not pass for ink.
      const { left, right } = boxOf(parts(element, 'item-label')[at]);
      const pixels = within(picture, { left, right, top: boxOf(tab).top + 1, bottom: boxOf(tab).bottom - 1 });
      expect(pixels.filter((pixel) => contrast(pixel, color) >= 4.5).length, 'ink').to.be.at.least(5);
    }
  });

  it('a tab has the one colour that a column gives its ribbons', async () => {
    const element = await chart({ input: 'item,value,color\nA,1,#c80000\nA,2,#c80000\nB,3,#0000c8' });
    const picture = await screenshot();
    for (const [at, color] of [RED, BLUE].entries()) {
      const tab = parts(element, 'item')[at];
      expectColor(picture.at({ x: boxOf(tab).left + 10, y: centre(tab).y }), color);
    }
  });

  it('the feet of points three residues apart, on a protein of 400, have the ground between them', async () => {
    const colors = { A: css(RED), B: css(BLUE) };
    const input = inputOf({ A: [199], B: [202] }, { domain: [0, 400] }, { colors });
    const element = await chart({ input, gui: false, width: 780 });
    const picture = await screenshot();
    const footAt = (value) => picture.at(above(element, value, 0.985));
    expectColor(footAt(199), onWhite(RED, 0.8));
    expectColor(footAt(202), onWhite(BLUE, 0.8));
    for (const value of [196, 205]) expectColor(footAt(value), WHITE);
    const between = [200, 200.5, 201].map((value) => Math.min(...footAt(value)));
    expect(Math.max(...between)).to.be.above(200);
  });

  it('a selection dims the other ribbon, and not the selected one', async () => {
    const element = await chart({ input: twoItems() });
    const [chosen, other] = [above(element, 20), above(element, 80)];
    expectColor((await screenshot()).at(other), onWhite(BLUE, 0.8));
    await update(element, { selection: [{ item: 'HHH', index: 0 }] });
    const picture = await screenshot();
    expectColor(picture.at(chosen), onWhite(RED, 0.8));
    expectColor(picture.at(other), onWhite(BLUE, 0.8 * 0.22));
  });

  it('hovering outlines a ribbon, and no other, until the pointer leaves', async () => {
    const element = await chart({ input: twoItems(), tooltip: false });
    // Neither ribbon's own colour, nor any blend of it with the page, is this dark.
    const isOutline = (pixel) => Math.max(...pixel) < 150;
    const outlined = async () => {
      const picture = await screenshot();
      const [top, bottom] = [0.7, 0.9].map((depth) => above(element, 0, depth).y);
      const [start, middle, end] = [0, 50, 100].map((value) => element.positionOf(value));
      const halves = [
        { left: start, right: middle, top, bottom },
        { left: middle, right: end, top, bottom },
      ];
      return halves.map((half) => within(picture, half).some(isOutline));
    };
    expect(await outlined()).to.eql([false, false]);
    await moveTo(above(element, 20));
    expect(await outlined()).to.eql([true, false]);
    await moveTo(above(element, 50));
    expect(await outlined()).to.eql([false, false]);
  });

  it('hovering lifts a tab, and no other', async () => {
    const element = await chart({ input: twoItems(), tooltip: false });
    const places = parts(element, 'item').map((tab) => ({ x: boxOf(tab).left + 20, y: boxOf(tab).top - 2 }));
    expect(places.map((await screenshot()).at)).to.eql([WHITE, WHITE]);
    await moveTo(element.pointOf('HHH'));
    await element.settled;
    expect(places.map((await screenshot()).at)).to.eql([RED, WHITE]);
  });
});

describe('the axis', () => {
  it('a marking’s line crosses a ribbon at its value, and a band tints its range', async () => {
    const color = css(GREEN);
    const markings = [
      { value: 20, color },
      { from: 45, to: 55, color },
    ];
    const element = await chart({ input: twoItems({ markings }) });
    const picture = await screenshot();
    // A line of 1.5 px fills at least three quarters of one pixel.
    const isGreen = (value) => {
      const [red, green] = picture.at(above(element, value));
      return green > red + 50;
    };
    expect([19, 20, 21].map(isGreen)).to.eql([false, true, false]);
    for (const value of [46, 54]) expectColor(picture.at(above(element, value)), onWhite(GREEN, 0.2));
    for (const value of [44, 56]) expectColor(picture.at(above(element, value)), WHITE);
  });

  it('a legend has a swatch of each entry’s colour before its label', async () => {
    const element = await chart({ input: twoItems({ legend: { One: css(GREEN), Two: css(BLUE) } }) });
    const picture = await screenshot();
    const labels = [...part(element, 'legend').querySelectorAll('text')].map(boxOf);
    const [first, second] = labels.map(({ left, top, bottom }) =>
      within(picture, { left: left - 18, right: left, top, bottom }),
    );
    expect([countOf(GREEN, first), countOf(BLUE, second)].map((count) => count > 60)).to.eql([true, true]);
    expect([countOf(BLUE, first), countOf(GREEN, second)]).to.eql([0, 0]);
  });

  for (const length of [5, 14]) {
    it(`a legend at 360 px shows each of ${length} classes, with its ribbon’s colour`, async () => {
      const names = Array.from({ length }, (_, at) => `Class number ${at}`);
      const rows = names.map((color, value) => ({ item: 'A', value, color }));
      const element = await chart({ input: rows, width: 360 });
      const picture = await screenshot();
      const labels = [...part(element, 'legend').querySelectorAll('text')];
      expect(labels.map(textOf)).to.eql(names);
      for (const { index, color } of element.layout.ribbons) {
        const { left, top, bottom } = boxOf(labels[index]);
        const swatch = within(picture, { left: left - 18, right: left, top, bottom });
        expect(isInside(labels[index], element), `${names[index]} is inside`).to.equal(true);
        expect(countOf(channelsOf(color), swatch), `swatch of ${names[index]}`).to.be.above(60);
      }
    });
  }

  const pages = {
    light: { ground: WHITE, text: '#222' },
    dark: { ground: [17, 17, 17], text: '#ddd' },
  };
  for (const [name, { ground, text }] of Object.entries(pages)) {
    it(`tick labels are legible on a ${name} page`, async () => {
      addStyle(`html{background:${css(ground)};color:${text}}`);
      const element = await chartInLargeType();
      const picture = await screenshot();
      expect(parts(element, 'tick').length).to.be.above(1);
      for (const tick of parts(element, 'tick')) {
        // The upper part of a font's box may hold the tick's mark, which must not pass for ink.
        const { left, right, bottom } = boxOf(tick);
        const pixels = within(picture, { left, right, top: centre(tick).y, bottom });
        const ink = pixels.filter((pixel) => contrast(pixel, ground) >= 4.5);
        expect(ink.length, `ink of ${tick.textContent}`).to.be.at.least(5);
        expect(countOf(ground, pixels), `ground of ${tick.textContent}`).to.be.above(pixels.length / 3);
      }
    });
  }
});

/** Opens the list of linear views, and counts the pixels of `color` in its place before and after. */
async function countsUnderList(element, color) {
  const before = await screenshot();
  await click(centre(parts(element, 'view')[1]));
  // The corners are round.
  const { left, top, right, bottom } = boxOf(part(element, 'list'));
  const box = { left: left + 4, top: top + 4, right: right - 4, bottom: bottom - 4 };
  return [before, await screenshot()].map((picture) => countOf(color, within(picture, box)));
}

describe('an open view list', () => {
  it('covers the tabs beneath it', async () => {
    const input = manyViews(4);
    input.ordinal[0].colors = { A: css(GREEN), B: css(GREEN), C: css(GREEN) };
    const [before, after] = await countsUnderList(await chart({ input, width: 360 }), GREEN);
    expect(before).to.be.above(200);
    expect(after).to.equal(0);
  });
});

describe('a glyph', () => {
  const picture = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0,0H9V9H0Z" fill="${css(GREEN)}"/></svg>`;

  async function chartWithGlyph(properties) {
    const input = manyViews(8);
    input.linear[0].glyph = `data:image/svg+xml,${encodeURIComponent(picture)}`;
    const element = await chart({ input, ...properties });
    await part(element, 'glyph').decode();
    return element;
  }

  const looks = {
    'in the default theme': {},
    'in the classic theme': { theme: 'classic' },
    'on a coloured panel': { guiColor: 'navy' },
    'when folded': { width: 360 },
  };
  for (const [name, properties] of Object.entries(looks)) {
    it(`shows ${name}`, async () => {
      const element = await chartWithGlyph(properties);
      const pixels = within(await screenshot(), boxOf(part(element, 'glyph')));
      expect(pixels.length).to.be.above(300);
      // Its edge may be blended, or moved to a whole pixel.
      expect(countOf(GREEN, pixels) / pixels.length).to.be.above(0.9);
    });
  }

  it('is covered by an open view list', async () => {
    const [before, after] = await countsUnderList(await chartWithGlyph(), GREEN);
    expect(before).to.be.above(200);
    expect(after).to.equal(0);
  });
});
