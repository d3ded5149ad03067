import { expect } from '@open-wc/testing';
import { inputOf } from '../inputs.js';
import { above, button, chart, part, parts, record, texts, update } from './helpers.js';
import { centre, click, doubleClick, drag, frames, itWith, moveTo, pinch, press, wheel } from './input.js';

const zoomOf = (element) => element.zoom?.map(Math.round) ?? null;

describe('zoom', () => {
  it('follows a drag across the plot, and pans by the axis', async () => {
    const element = await chart();
    const events = record(element, 'zoom');
    await drag(above(element, 20), above(element, 60));
    await element.settled;
    expect(zoomOf(element)).to.eql([20, 60]);
    expect(events).to.eql([{ type: 'zoom', ordinal: 0, linear: 0, source: 'pointer', zoom: element.zoom }]);
    await drag(above(element, 50, 1.05), above(element, 40, 1.05));
    expect(zoomOf(element)).to.eql([30, 70]);
  });

  itWith('Ctrl with the wheel', 'keeps the value under the pointer with Ctrl and the wheel', async () => {
    const element = await chart();
    const point = above(element, 30);
    await wheel(point, -100, 'Control');
    await element.settled;
    expect(element.zoom[1] - element.zoom[0]).to.be.below(90);
    expect(element.valueAt(point.x)).to.be.closeTo(30, 0.3);
  });

  itWith('touch', 'follows a pinch', async () => {
    const element = await chart();
    const at = (value) => above(element, value, 0.5);
    await pinch([at(40), at(60)], [at(30), at(70)]);
    expect(zoomOf(element)).to.eql([25, 75]);
  });

  const resets = {
    Escape: (element) => (part(element, 'plot').focus(), press('Escape')),
    'a double click': (element) => doubleClick(above(element, 50)),
    'the button': (element) => click(centre(button(element, 'Reset zoom'))),
  };
  for (const [name, reset] of Object.entries(resets)) {
    it(`is reset by ${name}`, async () => {
      const element = await chart({ zoom: [30, 70] });
      await reset(element);
      expect([element.zoom, element.selection, parts(element, 'reset')]).to.eql([null, [], []]);
    });
  }

  it('is left to code when zoomable is off', async () => {
    const element = await chart({ zoomable: false });
    await drag(above(element, 20), above(element, 60));
    expect(element.zoom).to.equal(null);
    await update(element, { zoom: [40, 60] });
    expect(parts(element, 'ribbon')).to.have.length(1);
  });

  it('moves while a page sets it in every frame', async () => {
    const element = await chart();
    for (let frame = 0; frame < 10; frame++) {
      element.zoom = [0, 50 - frame];
      await frames();
    }
    expect(element.positionOf(100)).to.be.above(element.getBoundingClientRect().right);
  });

  it('shows fifty residues of a long protein as fifty named stripes', async () => {
    const intervals = Array.from({ length: 5000 }, (_, at) => [at, at + 1]);
    const input = inputOf(
      { A: { intervals, names: intervals.map(([at]) => 'LIST'[at % 4]) } },
      {},
      { mode: 'stackEqual' },
    );
    const element = await chart({ input, gui: false, zoom: [1000, 1050] });
    const widths = parts(element, 'ribbon').map((ribbon) => ribbon.getBBox().width);
    expect(widths).to.have.length(50);
    for (const width of widths) expect(width).to.be.closeTo(part(element, 'item').getBBox().width / 50, 0.1);
    expect(texts(element, 'ribbon-label').join('')).to.equal('LIST'.repeat(13).slice(0, 50));
  });
});

describe('selection', () => {
  it('takes a click, adds with Ctrl, dims the rest, and clears on empty ground', async () => {
    const element = await chart();
    const events = record(element, 'select');
    await click(element.pointOf('A', 1));
    await click(element.pointOf('C'), 'Control');
    expect(element.selection).to.eql([{ item: 'A', index: 1 }, { item: 'C' }]);
    expect(parts(element, 'selected')).to.have.length(3);
    expect(+getComputedStyle(part(element, 'ribbon').parentNode).opacity).to.be.below(0.3);
    await click(above(element, 98, 0.97));
    expect(events.map(({ selection }) => selection.length)).to.eql([1, 2, 0]);
  });

  it('takes a range by a drag with Shift', async () => {
    const element = await chart();
    await drag(above(element, 25), above(element, 45), 'Shift');
    expect([element.selection, element.zoom]).to.eql([
      [
        { item: 'A', index: 1 },
        { item: 'B', index: 0 },
      ],
      null,
    ]);
  });

  it('is set from code', async () => {
    const element = await chart();
    const events = record(element, 'select');
    await update(element, { selection: [{ item: 'A' }] });
    await update(element, { selection: [{ item: 'A' }] });
    expect([parts(element, 'selected').length, events.map(({ source }) => source)]).to.eql([2, ['api']]);
  });
});

describe('a group', () => {
  it('is joined and left at once, in the same task as a zoom', async () => {
    const [leader, leaving, joining] = [
      await chart({ group: 'one', height: 100 }),
      await chart({ group: 'one', height: 100 }),
      await chart({ zoom: [70, 90], height: 100 }),
    ];
    leader.zoom = [20, 60];
    leaving.group = undefined;
    joining.group = 'one';
    for (const element of [leader, leaving, joining]) await element.settled;
    expect([leader, leaving, joining].map(zoomOf)).to.eql([[20, 60], null, [20, 60]]);
  });

  it('zooms and picks together, and leaves other charts alone', async () => {
    const charts = [];
    for (const group of ['one', 'one', 'two']) charts.push(await chart({ group, height: 160 }));
    await drag(above(charts[0], 20), above(charts[0], 60));
    expect(charts.map(zoomOf)).to.eql([[20, 60], [20, 60], null]);
    await charts[0].settled;
    await moveTo(charts[1].pointOf('B'));
    expect(charts.map((element) => parts(element, 'outline').length)).to.eql([1, 1, 0]);
    await moveTo({ x: 2, y: 2 });
    expect(parts(charts[0], 'outline')).to.eql([]);
  });
});

describe('layers', () => {
  it('that throw are reported once the message is on the page', async () => {
    const element = await chart();
    const shown = [];
    element.addEventListener('rainbow-error', () => shown.push(part(element, 'error')?.textContent));
    await update(element, { layers: { over: () => JSON.parse('{') } });
    expect(shown.map((message) => message.split(':')[0])).to.eql(['SyntaxError']);
  });

  it('draw a page’s own marks under and over the ribbons, and follow the zoom', async () => {
    const mark = (id) => (scale, plot) =>
      `<rect id="${id}" x="${scale(50)}" y="${plot.y}" width="4" height="4"/>`;
    const element = await chart({ layers: { under: mark('under'), over: mark('over') } });
    await update(element, { zoom: [40, 100] });
    const order = [...element.shadowRoot.querySelectorAll('#under,#over,[part=ribbon]')];
    expect([order[0].id, order.at(-1).id]).to.eql(['under', 'over']);
    expect(order[0].getBoundingClientRect().left).to.be.closeTo(element.positionOf(50), 0.5);
  });
});
