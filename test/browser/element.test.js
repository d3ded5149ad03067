import { expect } from '@open-wc/testing';
import { resetMouse } from '@web/test-runner-commands';
import { chart, moveTo, parts, record } from './helpers.js';

afterEach(() => resetMouse());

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
