import { reject } from '../options/error.js';
import type { Options } from '../options/index.js';
import { SORTS, WEIGHTS } from '../options/table.js';
import { asList, readChoice, readPlace } from '../options/values.js';
import type { Dataset } from './dataset.js';
import { settleKeys } from './defaults.js';
import type { SortName, WeightName } from './input.js';

/** How two views place their ribbons, with "any other truthy value" settled. */
export interface Rules {
  /** How ribbons share their item's width. Absent: each spans all of it. */
  sharing?: 'equal' | 'length';
  sort?: SortName;
  mode?: 'stack' | 'intervalize';
  offset: number;
  gMode?: 'stack' | 'justify';
  partition?: 'color' | 'grey';
  weight?: WeightName;
  combine: boolean;
  lanes: boolean;
  totals: boolean;
  percent: boolean;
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

function readFlag(path: string, value: unknown): boolean {
  return value == null || typeof value === 'boolean' ? Boolean(value) : reject(path, value, 'true or false');
}

/** Of a dataset that holds one linear view. */
export function readRules(dataset: Dataset, options: Options): Rules {
  const ordinal = settleKeys('ordinal', dataset.ordinal, options);
  const { path, keys } = settleKeys('linear', dataset.linear[0], options);
  const percent = readFlag(`${path}.percent`, keys.percent);
  // Shares are of a stack, so `percent` brings one where no mode is set.
  const bringsStack = percent && !keys.mode;
  const [mode, offset] = bringsStack ? ['stack'] : asList(keys.mode);
  const sharing = readSwitch(ordinal.keys.mode, 'stackEqual', 'length');
  return {
    sharing: sharing === 'stackEqual' ? 'equal' : sharing,
    sort: readChoice(`${path}.sort`, keys.sort, SORTS),
    mode: readSwitch(mode, 'intervalize', 'stack'),
    offset: mode ? readPlace(`${path}.mode[1]`, offset ?? 0, keys.scale) : 0,
    gMode: readSwitch(keys.gMode || bringsStack, 'justify', 'stack'),
    partition: readSwitch(ordinal.keys.partition || keys.partition, 'color', 'grey'),
    weight: readChoice(`${path}.weight`, keys.weight, WEIGHTS),
    combine: readFlag(`${path}.combine`, keys.combine),
    lanes: readFlag(`${path}.lanes`, keys.lanes),
    totals: readFlag(`${path}.totals`, keys.totals),
    percent,
  };
}

/** Whether the feet stand elsewhere than at the user's own values. */
export function movesFeet({ mode, gMode }: Rules): boolean {
  return mode !== undefined || gMode !== undefined;
}
