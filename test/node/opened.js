import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { parseAsync } from 'lexicon-rainbow/formats';
import { readOpened } from '../../dist/formats/containers/index.js';
import { openContent } from '../../dist/formats/containers/open.js';
import { readOptions } from '../../dist/options/index.js';
import { ribbonsOf } from './tables.js';

export const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));

/** Each column's cells by its name, as the table's reader gets them. */
export async function cellsOf(bytes, options) {
  const { columns } = readOpened(await openContent(bytes), readOptions(options, 'parse'));
  return Object.fromEntries(columns.map(({ name, cells }) => [name, cells]));
}

/** The ribbons, and the warnings' messages. */
export async function read(bytes, options) {
  const warnings = [];
  const input = await parseAsync(bytes, { ...options, onWarning: ({ message }) => warnings.push(message) });
  return { ribbons: ribbonsOf(input), warnings };
}

export function refuses(bytes, message, options) {
  return assert.rejects(parseAsync(bytes, options), { name: 'RainbowError', message });
}
