// Every reader. The first whose `sniff` says yes reads the content.
import { canvasXpressReader } from './charts/canvasxpress.js';
import { flotReader } from './charts/flot.js';
import { inputReader } from './charts/input.js';
import { bedReader } from './genome/bed.js';
import { gff3Reader } from './genome/gff3.js';
import { uniprotReader } from './genome/uniprot.js';
import type { Reader } from './reader.js';
import { delimitedReader } from './table/delimited.js';
import { keyedRowsReader, rowsReader } from './table/rows.js';

/** For text that is not JSON. A table comes last, as any text may be one. */
export const TEXT_READERS: readonly Reader<string>[] = [gff3Reader, bedReader, delimitedReader];

/** For parsed JSON, and for the objects that a page hands over. */
export const VALUE_READERS: readonly Reader<unknown>[] = [
  inputReader,
  flotReader,
  rowsReader,
  canvasXpressReader,
  uniprotReader,
  keyedRowsReader,
];
