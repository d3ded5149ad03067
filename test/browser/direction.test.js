// Text that runs from right to left. What is expected is spelled from left to right, as it stands on screen.
import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { blockFont, STEP } from '../block-font.js';
import { inputOf } from '../inputs.js';
import { button, chart, part, parts, tooltipOf } from './helpers.js';
import { frames } from './input.js';
import { addStyle, afterTest, pixelsOf, screenshot } from './page.js';

const [ALEF, BET, AIN] = ['\u05d0', '\u05d1', '\u0639'];
const LETTERS = [ALEF, BET, AIN, 'X', '−', '3', '0'];
const FONT = blockFont(LETTERS);

/** An Arabic name with a Latin word in it. */
const NAME = `${AIN}${AIN} X ${AIN}`;
const NAME_SEEN = [AIN, 'X', AIN, AIN];

beforeEach(async () => {
  const face = await new FontFace('Blocks', FONT).load();
  document.fonts.add(face);
  afterTest(() => document.fonts.delete(face));
  addStyle('lexicon-rainbow{--rainbow-font-family:Blocks;--rainbow-font-size:50px}');
});

/** The blocks in a box, each as its letter and its left edge. The box's lowest row is taken for the ground. */
function blocksIn(picture, { left, top, right, bottom }, size) {
  const blocks = [];
  let last = 0;
  for (let x = Math.ceil(left); x < right; x++) {
    const [, ground] = picture.at({ x, y: bottom - 1 });
    let height = 0;
    for (let y = top + size * STEP * 0.5; y < bottom; y++)
      height += Math.abs(picture.at({ x, y })[1] - ground) > 80;
    if (height && !last) blocks.push({ x, height });
    if (height > (blocks.at(-1)?.height ?? 0)) blocks.at(-1).height = height;
    last = height;
  }
  return blocks.map(({ x, height }) => ({ x, letter: LETTERS[Math.round(height / size / STEP) - 1] }));
}

/** Each gives the picture of a chart, in the chart's own coordinates, or nothing where it cannot be had. */
const PICTURES = {
  async 'on the page'(element) {
    const picture = await screenshot();
    const { left, top } = element.getBoundingClientRect();
    return { at: ({ x, y }) => picture.at({ x: left + x, y: top + y }) };
  },
  async 'on a right-to-left page'(element) {
    document.dir = 'rtl';
    afterTest(() => document.documentElement.removeAttribute('dir'));
    return PICTURES['on the page'](element);
  },
  'in the PNG': async (element) => pixelsOf(await element.toPNG(1)),
  async 'in the PNG of a right-to-left page'(element) {
    await PICTURES['on a right-to-left page'](element);
    return PICTURES['in the PNG'](element);
  },
  async 'in the SVG file, as rsvg-convert draws it'(element) {
    const png = await executeServerCommand('rsvg', { svg: element.toSVG(), font: [...FONT] });
    return png && pixelsOf(`data:image/png;base64,${png}`);
  },
};

for (const [place, pictureOf] of Object.entries(PICTURES)) {
  describe(place, () => {
    /** A chart with these keys in its view, and a reader of the blocks that one of its texts has in the picture. */
    async function draw(test, keys) {
      const input = inputOf(
        { [NAME]: [[-40, 0]] },
        { ticks: [-30], ...keys },
        { colors: { [NAME]: 'navy' } },
      );
      const element = await chart({ input, gui: false, height: 440 });
      const picture = (await pictureOf(element)) || test.skip();
      const read = (text) => {
        const [x, y, size] = ['x', 'y', 'font-size'].map((name) => Number(text.getAttribute(name)));
        const width = text.getComputedTextLength();
        const left = getComputedStyle(text).textAnchor === 'start' ? x : x - width / 2;
        const box = { left, right: left + width, top: y - size * 0.8, bottom: y + size * 0.1 };
        return blocksIn(picture, box, size);
      };
      return { element, read, spell: (name) => read(part(element, name)).map(({ letter }) => letter) };
    }

    it('an Arabic name with a Latin word in it starts at the right', async function () {
      const { spell } = await draw(this, { title: `${ALEF} X ${BET}` });
      expect(spell('item-label')).to.eql(NAME_SEEN);
      expect(spell('title')).to.eql([BET, 'X', ALEF]);
    });

    it('a Latin name with a Hebrew word in it starts at the left', async function () {
      const { spell } = await draw(this, { title: `X ${ALEF}${BET} XX` });
      expect(spell('title')).to.eql(['X', BET, ALEF, 'X', 'X']);
    });

    it('a minus stays left of its number', async function () {
      const { spell } = await draw(this, { format: () => `−30 ${ALEF}`, title: `${BET} −3` });
      expect(spell('tick')).to.eql([ALEF, '−', '3', '0']);
      expect(spell('title')).to.eql(['−', '3', BET]);
    });

    it('two negative numbers keep their order', async function () {
      const { spell } = await draw(this, { title: `${ALEF} −30 −3` });
      expect(spell('title')).to.eql([...`−3−30${ALEF}`]);
    });

    it('a legend’s label starts at its swatch, whichever way it runs', async function () {
      const { element, read } = await draw(this, { legend: { [NAME]: 'red', 'X3−': 'blue' } });
      const labels = [...part(element, 'legend').querySelectorAll('text')];
      const blocks = labels.map(read);
      expect(blocks.map((all) => all.map(({ letter }) => letter))).to.eql([NAME_SEEN, ['X', '3', '−']]);
      const [first, second] = labels.map((label, at) => blocks[at][0].x - label.getAttribute('x'));
      expect(first).to.be.closeTo(second, 1.5);
    });
  });
}

