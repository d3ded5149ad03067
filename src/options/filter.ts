// The type of the option `filter`: `type = Region | Motif; score = 5..; state != test`.
import { reject } from './error.js';
import { quote, splitAt, splitList, splitRange, unquote } from './grammar.js';
import { type OptionType, structured } from './types.js';
import { asList, isRecord, toNumberOrTime } from './values.js';

/** A cell's text, or two ends that both count. `null` leaves an end open. */
export type Choice = string | (string | null)[];

export interface Condition {
  column: string;
  negated: boolean;
  choices: Choice[];
}

export interface Filter {
  /** A row must meet them all. */
  conditions: Condition[];
  /** As the attribute spells it. */
  text: string;
}

type Wanted = string | number | boolean | Date | null;

/** As an object, each column has a value, a range such as `"5.."`, or a list of values. */
export type GivenFilter = string | readonly string[] | Record<string, Wanted | readonly Wanted[]>;

const EXPECTED = 'a condition such as "type = A | B", "state != test" or "score = 5..10"';
/** What other tools take: `score >= 5`. */
const COMPARISON = /^([^<>=]+?)\s*([<>])=?\s*(.+)$/;

function isRange(ends: (string | null)[] = []): boolean {
  return ends.some(Boolean) && ends.every((end) => end === null || !isNaN(toNumberOrTime(end)));
}

function readFilterChoice(path: string, piece: string): Choice {
  const range = splitRange(piece);
  if (!range) return unquote(piece);
  return isRange(range)
    ? range
    : reject(
        path,
        piece,
        'a range of numbers such as "1.5..20", of dates such as "2025-03-01..", or of times such as "09:00..17:00"',
      );
}

function readCondition(path: string, text: string): Condition {
  const [left, right, ...rest] = splitAt(text, '=');
  const [, name, sign, limit] = COMPARISON.exec(text) ?? [];
  if (right === undefined && text.includes('<>')) {
    reject(path, text, EXPECTED, ` Did you mean "${text.replace('<>', '!=')}"?`);
  }
  if (sign && (right === undefined || left.endsWith(sign))) {
    reject(path, text, EXPECTED, ` Did you mean "${name} = ${sign === '>' ? `${limit}..` : `..${limit}`}"?`);
  }
  const column = unquote(left.replace(/\s*!$/, ''));
  if (!column || right === undefined || rest.length) reject(path, text, EXPECTED);
  return {
    column,
    negated: left.endsWith('!'),
    choices: splitAt(right, '|').map((piece) => readFilterChoice(path, piece)),
  };
}

function toText(path: string, given: unknown): string {
  if (!isRecord(given)) {
    return asList(given)
      .map((one) => (typeof one === 'string' ? one : reject(path, one, EXPECTED)))
      .join('; ');
  }
  const writeOne = (wanted: unknown): string => {
    const text = wanted instanceof Date ? wanted.toJSON() : `${wanted ?? ''}`;
    return isRange(splitRange(text)) ? text : quote(text);
  };
  const write = (wanted: unknown): string => asList(wanted).map(writeOne).join(' | ');
  return Object.entries(given)
    .filter(([, wanted]) => wanted !== undefined)
    .map(([column, wanted]) => `${quote(column)} = ${write(wanted)}`)
    .join('; ');
}

export const filter: OptionType<GivenFilter, Filter> = {
  ...structured('string | string[] | Record<string, unknown>', 'CONDITIONS'),
  check(path, value) {
    const members = splitList(toText(path, value));
    if (!members.length) return undefined;
    return { conditions: members.map((member) => readCondition(path, member)), text: members.join('; ') };
  },
};
