import { finish, type Work } from '../../../data/work.js';
import type { Options } from '../../../options/index.js';
import type { Format } from '../../reader.js';
import { refuseUnread } from '../../text/unread.js';
import type { Table } from '../table.js';
import { readGrid } from './grid.js';
import { findSeparator, gridOfText } from './separator.js';

/** The careful path, which makes a string of every cell. */
export function findTable(text: string, options: Options): Work<Table> {
  return readGrid(gridOfText(text, findSeparator(text, options)), options);
}

/** For what is taken for a table only as nothing else has claimed it. */
export function refuseUnlessTable(text: string, options: Options): void {
  if (!options.fileType) refuseUnread(text);
}

/** CSV, TSV and their kin. */
export const tableFormat: Format = {
  name: 'table',
  sniff: () => true,
  read(text, options) {
    refuseUnlessTable(text, options);
    return finish(findTable(text, options));
  },
};
