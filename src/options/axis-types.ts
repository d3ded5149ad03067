// The types of the options that describe the axis. Their values are placed on it once its scale is known.
import { isColor, readColor } from './color.js';
import { reject } from './error.js';
import { readPairs, splitAt, splitList, splitRange, unquote } from './grammar.js';
import { rejectName } from './suggest.js';
import { isNone, type OptionType, structured, SWITCH_WORD, text, toggle } from './types.js';
import { isRecord, readList, readText, type Span, toNumber, toNumberOrTime, type Value } from './values.js';
import { readTimeZone } from './zone.js';

/** `null` leaves an end open. */
export type Ends = (Value | null)[];

/** A labelled line at `value`, or a band between `from` and `to`. */
export interface Marking {
  value?: Value;
  from?: Value;
  to?: Value;
  label?: string;
  color?: string;
}

export interface LegendEntry {
  label: string;
  color: string;
}

function readValue(path: string, value: unknown): Value {
  if (!isNaN(toNumberOrTime(value))) return value as Value;
  return reject(
    path,
    value,
    'a number such as 1250.5, a date such as 2025-03-01, a time such as 09:30 or a duration such as 90min',
  );
}

function readEnds(path: string, ends: unknown[]): Ends {
  return ends.map((end) => (end == null ? null : readValue(path, end)));
}

export const domain: OptionType<string | readonly (Value | null)[], Ends | 'shared'> = {
  ...structured("'shared' | string | (Value | null)[]", 'FROM..TO'),
  check(path, value) {
    if (!value) return undefined;
    if (value === 'shared') return value;
    const ends = typeof value === 'string' ? splitRange(value) : value;
    if (Array.isArray(ends) && ends.length === 2) return readEnds(path, ends);
    return rejectName(path, value, 'a range such as "0..100" or "0..", or "shared"', ['shared']);
  },
};

/** `0..100`, or `0,100`. Numbers become numbers, so that the property reads as it does after a reader's zoom. */
function toSpan(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (!value.trim()) return null;
  const ends = splitRange(value) ?? splitAt(value, ',');
  if (ends.length !== 2 || ends.some((end) => end !== null && isNaN(toNumberOrTime(end)))) return value;
  // Four digits may be a year, which only the axis can tell.
  const mayBeYears = ends.every((end) => end === null || /^[12]\d{3}$/.test(end));
  return ends.map((end) => (mayBeYears || isNaN(toNumber(end)) ? end : toNumber(end)));
}

/** It is checked against the axis, by `readZoom`. */
export const zoom: OptionType<Span | readonly Value[] | null, unknown> = {
  name: 'Span | readonly Value[] | null',
  placeholder: 'FROM..TO',
  unreflected: true,
  coerce: toSpan,
  check: (_path, value) => value,
};

/** `270 = To win`, or with a colour, `10..20 = Closed = crimson`. */
function splitMarking(path: string, member: string): Record<string, unknown> {
  const [place, label, color, ...rest] = splitAt(member, '=');
  if (rest.length) {
    reject(path, member, 'markings with ";" between them, as in "270 = To win; 10..20 = Closed"');
  }
  const [from, to] = splitRange(place) ?? [];
  return { ...(from || to ? { from, to } : { value: place }), label: label && unquote(label), color };
}

function readMarking(path: string, marking: unknown): Marking {
  if (!isRecord(marking)) reject(path, marking, '{ value } or { from, to }');
  const [from, to] = readEnds(path, [marking.from, marking.to]).map((end) => end ?? undefined);
  return {
    ...(from === undefined && to === undefined ? { value: readValue(path, marking.value) } : { from, to }),
    label: readText(path, marking.label),
    color: marking.color == null ? undefined : readColor(path, marking.color),
  };
}

export const markings: OptionType<string | readonly Marking[], Marking[]> = {
  ...structured('string | Marking[]', 'AT=LABEL;...'),
  check(path, value) {
    const list =
      typeof value === 'string' ? splitList(value).map((member) => splitMarking(path, member)) : value;
    return readList(path, list, 'a list of markings', (_, marking) => readMarking(path, marking));
  },
};

/** A count, or values, each with or without a label. */
export const ticks: OptionType<string | number | readonly (Value | readonly Value[])[], number | Value[][]> =
  {
    ...structured('string | number | (Value | [Value, string])[]', 'N|AT;...'),
    check(path, value) {
      if (value === '') return undefined;
      if (isNone(value)) return 0;
      if (toNumber(value) >= 0) return toNumber(value);
      const list =
        typeof value === 'string'
          ? splitList(value).map((member) => splitAt(member, '=').map(unquote))
          : value;
      return readList(path, list, 'a count, or a list of values', (_, tick) => {
        const [place, label] = Array.isArray(tick) ? tick : [tick];
        return label == null ? [readValue(path, place)] : [readValue(path, place), `${label}`];
      });
    },
  };

/** A switch that may say more, where `isMore` knows the text. */
function switchOr<Given, Checked>(
  name: string,
  placeholder: string,
  isMore: (text: string) => boolean,
  read: (path: string, value: unknown) => Checked,
): OptionType<boolean | string | Given, boolean | Checked> {
  return {
    ...structured(`boolean | ${name}`, `on|off|${placeholder}`),
    isSwitchValue: (word) => SWITCH_WORD.test(word) || isMore(word),
    coerce(value) {
      if (isNone(value)) return false;
      const isSwitch = typeof value === 'string' && (value === '' || SWITCH_WORD.test(value));
      return isSwitch ? toggle.coerce?.(value) : value;
    },
    check: (path, value) => (typeof value === 'boolean' ? value : read(path, value)),
    toAttribute(value) {
      if (typeof value === 'boolean') return value ? '' : 'off';
      return typeof value === 'string' ? value : null;
    },
  };
}

export const grid = switchOr<never, string>('string', 'COLOR', isColor, readColor);

export const legend = switchOr<readonly LegendEntry[] | Record<string, string>, LegendEntry[]>(
  'string | LegendEntry[] | Record<string, string>',
  'LABEL=COLOR;...',
  (word) => /^[^-].*=/.test(word),
  (path, value) => {
    const pairs = Array.isArray(value)
      ? value.map((entry) => [entry?.label, entry?.color])
      : readPairs(path, value, 'Gains = green; Losses = crimson');
    return pairs.map(([label, color]) => ({
      label: readText(path, label) ?? '',
      color: readColor(path, color),
    }));
  },
);

export const timeZone: OptionType<string> = {
  ...text('ZONE'),
  check(path, value) {
    if (!value) return undefined;
    return value === 'local' ? value : readTimeZone(path, value);
  },
};
