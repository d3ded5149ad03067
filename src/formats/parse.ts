import { withDefaults } from '../data/defaults.js';
import { RainbowError, reject } from '../data/error.js';
import type { Input } from '../data/input.js';
import { isRecord } from '../data/values.js';
import { fromCanvasXpress } from './canvasxpress.js';
import { damageIn, mendLines } from './damage.js';
import { decode, type Source } from './decode.js';
import { fromFlot } from './flot.js';
import { findGenomeFormat, readGenome } from './genome.js';
import { findTable } from './header.js';
import { isJSON, parseJSON } from './json.js';
import { type ParseOptions, readOptions } from './options.js';
import { fromRows } from './rows.js';
import { readTable } from './table.js';

/** A series holds a list of points, where a row holds cells. */
export function isFlot(list: unknown[]): boolean {
  const first = list.find((member) => !Array.isArray(member) || member.length);
  return Array.isArray(first) ? first.some(Array.isArray) : isRecord(first) && Array.isArray(first.data);
}

function isInput(value: unknown): boolean {
  return isRecord(value) && ('ordinal' in value || 'linear' in value);
}

/** Converts rows, Flot series and CanvasXpress data. Anything else is returned as it is, for `layout` to check. */
export function fromData(value: unknown, options?: ParseOptions): Input {
  if (Array.isArray(value)) return (isFlot(value) ? fromFlot : fromRows)(value, options);
  if (isRecord(value) && !isInput(value) && (value.y || value.tracks))
    return fromCanvasXpress(value, options);
  return value as Input;
}

/** Reads JSON, CSV, TSV, BED or GFF3, and tells which from the content. */
export function parse(source: Source, options?: ParseOptions): Input {
  const checked = readOptions(options);
  const text = decode(source);
  if (isJSON(text)) {
    const value = parseJSON(text);
    const input = fromData(value, options);
    if (!isInput(input)) reject('input', value, '{ ordinal, linear }, rows, or Flot or CanvasXpress data');
    return input === value ? withDefaults(input, options ?? {}) : input;
  }
  const mended = mendLines(text);
  const format = findGenomeFormat(mended, checked);
  try {
    return format ? readGenome(mended, format, checked) : readTable(findTable(mended, checked), checked);
  } catch (error) {
    if (error instanceof RainbowError)
      error.message += damageIn(error.message + /(^|[,;\t])[“„]/m.exec(text));
    throw error;
  }
}
