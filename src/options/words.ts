import { directionOf, embed, hasRightToLeft } from './direction.js';
import { reject } from './error.js';
import { readPairs } from './grammar.js';
import { rejectName } from './suggest.js';
import { readText } from './values.js';

/** All that the chart says by itself. `{name}` stands for a value. */
export const WORDS = {
  /** For dates. */
  locale: 'en-GB',
  label: 'Rainbow chart',
  summary: 'Items: {items}. Ribbons: {ribbons}. Axis from {from} to {to}.',
  keys: 'Left and right arrows move, down enters an item’s ribbons and up leaves them. Enter selects, plus and minus zoom, Escape resets.',
  range: '{from} to {to}',
  ribbon: '1 ribbon',
  ribbons: '{count} ribbons',
  total: '{value} in total',
  weight: 'Weight',
  count: 'Count',
  length: 'Length',
  duration: 'Duration',
  share: 'Share',
  shareOf: '{share} of {item}',
  shareOfAll: '{share} of all',
  others: '{count} more',
  all: '{count} items',
  bins: 'Crowded marks are added up in bins of {size}.',
  evenBins: 'Crowded marks are added up in bins.',
  place: '{place} of {count}',
  selected: 'selected',
  view: 'View {place}',
  ordinal: 'Items',
  linear: 'Axis',
  search: 'Search',
  more: 'Table and downloads',
  table: 'Show as table',
  download: 'Download {type}',
  reset: 'Reset zoom',
  clear: 'Clear selection',
  close: 'Close',
  previous: 'Previous',
  next: 'Next',
  item: 'Item',
  name: 'Name',
  value: 'Value',
  class: 'Class',
  other: 'Other',
  ongoing: 'ongoing',
  since: 'Since {from}, ongoing',
  sequence: 'Sequence',
  link: 'Open link',
  onlySelected: 'Selected only',
  choose: 'Hide or show',
  hide: 'Hide {name}',
  only: 'Show only {name}',
  onlyShort: 'Only',
  hidden: 'Hidden:',
  showAll: 'Show all',
  hideKeys: 'Delete hides an item, and with Shift shows only it.',
  allHidden: 'Everything is hidden.',
  filtered: 'The filter keeps no rows.',
  play: 'Play',
  pause: 'Pause',
  loading: 'Loading…',
  empty: 'No data',
  mismatch: 'These two views have no ribbons in common.',
};

export type Words = typeof WORDS;

export function readLocale(path: string, locale: string): string {
  try {
    return Intl.getCanonicalLocales(locale)[0];
  } catch {
    return reject(path, locale, 'a language tag such as "de-DE"');
  }
}

/** The words that are given. In an object, other keys are the user's; in text they are slips. */
export function readWords(path: string, given: unknown): Partial<Words> {
  const words: Partial<Words> = {};
  for (const [key, value] of readPairs(path, given, 'reset = Show all; other = The rest')) {
    if (!Object.hasOwn(WORDS, key)) {
      if (typeof given === 'string') rejectName(path, key, 'the key of one of the words', Object.keys(WORDS));
      continue;
    }
    const word = readText(`${path}.${key}`, value);
    if (word !== undefined) words[key as keyof Words] = word;
  }
  // A page that translates only `mismatch` must not get English for an empty chart.
  if (words.mismatch !== undefined) words.empty ??= words.mismatch;
  if (words.locale) readLocale(`${path}.locale`, words.locale);
  else delete words.locale;
  return words;
}

const merged = new WeakMap<object, Words>();

/** All the words. It is the same object for the same options, so that settings can be compared. */
export function wordsFor({ words }: { words?: Partial<Words>; lang?: string }): Words {
  if (!words) return WORDS;
  if (!merged.has(words)) merged.set(words, { ...WORDS, ...words });
  return merged.get(words) as Words;
}

/** Fills in a word's `{name}` placeholders. Where directions mix, the word and each value keep their own. */
export function say(template: string, values: Record<string, string | number>): string {
  const fill = (write: (value: string) => string): string =>
    template.replace(/\{(\w+)\}/g, (whole, key: string) => write(`${values[key] ?? whole}`));
  const plain = fill((value) => value);
  // A word without letters, as "{from} – {to}", takes the direction of its values.
  const direction = hasRightToLeft(plain) && (directionOf(fill(() => '')) ?? directionOf(plain));
  if (!direction) return plain;
  // Marks keep a value from joining its neighbours. Around bare digits they would hide a view from the search.
  const apart = (value: string): string =>
    /^\d+$/.test(value) ? value : direction.mark + embed(value) + direction.mark;
  return embed(fill(apart), direction);
}
