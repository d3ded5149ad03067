// A stable sort by number, in linear time: a radix sort by a coarse code of each key, and then of the keys that tie in it.
import type { Span } from '../data/input.js';
import type { Work } from '../data/work.js';

/** A code has two digits of at most this many bits. */
const DIGIT_BITS = 11;
/** Up to this many take an insertion sort. */
const SHORT = 24;

/** The memory for sorting, which one item after another uses. */
export interface SortSpace {
  keys: Float64Array;
  /** Places in `keys`. */
  order: Uint32Array;
  spare: Uint32Array;
  /** By place in `keys`. */
  codes: Int32Array;
  counts: Uint32Array;
}

export function createSortSpace(most: number): SortSpace {
  return {
    keys: new Float64Array(most),
    order: new Uint32Array(most),
    spare: new Uint32Array(most),
    codes: new Int32Array(most),
    counts: new Uint32Array(1 << DIGIT_BITS),
  };
}

function insertionSort({ keys, order }: SortSpace, first: number, end: number): void {
  for (let next = first + 1; next < end; next++) {
    const place = order[next];
    let at = next;
    for (; at > first && keys[order[at - 1]] > keys[place]; at--) order[at] = order[at - 1];
    order[at] = place;
  }
}

function findExtent({ keys, order }: SortSpace, first: number, end: number): Span {
  let least = Infinity;
  let greatest = -Infinity;
  for (let at = first; at < end; at++) {
    const key = keys[order[at]];
    if (key < least) least = key;
    if (key > greatest) greatest = key;
  }
  return [least, greatest];
}

/** Spreads the keys evenly over the codes from 0 to `most`. */
function encode(
  { keys, order, codes }: SortSpace,
  [first, end]: Span,
  [low, high]: Span,
  most: number,
): void {
  for (let at = first; at < end; at++) codes[order[at]] = ((keys[order[at]] - low) / (high - low)) * most;
}

function countDigits(
  { order, codes, counts }: SortSpace,
  [first, end]: Span,
  shift: number,
  mask: number,
): void {
  counts.fill(0, 0, mask + 1);
  for (let at = first; at < end; at++) counts[(codes[order[at]] >> shift) & mask]++;
}

function countsToStarts({ counts }: SortSpace, first: number, mask: number): void {
  for (let digit = 0, start = first; digit <= mask; digit++) {
    const count = counts[digit];
    counts[digit] = start;
    start += count;
  }
}

function moveByDigit(space: SortSpace, [first, end]: Span, shift: number, mask: number): void {
  const { order, spare, codes, counts } = space;
  spare.set(order.subarray(first, end), first);
  for (let at = first; at < end; at++) order[counts[(codes[spare[at]] >> shift) & mask]++] = spare[at];
}

/** Sorts the short runs of one code, and adds the long ones to `unsorted`. */
function sortTies(space: SortSpace, [first, end]: Span, unsorted: Span[]): void {
  const { order, codes } = space;
  for (let start = first, at = first + 1; at <= end; at++) {
    if (at < end && codes[order[at]] === codes[order[start]]) continue;
    if (at - start > SHORT) unsorted.push([start, at]);
    else if (at - start > 1) insertionSort(space, start, at);
    start = at;
  }
}

function resetOrder({ order }: SortSpace, count: number): void {
  for (let place = 0; place < count; place++) order[place] = place;
}

/** Writes the ascending order of the first `count` keys into `order`. */
export function* sortByNumber(space: SortSpace, count: number): Work {
  resetOrder(space, count);
  if (count <= SHORT) return insertionSort(space, 0, count);
  const unsorted: Span[] = [[0, count]];
  for (let part = unsorted.pop(); part; part = unsorted.pop()) {
    const ends = findExtent(space, ...part);
    if (ends[0] === ends[1]) continue;
    // With some 64 codes for each key, few keys tie.
    const bits = Math.min(DIGIT_BITS, Math.ceil(Math.log2(part[1] - part[0]) / 2) + 3);
    const mask = (1 << bits) - 1;
    encode(space, part, ends, (1 << (2 * bits)) - 1);
    for (const shift of [0, bits]) {
      yield;
      countDigits(space, part, shift, mask);
      countsToStarts(space, part[0], mask);
      moveByDigit(space, part, shift, mask);
    }
    yield;
    sortTies(space, part, unsorted);
  }
}

/** The order that leaves all in their places: 0, 1, 2 and so on. */
export function identity(count: number): Uint32Array {
  const order = new Uint32Array(count);
  for (let i = 0; i < count; i++) order[i] = i;
  return order;
}
