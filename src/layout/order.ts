export function identity(count: number): Uint32Array {
  return new Uint32Array(count).map((_, at) => at);
}

/** The place in an ascending list of the first value that is not below `value`. */
export function firstFrom(values: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The stable ascending order of `keys`. Sorting numbers natively is far faster than with a comparison. */
export function ascendingOrder(keys: Float64Array): Uint32Array {
  const sorted = keys.toSorted();
  const order = new Uint32Array(keys.length);
  const ties = new Uint32Array(keys.length);
  for (let at = 0; at < keys.length; at++) {
    const place = firstFrom(sorted, keys[at]);
    order[place + ties[place]++] = at;
  }
  return order;
}
