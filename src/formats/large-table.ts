// Which files take the fast path, and what is kept of it, so that another option need not scan a file again.
import type { Work } from '../data/work.js';
import { unlessRefused, type Warning } from '../options/error.js';
import { changedOptions, type OptionName, type Options } from '../options/index.js';
import { isOfKnownKind } from './containers/kinds.js';
import type { NamedFile } from './file.js';
import { isJSON } from './json/syntax.js';
import { checkFileType, countFormats, findFormat, hasUsersFormats } from './registry.js';
import { refuseUnlessTable, tableFormat } from './table/grid/delimited.js';
import { planScan } from './table/scan/plan.js';
import type { Plan, Scan } from './table/scan/scanner.js';
import { scanAll } from './table/scan/stream.js';
import { type Scanned, tableOfScan } from './table/scan/table.js';
import { ROLES, type Table } from './table/table.js';
import { mendLines } from './text/damage.js';
import { legacyEncodingOf } from './text/decode.js';
import { SNIFFED } from './text/lines.js';

/** From so many bytes on, the fast path is the faster one. */
export const LARGE = 200_000;
/** So many bytes of UTF-8 hold all the characters that tell a format. */
export const HEAD = 3 * SNIFFED + 100;

/** Those that have a say in a file's format, its separator or its header. */
const OPENING_OPTIONS: OptionName[] = [
  'encoding',
  'fileType',
  'headerRow',
  'wide',
  ...ROLES.map((role) => `${role}Column` as const),
];

/** A table whose cells are still in `bytes`, with the warnings of decoding it. */
export interface LargeTable extends Scanned {
  table: Table;
  warnings: Warning[];
}

export interface PlannedScan {
  plan: Plan;
  /** What the plan was made under. */
  options: Options;
  /** Absent where the scanner has given up. */
  scan: Scan | undefined;
}

const scans = new WeakMap<NamedFile, PlannedScan>();
const tables = new WeakMap<NamedFile, { options: Options; formats: number; large: LargeTable }>();

function decodeHead(bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    return decoder.decode(bytes.subarray(0, HEAD), { stream: true });
  } catch {
    return undefined;
  }
}

/** Whether the careful path would take this start of a file as it is, and for lines of text. */
function isPlainText(head: string): boolean {
  return /[\r\n]/.test(head.trim()) && !/^(```|%PDF)/.test(head) && !isJSON(head) && mendLines(head) === head;
}

function isTableText(head: string, name: string, options: Options): boolean {
  checkFileType(options);
  if (findFormat(head, name, options) !== tableFormat) return false;
  refuseUnlessTable(head, options);
  return true;
}

/**
 * For a table in UTF-8, by the first `HEAD` bytes of its file, so that the rest need never be made text. Nothing
 * if the careful path might read it as anything else.
 */
export function* planFile(
  bytes: Uint8Array,
  { name, charset }: Pick<NamedFile, 'name' | 'charset'>,
  options: Options,
): Work<Plan | undefined> {
  // Where Windows-1252 is declared, valid UTF-8 is read as UTF-8 all the same.
  const isUtf8 = options.encoding
    ? options.encoding === 'utf-8'
    : [undefined, 'windows-1252'].includes(legacyEncodingOf(charset));
  // A user's `sniff` gets the whole text.
  const marked = isUtf8 && !hasUsersFormats() && !isOfKnownKind(bytes) ? decodeHead(bytes) : undefined;
  const head = marked?.replace(/^\ufeff+/, '');
  yield;
  if (!marked || !head || !isPlainText(head)) return undefined;
  yield;
  if (!unlessRefused(() => isTableText(head, name, options))) return undefined;
  yield;
  // A byte-order mark has three bytes.
  return yield* planScan(head, 3 * (marked.length - head.length), options);
}

/** For a scan that was made while the file was on its way. */
export function keepScan(file: NamedFile, scan: PlannedScan): void {
  scans.set(file, scan);
}

/** The table that this file gave before, if these options would give it again. */
export function recallTable(file: NamedFile, options: Options): LargeTable | undefined {
  const known = tables.get(file);
  if (known?.formats !== countFormats()) return undefined;
  return changedOptions(known.options, options).some((name) => OPENING_OPTIONS.includes(name))
    ? undefined
    : known.large;
}

function* keepTable(
  file: NamedFile,
  scanned: Scanned,
  warnings: Warning[],
  options: Options,
): Work<LargeTable | undefined> {
  const table = yield* tableOfScan(scanned, options);
  const large = table && { ...scanned, table, warnings };
  if (large) tables.set(file, { options, formats: countFormats(), large });
  return large;
}

/** Straight from a file's bytes. */
export function* scanBytes(
  file: NamedFile,
  bytes: Uint8Array,
  options: Options,
): Work<LargeTable | undefined> {
  const kept = scans.get(file);
  const plan =
    kept?.options === options && !hasUsersFormats() ? kept.plan : yield* planFile(bytes, file, options);
  if (!plan) return undefined;
  yield;
  const isSamePlan = JSON.stringify(kept?.plan) === JSON.stringify(plan);
  const scan = isSamePlan ? kept?.scan : yield* scanAll(bytes, plan);
  keepScan(file, { plan, options, scan });
  return scan && (yield* keepTable(file, { bytes, plan, scan }, [], options));
}

/** For a table that had to be decoded or mended first, or that came as text. */
export function* scanText(
  file: NamedFile,
  text: string,
  warnings: Warning[],
  options: Options,
): Work<LargeTable | undefined> {
  // UTF-8 cannot hold half a surrogate pair.
  const plan = /\p{Surrogate}/u.test(text) ? undefined : yield* planScan(text, 0, options);
  if (!plan) return undefined;
  yield;
  const bytes = new TextEncoder().encode(text);
  const scan = yield* scanAll(bytes, plan);
  return scan && (yield* keepTable(file, { bytes, plan, scan }, warnings, options));
}
