import { expect } from '@open-wc/testing';
import { logFile, logRows } from '../workloads.js';
import {
  above,
  chart,
  chartIn,
  part,
  record,
  ribbonsOf,
  shapes,
  textOf,
  tooltipOf,
  update,
} from './helpers.js';
import { frames, mouseDown, mouseUp, moveTo } from './input.js';
import { afterTest, serve, until } from './page.js';

const row = (item, value, more) => ({ item, value, ...more });
const empty = (attributes = '') => chartIn(`<lexicon-rainbow ${attributes}></lexicon-rainbow>`, {});
const pixelsIn = (element) => part(element, 'picture').firstChild.toDataURL();

describe('columns as input', () => {
  it('show a change in place after refresh()', async () => {
    const input = { item: ['A'], value: Float64Array.of(1) };
    const element = await chart({ input });
    input.value[0] = 2;
    await update(element, { sort: '>' });
    expect(ribbonsOf(element)).to.eql(['A 1 1']);
    element.refresh();
    expect(ribbonsOf(element)).to.eql(['A 2 2']);
  });
});

describe('addRows', () => {
  it('starts an empty chart, and draws the calls of one frame as one', async () => {
    const element = await empty('max-rows="2"');
    const events = record(element, 'load', 'error');
    for (const value of [1, 2, 3]) element.addRows([row('A', value)]);
    await element.settled;
    expect([events.map(({ type }) => type), shapes(element).length]).to.eql([['load'], 2]);
    expect(ribbonsOf(element)).to.eql(['A 2 2', 'A 3 3']);
  });

  it('is seen at once by layout, toCSV() and highlight()', async () => {
    const element = await chart({ input: [row('A', 1)] });
    element.addRows([row('B', 2)]);
    expect(ribbonsOf(element)).to.eql(['A 1 1', 'B 2 2']);
    element.addRows([row('C', 3)]);
    expect(element.toCSV()).to.contain('C,,3');
    await element.settled;
    element.addRows([row('D', 4, { name: 'newest' })]);
    element.highlight('D', 0);
    await element.settled;
    expect(tooltipOf(element)).to.contain('newest');
  });

  it('waits for a file that is loading, and for the page', async () => {
    const element = document.createElement('lexicon-rainbow');
    afterTest(() => element.remove());
    element.src = await serve('item,value\nA,1');
    element.addRows([row('B', 2)]);
    await frames();
    document.body.append(element);
    await element.updateComplete;
    element.addRows([row('C', 3)]);
    await element.settled;
    expect(ribbonsOf(element)).to.eql(['A 1 1', 'B 2 2', 'C 3 3']);
  });

  it('belongs to the input that was set last before it, and ends with refresh()', async () => {
    const element = await chart({ input: [row('A', 1)] });
    element.addRows([row('B', 2)]);
    element.input = [row('C', 3)];
    element.addRows([row('D', 4)]);
    await element.settled;
    expect(ribbonsOf(element)).to.eql(['C 3 3', 'D 4 4']);
    element.addRows([row('E', 5)]);
    element.refresh();
    await element.settled;
    expect(ribbonsOf(element)).to.eql(['C 3 3']);
  });

  it('adds to a child table, until that changes', async () => {
    const table = '<table><tr><th>item</th><th>value</th></tr><tr><td>A</td><td>1</td></tr></table>';
    const element = await chartIn(`<lexicon-rainbow>${table}</lexicon-rainbow>`, {});
    element.addRows([['B', 2]]);
    await element.settled;
    element.append(document.createComment('of a framework'));
    await element.settled;
    expect(ribbonsOf(element)).to.eql(['A 1 1', 'B 2 2']);
    element.querySelector('td').textContent = 'Z';
    await element.settled;
    expect(ribbonsOf(element)).to.eql(['Z 1 1']);
  });

  it('shows the error of a bad row until the next good call', async () => {
    const element = await chart({ input: [row('A', 1)] });
    element.addRows([row('A', 'x')]);
    await element.settled;
    expect(textOf(part(element, 'error'))).to.contain('addRows, row 1, column "value"');
    element.addRows([row('A', 2)]);
    await element.settled;
    expect([part(element, 'error'), ribbonsOf(element).length]).to.eql([undefined, 2]);
  });

  it('gives a click to the ribbon that the tooltip names, which has moved from under the mouse', async () => {
    const range = (id, start) => ({ id, item: 'A', start, end: start + 10, name: id });
    const element = await chart({ input: [range('first', 0), range('second', 90)], domain: [0, 100] });
    const place = above(element, 5, 0.98);
    await moveTo(place);
    element.addRows([range('first', 50), range('third', 0)]);
    await element.settled;
    expect(tooltipOf(element)).to.contain('first');
    await mouseDown();
    await mouseUp();
    expect(element.selection).to.eql([{ item: 'A', index: 0 }]);
    await moveTo({ ...place, x: place.x + 2 });
    expect(tooltipOf(element)).to.contain('third');
  });

  it('keeps a dense picture sharp and a highlight on its ribbon, and settles while rows keep coming', async () => {
    const options = { width: 400, height: 200, maxRows: 5000 };
    const element = await chart({ ...options, input: logFile(5000) });
    const { name, start, end } = element.layout.items[0];
    element.highlight(name, end - start - 1);
    const [tooltip, first] = [tooltipOf(element), pixelsIn(element)];
    const { width } = part(element, 'picture').firstChild;
    const events = record(element, 'load');
    const nextRows = logRows(5000, 'numbers');
    const widths = [];
    let frame = requestAnimationFrame(function feed() {
      element.addRows(nextRows(2));
      widths.push(part(element, 'picture').firstChild.width);
      frame = requestAnimationFrame(feed);
    });
    afterTest(() => cancelAnimationFrame(frame));
    await until(() => events.length >= 3);
    await element.settled;
    cancelAnimationFrame(frame);
    await element.settled;
    expect(Math.min(...widths)).to.be.above(0.9 * width);
    expect(tooltipOf(element)).to.equal(tooltip);
    expect(pixelsIn(element)).not.to.equal(first);

    // The picture that was painted ahead is that of the same rows, given at once.
    const whole = await chart({ ...options, input: element.toCSV() });
    expect(pixelsIn(element) === pixelsIn(whole)).to.equal(true);
  });
});
