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
  close: 'Close',
  previous: 'Previous',
  next: 'Next',
  item: 'Item',
  name: 'Name',
  value: 'Value',
  loading: 'Loading…',
  mismatch: 'These two views have no ribbons in common.',
};

export type Words = typeof WORDS;

export function say(template: string, values: Record<string, string | number>): string {
  return template.replace(/\{(\w+)\}/g, (whole, key: string) => `${values[key] ?? whole}`);
}
