// Finds a ribbon again in new data.
import type { Selected } from '../options/types.js';
import { asList, toNumberOrTime } from '../options/values.js';
import type { Layout } from './layout.js';

/** An item's ribbons, by what they are known by. */
interface Register {
  byIndex: Map<number, number>;
  byKey: Map<string, number[]>;
  byName: Map<string | undefined, number[]>;
}

/** Its id, else its name and its start. Under `combine` also its place, as the others change with its rows. */
function keysOf({ ribbons }: Layout, position: number): string[] {
  const { id, name, value } = ribbons.at(position);
  const start = toNumberOrTime(asList(value)[0]);
  const own = id === undefined ? `row ${start} ${name}` : `id ${id}`;
  return ribbons.indicesAt(position) ? [own, `place ${start} ${ribbons.colorAt(position)}`] : [own];
}

function push<Key>(lists: Map<Key, number[]>, key: Key, position: number): void {
  const list = lists.get(key);
  if (list) list.push(position);
  else lists.set(key, [position]);
}

/** An item is gone through only when it is asked for. */
function registersOf(layout: Layout): (name: string) => Register {
  const items = new Map(layout.items.map((item) => [item.name, item]));
  const registers = new Map<string, Register>();
  return (name) => {
    let register = registers.get(name);
    if (register) return register;
    register = { byIndex: new Map(), byKey: new Map(), byName: new Map() };
    const { start = 0, end = 0 } = items.get(name) ?? {};
    for (let position = start; position < end; position++) {
      register.byIndex.set(layout.ribbons.columns.index[position], position);
      for (const key of keysOf(layout, position)) push(register.byKey, key, position);
      push(register.byName, layout.ribbons.nameAt(position), position);
    }
    registers.set(name, register);
    return register;
  };
}

/** From what was selected in one layout to the same in the next, or to nothing if it is gone. */
export function follower(before: Layout, after: Layout): (selected: Selected) => Selected | undefined {
  const [oldOf, newOf] = [registersOf(before), registersOf(after)];

  const find = (item: string, position: number): number | undefined => {
    const [old, fresh] = [oldOf(item), newOf(item)];
    const keys = keysOf(before, position);
    for (const key of keys) {
      // Ribbons with one key pair in their order.
      const same = fresh.byKey.get(key)?.[old.byKey.get(key)?.indexOf(position) ?? 0];
      if (same !== undefined) return same;
    }
    if (keys[0].startsWith('id')) {
      // The row may have moved to another item, but not to one that had this id already.
      const others = after.items.filter(({ name }) => !oldOf(name).byKey.has(keys[0]));
      return others.flatMap(({ name }) => newOf(name).byKey.get(keys[0]) ?? [])[0];
    }

    // Its value has changed, if one that is new has its name, and either that name or its index is its alone.
    const name = before.ribbons.nameAt(position);
    const namesakes = fresh.byName.get(name) ?? [];
    const isOnlyOne = name !== undefined && namesakes.length === 1 && old.byName.get(name)?.length === 1;
    const heir = isOnlyOne ? namesakes[0] : fresh.byIndex.get(before.ribbons.columns.index[position]);
    const isNew =
      heir !== undefined && after.ribbons.nameAt(heir) === name && !old.byKey.has(keysOf(after, heir)[0]);
    return isNew ? heir : undefined;
  };

  return (selected) => {
    const position =
      selected.index === undefined ? undefined : oldOf(selected.item).byIndex.get(selected.index);
    // A whole item goes by its name. What was not on show is left alone, as it may be meant for the new data.
    if (position === undefined) return selected;
    const found = find(selected.item, position);
    if (found === undefined) return undefined;
    return { item: after.items[after.ribbons.itemAt(found)].name, index: after.ribbons.columns.index[found] };
  };
}
