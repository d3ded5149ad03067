// Parquet, by hyparquet. It loads on demand.
import type { FileMetaData, SchemaTree } from 'hyparquet';
// The package's own entry imports Node's `fs`, unless a bundler asks for the one for browsers.
import { parquetMetadata, parquetSchema } from 'hyparquet/src/metadata.js';
import { parquetRead } from 'hyparquet/src/read.js';
import { checkCells, checkLimit } from '../../../data/limits.js';
import { valueAtPath } from '../../json/nested.js';
import { wantedColumns } from '../../table/find.js';
import { type Cell, lazyColumn, type TableColumn } from '../../table/table.js';
import { UNPACKED } from '../bytes.js';
import type { Container } from '../opener.js';
import { findDurations } from './arrow.js';
import { checkPages, COMPRESSORS } from './pages.js';
import { cellWriter, forDecoding, PARSERS } from './values.js';

/** Of each field at the top of the schema: its values, in runs of rows, and the unit of its durations. */
type Decoded = Map<string, { runs: ArrayLike<unknown>[]; perSecond?: number }>;

/** pandas saves its unnamed index under such a name, where a CSV file has an empty header. */
const PANDAS_INDEX = /^__index_level_\d+__$/;

/** A dictionary packs text too: an entry is stored once, and counts for each row that shows it. */
function lengthOfText(runs: ArrayLike<unknown>[]): number {
  let length = 0;
  for (const run of runs.filter((one) => Array.isArray(one))) {
    for (const value of run) if (typeof value === 'string') length += value.length;
  }
  return length;
}

async function decode(bytes: Uint8Array, metadata: FileMetaData): Promise<Decoded> {
  const chunks: { columnName: string; columnData: ArrayLike<unknown>; rowStart: number }[] = [];
  await parquetRead({
    // A Buffer's own `slice` would make no copy.
    file: {
      byteLength: bytes.length,
      slice: (start, end) => new Uint8Array(bytes.subarray(start, end)).buffer,
    },
    metadata: { ...metadata, schema: metadata.schema.map(forDecoding) },
    compressors: COMPRESSORS,
    parsers: PARSERS,
    onChunk: (chunk) => chunks.push(chunk),
  });
  const durations = findDurations(metadata);
  const decoded: Decoded = new Map();
  for (const { element } of parquetSchema(metadata).children) {
    decoded.set(element.name, { runs: [], perSecond: durations.get(element.name) });
  }
  for (const { columnName, columnData } of chunks.sort((a, b) => a.rowStart - b.rowStart)) {
    decoded.get(columnName)?.runs.push(columnData);
  }
  for (const { runs } of decoded.values()) {
    const count = runs.reduce((sum, { length }) => sum + length, 0);
    if (count !== Number(metadata.num_rows)) throw new Error('a column lacks some rows');
    checkLimit(UNPACKED, 'bytes', lengthOfText(runs));
  }
  return decoded;
}

/** A group with no annotation, where a list or a map has one. */
function isStruct({ element, children }: SchemaTree): boolean {
  const isPlain = !element.converted_type && !element.logical_type && element.repetition_type !== 'REPEATED';
  return isPlain && children.length > 0;
}

/** A struct stands for its fields. */
function fieldsOf({ children }: SchemaTree): SchemaTree[] {
  return children.flatMap((child) => (isStruct(child) ? fieldsOf(child) : child));
}

/** What holds the values at `0.at` in a list of structs: the children that the path names, else each last one. */
function leafOf(field: SchemaTree, keys: string[]): SchemaTree {
  const { children } = field;
  const child = children.find(({ element }) => keys.includes(element.name)) ?? children.at(-1);
  return child ? leafOf(child, keys) : field;
}

/** `keys` lead on from the field into a list, a map or JSON. */
function columnOf(decoded: Decoded, field: SchemaTree, keys: string[] = []): TableColumn {
  const path = [...field.path, ...keys];
  const inner = path.slice(1);
  const { runs = [], perSecond } = decoded.get(path[0]) ?? {};
  const toCell = cellWriter(leafOf(field, keys).element, perSecond);
  const cellOf = (value: unknown): Cell => toCell(inner.reduce(valueAtPath, value));
  const name = path.join('.').replace(PANDAS_INDEX, '').trim();
  return Object.assign(
    lazyColumn(name, () => runs.flatMap((run) => Array.from(run, cellOf))),
    {
      shortName: inner.at(-1),
      isNested: !keys.length && (field.children.length > 0 || field.element.converted_type === 'JSON'),
    },
  );
}

/** `tags.0` is a column once an option names it, as in JSON rows. */
function innerColumns(decoded: Decoded, fields: SchemaTree[], wanted: string): TableColumn[] {
  const field = fields.find(({ path }) => wanted.startsWith(`${path.join('.')}.`));
  if (!field || fields.some(({ path }) => wanted === path.join('.'))) return [];
  const column = columnOf(decoded, field, wanted.slice(field.path.join('.').length + 1).split('.'));
  return column.cells.some((cell) => cell !== '') ? [column] : [];
}

export async function open(bytes: Uint8Array): Promise<Container> {
  const metadata = parquetMetadata(bytes, { geoparquet: false });
  const fields = fieldsOf(parquetSchema(metadata));
  const rowCount = Number(metadata.num_rows);
  if (!fields.length) throw new Error('it has no columns');
  checkCells('the table', rowCount * fields.length);
  checkPages(bytes, metadata);
  const decoded = await decode(bytes, metadata);
  const columns = fields.map((field) => columnOf(decoded, field));
  return {
    read(options) {
      const inner = [...new Set(wantedColumns(options))].flatMap((path) =>
        innerColumns(decoded, fields, path),
      );
      return { columns: [...columns, ...inner], rowCount, warnings: [] };
    },
  };
}
