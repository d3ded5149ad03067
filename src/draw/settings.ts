import { type NamesAt, namesAt, type Options, rowOf } from '../options/index.js';
import { type Words, wordsFor } from '../options/words.js';
import type { Theme } from './theme.js';

/** What comes from the page or the file that the chart is drawn for. */
export interface Surroundings {
  width: number;
  height: number;
  /** Device pixels for each CSS pixel. */
  pixelRatio: number;
  theme: Theme;
  /** The data has more than one view of a kind, so the panel has pickers. */
  hasChoice: boolean;
  /** Pixels at the foot that are kept free for buttons. */
  footer: number;
  /** The room that the lanes' names take in another chart of the group. Leaving as much keeps their axes in line. */
  sharedGutter: number;
}

type DrawOptions = Omit<Pick<Options, NamesAt<'draw'>>, keyof Surroundings | 'words' | 'format'>;

/** What a drawing depends on, apart from the layout. The element draws again when one of these changes. */
export interface DrawSettings extends Surroundings, DrawOptions {
  words: Words;
}

/** An option that fills in a view's key reaches the drawing through the layout. */
const DRAW_OPTIONS = namesAt('draw').filter((name) => !rowOf(name).viewKey);

export function drawSettings(surroundings: Surroundings, options: Options): DrawSettings {
  const drawOptions = Object.fromEntries(DRAW_OPTIONS.map((name) => [name, options[name]])) as DrawOptions;
  return { ...drawOptions, ...surroundings, words: wordsFor(options) };
}

export function isSameSettings(a: DrawSettings, b: DrawSettings): boolean {
  return (Object.keys(a) as (keyof DrawSettings)[]).every((key) => a[key] === b[key]);
}
