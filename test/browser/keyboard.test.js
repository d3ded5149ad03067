import { expect } from '@open-wc/testing';
import {
  brief,
  button,
  chart,
  chartIn,
  isInside,
  manyViews,
  part,
  parts,
  record,
  texts,
  tooltipOf,
} from './helpers.js';
import { centre, click, itWith, press } from './input.js';
import { addStyle, emulate, until } from './page.js';

const heard = (element) => element.shadowRoot.querySelector('[aria-live]').textContent;

async function focusedChart(properties) {
  const element = await chart(properties);
  part(element, 'plot').focus();
  return element;
}

describe('the keyboard', () => {
  it('enters and leaves the plot in one stop', async () => {
    const element = await chartIn('<div><input><lexicon-rainbow gui="off"></lexicon-rainbow><input></div>');
    const events = record(element, 'pick');
    element.previousSibling.focus();
    await press('Tab');
    expect(document.activeElement).to.equal(element);
    await press('ArrowRight', 'Tab');
    expect([document.activeElement, brief(events)]).to.eql([element.nextSibling, ['+A', '-A']]);
  });

  it('walks through items and ribbons with a visible focus, the tooltip and the events', async () => {
    const element = await focusedChart();
    const events = record(element, 'pick', 'highlight');
    await press('ArrowRight');
    expect(parts(element, 'focus')).to.have.length(1);
    await press('ArrowDown', 'ArrowRight');
    expect([tooltipOf(element), heard(element)]).to.eql(['A a2 15 to 30', 'A, a2, 15 to 30, 2 of 2']);
    await press('End', 'ArrowUp');
    expect(brief(events.filter(({ active }) => active))).to.eql(['+A', '+A0', '+A1', '+C1', '+C']);
    expect(events.every(({ source }) => source === 'keyboard')).to.equal(true);
  });

  it('selects with Enter, and zooms with plus and minus', async () => {
    const element = await focusedChart();
    await press('ArrowRight', 'Enter');
    expect([element.selection, heard(element)]).to.eql([
      [{ item: 'A' }],
      'A, 2 ribbons, 0 to 30, 1 of 3, selected',
    ]);
    await press('+');
    expect(element.zoom).to.eql([25, 75]);
    await press('-');
    expect(element.zoom).to.equal(null);
  });
});

describe('for every reader', () => {
  it('the plot has a name and a summary', async () => {
    const element = await chart({ label: 'Letters by size' });
    const plot = part(element, 'plot');
    expect(plot.getAttribute('aria-label')).to.equal('Letters by size');
    const summary = element.shadowRoot.getElementById(plot.getAttribute('aria-describedby'));
    expect(summary.textContent).to.contain('Items: 3. Ribbons: 5. Axis from 0 to 100.');
  });

  it('the chart’s own words can be replaced', async () => {
    const element = await chart({
      zoom: [0, 50],
      words: { reset: 'Alles zeigen', range: '{from} bis {to}' },
    });
    element.highlight('A', 0);
    expect([texts(element, 'reset'), tooltipOf(element)]).to.eql([['Alles zeigen'], 'A a1 0 bis 10']);
  });

  it('axe finds nothing with the list, the menu or the table open', async () => {
    const element = await chart({ input: manyViews(20), zoom: [0, 0.5] });
    for (const opener of [
      () => parts(element, 'view')[1],
      () => part(element, 'more'),
      () => button(element, 'Show as table'),
    ]) {
      await click(centre(opener()));
      await expect(element).to.be.accessible();
    }
  });

  it('text at 200% is twice the size, and stays inside', async () => {
    const element = await chart();
    const size = () => parseFloat(getComputedStyle(part(element, 'tick')).fontSize);
    const before = size();
    addStyle('html{font-size:200%}');
    await until(() => size() > before * 1.99);
    await element.settled;
    for (const node of element.shadowRoot.querySelectorAll('text,button'))
      expect(isInside(node, element)).to.equal(true);
  });

  itWith('media emulation', 'forced colours reach the text, and leave the ribbons’ colours', async () => {
    addStyle('body{color:#777}');
    const element = await chart();
    const fill = (name) => getComputedStyle(part(element, name)).fill;
    const ribbon = fill('ribbon');
    await emulate('forced-colors', 'active');
    await until(() => fill('tick') === getComputedStyle(document.body).color);
    expect([fill('tick'), fill('ribbon')]).to.eql(['rgb(0, 0, 0)', ribbon]);
  });
});
