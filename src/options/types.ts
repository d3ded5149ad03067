// The types that an option can have. Each knows how to read and check its values, whichever route they come by.
import { reject } from './error.js';
import { splitList } from './grammar.js';
import { isNumberFormat, isTimeFormat, NUMBER_FORMAT_EXPECTED, TIME_FORMAT_EXPECTED } from './specifiers.js';
import { isRecord, readChoice, readList, readText, toNumber } from './values.js';
import { readLocale, readWords, type Words } from './words.js';

/** `Given` is the type that users write, and `Checked` the type that our code gets. */
export interface OptionType<Given = unknown, Checked = Given> {
  /** `Given` as the docs spell it. */
  name: string;
  /** What stands for the value in `--help`. */
  placeholder?: string;
  choices?: readonly string[];
  /**
   * Turns text into the type's own value, since attributes are text and frameworks bind text to
   * properties. It never throws: what it cannot read it leaves as it is, for `check` to name.
   */
  coerce?(value: unknown): unknown;
  /** Throws a `RainbowError`. It gives `undefined` for a value that means "not set". */
  check(path: string, value: unknown): Checked | undefined;
  /** `null` removes the attribute. */
  toAttribute?(value: Given): string | null;
  /** Its attribute is read, but never written. */
  unreflected?: boolean;
  /** Its checked value is plain data, so an equal copy is no change. */
  isStructured?: boolean;
  /** For a switch, which needs no value: whether the word after its flag is one. */
  isSwitchValue?(word: string): boolean;
  /** For a flag whose text is not that of the attribute. */
  fromFlag?(flag: string, text: string): unknown;
}

/** A whole item, or with `index` one of its ribbons. */
export interface Selected {
  item: string;
  /** In the entry's own intervals. */
  index?: number;
}

/** Writes a value on the axis as text. */
export type ValueFormat = (value: number) => string;

function isOff(value: unknown): boolean {
  return /^(off|false|0)$/i.test(String(value));
}

export function isNone(value: unknown): boolean {
  return value === false || value === 'none' || value === 'off' || value === 'false';
}

function spellChoices(choices: readonly string[]): string {
  return choices.map((name) => `'${name}'`).join(' | ');
}

/** Any value will do that has a text, such as a `URL`, a d3 colour or a lazy translation. */
export function text(placeholder: string): OptionType<string> {
  return { name: 'string', placeholder, check: (_path, value) => (value ? String(value) : undefined) };
}

/** What the types share that take text in the options' grammar, or else lists and objects. Only text reflects. */
export function structured(
  name: string,
  placeholder: string,
): Omit<OptionType<never>, 'check' | 'toAttribute'> & { toAttribute(value: unknown): string | null } {
  return {
    name,
    placeholder,
    isStructured: true,
    toAttribute: (value) => (typeof value === 'string' || typeof value === 'number' ? `${value}` : null),
  };
}

export const column: OptionType<string> = {
  ...text('NAME'),
  check: (path, value) => readText(path, value)?.trim() || undefined,
};

export function choice<const Name extends string>(...choices: Name[]): OptionType<Name> {
  return {
    name: spellChoices(choices),
    placeholder: 'WORD',
    choices,
    check: (path, value) => readChoice(path, value, choices),
  };
}

/** A choice that is otherwise made from the data. `none`, `off` and `false` leave it to the data. */
export function autoChoice<const Name extends string>(...choices: Name[]): OptionType<Name> {
  return {
    ...choice(...choices),
    check: (path, value) => (isNone(value) ? undefined : readChoice(path, value, choices)),
  };
}

/** A choice that `none`, `off` or `false` turns off. */
export function choiceOrNone<const Name extends string>(...choices: Name[]): OptionType<Name | 'none'> {
  return {
    ...choice<Name | 'none'>(...choices, 'none'),
    check: (path, value) => (isNone(value) ? 'none' : readChoice(path, value, choices)),
  };
}

/** Words that the browser judges, and ignores when it does not know them. */
export function keyword<const Name extends string>(...choices: Name[]): OptionType<Name, string> {
  return { ...choice(...choices), check: text('WORD').check };
}

function coerceNumber(value: unknown): unknown {
  if (value === '') return undefined;
  const number = toNumber(typeof value === 'string' ? value.replace(/px$/, '') : value);
  return isNaN(number) ? value : number;
}

