import { DatasetBuilder, type NewRow } from '../../data/builder.js';
import { PALETTE } from '../../data/palette.js';
import { reject } from '../../options/error.js';
import { isRecord, readText } from '../../options/values.js';
import type { Reader } from '../reader.js';
import { forEachIn, readPoint } from './lists.js';

/** A series holds a list of points, where a table's row holds cells. */
function isFlot(value: unknown): boolean {
  if (!Array.isArray(value)) return false;
  const first: unknown = value.find((member) => !Array.isArray(member) || member.length > 0);
  return Array.isArray(first) ? first.some(Array.isArray) : isRecord(first) && Array.isArray(first.data);
}

/** `[x, y]` is a point at y, `[x, y, bottom]` a range, and `null` a gap. */
function readRow(path: string, point: unknown): Pick<NewRow, 'from' | 'to' | 'name'> {
  if (point == null) return { from: NaN };
  if (!Array.isArray(point) || point.length < 2) reject(path, point, '[x, y]');
  const top = point[0] == null ? NaN : readPoint(`${path}[1]`, point[1]);
  const bottom = readPoint(`${path}[2]`, point[2]);
  const name = readText(`${path}[0]`, point[0]);
  return isNaN(top) || isNaN(bottom) ? { from: top, name } : { from: bottom, to: top, name };
}

/** A series is `{ label, color, data }`, or its points alone. A number as its colour is one of the palette's. */
function addSeries(builder: DatasetBuilder, series: unknown, path: string, index: number): void {
  const { label, color, data }: Record<string, unknown> = isRecord(series) ? series : { data: series };
  const item = builder.newItem(
    readText(`${path}.label`, label) || `Series ${index + 1}`,
    typeof color === 'number' ? PALETTE[color % PALETTE.length] : readText(`${path}.color`, color),
  );
  forEachIn(isRecord(series) ? `${path}.data` : path, data, (point, place) => {
    builder.add({ view: builder.view(''), item, ...readRow(place, point) });
  });
}

export const flotReader: Reader = {
  name: 'flot',
  sniff: isFlot,
  read(value) {
    const builder = new DatasetBuilder();
    forEachIn('series', value, (series, path, index) => addSeries(builder, series, path, index));
    return { kind: 'dataset', dataset: builder.build('Series') };
  },
};
