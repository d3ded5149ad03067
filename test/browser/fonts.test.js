// Web fonts that arrive after the chart is drawn.
import { expect } from '@open-wc/testing';
import { blockFont } from '../block-font.js';
import { inputOf } from '../inputs.js';
import { chart, isInside, parts, texts, update } from './helpers.js';
import { frames } from './input.js';
import { addStyle, afterTest, release, serve, until } from './page.js';

/** Far wider than any font that stands in for it. */
const CYRILLIC = blockFont('жш', 2);
const RANGE = 'U+400-4FF';
const NAMES = ['жжжжжжж', 'шшшшшшш', 'жшжшжшж', 'шжшжшжш', 'жжшшжжш'];

let families = 0;

/** A settled chart in a family of its own, as a browser remembers a face for longer than a test. */
async function chartInLateFont(names = NAMES) {
  const family = `Late${families++}`;
  addStyle(`lexicon-rainbow{--rainbow-font-family:${family},sans-serif}`);
  const element = await chart({ input: inputFor(names), gui: false });
  await frames(3);
  return { element, family };
}

function inputFor(names) {
  return inputOf(Object.fromEntries(names.map((name, at) => [name, [at]])));
}

async function addLoaded(family) {
  const face = await new FontFace(family, CYRILLIC, { unicodeRange: RANGE }).load();
  document.fonts.add(face);
  afterTest(() => document.fonts.delete(face));
}

/** Nothing asks the chart for anything here, so it must notice the font by itself. */
async function expectRefit(element) {
  const isWide = (label) => label.getSubStringLength(0, 1) > label.getAttribute('font-size') * 1.9;
  await until(() => parts(element, 'item-label').some(isWide));
  await frames(10);
  const labels = parts(element, 'item-label').map((label) => label.getBoundingClientRect());
  expect(labels).to.have.length(NAMES.length);
  labels.slice(1).forEach(({ left }, at) => expect(left).to.be.at.least(labels[at].right));
  expect(labels.every((label) => isInside(label, element))).to.equal(true);
}

describe('labels are fitted again', () => {
  it('when a unicode-range part of their font arrives late', async () => {
    const { element, family } = await chartInLateFont();
    const address = await serve(CYRILLIC, { held: true });
    addStyle(
      `@font-face{font-family:${family};src:url(${address});unicode-range:${RANGE};font-display:swap}`,
    );
    await frames(3);
    expect(texts(element, 'item-label')).to.eql(NAMES);
    await release(address);
    await expectRefit(element);
  });

  it('when a script adds a part that has loaded already', async () => {
    const { element, family } = await chartInLateFont();
    await addLoaded(family);
    await expectRefit(element);
  });

  it('when the part is for the letters of newer data', async () => {
    const { element, family } = await chartInLateFont(['A', 'B']);
    await update(element, { input: inputFor(NAMES) });
    await addLoaded(family);
    await expectRefit(element);
  });

  it('when it arrived while the chart was off the page', async () => {
    const { element, family } = await chartInLateFont();
    const parent = element.parentNode;
    element.remove();
    await addLoaded(family);
    parent.append(element);
    await expectRefit(element);
  });
});

it('a font that no label uses draws nothing again', async () => {
  const { element, family } = await chartInLateFont(['A', 'B']);
  let drawings = 0;
  await update(element, { layers: { over: () => void drawings++ } });
  const before = drawings;
  await addLoaded(family);
  await frames(10);
  expect(drawings).to.equal(before);
});

it('new letters do not cut a morph short', async () => {
  const { element } = await chartInLateFont(['A', 'B']);
  const start = performance.now();
  await update(element, { input: inputFor(NAMES) });
  expect(performance.now() - start).to.be.above(400);
});
