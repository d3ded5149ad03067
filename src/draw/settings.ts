import type { Options } from '../options/index.js';
import { WORDS, type Words } from '../options/words.js';
import type { Theme } from './theme.js';

/** What comes from the page or the file that the chart is drawn for. */
export interface Surroundings {
  width: number;
  height: number;
  /** Device pixels for each CSS pixel. */
  pixelRatio: number;
  theme: Theme;
}

/** What a drawing depends on, apart from the layout. The element draws again when one of these changes. */
export interface DrawSettings
  extends Surroundings, Pick<Options, 'gui' | 'dispersion' | 'shapeRendering' | 'renderer'> {
  words: Words;
}

export function drawSettings(surroundings: Surroundings, options: Options): DrawSettings {
  const { gui, dispersion, shapeRendering, renderer, words = WORDS } = options;
  return { ...surroundings, gui, dispersion, shapeRendering, renderer, words };
}

export function isSameSettings(a: DrawSettings, b: DrawSettings): boolean {
  return (Object.keys(a) as (keyof DrawSettings)[]).every((key) => a[key] === b[key]);
}
