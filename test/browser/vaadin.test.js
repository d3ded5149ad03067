import { expect, fixture } from '@open-wc/testing';
import '../../demo/vaadin/connector.js';
import { parts, sample, update } from './helpers.js';
import { moveTo } from './input.js';

/** Plays Vaadin's part: a wrapper as `this`, state that is parsed anew each time, and a server function. */
async function connect(first) {
  const element = await fixture('<div style="width:700px;height:300px"></div>');
  const calls = [];
  const told = [];
  let state;
  const wrapper = {
    getElement: () => element,
    getState: () => JSON.parse(JSON.stringify(state)),
    onRainbowEvent: (...values) => calls.push(values),
    onRainbowShown: (...values) => told.push(values),
  };
  window.com_example_LexiconRainbow.call(wrapper);
  const chart = element.firstChild;
  const send = (more) => {
    state = { width: '700px', height: '', input: JSON.stringify(sample()), ...state, ...more };
    wrapper.onStateChange();
    return chart.settled;
  };
  await send(first);
  return { wrapper, chart, calls, told, send };
}

it('draws the shared state, and follows its changes', async () => {
  const { chart, send } = await connect({ options: { gui: 'false', linearIndex: '1' }, height: '300px' });
  expect([chart.layout.linear, parts(chart, 'gui').length, chart.offsetHeight]).to.eql([1, 0, 300]);
  await send({ options: {}, input: 'item,value\nZ,1' });
  expect([chart.layout.items[0].name, parts(chart, 'gui').length]).to.eql(['Z', 1]);
});

it('keeps the reader’s view when other state changes', async () => {
  const { chart, calls, send } = await connect({ options: { linearIndex: '0' }, events: ['load'] });
  await update(chart, { linearIndex: 1 });
  await send({ caption: 'Letters' });
  expect([chart.layout.linear, calls.length]).to.eql([1, 1]);
});

it('applies view 0 again once the server has set it again', async () => {
  const { chart, send } = await connect({ options: { linearIndex: '0' }, revisions: { linearIndex: 1 } });
  await update(chart, { linearIndex: 1 });
  await send({ revisions: { linearIndex: 2 } });
  expect(chart.layout.linear).to.equal(0);
});

it('reads a zoom, a selection and words as JSON, and other options only where the server says so', async () => {
  const options = {
    zoom: '[5, 50]',
    selection: '[{ "item": "B" }]',
    words: '{ "reset": "Back" }',
    hide: '["C"]',
    heading: '[1]',
  };
  const { chart, calls } = await connect({ options, json: ['hide'], events: ['error', 'warning'] });
  expect([chart.zoom, chart.selection, chart.hide, calls]).to.eql([[5, 50], [{ item: 'B' }], ['C'], []]);
  expect(['reset', 'heading'].map((part) => parts(chart, part)[0].textContent.trim())).to.eql([
    'Back',
    '[1]',
  ]);
});

it('tells the server of what is on show only when that changes', async () => {
  const { chart, told } = await connect();
  await update(chart, { zoom: [5, 50] });
  await moveTo(chart.pointOf('A'));
  expect(told).to.eql([['zoom', '[5,50]']]);
});

it('sends the events that the server asks for as JSON, until it is unregistered', async () => {
  const { wrapper, chart, calls } = await connect({ events: ['highlight'] });
  await moveTo(chart.pointOf('A'));
  await moveTo(chart.pointOf('C', 1));
  wrapper.onUnregister();
  const detail = {
    ordinal: 0,
    linear: 0,
    source: 'pointer',
    item: 'C',
    index: 1,
    value: 90,
    from: 90,
    to: 90,
  };
  expect([calls, chart.isConnected]).to.eql([[['highlight', { ...detail, active: true }]], false]);
});
