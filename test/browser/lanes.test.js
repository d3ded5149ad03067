// Weights and lanes, as a reader uses them.
import { expect, fixture } from '@open-wc/testing';
import { format2 } from '../inputs.js';
import { crossing } from '../workloads.js';
import {
  button,
  chart,
  chartIn,
  isInside,
  part,
  parts,
  record,
  textOf,
  texts,
  tooltipOf,
  update,
} from './helpers.js';
import { centre, click, drag, frames, itWith, moveTo, press, tap } from './input.js';
import { addStyle, pixelsOf, screenshot } from './page.js';

const RED = [200, 0, 0];
const BLUE = [0, 0, 200];
const boxOf = (node) => node.getBoundingClientRect();
const isColor = (pixel, color) => pixel.every((value, at) => Math.abs(value - color[at]) <= 6);

function protein(keys) {
  const entries = {
    Sites: { intervals: [20, 60, 80], weights: [10, 30, 0], names: ['A20', 'R60', 'K80'] },
    Domains: {
      intervals: [
        [10, 90],
        [40, 50],
      ],
      names: ['Core', 'Loop'],
    },
  };
  const colors = { Sites: `rgb(${RED})`, Domains: `rgb(${BLUE})` };
  return format2(entries, { lanes: true, totals: true, domain: [0, 100], ...keys }, { colors });
}

const withLanes = (properties) => chart({ input: protein(), ...properties });

/** How many pixels of a colour stand in a column of a lane. */
function heightAt(picture, lane, x, color) {
  const { top, bottom } = boxOf(lane);
  let count = 0;
  for (let y = Math.ceil(top); y < bottom; y++) if (isColor(picture.at({ x, y }), color)) count++;
  return count;
}

