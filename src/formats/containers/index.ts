import { reject, warning } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { withMutationPicture } from '../genome/protein/maf.js';
import type { Format, Reader } from '../reader.js';
import { tableOfGrid } from '../table/grid/grid.js';
import { createTable, type Table } from '../table/table.js';
import { unlessDamaged } from './damage.js';
import { ON_DEMAND, type OnDemandName } from './kinds.js';
import { formatOf, type Opened } from './open.js';
import type { Contents } from './opener.js';

/** A number is a number in these files, so a `1.234` is text that was typed, in a spelling that we cannot know. */
function tableOf(contents: Contents, options: Options): Table {
  if ('rows' in contents) return tableOfGrid({ rows: () => contents.rows, prefersPoint: false }, options);
  const lines = Array.from({ length: contents.rowCount }, (_, row) => row + 1);
  return createTable({ columns: contents.columns, lines, prefersPoint: false });
}

/** The table in a file that `openContent` has opened. */
export function readOpened(value: unknown, options: Options): Table {
  const format = formatOf(value) ?? reject('file-type', options.fileType, 'none, as the data is no file');
  const kind = ON_DEMAND[format];
  const { fileType = format } = options;
  if (![format, 'table'].includes(fileType.toLowerCase())) {
    reject('file-type', fileType, `"${format}" for a ${kind}`);
  }
  const contents = unlessDamaged(kind, () => (value as Opened).read(options));
  const table = tableOf(contents, options);
  const warnings = [...contents.warnings, ...table.warnings];
  if (options.encoding) warnings.push(warning('encoding', `has no effect on a ${kind}.`));
  const read: Table = { ...table, warnings, heeded: format === 'xlsx' ? ['table', 'headerRow'] : [] };
  return fileType.toLowerCase() === 'table' ? read : withMutationPicture(read, options);
}

const NAMES = Object.keys(ON_DEMAND) as OnDemandName[];

export const CONTAINER_READERS: readonly Reader[] = NAMES.map((name) => ({
  name,
  sniff: (value) => formatOf(value) === name,
  read: readOpened,
}));

/** Text comes to these only if `file-type` is mistaken. */
export const CONTAINER_FORMATS: readonly Format[] = NAMES.map((name) => ({
  name,
  sniff: () => false,
  read: () => reject('file-type', name, `that of a text file, as this is no ${ON_DEMAND[name]}`),
}));
