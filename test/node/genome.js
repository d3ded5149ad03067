// What the tests of the biological formats share. All their data is made up.
import { parse } from 'lexicon-rainbow/formats';
import { findFormat } from '../../dist/formats/registry.js';
import { readOptions } from '../../dist/options/index.js';
import { StandIn } from './stand-in.js';
import { ribbonsOf } from './tables.js';

/** A file from its lines, in which `|` stands for a tab. */
export const tabbed = (...lines) => lines.join('\n').replaceAll('|', '\t');
export const flat = (input, linear) => ribbonsOf(input, linear).flat();
export const viewsOf = ({ linear }) => linear.map(({ name }) => name);
export const formatOf = (text, name = '', options = {}) =>
  findFormat(text, name, readOptions(options, 'parse')).name;

export function layoutOfSources(inputs, options) {
  const chart = new StandIn();
  chart.state.intake.finishLoading({ kind: 'sources', sources: inputs.map((input) => ({ input })) });
  return chart.update(options).state.layout;
}

export function warningsOf(text, options) {
  const messages = [];
  parse(text, { ...options, onWarning: ({ message }) => messages.push(message) });
  return messages.join('\n');
}
