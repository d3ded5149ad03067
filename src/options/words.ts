import { directionOf, embed, hasRightToLeft } from './direction.js';
import { reject } from './error.js';
import { isRecord, readText } from './values.js';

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
  loading: 'Loading…',
  empty: 'No data',
  mismatch: 'These two views have no ribbons in common.',
};

export type Words = typeof WORDS;

function checkLocale(path: string, locale: string): void {
  try {
    Intl.getCanonicalLocales(locale);
  } catch {
    reject(path, locale, 'a language tag such as "de-DE"');
  }
}

/** All the words, with the default for each that is not given. */
export function readWords(path: string, given: unknown): Words {
  if (!isRecord(given)) reject(path, given, 'an object such as { reset: "Show all" }');
  const words = { ...WORDS };
  for (const key of Object.keys(WORDS) as (keyof Words)[]) {
    words[key] = readText(`${path}.${key}`, given[key]) ?? WORDS[key];
  }
  // A page that translates only `mismatch` must not get English for an empty chart.
  if (given.empty == null && given.mismatch != null) words.empty = words.mismatch;
  words.locale ||= WORDS.locale;
  if (words.locale !== WORDS.locale) checkLocale(`${path}.locale`, words.locale);
  return words;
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
