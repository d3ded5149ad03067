// The parts of a zip file. fflate's own `unzipSync` trusts their declared sizes, and checks no checksum.
import { Inflate } from 'fflate';
import { finish } from '../../../data/work.js';
import { RainbowError } from '../../../options/error.js';
import { ByteCollector, UNPACKED, viewOf } from '../bytes.js';
import { crc32 } from '../crc.js';
import { pushInSlices } from '../gzip.js';

// The signatures and offsets are those of PKWARE's APPNOTE, section 4.3.
const DIRECTORY_ENTRY = 0x02014b50;
const DIRECTORY_END = 0x06054b50;
const ZIP64_FIELD = 1;
/** A size or an offset that says: see the Zip64 record. Writers that stream use it for small files too. */
const SEE_ZIP64 = 0xffffffff;
const STORED = 0;
/** XML in UTF-16 starts with its byte-order mark. This goes by the first byte. */
const UTF_16: Record<number, string> = { 0xff: 'utf-16le', 0xfe: 'utf-16be' };

interface Entry {
  method: number;
  checksum: number;
  packedSize: number;
  /** Of its local header. */
  offset: number;
}

function findDirectory(view: DataView): number {
  // A comment may follow the last record.
  let end = view.byteLength - 22;
  while (end >= 0 && view.getUint32(end, true) !== DIRECTORY_END) end--;
  if (end < 0) throw new Error('its list of parts is missing');
  const offset = view.getUint32(end + 16, true);
  if (offset !== SEE_ZIP64) return offset;
  const record = Number(view.getBigUint64(end - 12, true));
  return Number(view.getBigUint64(record + 48, true));
}

/** The size, the packed size and the offset. The Zip64 field holds those that say so, in this order. */
function readSizes(view: DataView, entry: number, extra: number, extraEnd: number): number[] {
  let field = extra;
  while (field < extraEnd && view.getUint16(field, true) !== ZIP64_FIELD) {
    field += 4 + view.getUint16(field + 2, true);
  }
  let taken = 0;
  return [24, 20, 42].map((place) => {
    const number = view.getUint32(entry + place, true);
    return number === SEE_ZIP64 ? Number(view.getBigUint64(field + 4 + 8 * taken++, true)) : number;
  });
}

/** A part's name has no letter case, and some writers give it backslashes or a leading slash. */
function keyOf(name: string): string {
  return name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();
}

function readDirectory(bytes: Uint8Array): Map<string, Entry> {
  const view = viewOf(bytes);
  const decoder = new TextDecoder();
  const entries = new Map<string, Entry>();
  let at = findDirectory(view);
  while (view.getUint32(at, true) === DIRECTORY_ENTRY) {
    const extra = at + 46 + view.getUint16(at + 28, true);
    const comment = extra + view.getUint16(at + 30, true);
    const [, packedSize, offset] = readSizes(view, at, extra, comment);
    entries.set(keyOf(decoder.decode(bytes.subarray(at + 46, extra))), {
      method: view.getUint16(at + 10, true),
      checksum: view.getUint32(at + 16, true),
      packedSize,
      offset,
    });
    at = comment + view.getUint16(at + 32, true);
  }
  return entries;
}

/** Gives a part's text, and throws if the part is not there. */
export type ReadPart = (name: string) => string;

/** A part is unpacked only when it is asked for, and all that are count towards the limit together. */
export function openZip(bytes: Uint8Array): ReadPart {
  const view = viewOf(bytes);
  const entries = readDirectory(bytes);
  // An archive that holds a workbook can look like one from outside.
  if (!entries.has('_rels/.rels')) {
    throw new RainbowError('', 'Found a zip archive, not a workbook. Unpack it.');
  }
  let total = 0;
  return (name) => {
    const entry = entries.get(keyOf(name));
    if (!entry) throw new Error(`${name} is missing`);
    const { method, checksum, packedSize, offset } = entry;
    const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
    const packed = bytes.subarray(start, start + packedSize);
    const unpacked = new ByteCollector(UNPACKED, total);
    if (method === STORED) unpacked.add(packed);
    else finish(pushInSlices(new Inflate((chunk) => unpacked.add(chunk)), packed));
    const part = unpacked.bytes;
    if (crc32(part) !== checksum) throw new Error(`the checksum of ${name} does not match`);
    total += part.length;
    return new TextDecoder(UTF_16[part[0]] ?? 'utf-8').decode(part);
  };
}
