// Format 2 reads keys that in format 1 are the user's, so an input must ask for it.
import { isElapsed } from '../options/durations.js';
import { RainbowError } from '../options/error.js';
import { isRecord, toNumber } from '../options/values.js';
import type { Input } from './input.js';
import { entryPath } from './views.js';

/** The keys that format 2 adds to a linear view, and to an entry. */
export const NEW_VIEW_KEYS = [
  ...['weight', 'combine', 'lanes', 'totals', 'percent'],
  ...['heading', 'subheading', 'caption', 'sequence', 'filtered'],
];
const NEW_ENTRY_KEYS = ['weights', 'ids', 'links', 'fields', 'structures'];

export function isFormat2(input: Input): boolean {
  return toNumber(input.rainbow) === 2;
}

/** The paths to the keys of an input that format 2 would read. */
function* newKeysIn({ linear }: Input): Generator<string> {
  const present = (record: unknown, keys: string[]): string[] =>
    keys.filter((key) => isRecord(record) && record[key] !== undefined);
  for (const [index, view] of (Array.isArray(linear) ? linear : []).entries()) {
    for (const key of present(view, NEW_VIEW_KEYS)) yield `linear[${index}].${key}`;
    for (const [item, entry] of Object.entries(view?.categories ?? {})) {
      for (const key of present(entry, NEW_ENTRY_KEYS)) {
        yield `${entryPath(index, item)}.${key}`;
      }
    }
  }
}

/** An input that we wrote, with the mark of format 2 if it needs that. */
export function withMark(input: Input, hasOpenEnds: boolean): Input {
  const hasNewValues = hasOpenEnds || input.linear.some(({ scale }) => isElapsed(scale));
  return !hasNewValues && newKeysIn(input).next().done ? input : { rainbow: 2, ...input };
}

/** A user's input as format 2. It is refused if that would give one of the user's own keys a meaning. */
export function upgrade(input: Input): Input {
  if (isFormat2(input)) return input;
  const [taken] = input.rainbow === undefined ? newKeysIn(input) : ['rainbow'];
  if (taken === undefined) return { rainbow: 2, ...input };
  const problem = 'is your own key, but these options need format 2, which would read it.';
  throw new RainbowError(taken, `${problem} Rename it, or set "rainbow": 2 if that is meant.`);
}
