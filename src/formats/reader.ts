import type { ChartData } from '../data/chart-data.js';
import type { Options } from '../options/index.js';

/** Reads one format. `Content` is a file's text or, for JSON and for a page's own objects, a value. */
export interface Reader<Content> {
  name: string;
  /** Whether the content is in this format. It should be quick, and must not throw. */
  sniff(content: Content, options: Options): boolean;
  /** Throws a `RainbowError` that names the place. */
  read(content: Content, options: Options): ChartData;
  /** For a table: the names that the column options can take. */
  columns?(content: Content, options: Options): unknown[];
}
