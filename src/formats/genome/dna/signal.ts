// BED's kin that carry a signal: bedGraph, and ENCODE's narrowPeak and broadPeak.
import type { Options } from '../../../options/index.js';
import { toNumber } from '../../../options/values.js';
import type { Format } from '../../reader.js';
import type { TableColumn } from '../../table/table.js';
import { headOf } from '../../text/lines.js';
import type { Choices } from '../choices.js';
import { featureTable } from '../features.js';
import { firstFeatures } from '../lines.js';
import { BED6, bedFeatures, sniffBed } from './bed.js';
import { trackSetting, withTabs } from './bed-lines.js';

interface SignalFormat {
  name: string;
  extensions: string[];
  columns: string[];
  /** The place of the signal in `columns`. The cells from there on are numbers. */
  signal: number;
}

/** The format is told by this many lines. */
const SAMPLE = 100;
const PEAK_COLUMNS = [...BED6, 'signalValue', 'pValue', 'qValue'];

/** A signal is the weight. One that falls below 0, as a log ratio does, weighs its size and is coloured by its sign. */
function showSignal(signal: TableColumn | undefined): Choices {
  const values = signal?.cells.map((cell) => toNumber(cell)) ?? [];
  // Peak callers write 0 or -1 throughout where they have none.
  if ([0, -1].some((none) => values.every((value) => value === none))) return {};
  if (!values.some((value) => value < 0)) return { weight: signal };
  const sizes = values.map((value, row) => (isNaN(value) ? (signal?.cells.at(row) ?? '') : Math.abs(value)));
  return {
    weight: { name: 'magnitude', cells: sizes },
    color: { name: 'sign', cells: values.map((value) => (value < 0 ? 'Below 0' : '0 or more')) },
  };
}

/** It is sure of a track line's `type`, and of numbers that BED would not have there, such as `2.5` or `-1`. */
function sniffSignal(
  text: string,
  options: Options,
  { name, columns, signal }: SignalFormat,
): boolean | 'maybe' {
  const asBed = sniffBed(text, options);
  if (!asBed) return false;
  const types = new Set(
    headOf(text)
      .match(/^track[ \t].*/gm)
      ?.map((line) => trackSetting(line, 'type').toLowerCase()),
  );
  if (types.size === 1 && types.has(name.toLowerCase())) return true;
  const rows = firstFeatures(text, SAMPLE).map((line) => withTabs(line).split('\t'));
  const numbers = rows.flatMap((cells) => cells.slice(signal));
  const fits =
    rows.every((cells) => cells.length === columns.length) && numbers.every((cell) => !isNaN(toNumber(cell)));
  const isSure = asBed === true && fits && numbers.some((cell) => /[-.]/.test(cell));
  return isSure || 'maybe';
}

function toFormat(format: SignalFormat): Format {
  return {
    name: format.name.toLowerCase(),
    extensions: format.extensions,
    sniff: (text, options) => sniffSignal(text, options, format),
    read(text, options) {
      const features = bedFeatures(text, format.name, format.columns);
      const usual = { ...features.usual, ...showSignal(features.table.columns[format.signal]) };
      return featureTable({ ...features, usual, keys: { ...features.keys, lanes: true } }, options);
    },
  };
}

export const SIGNAL_FORMATS: readonly Format[] = [
  {
    name: 'bedGraph',
    extensions: ['bedgraph', 'bdg', 'bg'],
    columns: ['chrom', 'start', 'end', 'value'],
    signal: 3,
  },
  { name: 'narrowPeak', extensions: ['narrowpeak'], columns: [...PEAK_COLUMNS, 'peak'], signal: 6 },
  { name: 'broadPeak', extensions: ['broadpeak'], columns: PEAK_COLUMNS, signal: 6 },
].map(toFormat);
