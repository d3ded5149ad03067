// Dictionary encoding of a column that names things: items, views or classes.
import { finish, inRuns, type Work } from '../../../data/work.js';
import type { Cells } from '../table.js';
import { CELLS_IN_A_STEP } from './search.js';

/** Row `r` holds `texts[codes[r]]`. The texts differ, and stand in the order in which they first come. */
export interface Labels {
  codes: Uint32Array;
  texts: string[];
}

const ROWS_IN_A_STEP = 200_000;

const known = new WeakMap<Cells, Labels>();

export function* labelsOf(cells: Cells): Work<Labels> {
  const before = known.get(cells);
  if (before) return before;
  const places = new Map<string, number>();
  const placeOf = (row: number): number => {
    const text = `${cells.at(row) ?? ''}`;
    const place = places.get(text) ?? places.size;
    if (place === places.size) places.set(text, place);
    return place;
  };
  const codes = new Uint32Array(cells.length);
  const { codes: own, codeCount = 0 } = cells.packing ?? {};
  if (own) {
    const byCode = new Int32Array(codeCount).fill(-1);
    yield* inRuns(cells.length, ROWS_IN_A_STEP, (first, end) => {
      for (let row = first; row < end; row++) {
        if (byCode[own[row]] < 0) byCode[own[row]] = placeOf(row);
        codes[row] = byCode[own[row]];
      }
    });
  } else {
    yield* inRuns(cells.length, CELLS_IN_A_STEP, (first, end) => {
      for (let row = first; row < end; row++) codes[row] = placeOf(row);
    });
  }
  const labels = { codes, texts: [...places.keys()] };
  known.set(cells, labels);
  return labels;
}

/** Labels with other texts, of which those that are now equal become one. */
export function renameLabels(labels: Labels, rename: (text: string) => string): Labels {
  const renamed = labels.texts.map(rename);
  const texts = [...new Set(renamed)];
  if (texts.length === renamed.length) return { codes: labels.codes, texts };
  const places = new Map(texts.map((text, place) => [text, place]));
  const byCode = renamed.map((text) => places.get(text) as number);
  return { codes: labels.codes.map((code) => byCode[code]), texts };
}

/** How many different texts there are. */
export function countLabels(cells: Cells): number {
  return finish(labelsOf(cells)).texts.length;
}
