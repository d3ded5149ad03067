import { expect } from '@open-wc/testing';
import { chart, moveTo, parts, pinch, record, tap } from './helpers.js';

it('draws a tab for each item and a path for each ribbon', async () => {
  const element = await chart();
  expect(parts(element, 'item')).to.have.length(3);
  expect(parts(element, 'ribbon')).to.have.length(5);
});

it('reports the item and the ribbon under the mouse', async () => {
  const element = await chart();
  const events = record(element, 'pick', 'highlight');
  await moveTo(element.pointOf('B'));
  await moveTo(element.pointOf('A', 1));
  expect(events.map(({ type, item, active }) => [type, item, active])).to.eql([
    ['pick', 'B', true],
    ['pick', 'B', false],
    ['highlight', 'A', true],
  ]);
});

it('picks the item that a finger taps', async () => {
  const element = await chart();
  const events = record(element, 'pick');
  await tap(element.pointOf('B'));
  expect(events.map(({ active }) => active)).to.eql([true, false]);
});

it('zooms on a pinch', async () => {
  const element = await chart();
  const at = (value) => ({ x: element.positionOf(value), y: 120 });
  await pinch([at(40), at(60)], [at(30), at(70)]);
  expect(element.zoom.map(Math.round)).to.eql([25, 75]);
});