/** The letters of some HTML on one line, by the places of their boxes. */
function spelled(element) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const found = [];
  while (walker.nextNode()) {
    for (const { 0: letter, index } of walker.currentNode.data.matchAll(/[^\s\p{Cf}]/gu)) {
      const range = new Range();
      range.setStart(walker.currentNode, index);
      range.setEnd(walker.currentNode, index + 1);
      const { x, width } = [...range.getClientRects()].find((box) => box.width);
      found.push({ letter, x: x + width / 2 });
    }
  }
  return found.sort((a, b) => a.x - b.x).map(({ letter }) => letter);
}

describe('a tooltip', () => {
  async function linesOf(interval, properties, keys) {
    addStyle('lexicon-rainbow{--rainbow-font-size:16px}');
    const input = inputOf({ [NAME]: { intervals: [interval], names: [`${ALEF} X −3`] } }, keys);
    const element = await chart({ input, ...properties });
    element.highlight(NAME, 0);
    const tooltip = part(element, 'tooltip');
    return (tooltip.children.length ? [...tooltip.children] : [tooltip]).map(spelled);
  }

  it('has each name in its own direction, and −30 as it is', async () => {
    expect(await linesOf(-30)).to.eql([NAME_SEEN, ['X', '−', '3', ALEF], ['−', '3', '0']]);
  });

  it('has a range in Hebrew words from right to left, with each minus before its number', async () => {
    const [, , range] = await linesOf([-30, -3], { words: { range: `{from} ${ALEF}${BET} {to}` } });
    expect(range).to.eql(['−', '3', BET, ALEF, '−', '3', '0']);
  });

  it('takes the direction of its words, not of its values', async () => {
    const hebrew = { words: { range: `{from} ${ALEF} {to}` } };
    const [, , latinUnits] = await linesOf([0, 3], hebrew, { format: (value) => `${value} X` });
    expect(latinUnits).to.eql(['3', 'X', ALEF, '0', 'X']);
    const [, , hebrewUnits] = await linesOf([0, 3], {}, { format: (value) => `${value} ${BET}` });
    expect(hebrewUnits).to.eql([BET, '0', 't', 'o', BET, '3']);
  });

  it('has a page’s own text in its direction', async () => {
    expect(await linesOf(1, { tooltipContent: () => `${ALEF} −30` })).to.eql([['−', '3', '0', ALEF]]);
  });
});

it('the table has a range in Hebrew words from right to left', async () => {
  addStyle('lexicon-rainbow{--rainbow-font-size:16px}');
  const input = inputOf({ X: [[-30, -3]] });
  const element = await chart({ input, words: { range: `{from} ${ALEF} {to}` } });
  part(element, 'more').click();
  await frames();
  button(element, 'Show as table').click();
  await frames();
  expect(spelled(part(element, 'table').querySelector('td:last-child'))).to.eql([...`−3${ALEF}−30`]);
});

it('left-to-right text gets no marks of direction', async () => {
  addStyle('lexicon-rainbow{--rainbow-font-size:16px}');
  const element = await chart({ input: inputOf({ 'Zoë 東京': [[-30, -3]] }) });
  element.highlight('Zoë 東京', 0);
  expect(tooltipOf(element)).to.equal('Zoë 東京 −30 to −3');
  expect(parts(element, 'tick').length).to.be.above(0);
  expect(element.toSVG()).not.to.match(/\p{Cf}|unicode-bidi/u);
});
