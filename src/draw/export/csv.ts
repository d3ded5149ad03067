import { toClockText, toIsoDuration } from '../../options/durations.js';
import { asList, isGap, own, toPlace, withoutUndefined } from '../../options/values.js';
import { WORDS } from '../../options/words.js';
import type { Pose } from '../pose.js';
import { withOwnAxis } from '../text/format.js';
import { itemColor } from '../theme.js';

const COLUMNS = ['item', 'name', 'value', 'start', 'end', 'color'];
/** What a spreadsheet would run (CSV injection), also behind the apostrophes that a reader takes one of. */
const FORMULA_START = /^'*[=+\-@\t\r]/;
/** A separator, a quote or a line end, and what a reader would take for padding or a comment. */
const NEEDS_QUOTES = /[",;\t\r\n]|^[\s#]|\s$/;

function textCell(text = ''): string {
  const safe = FORMULA_START.test(text) ? `'${text}` : text;
  return NEEDS_QUOTES.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** The ribbons on show with the user's own values, in the order of the input. */
export function writeCSV({ chart: { layout, settings }, ribbons }: Pose): string {
  const { scale } = withOwnAxis(layout).axis;
  const writeEnd = (end: unknown): string => {
    if (isGap(end)) return '';
    const value = toPlace(end, scale);
    if (scale === 'clock') return toClockText(value);
    if (scale === 'duration') return toIsoDuration(value);
    return scale === 'time' ? new Date(value).toJSON() : `${value}`;
  };
  const rows = Array.from(ribbons.ids, (position) => {
    const item = layout.ribbons.itemAt(position);
    // A blank weight would read back as a gap.
    const { item: itemName, index, name, value, weight = 0, id, link, fields } = layout.ribbons.at(position);
    const ends = asList(value).map(writeEnd);
    const foot = Array.isArray(value) ? ['', ends[0], ends.at(-1)] : [ends[0], '', ''];
    const color = layout.ribbons.colorAt(position, item) ?? itemColor(settings.theme, layout.items[item]);
    const cells = [
      // A file that is read back must not depend on `lang`.
      textCell(itemName === layout.about.translatedOther ? WORDS.other : itemName),
      textCell(name),
      ...foot,
      textCell(color),
      ...(layout.measure ? [weight] : []),
    ];
    return {
      item,
      index,
      cells,
      extras: withoutUndefined({ ...fields, id, link }) as Record<string, unknown>,
    };
  });
  rows.sort((a, b) => a.item - b.item || a.index - b.index);
  const ours = layout.measure ? [...COLUMNS, 'weight'] : COLUMNS;
  // A field that is named as one of our columns would be taken for it.
  const more = [...new Set(rows.flatMap(({ extras }) => Object.keys(extras)))].filter(
    (name) => !ours.includes(name.toLowerCase()),
  );
  const writeExtra = (extra: unknown): string =>
    typeof extra === 'number' ? `${extra}` : textCell(extra as string | undefined);
  const lines = rows.map(({ cells, extras }) => [
    ...cells,
    ...more.map((name) => writeExtra(own(extras, name))),
  ]);
  return [[...ours, ...more.map((name) => textCell(name))], ...lines]
    .map((cells) => `${cells.join()}\r\n`)
    .join('');
}
