import { expect } from '@open-wc/testing';
import { button, chart, focused, part, parts, record, textOf, texts, update } from './helpers.js';
import { centre, click, itWith, moveTo, press, tap } from './input.js';
import { differences, screenshot } from './page.js';

const TABLE = 'item,value,color\nA,1,low\nA,4,high\nB,2,low\nC,3,high';
const tabs = (element) => texts(element, 'item-label').join('');
const labelled = (element, label) => element.shadowRoot.querySelector(`[aria-label="${label}"]`);

/** The legend moves as the chart morphs, so each step waits for that. */
async function clickOn(element, node, ...keys) {
  await click(centre(node), ...keys);
  await element.settled;
}

describe('hiding', () => {
  it('a click on the legend hides a class, says so, and a second brings the same picture back', async () => {
    const element = await chart({ input: TABLE, colors: 'low = #00f; high = #f00' });
    const events = record(element, 'hide');
    const away = { x: 780, y: 500 };
    await moveTo(away);
    const before = await screenshot();
    await clickOn(element, labelled(element, 'low'));
    expect(parts(element, 'ribbon').map((one) => one.getAttribute('fill'))).to.eql([
      'rgb(255,0,0)',
      'rgb(255,0,0)',
    ]);
    expect([element.getAttribute('hide'), labelled(element, 'low').getAttribute('aria-pressed')]).to.eql([
      'low',
      'false',
    ]);
    expect(textOf(part(element, 'show-all'))).to.equal('Show all');

    await clickOn(element, part(element, 'show-all'));
    expect(events.map(({ hide, source }) => [hide, source])).to.eql([
      [['low'], 'pointer'],
      [[], 'pointer'],
    ]);
    expect(element.hasAttribute('hide')).to.equal(false);
    await click(away);
    // WebKit paints two or three pixels at an edge otherwise the second time.
    expect(differences(before, await screenshot())).to.be.below(30);
  });

  it('the legend stays under the pointer, although the lanes need less room', async () => {
    const input = [
      'item,start,end,color',
      ...[1, 2, 3, 4].map((row) => `A,0,${row * 10},low`),
      'B,5,9,high',
    ].join('\n');
    const element = await chart({ input, lanes: true });
    const place = centre(labelled(element, 'low'));
    for (const hide of [['low'], []]) {
      await click(place);
      await element.settled;
      expect([element.hide, centre(labelled(element, 'low'))]).to.eql([hide, place]);
      // A click elsewhere, so that the next is not the second of a double click.
      await click({ x: 780, y: 560 });
    }
  });

  it('with Shift, it shows only that class, and keys do the same', async () => {
    const element = await chart({ input: TABLE });
    await clickOn(element, labelled(element, 'low'), 'Shift');
    expect(element.hide).to.eql(['high']);
    labelled(element, 'high').focus();
    await press('Enter');
    await element.settled;
    expect([element.hide, focused(element)]).to.eql([[], labelled(element, 'high')]);
  });

  it('the cross on a tab hides its item and selects nothing, and the note brings it back', async () => {
    const element = await chart({ input: TABLE });
    await moveTo(element.pointOf('B'));
    await clickOn(element, part(element, 'hide'));
    expect([tabs(element), element.selection]).to.eql(['AC', []]);
    expect(textOf(part(element, 'legend'))).to.equal('low high Hidden: B');
    await clickOn(element, labelled(element, 'B'));
    expect(tabs(element)).to.equal('ABC');
  });

  it('Delete hides the item that has the focus, which moves on, and with Shift leaves only it', async () => {
    const element = await chart({ input: TABLE });
    const events = record(element, 'pick');
    part(element, 'plot').focus();
    await press('ArrowRight', 'Delete');
    await element.settled;
    expect([tabs(element), events.at(-1).item, events.at(-1).active]).to.eql(['BC', 'B', true]);
    await press('Shift+Delete');
    await element.settled;
    expect(tabs(element)).to.equal('B');
  });

  itWith('touch', 'a tapped tab offers both in its tooltip', async () => {
    const element = await chart({ input: TABLE });
    await tap(element.pointOf('B'));
    await element.settled;
    await tap(centre(button(element, 'Show only B')));
    await element.settled;
    expect(tabs(element)).to.equal('B');
    await tap(centre(part(element, 'show-all')));
    await element.settled;
    expect(tabs(element)).to.equal('ABC');
  });

  it('the menu lists items and classes, and stays open while they are chosen', async () => {
    const element = await chart({ input: TABLE, hide: 'C' });
    await clickOn(element, part(element, 'more'));
    await clickOn(element, button(element, 'Hide or show'));
    const boxes = () => [...part(element, 'menu').querySelectorAll('[role=checkbox]')];
    expect(boxes().map((box) => `${textOf(box)} ${box.getAttribute('aria-checked')}`)).to.eql([
      'A true',
      'B true',
      'C false',
      'low true',
      'high true',
    ]);
    await expect(element).to.be.accessible();
    await press('ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowUp', ' ');
    await element.settled;
    expect(tabs(element)).to.equal('B');
    await clickOn(element, labelled(element, 'Show only C'));
    expect(tabs(element)).to.equal('C');
  });

  it('the way back stays in sight when all is hidden, and when much is', async () => {
    const many = ['item,value', ...Array.from({ length: 80 }, (_, at) => `Item number ${at},${at}`)];
    const names = many.slice(1).map((row) => row.split(',')[0]);
    const element = await chart({ input: many.join('\n'), hide: names, width: 320, height: 200, gui: false });
    expect(texts(element, 'mismatch')).to.eql(['Everything is hidden.']);
    await clickOn(element, part(element, 'show-all'));
    expect(element.layout.items.length).to.equal(80);
  });

  it('a tab has no cross without the panel', async () => {
    const element = await chart({ input: TABLE });
    await update(element, { gui: false });
    await moveTo(element.pointOf('B'));
    expect(parts(element, 'hide')).to.eql([]);
  });
});
