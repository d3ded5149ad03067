import { withoutUndefined } from '../options/values.js';
import {
  createColumns,
  type Dataset,
  type DatasetItem,
  type DatasetView,
  firstRows,
  mapColumns,
  type Records,
  type RowColumns,
  withRoom,
} from './dataset.js';
import { checkLimit } from './limits.js';

/** One interval. `view` and `item` are numbers that the builder gave out. */
export interface NewRow {
  view: number;
  item: number;
  /** NaN for a gap. */
  from: number;
  /** Absent for a point, and NaN for an open end. */
  to?: number;
  name?: string;
  color?: string;
  /** For every row, or for none. */
  weight?: number;
  /** Its place in the dataset's classes. */
  class?: number;
  /** Its place in the dataset's records: for every row, or for none. */
  record?: number;
  /** The user's own index. Absent: it follows that of the item's last row in the view. */
  index?: number;
}

/** What a reader says about a linear view, beyond its name. */
export type ViewDescription = Partial<Omit<DatasetView, 'index'>>;

type Rows = RowColumns & Record<'view' | 'name' | 'color', Uint32Array>;

/** Gives a key the next free code when it is first seen. */
function codeOf(codes: Map<string, number>, key: string): number {
  const known = codes.get(key);
  if (known !== undefined) return known;
  codes.set(key, codes.size);
  return codes.size - 1;
}

/** The views of a file: one ordinal view, and a linear one for each name or, without names, one. */
export function viewsOf(
  itemsName: string,
  names: string[],
  describe?: (view: number) => ViewDescription,
): Pick<Dataset, 'ordinal' | 'linear'> {
  return {
    ordinal: { index: 0, keys: itemsName ? { name: itemsName } : {}, inferred: { mode: 'stackEqual' } },
    linear: (names.length ? names : ['']).map((name, index): DatasetView => {
      const described = describe?.(index);
      return { index, ...described, keys: withoutUndefined({ name: name || undefined, ...described?.keys }) };
    }),
  };
}

/** Gathers a file's rows into typed columns. Items and views stand in the order in which they first come. */
export class DatasetBuilder {
  readonly #items: DatasetItem[] = [];
  readonly #itemCodes = new Map<string, number>();
  readonly #viewCodes = new Map<string, number>();
  readonly #colorCodes = new Map([['', 0]]);
  /** Most names occur once, so looking for one among the others would cost more than it saves. */
  readonly #names = [''];
  /** For each view, how many rows each of its items has. */
  readonly #counts: Map<number, number>[] = [];
  #rows: Rows = {
    ...createColumns(0),
    view: new Uint32Array(),
    name: new Uint32Array(),
    color: new Uint32Array(),
  };
  #length = 0;

  /** The number of the linear view with this name. */
  view(name: string): number {
    const view = codeOf(this.#viewCodes, name);
    this.#counts[view] ??= new Map();
    return view;
  }

  /** The number of the item with this name. `color` counts when the item is new. */
  item(name: string, color?: string): number {
    const item = codeOf(this.#itemCodes, name);
    if (item === this.#items.length) {
      checkLimit('', 'items', item + 1);
      this.#items.push({ name, slot: item, colors: color ? [color] : [] });
    }
    return item;
  }

  /** The number of a new item. If its name is taken, it gets a number: "A (2)". */
  newItem(name: string, color?: string): number {
    while (this.#itemCodes.has(name)) name += ` (${this.#items.length + 1})`;
    return this.item(name, color);
  }

  add(given: NewRow): void {
    const { view, item, from, to, name, color, weight, record } = given;
    if (this.#length === this.#rows.item.length) {
      this.#rows = mapColumns(this.#rows, (column) => withRoom(column, this.#length + 1));
    }
    const rows = this.#rows;
    const row = this.#length++;
    const index = given.index ?? this.#counts[view].get(item) ?? 0;
    this.#counts[view].set(item, index + 1);
    rows.view[row] = view;
    rows.item[row] = item;
    rows.index[row] = index;
    rows.from[row] = from;
    rows.to[row] = to ?? from;
    if (to === undefined) rows.point[row] = 1;
    if (weight !== undefined) (rows.weight ??= new Float64Array(rows.item.length))[row] = weight;
    if (given.class !== undefined) (rows.class ??= new Uint32Array(rows.item.length))[row] = given.class + 1;
    if (record !== undefined) (rows.record ??= new Uint32Array(rows.item.length))[row] = record;
    if (name) rows.name[row] = this.#names.push(name) - 1;
    if (color) rows.color[row] = codeOf(this.#colorCodes, color);
  }

  /** `itemsName` names the one ordinal view. */
  build(itemsName: string, describe?: (view: number) => ViewDescription, records?: Records): Dataset {
    const { view, name, color, ...columns } = firstRows(this.#rows, this.#length);
    const { ordinal, linear } = viewsOf(itemsName, [...this.#viewCodes.keys()], describe);
    return {
      ordinal,
      linear,
      items: this.#items,
      columns,
      view: linear.length > 1 ? view : undefined,
      details: {
        kind: 'columns',
        names: { codes: name, strings: this.#names },
        colors: { codes: color, strings: [...this.#colorCodes.keys()] },
        records,
      },
    };
  }
}
