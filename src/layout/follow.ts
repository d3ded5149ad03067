// Finds a ribbon again in new data.
import { cached } from '../options/cached.js';
import type { Selected } from '../options/types.js';
import { asList, toNumberOrTime } from '../options/values.js';
import type { Layout } from './layout.js';
import type { Ribbons } from './ribbons.js';

/** Something quick to find out about a ribbon, which narrows a search down to a few. */
type Clue = (ribbons: Ribbons, position: number, item: number) => unknown;

const ID: Clue = (ribbons, position, item) => {
  const { id } = ribbons.extrasAt(position, item);
  // Making text of each number would take longer than all the rest.
  return typeof id === 'string' && `${Number(id)}` === id ? Number(id) : id;
};
const START: Clue = (ribbons, position, item) => toNumberOrTime(asList(ribbons.valueAt(position, item))[0]);
const NAME: Clue = (ribbons, position, item) => ribbons.nameAt(position, item);

/** The positions in an item at which a clue is this, in their order. */
type Search = (found: unknown) => number[];

/** A search costs a pass over the item. Once it has been asked this often, a hash table pays. */
const MOST_PASSES = 4;

function searchIn({ items, ribbons }: Layout, item: number, clue: Clue): Search {
  const { start = 0, end = 0 } = items[item] ?? {};
  let passes = 0;
  let byClue: Map<unknown, number[]> | undefined;
  return (found) => {
    if (passes++ < MOST_PASSES) {
      const positions: number[] = [];
      for (let at = start; at < end; at++) if (clue(ribbons, at, item) === found) positions.push(at);
      return positions;
    }
    if (!byClue) {
      byClue = new Map();
      for (let at = start; at < end; at++) {
        const own = clue(ribbons, at, item);
        const alike = byClue.get(own);
        if (alike) alike.push(at);
        else byClue.set(own, [at]);
      }
    }
    return byClue.get(found) ?? [];
  };
}

/** One of the two layouts. Items go by their names. */
class Side {
  readonly ribbons: Ribbons;
  readonly #items: Map<string, number>;
  readonly #searches = new Map<Clue, Map<string, Search>>();

  constructor(readonly layout: Layout) {
    this.ribbons = layout.ribbons;
    this.#items = new Map(layout.items.map(({ name }, item) => [name, item]));
  }

  clueAt(clue: Clue, position: number): unknown {
    return clue(this.ribbons, position, this.ribbons.itemAt(position));
  }

  search(item: string, clue: Clue, found: unknown): number[] {
    const searches = cached(this.#searches, clue, () => new Map<string, Search>());
    const search = cached(searches, item, () => searchIn(this.layout, this.#items.get(item) ?? -1, clue));
    return search(found);
  }

  /** The ribbons of an item that are the same as one of `other`: by its id, else by its name and its start. */
  sameAs(item: string, other: Side, position: number): number[] {
    const id = other.clueAt(ID, position);
    if (id !== undefined) return this.search(item, ID, id);
    const name = other.clueAt(NAME, position);
    return this.search(item, START, other.clueAt(START, position)).filter(
      (at) => this.clueAt(NAME, at) === name && this.clueAt(ID, at) === undefined,
    );
  }

  /** Under `combine`, those with its start and its colour, as its id and its name change with its rows. */
  inPlaceOf(item: string, other: Side, position: number): number[] {
    if (!other.ribbons.indicesAt(position)) return [];
    const color = other.ribbons.colorAt(position);
    return this.search(item, START, other.clueAt(START, position)).filter(
      (at) => this.ribbons.indicesAt(at) && this.ribbons.colorAt(at) === color,
    );
  }

  positionOf(item: string, index: number): number | undefined {
    const { start = 0, end = 0 } = this.layout.items[this.#items.get(item) ?? -1] ?? {};
    const rank = this.ribbons.columns.index.subarray(start, end).indexOf(index);
    return rank < 0 ? undefined : start + rank;
  }
}

function findAgain(old: Side, fresh: Side, item: string, position: number): number | undefined {
  for (const way of ['sameAs', 'inPlaceOf'] as const) {
    const same = fresh[way](item, old, position);
    // Ribbons that are alike pair in their order.
    const found = same.length ? same[old[way](item, old, position).indexOf(position)] : undefined;
    if (found !== undefined) return found;
  }
  const id = old.clueAt(ID, position);
  if (id !== undefined) {
    // The row may have moved to another item, but not to one that had this id already.
    for (const { name } of fresh.layout.items) {
      const [moved] = fresh.search(name, ID, id);
      if (moved !== undefined && !old.search(name, ID, id).length) return moved;
    }
    return undefined;
  }

  // Its value has changed, if one that is new has its name, and either that name or its index is its alone.
  const name = old.clueAt(NAME, position);
  const namesakes = name === undefined ? [] : fresh.search(item, NAME, name);
  const isOnlyOne = namesakes.length === 1 && old.search(item, NAME, name).length === 1;
  const heir = isOnlyOne ? namesakes[0] : fresh.positionOf(item, old.ribbons.columns.index[position]);
  const isNew =
    heir !== undefined && fresh.clueAt(NAME, heir) === name && !old.sameAs(item, fresh, heir).length;
  return isNew ? heir : undefined;
}

/** From what was selected in one layout to the same in the next, or to nothing if it is gone. */
export function follower(before: Layout, after: Layout): (selected: Selected) => Selected | undefined {
  const [old, fresh] = [new Side(before), new Side(after)];
  return (selected) => {
    const position = selected.index === undefined ? undefined : old.positionOf(selected.item, selected.index);
    // A whole item goes by its name. What was not on show is left alone, as it may be meant for the new data.
    if (position === undefined) return selected;
    const found = findAgain(old, fresh, selected.item, position);
    if (found === undefined) return undefined;
    return { item: after.items[after.ribbons.itemAt(found)].name, index: after.ribbons.columns.index[found] };
  };
}
