import { keyPath, reject } from '../options/error.js';
import { isRecord, toNumber } from '../options/values.js';
import type { Input, ViewKind } from './input.js';

export const VIEW_KINDS = ['ordinal', 'linear'] as const;

/** A view's keys, not yet checked, and the path to them for messages. */
export interface ViewKeys {
  path: string;
  keys: Record<string, unknown>;
}

/** A view of an input, whose shape is checked. */
export interface FoundView extends ViewKeys {
  index: number;
  categories: Record<string, unknown>;
}

/** `from` names the place that asked for the view. */
export function readViewIndex(
  kind: ViewKind,
  wanted: unknown,
  count: number,
  from = `${kind}-index`,
): number {
  const index = toNumber(wanted);
  if (Number.isInteger(index) && index >= 0 && index < count) return index;
  return reject(from, wanted, `the index of one of the ${kind} views, 0 to ${count - 1}`);
}

export function findView(input: Input, kind: ViewKind, wanted: unknown, from?: string): FoundView {
  if (!isRecord(input)) reject('input', input, 'an object with the lists "ordinal" and "linear"');
  const views: unknown = input[kind];
  if (!Array.isArray(views) || !views.length) reject(kind, views, 'a list of one or more views');
  const index = readViewIndex(kind, wanted, views.length, from);
  const path = `${kind}[${index}]`;
  const keys: unknown = views[index];
  if (!isRecord(keys)) reject(path, keys, 'a view: an object with "categories"');
  const { categories } = keys;
  if (!isRecord(categories)) reject(`${path}.categories`, categories, 'an object with a key for each item');
  return { index, path, keys, categories };
}

/** The path to an item's entry in a linear view, for a message. */
export function entryPath(view: number, item: string): string {
  return keyPath(`linear[${view}].categories`, item);
}

/** A view's name as text. It is not checked: any other value is no name. */
export function nameOfView({ name }: Record<string, unknown>): string | undefined {
  return typeof name === 'string' || typeof name === 'number' ? `${name}` : undefined;
}
