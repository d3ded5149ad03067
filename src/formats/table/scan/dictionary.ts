// Gives equal runs of bytes one code, without making strings of them.
import { withRoom } from '../../../data/dataset.js';

export class Dictionary {
  size = 0;
  /** A hash table with open addressing. A slot holds one more than a code. */
  #slots = new Uint32Array(64);
  /** Code `c` has the bytes of `#pool` from `#starts[c]` up to `#starts[c + 1]`. */
  #starts = new Uint32Array(64);
  #pool = new Uint8Array(256);

  /** How many bytes its entries take. */
  get byteLength(): number {
    return this.#starts[this.size];
  }

  /** A new entry gets the next free code. */
  codeOf(bytes: Uint8Array, start: number, end: number): number {
    const slot = this.#find(bytes, start, end);
    return this.#slots[slot] ? this.#slots[slot] - 1 : this.#add(slot, bytes, start, end);
  }

  /** The slot that holds these bytes, or the free one where they belong. */
  #find(bytes: Uint8Array, start: number, end: number): number {
    const slots = this.#slots;
    const starts = this.#starts;
    const pool = this.#pool;
    // FNV-1a.
    let hash = 0x811c9dc5 | 0;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    for (let slot = hash ^ (hash >>> 15); ; slot++) {
      slot &= slots.length - 1;
      const code = slots[slot] - 1;
      if (code < 0) return slot;
      let own = starts[code];
      if (starts[code + 1] - own !== end - start) continue;
      let at = start;
      while (at < end && bytes[at] === pool[own++]) at++;
      if (at === end) return slot;
    }
  }

  #add(slot: number, bytes: Uint8Array, start: number, end: number): number {
    let used = this.byteLength;
    const code = this.size++;
    const pool = (this.#pool = withRoom(this.#pool, used + end - start));
    for (let at = start; at < end; at++) pool[used++] = bytes[at];
    const starts = (this.#starts = withRoom(this.#starts, code + 2));
    starts[code + 1] = used;
    this.#slots[slot] = code + 1;
    if (this.size * 2 > this.#slots.length) {
      this.#slots = new Uint32Array(this.#slots.length * 4);
      for (let old = 0; old < this.size; old++) {
        this.#slots[this.#find(pool, starts[old], starts[old + 1])] = old + 1;
      }
    }
    return code;
  }
}
