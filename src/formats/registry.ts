// Every format and reader, and which of them a file or a value is for.
import { reject } from '../options/error.js';
import type { Options } from '../options/index.js';
import { rejectName } from '../options/suggest.js';
import { canvasXpressReader } from './charts/canvasxpress.js';
import { flotReader } from './charts/flot.js';
import { inputReader } from './charts/input.js';
import { columnsReader } from './columns/index.js';
import { CONTAINER_FORMATS, CONTAINER_READERS } from './containers/index.js';
import { GENOME_FORMATS, GENOME_READERS } from './genome/index.js';
import { refuseBiologicalKin } from './genome/refused.js';
import { keyedRowsReader } from './json/keyed.js';
import { jsonLinesFormat } from './json/lines.js';
import { rowsReader } from './json/rows.js';
import { jsonFormat } from './json/syntax.js';
import type { Format, Reader } from './reader.js';
import { tableFormat } from './table/grid/delimited.js';

/** The newest first. */
const formats: Format[] = [];

/** The first whose `sniff` says yes reads the value. */
const READERS: readonly Reader[] = [
  ...CONTAINER_READERS,
  inputReader,
  columnsReader,
  flotReader,
  ...GENOME_READERS,
  canvasXpressReader,
  keyedRowsReader,
  rowsReader,
];

/** Each is called after a format has been registered. */
export const formatListeners = new Set<() => void>();

/** It grows with each format that is registered. */
export function countFormats(): number {
  return formats.length;
}

/** Teaches every chart, and `parse`, a format. It is asked before all that were registered earlier. */
export function registerFormat(format: Format): void {
  const { name, sniff, read } = format ?? {};
  if (typeof name !== 'string' || !name || typeof sniff !== 'function' || typeof read !== 'function') {
    reject('registerFormat', format, '{ name, sniff, read } with a name and two functions');
  }
  formats.unshift(format);
  for (const listener of formatListeners) listener();
}

// A table is asked last, as any text may be one.
const OURS = [jsonLinesFormat, jsonFormat, ...GENOME_FORMATS, ...CONTAINER_FORMATS, tableFormat];
for (const format of OURS.toReversed()) registerFormat(format);

export function hasUsersFormats(): boolean {
  return formats.length > OURS.length;
}

export function fileTypes(): string[] {
  return [...new Set([...formats, ...READERS].map(({ name }) => name))];
}

function hasName({ name }: Format | Reader, fileType: string | undefined): boolean {
  return name.toLowerCase() === fileType?.toLowerCase();
}

export function checkFileType({ fileType }: Options): void {
  if (!fileType || [...formats, ...READERS].some((one) => hasName(one, fileType))) return;
  rejectName('file-type', fileType, `one of "${fileTypes().join('", "')}"`, fileTypes());
}

/** `bed` for `data/peaks.BED.gz?v=2`. */
function extensionOf(fileName: string): string {
  const path = fileName.replace(/[?#].*/s, '').replace(/\.b?gz$/i, '');
  return path.slice(path.lastIndexOf('.') + 1).toLowerCase();
}

export function findFormat(text: string, fileName: string, options: Options): Format {
  if (options.fileType) return formats.find((format) => hasName(format, options.fileType)) ?? jsonFormat;
  const isSure = (format: Format): boolean => {
    const answer = format.sniff(text, options);
    return answer === 'maybe' ? Boolean(format.extensions?.includes(extensionOf(fileName))) : answer;
  };
  const found = formats.find(isSure) ?? tableFormat;
  if (found === tableFormat || GENOME_FORMATS.includes(found)) refuseBiologicalKin(text);
  return found;
}

export function findReader(value: unknown, options: Options): Reader | undefined {
  return (
    READERS.find((reader) => hasName(reader, options.fileType)) ??
    READERS.find((reader) => reader.sniff(value, options))
  );
}
