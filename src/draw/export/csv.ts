import { asList, toNumber } from '../../options/values.js';
import type { Pose } from '../pose.js';
import { itemColor } from '../theme.js';

const HEADER = 'item,name,value,start,end,color';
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
  const time = layout.axis.scale === 'time';
  const writeEnd = (end: unknown): string => {
    const value = toNumber(end, time);
    return time ? new Date(value).toJSON() : `${value}`;
  };
  const rows = Array.from(ribbons.ids, (position) => {
    const item = layout.ribbons.itemAt(position);
    // A blank weight would read back as a gap.
    const { item: itemName, index, name, value, weight = 0 } = layout.ribbons.at(position);
    const ends = asList(value).map(writeEnd);
    const foot = Array.isArray(value) ? ['', ends[0], ends.at(-1)] : [ends[0], '', ''];
    const color = layout.ribbons.colorAt(position, item) ?? itemColor(settings.theme, layout.items[item]);
    const cells = [
      textCell(itemName),
      textCell(name),
      ...foot,
      textCell(color),
      ...(layout.measure ? [weight] : []),
    ];
    return { item, index, line: `${cells.join()}\r\n` };
  });
  rows.sort((a, b) => a.item - b.item || a.index - b.index);
  return `${HEADER}${layout.measure ? ',weight' : ''}\r\n` + rows.map(({ line }) => line).join('');
}
