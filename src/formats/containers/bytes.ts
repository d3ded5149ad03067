import { checkLimit } from '../../data/limits.js';

/** The place that the limit's message names, for bytes that came out of a container. */
export const UNPACKED = 'once unpacked';

export function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

/** Gathers bytes that come in pieces, and throws as soon as they pass the limit. */
export class ByteCollector {
  #size = 0;
  readonly #path: string;
  readonly #before: number;
  readonly #chunks: Uint8Array[] = [];

  /** `path` names them in the limit's message, and `before` is how much of the limit is used already. */
  constructor(path: string, before = 0) {
    this.#path = path;
    this.#before = before;
  }

  add(chunk: Uint8Array): void {
    this.#size += chunk.length;
    checkLimit(this.#path, 'bytes', this.#before + this.#size);
    this.#chunks.push(chunk);
  }

  join(): Uint8Array {
    const bytes = new Uint8Array(this.#size);
    let at = 0;
    for (const chunk of this.#chunks) {
      bytes.set(chunk, at);
      at += chunk.length;
    }
    return bytes;
  }
}
