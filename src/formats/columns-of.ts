import { isRecord } from '../data/values.js';
import { mendLines } from './damage.js';
import { decode, type Source } from './decode.js';
import { findGenomeFormat } from './genome.js';
import { findTable } from './header.js';
import { isJSON, parseJSON } from './json.js';
import { isFlot } from './parse.js';

function namesIn(source: Source): unknown[] {
  const text = decode(source);
  if (!isJSON(text)) {
    const mended = mendLines(text);
    return findGenomeFormat(mended, {}) ? [] : findTable(mended, {}).header.cells;
  }
  const rows = parseJSON(text);
  if (!Array.isArray(rows) || isFlot(rows)) return [];
  return Array.isArray(rows[0]) ? rows[0] : rows.filter(isRecord).flatMap(Object.keys);
}

/** The names that the `*Column` options can take: none, unless the file is a table. */
export function columnsOf(source: Source): string[] {
  return [...new Set(namesIn(source).map((name) => `${name ?? ''}`.trim()))].filter(Boolean);
}
