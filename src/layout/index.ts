export type * from '../data/input.js';
export { RainbowError } from '../options/error.js';
export { type Layout, layout, type LayoutOptions, type LeastWidths, type ViewChoice } from './layout.js';
export type { Item, Ribbon, Ribbons } from './ribbons.js';
