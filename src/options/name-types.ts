// The types of the options that name items, classes and columns.
import { readColor } from './color.js';
import { reject } from './error.js';
import { readPairs, splitAt, splitList, unquote, writeList } from './grammar.js';
import { didYouMean } from './suggest.js';
import { type OptionType, structured } from './types.js';
import { readList, readText } from './values.js';

const ITEM_ORDERS = ['name', 'total', 'position'] as const;

export type ItemOrder = (typeof ITEM_ORDERS)[number] | string[];

export interface Coloring {
  /** The names of items or classes, each with its colour. */
  named: [name: string, color: string][];
  /** Two colours or more, for a colour column of numbers. */
  ramp?: string[];
}

function toNames(value: unknown): unknown {
  return typeof value === 'string' ? splitList(value).map(unquote) : value;
}

function readNames(path: string, value: unknown): string[] {
  return readList(path, toNames(value), 'a list of names', (place, name) => readText(place, name) ?? '');
}

/** The property holds a list, also where text was given. */
export const names: OptionType<string | readonly string[], string[]> = {
  ...structured('string | string[]', 'NAME;...'),
  coerce: toNames,
  check: readNames,
  toAttribute: (value) => (Array.isArray(value) && value.length ? writeList(value) : null),
};

export const itemOrder: OptionType<string | readonly string[], ItemOrder> = {
  ...structured("'name' | 'total' | 'position' | string | string[]", 'WORD|NAME;...'),
  check(path, value) {
    if (ITEM_ORDERS.includes(value as never)) return value as ItemOrder;
    // A lone item's name is a list, but a slip in one of the words is not.
    const isLone = typeof value === 'string' && !/[;"]/.test(value);
    const hint = isLone ? didYouMean(value, ITEM_ORDERS) : '';
    if (hint) reject(path, value, '"name", "total", "position", or names with ";" between them', hint);
    const list = readNames(path, value);
    return list.length ? list : undefined;
  },
};

function readRamp(path: string, stops: unknown): string[] {
  const ramp = readList(path, stops, 'a list of colours', (_, stop) => readColor(path, stop));
  return ramp.length > 1 ? ramp : reject(path, stops, 'two colours or more');
}

function isRamp(member: string): boolean {
  return splitAt(member, '=').length === 1 && member.includes('..');
}

/** As a list, it is the stops of a ramp. */
export const colors: OptionType<string | readonly string[] | Record<string, string>, Coloring> = {
  ...structured('string | string[] | Record<string, string>', 'NAME=COLOR;...'),
  check(path, value) {
    if (Array.isArray(value)) return { named: [], ramp: readRamp(path, value) };
    const members = typeof value === 'string' ? splitList(value) : [];
    const ramp = members.find(isRamp);
    const pairs = readPairs(
      path,
      ramp ? members.filter((one) => one !== ramp).join(';') : value,
      'minor = gold; major = #c00',
    );
    if (!ramp && !pairs.length) return undefined;
    return {
      named: pairs.map(([name, color]) => [name, readColor(path, color)]),
      ramp: ramp === undefined ? undefined : readRamp(path, splitAt(ramp, '..')),
    };
  },
};
