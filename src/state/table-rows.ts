// Which ribbons the table lists, and in which order.
import type { RibbonColumn } from '../draw/text/table-columns.js';
import { fold } from '../options/suggest.js';

export interface TableQuery {
  search: string;
  sort?: { head: string; descending: boolean };
  /** 1 for each ribbon that may be listed. */
  among?: Uint8Array;
}

/** Writing numbers and dates is slow, so in a longer table the search takes only the columns of text. */
const MOST_WRITTEN = 20_000;

/** Each of the words must be in one of a row's cells. */
function search(positions: number[], columns: RibbonColumn[], text: string): number[] {
  const wanted = fold(text).split(/\s+/).filter(Boolean);
  if (!wanted.length) return positions;
  const searched = positions.length > MOST_WRITTEN ? columns.filter(({ isValue }) => !isValue) : columns;
  return positions.filter((position) => {
    const row = fold(searched.map(({ textAt }) => textAt(position)).join('\n'));
    return wanted.every((word) => row.includes(word));
  });
}

/** Numbers, then text, then empty cells. Only the first two turn round. */
function sort(
  positions: number[],
  { textAt, numberAt }: RibbonColumn,
  direction: number,
  locale: string,
): number[] {
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const keyed = positions.map((position) => {
    const number = numberAt?.(position) ?? NaN;
    return { position, number, text: isNaN(number) ? textAt(position) : undefined };
  });
  const kindOf = ({ text }: (typeof keyed)[number]): number =>
    Number(text !== undefined) + Number(text === '');
  keyed.sort(
    (a, b) =>
      kindOf(a) - kindOf(b) || direction * (a.number - b.number || compare(a.text ?? '', b.text ?? '')),
  );
  return keyed.map(({ position }) => position);
}

export function rowsOfTable(
  shown: Int32Array,
  columns: RibbonColumn[],
  query: TableQuery,
  locale: string,
): ArrayLike<number> {
  const { among } = query;
  const sorted = columns.find(({ head }) => head === query.sort?.head);
  if (!among && !sorted && !query.search) return shown;
  const found = search(
    [...shown].filter((position) => among?.[position] !== 0),
    columns,
    query.search,
  );
  return sorted ? sort(found, sorted, query.sort?.descending ? -1 : 1, locale) : found;
}
