import type { Options } from '../../options/index.js';
import type { Format } from '../reader.js';
import { isYear } from '../table/numbers.js';
import {
  type Feature,
  firstLines,
  isFeature,
  type PositionRules,
  readRange,
  splitCells,
  splitLines,
  tableOfFeatures,
} from './lines.js';

const POSITIONS: PositionRules = { format: 'BED', column: 1, base: 0 };

/** A sequence, a start and an end: `chr1 100 200`. */
const FEATURE = /^ *([^\s,;]+)\s+(\d+)\s+(\d+)(\s|$)/;
/** `chr1`, `7`, `X`, `IV`, or `MT` and `Pt` for mitochondria and plastids. */
const CHROMOSOME = /^(chr|(\d+|[IVXYZW]+|[MP][Tt]?)$)/;
const STRAND_CELL = /\s[-+.](\s|$)/;
const TRACK_LINE = /^track +\w+=/m;
const TRACK_NAME = /\bname=("[^"]*"|\S*)/;
/** BED may be split by spaces, but where tabs split it, a name may hold some. */
const SPLIT_BY_TABS = /^[^\t]+\t *\d+ *\t/;
const ITEM_RGB = /^\d+,\d+,\d+$/;

function isBed(text: string, { itemColumn }: Options): boolean {
  const [first = '', second = ''] = firstLines(text).filter(isFeature);
  const [, sequence, start, end] = FEATURE.exec(first) ?? [];
  if (!sequence || sequence === itemColumn) return false;

  // A wide table's header, "country 2020 2021", has the same shape, so one more sign is needed.
  const isAccession = /\d/.test(sequence) && !(isYear(start) && isYear(end));
  const repeats = second.split(/\s/)[0] === sequence;
  return (
    CHROMOSOME.test(sequence) || isAccession || repeats || STRAND_CELL.test(first) || TRACK_LINE.test(text)
  );
}

function strandName(strand: string | undefined): string {
  return strand === '+' || strand === '-' ? `${strand} strand` : 'Features';
}

/** Each track is an item. Without a track's name, each strand is. */
export const bedFormat: Format = {
  name: 'bed',
  sniff: isBed,
  read(text) {
    const features: Feature[] = [];
    let track = '';
    for (const [index, line] of splitLines(text).entries()) {
      if (!isFeature(line)) {
        if (line.startsWith('track')) track = TRACK_NAME.exec(line)?.[1].replaceAll('"', '') ?? '';
        continue;
      }
      const cells = splitCells(line, SPLIT_BY_TABS.test(line) ? '\t' : /\s+/);
      const { from, to } = readRange(cells, index + 1, POSITIONS);
      const [sequence, , , name, , strand, , , rgb] = cells;
      const color = ITEM_RGB.test(rgb) ? `rgb(${rgb})` : '';
      features.push([
        sequence,
        track || strandName(strand),
        from,
        to,
        name === '.' ? '' : (name ?? ''),
        color,
      ]);
    }
    return tableOfFeatures(features, 'Track', POSITIONS);
  },
};
