// A table's rows as the columns of a dataset. Each loop is over typed arrays, as it may run a million times.
import { type Column, columnLike, type RowColumns } from '../../data/dataset.js';
import type { Work } from '../../data/work.js';
import type { Foot } from './feet.js';

type Ends = Pick<RowColumns, 'from' | 'to' | 'point'>;

/** More pairs of a view and an item than this are counted in a map. */
const MOST_PAIRS = 1_000_000;

function hasGap(numbers: Float64Array): boolean {
  for (let row = 0; row < numbers.length; row++) if (Number.isNaN(numbers[row])) return true;
  return false;
}

/**
 * Of a row's start, end and value, the first two that are filled are its ends. With only one it is a point, unless that is
 * its start and it `mayBeOpen`.
 */
function joinEnds(columns: Float64Array[], mayBeOpen: boolean): Ends {
  const [first, second, third] = columns;
  const { length } = first;
  const point = new Uint8Array(length);
  if (!second && !mayBeOpen) return { from: first, to: first, point: point.fill(1) };
  if (second && !hasGap(first) && !hasGap(second)) return { from: first, to: second, point };

  const [from, to] = [new Float64Array(length), new Float64Array(length)];
  for (let row = 0; row < length; row++) {
    const start = first[row];
    const end = second ? second[row] : NaN;
    const value = third ? third[row] : NaN;
    const next = Number.isNaN(end) ? value : end;
    const isLate = Number.isNaN(start);
    from[row] = isLate ? next : start;
    const afterNext = Number.isNaN(end) ? NaN : value;
    to[row] = isLate ? afterNext : next;
    if (!Number.isNaN(to[row]) || (mayBeOpen && !isLate)) continue;
    to[row] = from[row];
    point[row] = 1;
  }
  return { from, to, point };
}

/** A blank weight makes a gap. */
function withGaps(ends: Ends, weights: Float64Array | undefined): Ends {
  if (!weights || !hasGap(weights)) return ends;
  const [from, to] = [ends.from.slice(), ends.to.slice()];
  for (let row = 0; row < from.length; row++) {
    if (!Number.isNaN(weights[row])) continue;
    from[row] = NaN;
    if (ends.point[row]) to[row] = NaN;
  }
  return { ...ends, from, to };
}

/** The columns end to end. One alone is not copied. */
export function joinColumns<One extends Column>(parts: One[]): One {
  if (parts.length === 1) return parts[0];
  const { length } = parts[0];
  const joined = columnLike(parts[0], length * parts.length);
  parts.forEach((part, place) => joined.set(part, place * length));
  return joined;
}

/** The feet of all rows: in a wide table, one number column after another. */
export function* endsOf(feet: Foot[], mayBeOpen: boolean, weights: Float64Array | undefined): Work<Ends> {
  const parts: Ends[] = [];
  for (const { numbers } of feet) {
    parts.push(withGaps(joinEnds(numbers, mayBeOpen), weights));
    yield;
  }
  const joined = <Name extends keyof Ends>(name: Name): Ends[Name] =>
    joinColumns(parts.map((part) => part[name]));
  return { from: joined('from'), to: joined('to'), point: joined('point') };
}

/** Each row's place among those of its item in its view. */
export function indicesOf(item: Uint32Array, items: number, view?: Uint32Array, views = 1): Uint32Array {
  const index = new Uint32Array(item.length);
  if (items * views <= MOST_PAIRS) {
    const counts = new Uint32Array(items * views);
    for (let row = 0; row < item.length; row++) {
      index[row] = counts[view ? view[row] * items + item[row] : item[row]]++;
    }
    return index;
  }
  const counts = new Map<number, number>();
  for (let row = 0; row < item.length; row++) {
    const pair = (view ? view[row] * items : 0) + item[row];
    index[row] = counts.get(pair) ?? 0;
    counts.set(pair, index[row] + 1);
  }
  return index;
}

/** `first`, `first + 1` and so on. */
export function countFrom(first: number, length: number): Uint32Array {
  const counted = new Uint32Array(length);
  for (let row = 0; row < length; row++) counted[row] = first + row;
  return counted;
}
