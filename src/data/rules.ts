import { SORTS } from '../options/table.js';
import { asList, readChoice, readNumber } from '../options/values.js';
import type { SortName } from './input.js';
import type { ViewKeys } from './views.js';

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

/** Format 1 knows one word for each of these keys, and gives any other truthy value the other meaning. */
function readSwitch<Word extends string, Other extends string>(
  value: unknown,
  word: Word,
  other: Other,
): Word | Other | undefined {
  if (!value) return undefined;
  return value === word ? word : other;
}

export function readRules(ordinal: ViewKeys, { path, keys }: ViewKeys): Rules {
  const [mode, offset] = asList(keys.mode);
  const sharing = readSwitch(ordinal.keys.mode, 'stackEqual', 'length');
  return {
    sharing: sharing === 'stackEqual' ? 'equal' : sharing,
    sort: readChoice(`${path}.sort`, keys.sort, SORTS),
    mode: readSwitch(mode, 'intervalize', 'stack'),
    offset: mode ? readNumber(`${path}.mode[1]`, offset ?? 0, keys.scale === 'time') : 0,
    gMode: readSwitch(keys.gMode, 'justify', 'stack'),
    partition: readSwitch(ordinal.keys.partition || keys.partition, 'color', 'grey'),
  };
}
