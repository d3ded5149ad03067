import { expect, fixture } from '@open-wc/testing';
import { deepFreeze } from '../inputs.js';
import { sample } from './helpers.js';

export const { LexiconRainbow } = window;

/** A rendered instance, 720 by 240 px, after `more` has continued its chain. */
export async function classic(more = (chain) => chain, input = deepFreeze(sample())) {
  const calls = [];
  const container = await fixture('<div></div>');
  const chain = new LexiconRainbow().container(container).w(600).h(200).sW(720).sH('240px').input(input);
  const instance = more(chain.handleEvent((...details) => calls.push(details))).append();
  expect(instance.render()).to.equal(undefined);
  const { element } = instance;
  await element.settled;
  const plot = () =>
    [0, 100].map((end) => Math.round(element.positionOf(end) - element.getBoundingClientRect().left));
  return { instance, element, calls, input, container, plot };
}