export function number(
  placeholder: string,
  expected: string,
  accepts: (value: number) => boolean,
): OptionType<number> {
  return {
    name: 'number',
    placeholder,
    coerce: coerceNumber,
    check: (path, value) =>
      typeof value === 'number' && accepts(value) ? value : reject(path, value, expected),
    fromFlag: (flag, text) => (typeof coerceNumber(text) === 'number' ? text : reject(flag, text, expected)),
  };
}

/** It is checked where the views are known, so that the message can say how many there are. */
export const viewIndex: OptionType<number> = {
  ...number('N', 'a number', Number.isInteger),
  check: (_path, value) => value as number,
};

export const SWITCH_WORD = /^(on|off|true|false)$/i;

/** Like HTML's boolean attributes it is on for any text, except `off`, `false` and `0`. */
export const toggle: OptionType<boolean> = {
  name: 'boolean',
  placeholder: 'on|off',
  isSwitchValue: (word) => SWITCH_WORD.test(word),
  coerce: (value) => !isOff(value),
  check: (_path, value) => value as boolean,
  toAttribute(on) {
    if (on === undefined) return null;
    return on ? '' : 'off';
  },
  // Any other word after a flag is more likely a file's name than a yes.
  fromFlag: (flag, text) => (SWITCH_WORD.test(text) ? text : reject(flag, text, 'on or off')),
};

/** A toggle with a third state. */
export function toggleOr<const Name extends string>(third: Name): OptionType<'on' | 'off' | Name> {
  return {
    ...choice<'on' | 'off' | Name>('on', 'off', third),
    coerce(value) {
      if (isOff(value)) return 'off';
      return value === third ? third : 'on';
    },
  };
}

/** Whether it suits the view's scale is checked with the view. */
export const format: OptionType<string, string | ValueFormat> = {
  ...text('FORMAT'),
  check(path, value) {
    if (!value || isNone(value)) return undefined;
    if (typeof value === 'function') return value as ValueFormat;
    if (typeof value === 'string' && (isNumberFormat(value) || isTimeFormat(value))) return value;
    return reject(path, value, `${NUMBER_FORMAT_EXPECTED}, or ${TIME_FORMAT_EXPECTED}`);
  },
};

/** In text, commas part it too, but for those inside `rgb(…)`. */
export const palette: OptionType<readonly string[] | string, readonly string[]> = {
  name: 'readonly string[] | string',
  placeholder: 'COLOR,...',
  check(path, value) {
    const given = typeof value === 'string' ? splitList(value.replace(/,(?![^(]*\))/g, ';')) : value;
    const list = readList(path, given, 'a list of CSS colours', (place, color) =>
      typeof color === 'string' ? color : reject(place, color, 'a CSS colour'),
    );
    return list.length ? list : undefined;
  },
};

/** The result is a copy, which the user cannot change behind our back. */
export const selection: OptionType<readonly Selected[]> = {
  name: 'readonly Selected[]',
  check: (path, value) =>
    readList(path, value, 'a list of { item, index }', (place, selected) => {
      if (!isRecord(selected) || typeof selected.item !== 'string') {
        reject(place, selected, '{ item, index } with the name of an item');
      }
      const { item, index } = selected;
      return index == null ? { item } : { item, index: index as number };
    }),
};

export const words: OptionType<Partial<Words> | string, Partial<Words>> = {
  ...structured('Partial<Words> | string', 'KEY=WORD;...'),
  unreflected: true,
  check: (path, value) => (value ? readWords(path, value) : undefined),
};

export const language: OptionType<string> = {
  ...text('TAG'),
  check: (path, value) => (value ? readLocale(path, `${value}`) : undefined),
};

/** One of several files: its address or its content, with reading and shaping options of its own. */
export interface GivenSource {
  src?: string;
  input?: unknown;
  [option: string]: unknown;
}

/** Each one's own options are checked as it is read. */
export const sources: OptionType<readonly GivenSource[]> = {
  name: 'readonly GivenSource[]',
  check(path, value) {
    const list = readList(path, value, 'a list of { src } or { input }', (place, source) =>
      isRecord(source) && (source.src || source.input != null)
        ? source
        : reject(place, source, 'a source with src or input'),
    );
    return list.length ? list : undefined;
  },
};
