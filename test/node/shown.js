// What a chart shows for a file and some options, by the element's own way.
import assert from 'node:assert/strict';
import { describeTarget } from '../../dist/draw/text/summary.js';
import { findTarget } from '../../dist/layout/target.js';
import { chartOf } from './stand-in.js';

export function layoutFor(input, options) {
  const { layout, error } = chartOf({ input, ...options }).state;
  assert.equal(error?.message, undefined);
  return layout;
}

export const errorFor = (input, options) => chartOf({ input, ...options }).state.error?.message;
export const itemsOf = ({ items }) => items.map(({ name }) => name);
export const eachRibbon = ({ ribbons }, key) => Array.from(ribbons, (ribbon) => ribbon[key]);

/** The lines of the tooltip of an item or, with `index`, of a ribbon. */
export function tooltipFor(input, options, item, index) {
  const { layout, words } = chartOf({ input, ...options }).state;
  return describeTarget(layout, findTarget(layout, { item, index }), words).filter(Boolean);
}
