import type { SortName } from './input.js';
import { asList, readNumber } from './values.js';
import { type FoundView, readChoice } from './views.js';

/** How two views place their ribbons, with "any other truthy value" settled. */
export interface Rules {
  /** How ribbons share their item's width. Absent: each spans all of it. */
  sharing?: 'equal' | 'length';
  sort?: SortName;
  mode?: 'stack' | 'intervalize';
  offset: number;
  gMode?: 'stack' | 'justify';
  partition?: 'color' | 'grey';
}

function choose<A extends string, B extends string>(
  value: unknown,
  special: A,
  otherwise: B,
): A | B | undefined {
  return value === special ? special : value ? otherwise : undefined;
}

export function readRules(ordinal: FoundView, { path, keys }: FoundView): Rules {
  const [word, offset] = asList(keys.mode);
  return {
    sharing: ordinal.keys.mode === 'stackEqual' ? 'equal' : ordinal.keys.mode ? 'length' : undefined,
    sort: readChoice<SortName>(`${path}.sort`, keys.sort, ['>', '<', '|>|', '|<|', 's>', 's<']),
    mode: choose(word, 'intervalize', 'stack'),
    offset: word ? readNumber(`${path}.mode[1]`, offset ?? 0, keys.scale === 'time') : 0,
    gMode: choose(keys.gMode, 'justify', 'stack'),
    partition: choose(ordinal.keys.partition || keys.partition, 'color', 'grey'),
  };
}
