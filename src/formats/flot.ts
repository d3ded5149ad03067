import { reject } from '../data/error.js';
import type { Input } from '../data/input.js';
import { PALETTE } from '../data/palette.js';
import { isRecord } from '../data/values.js';
import { readText } from '../data/views.js';
import { Chart } from './chart.js';
import { each, readPoint } from './lists.js';
import { type ParseOptions, readOptions } from './options.js';

/** Each series is an item, and each point a ribbon to its y, named by its x. */
export function fromFlot(series: readonly unknown[], options?: ParseOptions): Input {
  const chart = new Chart();
  each('series', series, (one, path, index) => {
    const { label, color, data } = isRecord(one) ? one : ({ data: one } as Record<string, unknown>);
    const item = chart.addItem(readText(`${path}.label`, label) || `Series ${index + 1}`);
    const paint =
      typeof color === 'number' ? PALETTE[color % PALETTE.length] : readText(`${path}.color`, color);
    if (paint) chart.colors.set(item, paint);
    each(data === one ? path : `${path}.data`, data, (point, path) => {
      if (point != null && !(Array.isArray(point) && point.length > 1)) reject(path, point, '[x, y]');
      const [x, y, third] = (point ?? []) as unknown[];
      const top = x == null ? null : readPoint(`${path}[1]`, y);
      const bottom = readPoint(`${path}[2]`, third);
      chart.add('', item, top === null || bottom === null ? top : [bottom, top], readText(`${path}[0]`, x));
    });
  });
  return chart.toInput(readOptions(options), 'Series');
}
