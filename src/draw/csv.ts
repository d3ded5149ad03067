import { asList, toNumber } from '../data/values.js';
import type { Pose } from './chart.js';
import { itemColor } from './theme.js';

/** A spreadsheet would run a cell that starts like a formula; the apostrophe makes it text. */
function textCell(text = ''): string {
  const safe = text.replace(/^'*[=+\-@\t\r]/, "'$&");
  return /[",;\t\r\n]|^[\s#]|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** The ribbons on show with the user's own values, in the order of the input. */
export function writeCSV({ chart: { layout, look }, ribbons }: Pose): string {
  const time = layout.axis.scale === 'time';
  const write = (end: unknown): string => {
    const value = toNumber(end, time);
    return time ? new Date(value).toJSON() : `${value}`;
  };
  const rows = Array.from(ribbons.ids, (position) => {
    const item = layout.ribbons.itemAt(position);
    const { index, name, value } = layout.ribbons.at(position);
    const ends = asList(value).map(write);
    const place = Array.isArray(value) ? `,${ends[0]},${ends.at(-1)}` : `${ends[0]},,`;
    const color = layout.ribbons.colorAt(position, item) ?? itemColor(look.theme, layout.items[item]);
    return {
      item,
      index,
      line: `${textCell(layout.items[item].name)},${textCell(name)},${place},${textCell(color)}\r\n`,
    };
  });
  rows.sort((a, b) => a.item - b.item || a.index - b.index);
  return `item,name,value,start,end,color\r\n${rows.map(({ line }) => line).join('')}`;
}
