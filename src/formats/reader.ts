import type { ChartData } from '../data/chart-data.js';
import type { Options } from '../options/index.js';
import type { Table } from './table/table.js';

/** A format of text files, as `registerFormat` takes it. */
export interface Format {
  /** What `file-type` calls it. */
  name: string;
  /** In lower case and without the dot. They count where `sniff` says `maybe`. */
  extensions?: readonly string[];
  /** Whether the text is in this format. It should be quick, and must not throw. */
  sniff(text: string, options: Options): boolean | 'maybe';
  /**
   * Gives anything that `input` takes, but for text: row objects, lists of cells with the header first, or an
   * input. It throws a `RainbowError` that names the place.
   */
  read(text: string, options: Options): unknown;
}

/** Reads one shape of value, which a format or a page has given. */
export interface Reader {
  /** What `file-type` calls it. */
  name: string;
  /** It should be quick, and must not throw. */
  sniff(value: unknown, options: Options): boolean;
  /** Throws a `RainbowError` that names the place. */
  read(value: unknown, options: Options): Table | ChartData;
}
