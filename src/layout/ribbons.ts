import type { Columns } from '../data/columns.js';
import { type FoundEntry, nameOf } from '../data/entries.js';
import type { Interval, Span } from '../data/input.js';
import { PALETTE } from '../data/palette.js';
import type { Rules } from '../data/rules.js';
import { firstFrom } from './order.js';

export interface Item {
  name: string;
  /** Its place in the palette, the same in every view. */
  slot: number;
  /** From the ordinal view's `colors`; absent for an item that takes a palette colour. */
  color?: string;
  outline?: string;
  /** Its ribbons are at the positions from `start` up to `end`. */
  start: number;
  end: number;
}

export interface Ribbon {
  item: string;
  /** In the entry's own intervals. */
  index: number;
  /** Among its item's ribbons, after sorting. */
  rank: number;
  name: string | undefined;
  /** The user's own point or range. */
  value: Interval;
  /** 0 to 1 across the plot. */
  top: Span;
  /** The foot, in axis units. */
  from: number;
  to: number;
  /** As the user wrote it, or else from the default palette. */
  color: string;
}

/** What an item's ribbons are read from. */
export interface ItemSource extends FoundEntry {
  itemColors: readonly (string | null | undefined)[];
}

/** The ribbons on show: a view over typed columns that makes an object only when asked for one. */
export class Ribbons implements Iterable<Ribbon> {
  readonly length: number;
  readonly #items: readonly Item[];
  readonly #sources: readonly ItemSource[];
  readonly #sharing: Rules['sharing'];

  constructor(
    readonly columns: Columns,
    /** Where each ribbon ends within its item, when they share it by length. */
    readonly shares: Float64Array | undefined,
    items: readonly Item[],
    sources: readonly ItemSource[],
    sharing: Rules['sharing'],
  ) {
    this.length = columns.starts[items.length];
    this.#items = items;
    this.#sources = sources;
    this.#sharing = sharing;
  }

  /** The place in `items` of the item that a ribbon belongs to. */
  itemAt(position: number): number {
    return firstFrom(this.columns.starts, position + 1) - 1;
  }

  /** The position of the ribbon for an item's interval, or -1 when that is a gap. */
  find(item: number, index: number): number {
    const { start, end } = this.#items[item];
    const rank = this.columns.index.subarray(start, end).indexOf(index);
    return rank < 0 ? -1 : start + rank;
  }

  nameAt(position: number, item = this.itemAt(position)): string | undefined {
    return nameOf(this.#sources[item], this.columns.index[position]);
  }

  /** From the position of one of an item's ribbons to the colour that the user gave it, if any. */
  colorsOf(item: number): (position: number) => string | null | undefined {
    const { colors, itemColors } = this.#sources[item];
    const { index } = this.columns;
    const { start } = this.#items[item];
    const inner = itemColors.length - 2;
    const [first] = itemColors;
    const own = colors.length;
    return (position) =>
      (own && colors[index[position]]) || (inner > 0 ? itemColors[1 + ((position - start) % inner)] : first);
  }

  colorAt(position: number, item = this.itemAt(position)): string | undefined {
    return this.colorsOf(item)(position) || undefined;
  }

  at(position: number): Ribbon {
    const item = this.itemAt(position);
    const { name, slot, start, end } = this.#items[item];
    const rank = position - start;
    const index = this.columns.index[position];
    const value = this.#sources[item].intervals[index] as Interval;
    let share = [0, 1];
    if (this.shares) share = [rank ? this.shares[position - 1] : 0, this.shares[position]];
    else if (this.#sharing) share = [rank / (end - start), (rank + 1) / (end - start)];
    return {
      item: name,
      index,
      rank,
      name: this.nameAt(position, item),
      value: Array.isArray(value) ? [...value] : value,
      top: [(item + share[0]) / this.#items.length, (item + share[1]) / this.#items.length],
      from: this.columns.from[position],
      to: this.columns.to[position],
      color: this.colorAt(position, item) ?? PALETTE[slot % PALETTE.length],
    };
  }

  *[Symbol.iterator](): Iterator<Ribbon> {
    for (let position = 0; position < this.length; position++) yield this.at(position);
  }
}
