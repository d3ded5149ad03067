import { expect, fixture } from '@open-wc/testing';
import { inputOf } from '../inputs.js';
import { SCRIPT } from './build.js';
import { chart, chartIn, part, parts, record, sample, shapes, texts, update } from './helpers.js';
import { frames, itWith } from './input.js';
import { addStyle, emulate, openPage, screenshot, until } from './page.js';

describe('drawing', () => {
  it('has a tab for each item, a path for each ribbon, an axis and the views’ names', async () => {
    const element = await chart();
    expect(texts(element, 'item-label')).to.eql(['A', 'B', 'C']);
    expect(parts(element, 'ribbon').map(({ localName }) => localName)).to.eql(Array(5).fill('path'));
    expect(texts(element, 'tick')).to.include.members(['0', '100']);
    expect(texts(element, 'view')).to.eql(['Letters', 'First']);
  });

  it('paints a ribbon at 0.8 opacity where the layout puts it', async () => {
    const element = await chart({
      input: inputOf({ A: [[20, 60]] }, { domain: [0, 100] }, { colors: { A: 'blue' } }),
    });
    const point = element.pointOf('A', 0);
    expect(element.valueAt(point.x)).to.be.closeTo(40, 1);
    const [red, , blue] = (await screenshot()).at(point);
    expect([Math.round(red / 5), blue]).to.eql([10, 255]);
  });

  it('draws partitions, a coloured axis in its format, and the glyph', async () => {
    const glyph = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
    const keys = { domain: [0, 1], axis: '#f00', format: '.0%', glyph, partition: true };
    const element = await chart({ input: inputOf({ A: [0.2], B: [0.4] }, keys) });
    expect(parts(element, 'partition')).to.have.length(2);
    expect(getComputedStyle(part(element, 'axis')).fill).to.equal('rgb(255, 0, 0)');
    expect(texts(element, 'tick')).to.include('100%');
    expect(part(element, 'glyph').getAttribute('src')).to.equal(glyph);
    await update(element, { input: inputOf({ A: [0.2] }, { axis: false }) });
    expect([...parts(element, 'axis'), ...parts(element, 'glyph')]).to.eql([]);
  });

  it('says so when the views share nothing', async () => {
    const element = await chart();
    const events = record(element, 'mismatch');
    await update(element, { input: { ...sample(), ordinal: [{ categories: { Z: 1 } }] } });
    expect(texts(element, 'mismatch').join(' ')).to.contain('no ribbons in common');
    expect(events).to.have.length(1);
  });

  it('says "No data" when a table has no rows', async () => {
    for (const input of [[], 'item,value\n'])
      expect(texts(await chart({ input }), 'mismatch')).to.eql(['No data']);
  });

  it('folds the panel into a row when it is narrow', async () => {
    const element = await chart({ width: 360 });
    expect(element.positionOf(100) - element.positionOf(0)).to.be.above(330);
    expect(part(element, 'gui').getBoundingClientRect().bottom).to.be.below(element.pointOf('A').y);
  });

  it('takes its colours from the page, also when they change', async () => {
    const element = await chart();
    const fill = (name) => getComputedStyle(part(element, name)).fill;
    addStyle('body{color:#eee;background:#111;--rainbow-color-1:oklch(100% 0 0)}');
    await until(() => fill('tick') === 'rgb(238, 238, 238)');
    expect([fill('item'), fill('item-label')]).to.eql(['rgb(255, 255, 255)', 'rgb(0, 0, 0)']);
  });

  it('gives the classic plot 70% of the width, from 25%', async () => {
    const element = await chart({ theme: 'classic' });
    const { left } = element.getBoundingClientRect();
    expect([0, 100].map((end) => Math.round(element.positionOf(end) - left))).to.eql([180, 684]);
  });

  it('keeps an item’s colour from view to view', async () => {
    const element = await chart();
    const fills = () => parts(element, 'item').map((tab) => tab.getAttribute('fill'));
    const before = fills();
    await update(element, { ordinalIndex: 1 });
    expect(fills()).to.eql(before.toReversed());
  });
});

