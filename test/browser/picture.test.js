// The default picture, fit to print.
import { expect } from '@open-wc/testing';
import { inputOf } from '../inputs.js';
import { above, chart, isInside, manyViews, part, parts, sample, update } from './helpers.js';
import { centre, click, itWith, tap } from './input.js';
import { addStyle, screenshot } from './page.js';

const boxOf = (node) => node.getBoundingClientRect();
const repeat = (length, make) => Array.from({ length }, (_, at) => make(at));
const spread = (values) => Math.max(...values) - Math.min(...values);

/** The red of each pixel along a row, between two values. */
async function rowOf(element, from, to, depth) {
  const picture = await screenshot();
  const { y } = above(element, 0, depth);
  const left = Math.ceil(element.positionOf(from));
  return repeat(Math.floor(element.positionOf(to)) - left, (at) => picture.at({ x: left + at, y })[0]);
}

function navy(intervals, linear, mode = 'stack') {
  return chart({ gui: false, input: inputOf({ A: intervals }, linear, { mode, colors: { A: 'navy' } }) });
}

describe('neighbours of one colour', () => {
  it('have seams of even weight, wherever those fall among the pixels', async () => {
    const element = await navy([13.1, 9.37, 11.9, 7.77, 14.2, 8.5, 12.03, 10.6, 12.53], { mode: 'stack' });
    const row = await rowOf(element, 0, 100, 0.5);
    const seams = Array.from(element.layout.ribbons)
      .slice(1)
      .map(({ from }) => {
        const at = Math.round(element.positionOf(from) - Math.ceil(element.positionOf(0)));
        return row.slice(at - 3, at + 3).reduce((sum, red) => sum + red - row[20], 0);
      });
    expect(Math.min(...seams)).to.be.above(130);
    expect(spread(seams) / Math.max(...seams)).to.be.below(0.25);
  });

  for (const [kind, count] of [
    ['paths', 500],
    ['a picture', 2500],
  ]) {
    itWith('antialiasing of very thin paths', `make no moiré when they are thin, as ${kind}`, async () => {
      const sheet = await navy(
        repeat(count, (at) => 1 + (at % 7) / 3),
        { mode: 'stack', domain: [0, 2 * count] },
        'stackEqual',
      );
      expect(spread(await rowOf(sheet, count / 10, 1.9 * count, 0.5))).to.be.below(16);
      await update(sheet, {
        input: inputOf(
          { A: repeat(count, (at) => [at, at + 1]) },
          {},
          { mode: 'stackEqual', colors: { A: 'navy' } },
        ),
      });
      expect(spread(await rowOf(sheet, count / 10, 0.9 * count, 0.2))).to.be.below(16);
    });
  }
});

describe('on a dark page', () => {
  it('black keeps an edge, and yellow stays yellow', async () => {
    addStyle('body{background:#121212;color:#eee}');
    const input = inputOf(
      { A: [[10, 40]], B: [[60, 90]] },
      { domain: [0, 100] },
      { colors: { A: 'black', B: '#ffed00' } },
    );
    const element = await chart({ input, gui: false });
    const picture = await screenshot();
    const [red, green] = picture.at(above(element, 75));
    expect(red).to.be.above(238);
    expect(green).to.be.above(220);
    expect(Math.max(...picture.at(above(element, 25)))).to.be.below(10);
    expect(Math.max(...(await rowOf(element, 5, 15, 0.95)))).to.be.above(55);
    const tab = boxOf(part(element, 'item'));
    expect(
      Math.max(...[-1, 0, 1].map((by) => picture.at({ x: tab.left + 30, y: tab.top + by })[0])),
    ).to.be.above(55);
  });
});

describe('buttons and messages have room of their own', () => {
  const meets = (a, b) =>
    a.left < b.right && b.left < a.right && a.top < b.bottom - 1 && b.top < a.bottom - 1;
  const expectClear = (element, name) => {
    const own = boxOf(part(element, name));
    expect(isInside(own, element), `${name} is inside`).to.equal(true);
    for (const other of ['ribbon', 'item', 'tick', 'lane', 'legend', 'view', 'more'].flatMap((one) =>
      parts(element, one),
    )) {
      expect(meets(own, boxOf(other)), `${name} covers ${other.getAttribute('part')}`).to.equal(false);
    }
  };
  const whole = () => inputOf({ A: [[0, 100]], B: [[20, 100]] }, { legend: true });
  const CASES = {
    'beside a panel': { input: { ...sample(), ...manyViews(3) } },
    'under a row': { input: whole() },
    'on a phone': { input: whole(), width: 320 },
    'without a panel': { input: whole(), gui: false },
    'in a set height': { input: whole(), gui: false, height: 260, lanes: true },
    'in the classic theme': { input: whole(), theme: 'classic' },
  };

  for (const [name, properties] of Object.entries(CASES)) {
    it(name, async () => {
      const element = await chart(properties);
      const height = element.offsetHeight;
      await update(element, { zoom: [0.2, 60] });
      expectClear(element, 'reset');
      expect(element.offsetHeight, 'the page does not jump').to.equal(height);
      await update(element, { dispersion: 7 });
      expectClear(element, 'error');
      expectClear(element, 'reset');
      await update(element, { dispersion: undefined });
      await click(centre(part(element, 'reset')));
      await element.settled;
      expect([element.zoom, element.offsetHeight]).to.eql([null, height]);
    });
  }
});

describe('a selection by touch', () => {
  for (const gui of [true, false]) {
    itWith('touch', `has a way out after a tap outside, with gui ${gui}`, async () => {
      const element = await chart({ gui, width: 360 });
      const shade = async () => (await screenshot()).at(element.pointOf('B', 0));
      const before = await shade();
      await tap(element.pointOf('A', 0));
      await tap({ x: 500, y: 450 });
      expect(await shade()).not.to.eql(before);
      await tap(centre(part(element, 'clear')));
      await element.settled;
      expect([element.selection, parts(element, 'clear'), await shade()]).to.eql([[], [], before]);
    });
  }
});

describe('dispersion', () => {
  it('reads as 0.01 while feet are fitted, and fixes them once it is set to that', async () => {
    const element = await chart({ input: inputOf({ A: [100, 101] }, { domain: [0, 400] }) });
    const footGap = () => element.hitTest(element.positionOf(100) - 6, above(element, 0, 0.99).y) === null;
    expect([element.dispersion, element.getAttribute('dispersion'), footGap()]).to.eql([0.01, null, true]);
    await update(element, { dispersion: 0.01 });
    expect([element.getAttribute('dispersion'), footGap()]).to.eql(['0.01', false]);
    await update(element, { dispersion: undefined });
    expect([element.dispersion, element.getAttribute('dispersion'), footGap()]).to.eql([0.01, null, true]);
  });
});
