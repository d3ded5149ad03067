// Tells which of CanvasXpress's kinds of data a value is, bare or as saved: `{ renderTo, data, config }`.
import { describe, RainbowError, reject } from '../../options/error.js';
import { asList, isRecord } from '../../options/values.js';
import { rowsReader } from '../json/rows.js';
import type { Reader } from '../reader.js';
import { ChartBuilder } from './builder.js';
import { addMatrix } from './canvasxpress-matrix.js';
import { addTrack } from './canvasxpress-tracks.js';
import { forEachIn, type Keys, keysOf, readRecord } from './lists.js';

/** `{ y: { vars, smps } }`, but not a year or a column that is called y. */
function hasMatrix({ y }: Keys): boolean {
  return isRecord(y) && Boolean(y.vars ?? y.smps);
}

/** Tracks with features, and not an album's: `{ tracks: [{ name, seconds }] }`. */
function hasTracks({ tracks }: Keys): boolean {
  return (
    Array.isArray(tracks) && (!tracks.length || tracks.some((track) => Array.isArray(keysOf(track).data)))
  );
}

function isSaved(value: Keys): boolean {
  return 'data' in value && ('renderTo' in value || 'graphType' in keysOf(value.config));
}

/** A kind that has no axis to draw on. Bare `nodes` may be anybody's rows, so they count only in a saved chart. */
function undrawnKindOf(data: Keys, saved: boolean): string | undefined {
  const { cor, data: raw } = keysOf(data.y);
  if (cor && !raw) return 'correlation plot';
  if (keysOf(data.venn).data) return 'Venn diagram';
  const market = keysOf(asList(data.market)[0]);
  if (market.symbol && market.data) return 'market chart';
  return saved && data.nodes ? 'network' : undefined;
}

function isData(data: Keys): boolean {
  return hasMatrix(data) || hasTracks(data) || undrawnKindOf(data, false) !== undefined;
}

/** What CanvasXpress would work out, or draw on a second axis. */
function warnOfConfig(builder: ChartBuilder, prefix: string, data: Keys, config: Keys): void {
  for (const key of ['transformData', 'transformType', 'groupingFactors']) {
    const asked = asList(config[key]);
    if (!asked.some(Boolean)) continue;
    builder.warn(`config.${key}`, `${describe(asked[0])} is not applied, so the values are the file's own.`);
  }
  const { axis2, xAxis2 } = keysOf(data.a);
  const second = asList(axis2 ?? xAxis2 ?? config.xAxis2);
  if (second.length) {
    const path = data.a ? `${prefix}a` : 'config.xAxis2';
    builder.warn(
      path,
      `${describe(second[0])} has a second axis in CanvasXpress, but here all share one. To draw it apart, set hide.`,
    );
  }
}

export const canvasXpressReader: Reader = {
  name: 'canvasxpress',
  // With `table`, the user asks for the rows under a key.
  sniff: (value, { table }) =>
    isRecord(value) && table === undefined && (isData(value) || isSaved(value) || isData(keysOf(value.data))),
  read(value, options) {
    const file = readRecord('data', value);
    const isBare = isData(file) || file.data === undefined;
    // Later versions also take a plain table.
    if (!isBare && Array.isArray(file.data)) return rowsReader.read(file.data, options);
    const data = isBare ? file : file.data;
    if (!isRecord(data)) reject('data', data, "CanvasXpress's data itself");
    const kind = undrawnKindOf(data, !isBare);
    if (kind) {
      throw new RainbowError(
        'data',
        `this is a CanvasXpress ${kind}. Only "y" with values, and "tracks", can be drawn.`,
      );
    }

    const prefix = isBare ? '' : 'data.';
    const builder = new ChartBuilder();
    if (data.tracks) {
      forEachIn(`${prefix}tracks`, data.tracks, (track, path, index) =>
        addTrack(builder, track, path, index),
      );
      return builder.finish('Track');
    }
    addMatrix(builder, prefix, data, keysOf(file.config));
    warnOfConfig(builder, prefix, data, keysOf(file.config));
    return builder.finish('Variable');
  },
};
