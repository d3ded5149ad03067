// What a format that loads on demand gives. It is plain, as such a format shares no class with the plain script.
import type { Warning } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import type { Row, TableColumn } from '../table/table.js';
import type { OnDemandName } from './kinds.js';

/** A sheet's rows, among which the header is still to be found, or columns that have their names. */
export type Contents = { warnings: Warning[] } & (
  { rows: Row[] } | { columns: TableColumn[]; rowCount: number }
);

export interface Container {
  /** Of the sheets that `table` can name. */
  sheetNames?: string[];
  read(options: Options): Contents;
}

/** The module of such a format. */
export interface Opener {
  open(bytes: Uint8Array): Container | Promise<Container>;
}

/** The format as one file that runs by itself. */
export function fileOf(name: OnDemandName): string {
  return `lexicon-rainbow-${name}.min.js`;
}

/** That file leaves itself in a global, so a page may also load it with a tag or an import of its own. */
export function findOpener(name: OnDemandName): Opener | undefined {
  return Reflect.get(globalThis, `lexiconRainbow_${name}`);
}
