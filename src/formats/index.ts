export type * from '../data/input.js';
export { RainbowError, type Warning } from '../options/error.js';
export type { ArrowTable, Columns } from './columns/index.js';
export {
  fromCanvasXpress,
  fromData,
  fromFlot,
  fromRows,
  parse,
  parseAsync,
  type ParseOptions,
} from './parse.js';
export { columnsOf } from './read.js';
export { parseJSON } from './json/syntax.js';
export type { Format } from './reader.js';
export { registerFormat } from './registry.js';
