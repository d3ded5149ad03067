const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;
/** Below this, clearing the radix counts costs more than comparing. */
const SHORT = 500;

export function identity(count: number): Uint32Array {
  const order = new Uint32Array(count);
  for (let i = 0; i < count; i++) order[i] = i;
  return order;
}

/** Binary search: the place in an ascending list of the first value that is not below `value`. */
export function lowerBound(values: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The stable ascending order of `keys`, which it overwrites. Long lists take a radix sort, in linear time. */
export function ascendingOrder(keys: Float64Array): Uint32Array {
  const count = keys.length;
  let order = identity(count);
  if (count < SHORT) return order.sort((a, b) => keys[a] - keys[b] || a - b);

  // Doubles sort like unsigned integers once negatives are inverted and the rest have the sign set.
  const words = new Int32Array(keys.buffer, keys.byteOffset, count * 2);
  for (let i = 0; i < count; i++) {
    // -0 and 0 are a tie.
    if (keys[i] === 0) keys[i] = 0;
    const negative = words[2 * i + 1] >> 31;
    words[2 * i] ^= negative;
    words[2 * i + 1] ^= negative | (1 << 31);
  }
  let next: Uint32Array = new Uint32Array(count);
  // From the least significant digit of the low word to the most significant of the high one.
  for (const word of [0, 1]) {
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      const moved = sortByDigit(words, word, shift, order, next);
      if (moved) [order, next] = [next, order];
    }
  }
  return order;
}

/** One counting sort. Gives false, and writes nothing, when all keys have the same digit. */
function sortByDigit(
  words: Int32Array,
  word: number,
  shift: number,
  order: Uint32Array,
  next: Uint32Array,
): boolean {
  const count = order.length;
  const places = new Uint32Array(DIGITS + 1);
  for (let i = 0; i < count; i++) {
    const digit = (words[2 * i + word] >>> shift) & (DIGITS - 1);
    places[digit + 1]++;
  }
  if (places.includes(count)) return false;
  for (let digit = 1; digit < DIGITS; digit++) places[digit] += places[digit - 1];
  for (let i = 0; i < count; i++) {
    const digit = (words[2 * order[i] + word] >>> shift) & (DIGITS - 1);
    next[places[digit]++] = order[i];
  }
  return true;
}
