// Rows under a key, as an API sends them: `{ "page": 1, "incidents": […] }`.
import { describe, RainbowError, type Warning, warning } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { rejectName } from '../../options/suggest.js';
import { isRecord } from '../../options/values.js';
import type { Reader } from '../reader.js';
import { isTable } from '../table/table.js';
import { refuseFormat } from '../text/unread.js';
import { pathsIn, valueAtPath } from './nested.js';
import { rowsReader } from './rows.js';

type List = [path: string, rows: unknown[]];

/** Where the names stand beside lists of cells: pandas's `{ columns, data }`, Socrata's `meta.view.columns`. */
const NAMES_KEYS = ['columns', 'header', 'headers', 'fields', 'column_names', 'meta.view.columns'];
/** A list of objects that describes the columns, and is no data. */
const SCHEMA_PATH = /(^|\.)(columns|fields|headers?)$/;

/** The World Bank's `[{ "page": 1 }, [rows]]`. */
function isPaged(value: unknown): value is unknown[] {
  return (
    Array.isArray(value) &&
    value.length === 2 &&
    isRecord(value[0]) &&
    Array.isArray(value[1]) &&
    isRecord(value[1][0])
  );
}

function listsIn(value: unknown): List[] {
  if (isPaged(value)) return [['1', value[1] as unknown[]]];
  return pathsIn(value).filter((found): found is List => Array.isArray(found[1]));
}

/** The lists of rows. An empty one counts only where no other is there. */
function tablesIn(value: unknown): List[] {
  const lists = listsIn(value);
  const filled = lists.filter(([, rows]) => isRecord(rows[0]) || Array.isArray(rows[0]));
  const data = filled.filter(([path]) => !SCHEMA_PATH.test(path));
  return [data, filled].find(({ length }) => length) ?? lists.filter(([, rows]) => !rows.length);
}

function findList(value: unknown, { table }: Options): List {
  const lists = tablesIn(value);
  const paths = lists.map(([path]) => path);
  const listed = paths.length ? `one of "${paths.slice(0, 20).join('", "')}"` : 'the path to a list of rows';
  if (table !== undefined || !lists.length) {
    const rows = valueAtPath(value, table ?? '');
    return Array.isArray(rows) ? [table ?? '', rows] : rejectName('table', table, listed, paths);
  }
  if (lists.length > 1 && lists[0][1].length) {
    throw new RainbowError('table', `the JSON has several lists of rows. Set table to ${listed}.`);
  }
  return lists[0];
}

/** Lists of cells get the header that stands beside them. pandas keeps each row's label in `index`. */
function withHeader(value: unknown, [path, rows]: List): unknown[] {
  const [first] = rows;
  if (!Array.isArray(first)) return rows;
  const parent = path.includes('.') ? valueAtPath(value, path.slice(0, path.lastIndexOf('.'))) : value;
  const names = NAMES_KEYS.map((key) => valueAtPath(parent, key)).find(
    (list): list is unknown[] => Array.isArray(list) && list.length === first.length,
  );
  if (!names) return rows;
  const header = names.map((name) =>
    isRecord(name) ? (name.name ?? name.text ?? name.label ?? name.id) : name,
  );
  const index = valueAtPath(parent, 'index');
  if (!Array.isArray(index) || index.length !== rows.length) return [header, ...rows];
  return [['', ...header], ...rows.map((row, at) => (Array.isArray(row) ? [index[at], ...row] : row))];
}

/** A list that is empty now may be the one that is meant. */
function warnOfEmptyList(value: unknown, [taken]: List): Warning[] {
  const [empty] = listsIn(value).find(([, list]) => !list.length) ?? [];
  if (empty === undefined) return [];
  const problem = `read the list ${describe(taken)}, as ${describe(empty)} is empty.`;
  return [warning('table', `${problem} Set table to say which is meant.`)];
}

function isJsonStat(value: unknown): boolean {
  return (
    ['dimension', 'dataset.dimension'].some((path) => isRecord(valueAtPath(value, path))) &&
    ['value', 'dataset.value'].some((path) => valueAtPath(value, path))
  );
}

export const keyedRowsReader: Reader = {
  name: 'keyed rows',
  sniff(value, { table }) {
    if (Array.isArray(value)) {
      return (
        isPaged(value) || (Array.isArray(table && valueAtPath(value, table)) && !Array.isArray(value[0]))
      );
    }
    return isRecord(value) && (table !== undefined || tablesIn(value).length > 0 || isJsonStat(value));
  },
  read(value, options) {
    if (!options.table && isJsonStat(value)) refuseFormat('JSON-stat', 'Download the table as CSV.');
    const list = findList(value, options);
    const data = rowsReader.read(withHeader(value, list), options);
    if (!isTable(data)) return data;
    const guessed = options.table === undefined ? warnOfEmptyList(value, list) : [];
    return {
      ...data,
      warnings: [...data.warnings, ...guessed],
      heeded: [...data.heeded, 'table'],
    };
  },
};
