export { RainbowError } from '../data/error.js';
export type * from '../data/input.js';
export { type Layout, layout, type ViewChoice } from './layout.js';
export type { Item, Ribbon, Ribbons } from './ribbons.js';
