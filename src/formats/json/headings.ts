// Which columns row objects give: their keys, and the nested fields that are needed.
import { describe, warning } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { didYouMean } from '../../options/suggest.js';
import { isRecord, own } from '../../options/values.js';
import { isValueKind, kindOfCell } from '../table/cells/kinds.js';
import { optionalColumns, wantedColumns } from '../table/find.js';
import { isNamed } from '../table/synonyms.js';
import { type Heading, type Table, toCell } from '../table/table.js';
import { pathsIn } from './nested.js';

export type Fields = Record<string, unknown>;

/** Nested fields are looked for in this many rows, and so many are offered. An option may name any other. */
export const SAMPLED_ROWS = 100;
const MOST_PATHS = 100;

/** Whether the rows' own keys hold a label and a value. If not, they may be in nested fields. */
function areEnough(sample: Fields[]): boolean {
  const plain = sample
    .flatMap(Object.entries)
    .filter(([key, value]) => !isRecord(value) && !Array.isArray(value) && key !== 'id');
  const kinds = new Set(plain.map(([, value]) => kindOfCell(toCell(value))));
  return kinds.has('text') && [...kinds].some(isValueKind);
}

interface KeyHeadings extends Pick<Table, 'warnings' | 'paths'> {
  /** Of the keys, then of the `nested` paths, then of the `absent` columns. */
  headings: Heading[];
  nested: string[];
  absent: string[];
}

/** A nested field is a column once an option names it, or where the rows' own keys make no chart. */
export function describeKeys(
  keys: string[],
  sample: Fields[],
  hasPath: (path: string) => boolean,
  options: Options,
): KeyHeadings {
  const leaves = sample
    .flatMap((row) => pathsIn(row))
    .filter(([path, value]) => path.includes('.') && !Array.isArray(value));
  const paths = [...new Set(leaves.map(([path]) => path))].slice(0, MOST_PATHS);
  const named = wantedColumns(options).filter((path) => path.includes('.') && hasPath(path));
  const ownKeys = new Set(keys);
  const nested = [...new Set([...(areEnough(sample) ? [] : paths), ...named])].filter(
    (path) => !ownKeys.has(path),
  );
  // An API leaves out a key that has no value, so one answer to a poll may lack a whole column.
  const absent = options.poll
    ? optionalColumns(options).filter(
        (name) => !/^\d+$/.test(name) && ![...keys, ...nested].some((key) => isNamed(key, name)),
      )
    : [];
  const headings = [
    ...keys.map((key) => ({
      name: key.trim(),
      isNested: sample.some((row) => isRecord(own(row, key)) || Array.isArray(own(row, key))),
    })),
    ...nested.map((name) => ({ name, shortName: name.slice(name.lastIndexOf('.') + 1) })),
    ...absent.map((name) => ({ name })),
  ];
  const warnings = absent.map((name) =>
    warning('poll', `no row has ${describe(name)}, so that column is empty.${didYouMean(name, keys)}`),
  );
  return { headings, nested, absent, warnings, paths: () => paths };
}
