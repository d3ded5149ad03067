import type { Colors, Dataset, Structure } from '../data/dataset.js';
import { type Details, detailsOf, type Extras } from '../data/details.js';
import type { Member } from '../data/groups.js';
import type { Interval, Span } from '../data/input.js';
import { paletteColor } from '../data/palette.js';
import type { Rules } from '../data/rules.js';
import { sumOf } from '../data/runs.js';
import { lowerBound } from '../data/search.js';
import type { Columns } from './columns.js';
import { inkSpan, type Slots } from './slots.js';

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
  /** The sum of its ribbons' weights. Absent when they have none. */
  weight?: number;
}

export interface Ribbon extends Extras {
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
  /** Absent when it has none. */
  weight?: number;
}

/** `{ weight }`, or nothing for no weight, so that an unweighted object has no such key. */
export function weightKey(weight: number | undefined): { weight?: number } {
  return weight === undefined || isNaN(weight) ? {} : { weight };
}

export function itemsOf({ items }: Dataset, { starts, weight }: Columns): Item[] {
  return items.map(({ name, slot, colors }, item) => ({
    name,
    slot,
    color: colors[0] || undefined,
    outline: colors.at(-1) || undefined,
    start: starts[item],
    end: starts[item + 1],
    ...weightKey(weight && sumOf(weight, starts[item], starts[item + 1])),
  }));
}

/** The ribbons on show: a view over typed columns that makes an object only when asked for one. */
export class Ribbons implements Iterable<Ribbon> {
  readonly length: number;
  readonly #items: readonly Item[];
  readonly #itemColors: readonly Colors[];
  readonly #details: Details;
  readonly #sharing: Rules['sharing'];
  readonly #slots: Slots;

  /** A ribbon's position in `columns` is its row in `dataset`. */
  constructor(
    readonly columns: Columns,
    /** Where each ribbon ends within its item, when they share it by weight or by length. */
    readonly shares: Float64Array | undefined,
    items: readonly Item[],
    dataset: Dataset,
    sharing: Rules['sharing'],
    slots: Slots,
  ) {
    this.length = columns.starts[items.length];
    this.#items = items;
    this.#itemColors = dataset.items.map(({ colors }) => colors);
    this.#details = detailsOf(dataset);
    this.#sharing = sharing;
    this.#slots = slots;
  }

  /** The place in `items` of the item that a ribbon belongs to. */
  itemAt(position: number): number {
    return lowerBound(this.columns.starts, position + 1) - 1;
  }

  /** The position of the ribbon for an item's interval, or -1 when that is a gap. */
  find(item: number, index: number): number {
    const { start, end } = this.#items[item];
    const rank = this.columns.index.subarray(start, end).indexOf(index);
    if (rank >= 0) return start + rank;
    if (!this.#details.indicesAt) return -1;
    // Under `combine`, it may be any of the intervals in a ribbon.
    for (let position = start; position < end; position++) {
      if (this.#details.indicesAt(position).includes(index)) return position;
    }
    return -1;
  }

  /**
   * Under `combine`, the user's indices of all the intervals in a ribbon.
   * @internal
   */
  indicesAt(position: number): Uint32Array | undefined {
    return this.#details.indicesAt?.(position);
  }

  /**
   * Under `combine`, the names in a ribbon with their weights, the heaviest first.
   * @internal
   */
  membersAt(position: number): Member[] {
    return this.#details.membersAt?.(position) ?? [];
  }

  /**
   * The name of its colour's class.
   * @internal
   */
  classAt(position: number): string | undefined {
    return this.#details.classAt(position, this.itemAt(position));
  }

  /**
   * Its id, link and fields.
   * @internal
   */
  extrasAt(position: number, item = this.itemAt(position)): Extras {
    return this.#details.extrasAt(position, item);
  }

  /**
   * Its strand and its blocks.
   * @internal
   */
  structureAt(position: number): Structure | undefined {
    return this.#details.structureAt(position, this.itemAt(position));
  }

  /**
   * Its own value, as the user gave it.
   * @internal
   */
  valueAt(position: number, item: number): Ribbon['value'] {
    return this.#details.valueAt(position, item);
  }

  nameAt(position: number, item = this.itemAt(position)): string | undefined {
    return this.#details.nameAt(position, item);
  }

  /** From the position of one of an item's ribbons to the colour that the user gave it, if any. */
  colorsOf(item: number): (position: number) => string | null | undefined {
    const colors = this.#itemColors[item];
    const { start } = this.#items[item];
    // Between the item's colour and its outline's stand those that its ribbons take in turn.
    const stripes = colors.length - 2;
    const fromItem = (position: number): Colors[number] =>
      stripes > 0 ? colors[1 + ((position - start) % stripes)] : colors[0];
    const own = this.#details.colorsOf(item);
    return own ? (position) => own(position) || fromItem(position) : fromItem;
  }

  /** After how many ribbons an item's colours repeat. Infinity when its ribbons have colours of their own. */
  colorPeriodOf(item: number): number {
    return this.#details.colorsOf(item) ? Infinity : Math.max(1, this.#itemColors[item].length - 2);
  }

  colorAt(position: number, item = this.itemAt(position)): string | undefined {
    return this.colorsOf(item)(position) || undefined;
  }

  at(position: number): Ribbon {
    const item = this.itemAt(position);
    const { name, slot, start } = this.#items[item];
    const [first, last] = inkSpan(this.#slots, item);
    return {
      item: name,
      index: this.columns.index[position],
      rank: position - start,
      name: this.nameAt(position, item),
      value: this.#details.valueAt(position, item),
      top: this.#shareAt(position, item).map((share) => first * (1 - share) + last * share) as Span,
      from: this.columns.from[position],
      to: this.columns.to[position],
      color: this.colorAt(position, item) ?? paletteColor(slot),
      ...weightKey(this.columns.weight?.[position]),
      ...this.extrasAt(position, item),
    };
  }

  *[Symbol.iterator](): Iterator<Ribbon> {
    for (let position = 0; position < this.length; position++) yield this.at(position);
  }

  /** A ribbon's part of its item's width, from 0 to 1. */
  #shareAt(position: number, item: number): Span {
    const { start, end } = this.#items[item];
    const rank = position - start;
    if (this.shares) return [rank ? this.shares[position - 1] : 0, this.shares[position]];
    return this.#sharing ? [rank / (end - start), (rank + 1) / (end - start)] : [0, 1];
  }
}
