// Tells binary files by their magic numbers. In the patterns, a letter stands for the byte with its code.
/* eslint-disable no-control-regex */
import { RainbowError } from '../../options/error.js';
import { refuseFormat } from '../text/unread.js';

/** The formats that load on demand, by their names for `file-type`, with what a message calls their files. */
export const ON_DEMAND = { xlsx: 'workbook', parquet: 'Parquet file' };
export type OnDemandName = keyof typeof ON_DEMAND;

const SAVE = 'Save it as .xlsx or CSV';
const REPACK = 'Unpack it, or pack it with gzip';

/** The first that fits counts: a kind that we read, or what to call one that we do not and what to do instead. */
const KINDS: [RegExp, 'gzip' | OnDemandName | [found: string, advice: string]][] = [
  [/^\x1f\x8b/, 'gzip'],
  // The first page's header follows, where a table might go on as "PAR1,PAR2".
  [/^PAR1[\x15\x19]|^PAR1[^]*\0PAR1$/, 'parquet'],
  [/^PARE[^]*\0PARE$/, ['an encrypted Parquet file', 'Write it without encryption']],
  // Zip files differ in the names of their parts.
  [/^PK\x03\x04[^]*vnd\.oasis\.opendocument\.spreadsheet/, ['an OpenDocument spreadsheet (.ods)', SAVE]],
  [/^PK\x03\x04[^]*Index(\/Document\.iwa|\.zip)/, ['a Numbers spreadsheet', 'Export it as .xlsx or CSV']],
  [/^PK\x03\x04[^]*xl\/workbook\.bin/, ['a binary workbook (.xlsb)', SAVE]],
  [/^PK\x03\x04[^]*(word\/document|ppt\/presentation)\.xml/, ['a document', 'Save its table as CSV']],
  [/^PK\x03\x04[^]*(\[Content_Types\]\.xml|xl[/\\]work|docProps\/)/, 'xlsx'],
  [/^PK(\x03\x04|\x05\x06)/, ['a zip archive', 'Unpack it, to get a spreadsheet or a table']],
  // Microsoft's compound file, which names its parts in UTF-16.
  [/^\xd0\xcf\x11\xe0[^]*E\0n\0c\0r\0y\0p\0t/, ['an encrypted workbook', 'Save it without a password']],
  [/^\xd0\xcf\x11\xe0/, ['a spreadsheet in the old Excel format (.xls)', SAVE]],
  [/^(BAM\x01|CRAM[\x01-\x04])/, ['a BAM or CRAM file', 'Make a BED of it with bedtools bamtobed']],
  [/^BCF[\x02\x04]/, ['a BCF file', 'Make a VCF of it with bcftools view']],
  [/^(\x26\xfc\x8f\x88|\x88\x8f\xfc\x26)/, ['a bigWig file', 'Convert it with bigWigToBedGraph']],
  [/^(\xeb\xf2\x89\x87|\x87\x89\xf2\xeb)/, ['a bigBed file', 'Convert it with bigBedToBed']],
  [
    /^(ARROW1\0|FEA1\0|\xff{4}[^]{3}\0)/,
    [
      'an Arrow or Feather file',
      'Write it as Parquet or CSV, or set input to what tableFromIPC of apache-arrow makes of it',
    ],
  ],
  [/^SQLite format 3\0/, ['an SQLite database', 'Export a table as CSV']],
  [/^%PDF-/, ['a PDF', 'Save its table as CSV']],
  [/^BZh\d1AY&SY/, ['a bzip2 file', REPACK]],
  [/^\xfd7zXZ\0/, ['an xz file', REPACK]],
  [/^\x28\xb5\x2f\xfd/, ['a zstd file', REPACK]],
  [/^[^]{257}ustar(\0| {2}\0)/, ['a tar archive', 'Unpack it']],
];

/** So many bytes are looked at, at each end of a file. A zip file lists its parts at its end. */
const EDGE = 8192;

function edgesOf(bytes: Uint8Array): string {
  const edges = [bytes.subarray(0, EDGE), bytes.subarray(EDGE).subarray(-EDGE)];
  return edges.map((edge) => String.fromCharCode(...edge)).join('');
}

function findKind(bytes: Uint8Array): (typeof KINDS)[number][1] | undefined {
  const edges = edgesOf(bytes);
  return KINDS.find(([pattern]) => pattern.test(edges))?.[1];
}

/** Whether it is a binary file that we can name, be it one that we read or not. */
export function isOfKnownKind(bytes: Uint8Array): boolean {
  return findKind(bytes) !== undefined;
}

/** Nothing for text, and for what we cannot read. */
export function containerOf(bytes: Uint8Array): 'gzip' | OnDemandName | undefined {
  const kind = findKind(bytes);
  return Array.isArray(kind) ? undefined : kind;
}

/** For bytes that are about to be decoded as text. */
export function refuseBinary(bytes: Uint8Array): void {
  const kind = findKind(bytes);
  if (!kind) return;
  if (Array.isArray(kind)) refuseFormat(kind[0], `${kind[1]}.`);
  if (kind === 'gzip') refuseFormat('a gzip file within a gzip file', 'Unpack it once.');
  throw new RainbowError(
    '',
    `Found a ${ON_DEMAND[kind]}, whose reader loads on demand. Read it with await parseAsync(bytes).`,
  );
}
