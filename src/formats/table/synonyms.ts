import { cached } from '../../options/cached.js';
import type { Cell, Role, TableColumn } from './table.js';

/** The usual names of each column, as `wordsOf` spells them. */
export const SYNONYMS: Record<Role, RegExp> = {
  item: /^(item|category|group|series|type|class|kind|key|track|feature|lane)$/,
  value: /^(value|val|amount|count|total|score|quantity|percent|position|pos|date|time|timestamp|y)$/,
  // The first words count anywhere in a name, as in "downtime start". The others must be all of it.
  start: /\b(start|begin)(s|ed|date|time)?\b|^((date |valid )?from|min|low|lower)$/,
  end: /\b(end|stop|finish)(s|ed|date|time)?\b|^((date |valid )?to|until|max|high|upper)$/,
  // With its unit, as in "duration ms", or the unit alone.
  duration:
    /^(duration|dauer|durée|duración|elapsed|length)\b|\bduration$|^(weeks|days|hours|minutes|seconds)$/,
  name: /^(name|label|title|description|(note|remark|comment)s?)$/,
  color: /^(colou?r|fill)$/,
  view: /^(view|facet|panel|scenario)$/,
  // This matches no name: a column "weight" holds kilograms more often than not.
  weight: /(?!)/,
};

const CAMEL_CASE_JOINT = /([a-z])([A-Z][a-z])/g;
const UNIT_OR_PUNCTUATION = /[([].*[)\]]$|[^\p{L}\d]+/gu;

/** A column's name in plain words: `startDate(UTC)` is `start date`. A unit after a space stays, as version 1.0 chose columns so. */
export function wordsOf(name: Cell): string {
  return `${name}`
    .slice(0, 100)
    .replace(CAMEL_CASE_JOINT, '$1 $2')
    .toLowerCase()
    .replace(UNIT_OR_PUNCTUATION, ' ')
    .trim();
}

export function isUsualName(role: Role, name: Cell): boolean {
  return SYNONYMS[role].test(wordsOf(name));
}

const wordsByColumn = new WeakMap<TableColumn, string[]>();

/** Whether a column has one of the names that a pattern holds, as `wordsOf` spells them. */
export function isCalled(column: TableColumn, pattern: RegExp): boolean {
  const { name, shortName } = column;
  const words = cached(wordsByColumn, column, () => (shortName ? [name, shortName] : [name]).map(wordsOf));
  return words.some((one) => pattern.test(one));
}

/** A name without what does not count when an option gives it: padding, letter case, the Unicode form. */
export function plainName(name: Cell): string {
  return `${name}`.trim().normalize().toLowerCase();
}

/** Whether it is the name that an option gives. */
export function isNamed(name: Cell, wanted?: string): boolean {
  return wanted !== undefined && plainName(name) === plainName(wanted);
}

/** A name that starts with a year: `2023`, `2023-Q1` or `2018 [YR2018]`. */
export function isPeriod(name: Cell): boolean {
  return /^(1[5-9]|2[01])\d\d(?!\d)/.test(`${name}`);
}
