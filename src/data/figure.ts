import { readText } from '../options/values.js';
import { nameOfView, type ViewKeys } from './views.js';

/** The text around a chart. */
export interface Figure {
  heading?: string;
  subheading?: string;
  caption?: string;
  /** The text above names the linear view. */
  namesView: boolean;
}

export function readFigure({ path, keys }: ViewKeys): Figure {
  const name = nameOfView(keys) ?? '';
  const given = ['heading', 'subheading', 'caption'].map(
    (key) => readText(`${path}.${key}`, keys[key]) ?? '',
  );
  const [heading, subheading, caption] = given.map(
    (text) => text.replaceAll('{view}', () => name).trim() || undefined,
  );
  return { heading, subheading, caption, namesView: (given[0] + given[1]).includes('{view}') };
}
