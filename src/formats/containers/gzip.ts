// gzip, and bgzip, which is many gzip members in a row. `DecompressionStream` cannot do this job: it is not
// synchronous, as `parse` is, and browsers stop it with an error after the first member.
import { Gunzip } from 'fflate';
import { inRuns, type Work } from '../../data/work.js';
import { ByteCollector, UNPACKED, viewOf } from './bytes.js';
import { crc32 } from './crc.js';
import { asDamage } from './damage.js';

/** Deflate grows about a thousandfold at most, so a slice cannot carry us far past the limit. */
const SLICE = 16_384;
/** A member ends with its checksum and its length. */
const TRAILER = 8;

/** A member with nothing in it: a header, one empty block, and zeros for its trailer. */
const EMPTY_MEMBER = Uint8Array.of(31, 139, 8, 0, 0, 0, 0, 0, 0, 3, 3, 0, ...new Uint8Array(TRAILER));

export function pushInSlices(stream: Pick<Gunzip, 'push'>, bytes: Uint8Array): Work {
  return inRuns(bytes.length, SLICE, (first, end) => stream.push(bytes.subarray(first, end)));
}

/** It has an extra field, named "BC". */
function isBgzipBlock(member: Uint8Array): boolean {
  return (member[3] & 4) !== 0 && String.fromCharCode(member[12], member[13]) === 'BC';
}

function* unpackMembers(bytes: Uint8Array): Work<Uint8Array> {
  const view = viewOf(bytes);
  const unpacked = new ByteCollector(UNPACKED);
  let member = { start: 0, checksum: 0, size: 0 };
  const stream = new Gunzip((chunk) => {
    unpacked.add(chunk);
    member.checksum = crc32(chunk, member.checksum);
    member.size += chunk.length;
  });
  stream.onmember = (start) => {
    if (start > bytes.length) return;
    const [checksum, size] = [0, 4].map((at) => view.getUint32(start - TRAILER + at, true));
    if (checksum !== member.checksum || size !== member.size) throw new Error('its checksum does not match');
    // bgzip ends with an empty block, so that a cut between two blocks shows.
    if (start === bytes.length && size && isBgzipBlock(bytes.subarray(member.start))) {
      throw new Error('its last block is missing');
    }
    member = { start, checksum: 0, size: 0 };
  };
  yield* pushInSlices(stream, bytes);
  // fflate tells where a member ends only when another begins.
  stream.push(EMPTY_MEMBER, true);
  if (member.start !== bytes.length) throw new Error('it ends too soon');
  return unpacked.bytes;
}

export function* gunzip(bytes: Uint8Array): Work<Uint8Array> {
  try {
    return yield* unpackMembers(bytes);
  } catch (error) {
    throw asDamage('gzip file', error);
  }
}