describe('lanes', () => {
  it('show stems as long as their weights, and a buried range as a bar of its own', async () => {
    const element = await withLanes();
    const picture = await screenshot();
    const [sites, domains] = parts(element, 'lane');
    const [short, long] = [20, 60].map((value) => heightAt(picture, sites, element.positionOf(value), RED));
    expect(long).to.be.above(60);
    expect(long).to.be.closeTo(3 * short, 5);
    const [one, two] = [15, 40.5].map((value) => heightAt(picture, domains, element.positionOf(value), BLUE));
    expect(one).to.be.above(10);
    expect(two).to.be.closeTo(2 * one, 3);
    expect(texts(element, 'lane-label')).to.eql(['Sites', 'Domains']);
    expect(texts(element, 'total')).to.eql(['40', '2']);
  });

  it('come from attributes on a table', async () => {
    const element = await chartIn(
      `<lexicon-rainbow width="720" value-column="at" weight-column="n" combine lanes totals><script type="text/csv">
        item,at,n
        A,5,2
        A,5,3
      </script></lexicon-rainbow>`,
      {},
    );
    expect([parts(element, 'lane-mark').length, ...texts(element, 'total')]).to.eql([1, '5']);
    element.removeAttribute('lanes');
    await element.settled;
    expect(parts(element, 'lane')).to.eql([]);
  });

  it('let a mark be hovered and selected as its ribbon, and a name as its item', async () => {
    const element = await withLanes();
    const events = record(element, 'highlight');
    const at = element.pointOf('Sites', 1);
    expect(
      isInside({ left: at.x, right: at.x, top: at.y, bottom: at.y }, parts(element, 'lane-mark')[1]),
    ).to.equal(true);
    await moveTo(at);
    expect(events[0]).to.include({ item: 'Sites', index: 1, weight: 30, active: true });
    expect(tooltipOf(element)).to.equal('Sites R60 60 Weight: 30 (75% of Sites)');
    expect(isInside(parts(element, 'lane-mark')[1], part(element, 'mark-highlight'))).to.equal(true);

    await click(element.pointOf('Domains', 1));
    expect(element.selection).to.eql([{ item: 'Domains', index: 1 }]);
    await moveTo({ x: 0, y: 0 });
    const picture = await screenshot();
    const shown = parts(element, 'lane-mark')
      .slice(-2)
      .map((mark) => isColor(picture.at({ x: boxOf(mark).left + 4, y: centre(mark).y }), BLUE));
    expect(shown).to.eql([false, true]);

    await click(centre(part(element, 'lane-label')));
    expect(element.selection).to.eql([{ item: 'Sites' }]);
  });

  it('leave their names free under a panel', async () => {
    const input = protein();
    const element = await withLanes({ input: { ...input, linear: [...input.linear, ...input.linear] } });
    await moveTo(centre(part(element, 'lane-label')));
    expect(tooltipOf(element)).to.match(/^Sites 3 ribbons/);
    await click(centre(parts(element, 'view')[1]));
    expect(parts(element, 'list')).to.have.length(1);
  });

  it('keep an open list of views in its place, and a long view name off their own', async () => {
    const input = protein({ name: 'A view with a name of several lines' });
    const deep = { Domains: { intervals: Array.from({ length: 8 }, (_, at) => [at, 90]) } };
    const element = await withLanes({
      input: { ...input, linear: [...input.linear, { lanes: true, categories: deep }] },
    });
    expect(boxOf(parts(element, 'view')[1]).bottom).to.be.at.most(boxOf(part(element, 'lane-label')).top);
    await click(centre(parts(element, 'view')[1]));
    const [height, { bottom }] = [element.offsetHeight, boxOf(part(element, 'gui'))];
    await press('ArrowDown');
    await element.settled;
    expect(element.offsetHeight).not.to.equal(height);
    expect(boxOf(part(element, 'gui')).bottom).to.be.closeTo(bottom, 20);
  });

  itWith('touch', 'take a tap near a thin stem', async () => {
    const element = await withLanes();
    const { x, y } = element.pointOf('Sites', 0);
    await tap({ x: x + 7, y });
    expect(element.selection).to.eql([{ item: 'Sites', index: 0 }]);
  });

  it('let keys reach a weight of zero, and tell a screen reader', async () => {
    const element = await withLanes();
    part(element, 'plot').focus();
    await press('ArrowRight', 'ArrowDown', 'ArrowRight', 'ArrowRight');
    expect(textOf(element.shadowRoot.querySelector('[aria-live]'))).to.equal(
      'Sites, K80, 80, Weight: 0 (0% of Sites), 3 of 3',
    );
    expect(centre(part(element, 'mark-highlight')).x).to.be.closeTo(element.positionOf(80), 1);
    await expect(element).to.be.accessible();
  });

  it('zoom by a drag across them', async () => {
    const element = await withLanes();
    const { y } = centre(part(element, 'lane'));
    await drag({ x: element.positionOf(10), y }, { x: element.positionOf(50), y });
    await element.settled;
    expect(element.zoom.map(Math.round)).to.eql([10, 50]);
    expect(texts(element, 'total')[0]).to.equal('10 of 40');
  });

  it('add weights and shares to the table', async () => {
    const element = await withLanes();
    await click(centre(part(element, 'more')));
    await click(centre(button(element, 'Show as table')));
    await element.settled;
    const rows = [...part(element, 'table').querySelectorAll('tr')].map(textOf);
    expect(rows.slice(0, 2)).to.eql(['Item Name Value Weight Share', 'Sites A20 20 10 25%']);
  });

  it('are in the PNG as they are on the page', async () => {
    const element = await withLanes();
    const picture = await pixelsOf(await element.toPNG(1));
    const { left, top, height } = boxOf(element);
    const inFile = ({ x, y }) => picture.at({ x: x - left, y: y - top });
    expect(picture.height).to.equal(Math.round(height));
    expect(isColor(inFile(element.pointOf('Sites', 1)), RED)).to.equal(true);
    expect(isColor(inFile({ ...element.pointOf('Domains', 0), x: element.positionOf(15) }), BLUE)).to.equal(
      true,
    );
  });

  it('become histograms in a dense chart, whose bins lead to ribbons', async () => {
    const element = await withLanes({ input: crossing(30_000, 3), lanes: true, weight: 'count' });
    expect(parts(element, 'picture')).to.have.length(1);
    expect(texts(element, 'lane-note')[0]).to.match(/^Crowded marks/);
    const bins = parts(element, 'lane')[1].querySelectorAll('[part=lane-mark]');
    const { x, y } = centre(bins[bins.length >> 1]);
    expect(element.hitTest(x, y).item).to.equal(element.layout.items[1].name);
    const spot = element.pointOf(element.layout.items[2].name, 5);
    expect(spot.y).to.be.below(boxOf(part(element, 'lane')).top);
  });
});

