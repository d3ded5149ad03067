import { reject } from '../data/error.js';
import { isRecord, toNumber } from '../data/values.js';
import { readChoice } from '../data/views.js';
import type { Selected } from '../layout/selection.js';

/** The settings that the element and `toSVG` share. */
export interface Settings {
  /** In CSS pixels. */
  width?: number;
  height?: number;
  /** How far a point's foot reaches to each side, as a share of the chart's width. */
  dispersion?: number;
  /** `classic` is the dark frame of lexicon-rainbow 0.0.27. */
  theme?: string;
  /** `svg` keeps even a dense chart as paths. */
  renderer?: string;
  selection?: readonly Selected[];
}

/** Past this a canvas cannot be made. */
const LARGEST = 16_000;

export function checkSettings(settings: Settings): void {
  for (const key of ['width', 'height'] as const) {
    const size = toNumber(settings[key] ?? 1);
    if (!(size > 0 && size <= LARGEST)) reject(key, settings[key], `a number of pixels, up to ${LARGEST}`);
  }
  const dispersion = toNumber(settings.dispersion ?? 0);
  if (!(dispersion >= 0 && dispersion <= 1))
    reject('dispersion', settings.dispersion, 'a number from 0 to 1');
  readChoice('theme', settings.theme, ['default', 'classic']);
  readChoice('renderer', settings.renderer, ['auto', 'svg']);
  const { selection = [] } = settings;
  if (!Array.isArray(selection)) reject('selection', selection, 'a list of { item, index }');
  const bad = selection.findIndex((selected) => !isRecord(selected) || typeof selected.item !== 'string');
  if (bad >= 0) reject(`selection[${bad}]`, selection[bad], '{ item, index } with the name of an item');
}
