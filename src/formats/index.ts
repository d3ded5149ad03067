export { RainbowError } from '../data/error.js';
export type * from '../data/input.js';
export { fromCanvasXpress } from './canvasxpress.js';
export { columnsOf } from './columns-of.js';
export { fromFlot } from './flot.js';
export { parseJSON } from './json.js';
export type { ParseOptions } from './options.js';
export { fromData, parse } from './parse.js';
export { fromRows } from './rows.js';