describe('attributes', () => {
  const VALUES = {
    width: 500,
    height: 240,
    guiColor: 'teal',
    ordinalIndex: 1,
    linearIndex: 1,
    dispersion: 0.02,
    shapeRendering: 'crispEdges',
    pick: 'no-outline',
    theme: 'classic',
    label: 'Letters',
    group: 'one',
    renderer: 'svg',
    gMode: 'stack',
    itemColumn: 'kind',
  };
  const dashed = (name) => name.replace(/[A-Z]/, '-$&').toLowerCase();

  it('reflect both ways, in any order', async () => {
    const first = await chart(VALUES);
    const second = await chart();
    for (const [name, value] of Object.entries(VALUES).toReversed()) {
      expect(first.getAttribute(dashed(name))).to.equal(`${value}`);
      second.setAttribute(dashed(name), value);
      expect(second[name]).to.equal(value);
    }
    await second.settled;
    expect(shapes(second)).to.eql(shapes(first));
    expect([first.offsetWidth, first.offsetHeight]).to.eql([500, 240]);
    expect(getComputedStyle(part(first, 'ribbon')).shapeRendering.toLowerCase()).to.equal('crispedges');
  });

  it('do not appear by themselves, and fall back to their defaults', async () => {
    const element = await chartIn('<lexicon-rainbow linear-index="1" gui="off"></lexicon-rainbow>');
    expect(element.getAttributeNames()).to.eql(['linear-index', 'gui']);
    for (const name of element.getAttributeNames()) element.removeAttribute(name);
    await element.settled;
    expect([element.linearIndex, element.gui, element.layout.linear]).to.eql([0, true, 0]);
  });

  it('turn a switch off by false, "false" or "off"', async () => {
    for (const value of [false, 'false', 'off']) {
      const element = await chart({ gui: value });
      expect([element.gui, element.getAttribute('gui'), parts(element, 'gui')]).to.eql([false, 'off', []]);
    }
  });

  it('keep what a framework set before the element was defined', async () => {
    const page = await openPage(`<lexicon-rainbow gui="false"></lexicon-rainbow>
      <script>Object.assign(document.querySelector('lexicon-rainbow'),
        { tooltip: false, linearIndex: 1, input: ${JSON.stringify(sample())} })</script>${SCRIPT}`);
    const element = page.document.querySelector('lexicon-rainbow');
    await element.settled;
    expect([element.gui, element.tooltip, element.layout.linear]).to.eql([false, false, 1]);
    expect([element.getAttribute('tooltip'), element.getAttribute('linear-index')]).to.eql(['off', '1']);
  });

  it('work before the element is attached', async () => {
    const element = Object.assign(document.createElement('lexicon-rainbow'), {
      linearIndex: 1,
      input: sample(),
    });
    const events = record(element, 'load');
    (await fixture('<div></div>')).append(element);
    await element.settled;
    expect(events).to.eql([{ type: 'load', ordinal: 0, linear: 1, source: 'api' }]);
  });
});

describe('changing view', () => {
  it('moves a ribbon to its namesake, and can be interrupted', async () => {
    const element = await chart();
    const events = record(element, 'change');
    const before = shapes(element);
    const start = element.pointOf('A', 1).x;
    element.linearIndex = 1;
    await element.updateComplete;
    // "a2" is the second ribbon in one view and the first in the other.
    expect(element.pointOf('A', 0).x).to.be.within(start, element.positionOf(75));
    await frames(3);
    await update(element, { linearIndex: 0 });
    expect(shapes(element)).to.eql(before);
    expect(events.map(({ scale, linear }) => [scale, linear])).to.eql([
      ['linear', 1],
      ['linear', 0],
    ]);
  });

  itWith('media emulation', 'is instant with reduced motion', async () => {
    const twin = await chart({ linearIndex: 1 });
    await emulate('prefers-reduced-motion', 'reduce');
    const element = await chart();
    element.linearIndex = 1;
    await element.updateComplete;
    expect(shapes(element)).to.eql(shapes(twin));
  });
});
