import { expect } from '@open-wc/testing';
import { inputOf } from '../inputs.js';
import { above, brief, chart, part, parts, record, sample, tooltipOf, update } from './helpers.js';
import { click, frames, itWith, moveTo, swipe, tap, wheel } from './input.js';
import { addStyle, until } from './page.js';

describe('hovering', () => {
  it('reports the item and the ribbon under the mouse, and their leaving', async () => {
    const element = await chart();
    const events = record(document, 'pick', 'highlight');
    for (const point of [element.pointOf('B'), element.pointOf('A', 1), { x: 2, y: 2 }]) await moveTo(point);
    expect(brief(events)).to.eql(['+B', '-B', '+A1', '-A1']);
    const common = { type: 'highlight', ordinal: 0, linear: 0, source: 'pointer', active: true };
    expect(events[2]).to.eql({
      ...common,
      item: 'A',
      index: 1,
      name: 'a2',
      value: [15, 30],
      from: 15,
      to: 30,
    });
  });

  it('lifts an item and outlines its ribbons, as far as pick allows', async () => {
    const seen = [];
    for (const pick of ['on', 'no-outline', 'off']) {
      const element = await chart({ pick });
      const events = record(element, 'pick');
      await moveTo(element.pointOf('A'));
      const [lifted, other] = parts(element, 'item').map((tab) => tab.getBBox().height);
      seen.push([events.length, lifted > other, parts(element, 'outline').length]);
      await moveTo({ x: 2, y: 2 });
      element.hidden = true;
    }
    expect(seen).to.eql([
      [1, true, 1],
      [1, true, 0],
      [0, false, 0],
    ]);
  });

  it('answers during a transition', async () => {
    const element = await chart();
    const events = record(element, 'highlight');
    const point = element.pointOf('B', 0);
    element.linearIndex = 1;
    await moveTo({ x: point.x + 5, y: point.y });
    expect(events[0]).to.include({ item: 'B', linear: 1, active: true });
  });

  it('is done from code by highlight(), and hitTest() agrees with pointOf()', async () => {
    const element = await chart();
    const events = record(element, 'pick', 'highlight');
    element.highlight('A');
    element.highlight('C', 1);
    expect(parts(element, 'highlight')).to.have.length(1);
    element.unhighlight();
    expect(brief(events)).to.eql(['+A', '-A', '+C1', '-C1']);
    for (const { item, index } of element.layout.ribbons) {
      const { x, y } = element.pointOf(item, index);
      expect(element.hitTest(x, y)).to.include({ item, index });
    }
    expect([element.hitTest(1, 1), element.pointOf('none')]).to.eql([null, null]);
  });

  it('reaches each of eleven variants at one position', async () => {
    for (const mode of ['stackEqual', undefined]) {
      const element = await chart({
        input: inputOf({ A: Array(11).fill(245) }, { domain: [0, 400] }, { mode }),
      });
      const events = record(element, 'highlight');
      // Ribbons that hide each other exactly are reached by clicking again.
      for (let index = 0; index < 11; index++) await (mode ? moveTo : click)(element.pointOf('A', index));
      expect(new Set(events.map(({ index }) => index)).size).to.equal(11);
      element.hidden = true;
    }
  });
});

describe('the tooltip', () => {
  it('shows a ribbon’s own value in the axis’s format, and an item’s count with its extent or total', async () => {
    const entries = { A: { intervals: [1200, 300], names: ['big', 'small'] } };
    const element = await chart({ input: inputOf(entries, { format: '$,' }, { mode: 'stackEqual' }) });
    await moveTo(element.pointOf('A'));
    expect(tooltipOf(element)).to.equal('A 2 ribbons $300 to $1,200');
    await update(element, { mode: 'stack' });
    expect(tooltipOf(element)).to.equal('A 2 ribbons $1,500 in total');
    await moveTo(element.pointOf('A', 1));
    expect(tooltipOf(element)).to.equal('A small $300');
  });

  it('can be replaced or turned off', async () => {
    const element = await chart({ tooltipContent: ({ item, name }) => `<b>${item}</b> ${name}` });
    await moveTo(element.pointOf('B', 0));
    expect(tooltipOf(element)).to.equal('<b>B</b> b1');
    await update(element, { tooltip: false });
    expect(tooltipOf(element)).to.equal(null);
  });

  it('follows the data when it changes under a still pointer', async () => {
    const element = await chart();
    const events = record(element, 'highlight');
    await moveTo(element.pointOf('B', 0));
    const input = sample();
    input.linear[0].categories.B.names = ['renamed'];
    await update(element, { input });
    expect(tooltipOf(element)).to.contain('renamed');
    await update(element, { input: inputOf({ A: [0] }, { domain: [0, 100] }) });
    expect(tooltipOf(element)).to.equal(null);
    expect(events.map(({ active }) => active).join()).to.match(/^(true,false,?)+$/);
  });
});

describe('scrolling and touch', () => {
  it('leaves a plain wheel to the page', async () => {
    addStyle('body{height:3000px}');
    const element = await chart();
    await wheel(above(element, 50, 0.5), 120);
    await until(() => scrollY > 0);
    expect(element.zoom).to.equal(null);
  });

  itWith('touch', 'shows details on a tap, until the next touch', async () => {
    const element = await chart();
    const events = record(element, 'pick', 'highlight');
    await tap(element.pointOf('B'));
    await tap(element.pointOf('A', 1));
    expect(brief(events)).to.eql(['+B', '-B', '+A1', '-A1']);
    expect(tooltipOf(element)).to.equal('A a2 15 to 30');
    await tap({ x: 300, y: 450 });
    expect(tooltipOf(element)).to.equal(null);
  });

  itWith('touch scrolling', 'leaves a vertical swipe to the page', async () => {
    addStyle('body{height:3000px}');
    const element = await chart();
    await swipe(above(element, 50), above(element, 50, 0.05));
    await until(() => scrollY > 0);
    await frames(30);
    expect([element.zoom, element.selection, part(element, 'brush')]).to.eql([null, [], undefined]);
  });
});
