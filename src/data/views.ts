import { reject } from './error.js';
import type { Input, ViewKind } from './input.js';
import { isRecord, toNumber } from './values.js';

/** A view whose shape is checked, and whose keys are not yet. */
export interface FoundView {
  index: number;
  path: string;
  keys: Record<string, unknown>;
  categories: Record<string, unknown>;
}

export function findView(input: Input, kind: ViewKind, wanted: unknown, from = `${kind}-index`): FoundView {
  if (!isRecord(input)) reject('input', input, 'an object with the lists "ordinal" and "linear"');
  const views: unknown = input[kind];
  if (!Array.isArray(views) || !views.length) reject(kind, views, 'a list of one or more views');
  const index = toNumber(wanted);
  if (!Number.isInteger(index) || index < 0 || index >= views.length) {
    reject(from, wanted, `the index of one of the ${kind} views, 0 to ${views.length - 1}`);
  }
  const path = `${kind}[${index}]`;
  const keys: unknown = views[index];
  if (!isRecord(keys)) reject(path, keys, 'a view: an object with "categories"');
  const { categories } = keys;
  if (!isRecord(categories)) reject(`${path}.categories`, categories, 'an object with a key for each item');
  return { index, path, keys, categories };
}

/** Text or a number, as text. */
export function readText(path: string, value: unknown): string | undefined {
  if (value == null || value === false) return undefined;
  return typeof value === 'string' || typeof value === 'number' ? `${value}` : reject(path, value, 'text');
}

export function readChoice<Name>(path: string, value: unknown, names: readonly Name[]): Name | undefined {
  if (!value) return undefined;
  return names.includes(value as Name)
    ? (value as Name)
    : reject(path, value, `one of "${names.join('", "')}"`);
}

/** The names for a view picker. Nothing is checked, so one bad view does not hide the others. */
export function viewNames(input: Input, kind: ViewKind): (string | undefined)[] {
  return Array.from<{ name?: unknown }, string | undefined>(input[kind], (view) =>
    typeof view?.name === 'string' || typeof view?.name === 'number' ? `${view.name}` : undefined,
  );
}
