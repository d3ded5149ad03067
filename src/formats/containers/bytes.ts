import { withRoom } from '../../data/dataset.js';
import { checkLimit } from '../../data/limits.js';

/** The place that the limit's message names, for bytes that came out of a container. */
export const UNPACKED = 'once unpacked';

export function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

/** Gathers bytes that come in pieces, and throws as soon as they pass the limit. */
export class ByteCollector {
  #size = 0;
  #bytes = new Uint8Array();
  readonly #path: string;
  readonly #before: number;

  /** `path` names them in the limit's message, and `before` is how much of the limit is used already. */
  constructor(path: string, before = 0) {
    this.#path = path;
    this.#before = before;
  }

  /** Makes room at once for a size that is known, which spares copies. */
  expect(size: number): void {
    checkLimit(this.#path, 'bytes', this.#before + size);
    this.#bytes = withRoom(this.#bytes, size);
  }

  add(chunk: Uint8Array): void {
    this.expect(this.#size + chunk.length);
    this.#bytes.set(chunk, this.#size);
    this.#size += chunk.length;
  }

  /** All that has come so far. It is no copy. */
  get bytes(): Uint8Array {
    return this.#bytes.subarray(0, this.#size);
  }
}
