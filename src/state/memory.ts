// New data keeps what the reader has learnt: the palette's colours and, under `poll` and `addRows`, the items' places.
import { type ChartData, namesIn } from '../data/chart-data.js';
import { orderOfClasses, withClasses } from '../data/classes.js';
import type { Dataset, DatasetView } from '../data/dataset.js';
import { PaletteSlots } from '../data/palette-slots.js';
import { paletteColor } from '../data/palette.js';
import { takeItems } from '../transform/items.js';

/** A name that is gone keeps its slot, in case it comes back, until this many are gone. */
const MOST_GONE = 24;

/** Names with their slots in the palette, in the order in which they first came. */
class Slots {
  readonly byName = new Map<string, number>();
  #taken = new Set<number>();
  #next = 0;

  /** Data that shares no name with the last is another chart, and starts anew, unless it comes by a poll or as rows. */
  meet(names: readonly string[], isPolled: boolean): void {
    const present = new Set(names);
    const gone = [...this.byName.keys()].filter((name) => !present.has(name));
    const isOther = !isPolled && names.length > 0 && gone.length === this.byName.size;
    for (const name of isOther ? gone : gone.slice(0, -MOST_GONE)) this.byName.delete(name);
    this.#taken = new Set(this.byName.values());
    this.#next = 0;
  }

  readonly of = (name: string): number => {
    if (!this.byName.has(name)) {
      while (this.#taken.has(this.#next)) this.#next++;
      this.byName.set(name, this.#next++);
    }
    return this.byName.get(name) as number;
  };
}

/** How new data has come. */
type Arrival = 'load' | 'poll' | 'rows';

export class Memory {
  readonly #items = new Slots();
  readonly #classes = new Slots();
  /** The names of the last data's linear views. */
  #views: unknown[] = [];

  /** The data, in the colours that its names had before. */
  apply(data: ChartData, arrival: Arrival): ChartData {
    const isPolled = arrival !== 'load';
    const { items, classes } = namesIn(data);
    this.#items.meet(items, isPolled);
    if (data.kind === 'input') return { ...data, slots: new PaletteSlots(data.input, this.#items.of) };

    this.#classes.meet(classes, isPolled);
    const dataset = this.#recolorClasses({
      ...(arrival === 'rows' ? this.#reorderViews(data.dataset) : data.dataset),
      items: data.dataset.items.map((item) => ({ ...item, slot: this.#items.of(item.name) })),
    });
    this.#views = dataset.linear.map(({ keys }) => keys.name);
    return { kind: 'dataset', dataset: isPolled ? this.#reorder(dataset) : dataset };
  }

  #recolorClasses(dataset: Dataset): Dataset {
    if (!dataset.classes) return dataset;
    const classes = dataset.classes.map((one) => {
      const slot = this.#classes.of(one.name);
      return one.slot === undefined ? one : { ...one, slot, color: paletteColor(slot) };
    });
    return withClasses(dataset, classes, orderOfClasses(classes, this.#classes.byName.keys()));
  }

  /** A view stands where its first row does, which changes each time that `max-rows` takes one away. */
  #reorderViews(dataset: Dataset): Dataset {
    const known = new Map(this.#views.map((name, place) => [name, place]));
    const rankOf = ({ keys }: DatasetView): number => known.get(keys.name) ?? known.size;
    const sorted = dataset.linear.toSorted((a, b) => rankOf(a) - rankOf(b));
    if (sorted.every(({ index }, place) => index === place)) return dataset;
    const places: number[] = [];
    sorted.forEach(({ index }, place) => (places[index] = place));
    const linear = sorted.map((view, index) => ({ ...view, index }));
    return { ...dataset, linear, view: dataset.view?.map((view) => places[view]) };
  }

  #reorder(dataset: Dataset): Dataset {
    const places = new Map(dataset.items.map(({ name }, place) => [name, place]));
    return takeItems(
      dataset,
      [...this.#items.byName.keys()].flatMap((name) => places.get(name) ?? []),
    );
  }
}