describe('the height of a chart with lanes', () => {
  const many = (length) =>
    format2(Object.fromEntries(Array.from({ length }, (_, at) => [`Item ${at}`, [[at, at + 1]]])), {
      lanes: true,
    });
  const holdsAxis = (element) => expect(isInside(part(element, 'axis'), element)).to.equal(true);

  it('grows and shrinks with them, also as the width changes', async () => {
    const element = await chartIn('<div style="width:700px"><lexicon-rainbow></lexicon-rainbow></div>', {
      input: many(2),
    });
    const low = element.offsetHeight;
    await update(element, { input: many(12) });
    const tall = element.offsetHeight;
    expect(tall).to.be.above(low + 200);
    element.parentNode.style.width = '360px';
    await frames(4);
    expect(element.offsetHeight).to.be.above(tall + 150);
    expect(texts(element, 'lane-label')).to.have.length(12);
    holdsAxis(element);
  });

  it('stays as CSS sets it', async () => {
    addStyle('lexicon-rainbow{height:220px}');
    const element = await withLanes({ input: many(20) });
    expect(element.offsetHeight).to.equal(220);
    expect(texts(element, 'lane-label').at(-1)).to.match(/^\d+ more$/);
    holdsAxis(element);
  });
});

it('charts of a group leave the same room for the names of lanes', async () => {
  const box = await fixture(
    `<div>${'<lexicon-rainbow width="600" group="g"></lexicon-rainbow>'.repeat(2)}</div>`,
  );
  const [first, second] = box.children;
  await update(second, { input: protein({ lanes: false }) });
  const alone = second.positionOf(0);
  await update(first, { input: protein() });
  expect(second.positionOf(0))
    .to.equal(first.positionOf(0))
    .and.be.above(alone + 30);
  first.remove();
  expect(second.positionOf(0)).to.equal(alone);
});

describe('the crosshair', () => {
  it('follows the pointer across the lanes, in every chart of the group', async () => {
    const box = await fixture(
      `<div>${'<lexicon-rainbow width="600" height="260" group="g" tooltip="off"></lexicon-rainbow>'.repeat(2)}</div>`,
    );
    const charts = [...box.children];
    await Promise.all(charts.map((element) => update(element, { input: protein() })));
    const x = Math.round(charts[0].positionOf(33)) + 0.5;
    const inLanes = (element) => ({ x, y: centre(part(element, 'lane')).y });
    const isLine = async () => {
      const picture = await screenshot();
      return charts.map((element) =>
        [-1, 0, 1].some((by) => picture.at({ ...inLanes(element), x: x + by })[1] < 215),
      );
    };
    expect(await isLine()).to.eql([false, false]);
    await moveTo(inLanes(charts[0]));
    expect(await isLine()).to.eql([true, true]);
    expect(charts.map((element) => texts(element, 'crosshair')[0])).to.eql(['33', '33']);
    await moveTo(centre(part(charts[0], 'item')));
    expect(await isLine()).to.eql([false, false]);
  });
});
