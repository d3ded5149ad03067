// Inputs for the tests in Node and in the browser alike.

export function deepFreeze(value) {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** An input with one view of each kind, from item names to intervals. */
export function inputOf(intervals, linear = {}, ordinal = {}) {
  const names = Object.keys(intervals);
  const entry = (given) => (given?.intervals ? given : { intervals: given });
  return {
    ordinal: [{ categories: Object.fromEntries(names.map((name, i) => [name, i])), ...ordinal }],
    linear: [
      { categories: Object.fromEntries(names.map((name) => [name, entry(intervals[name])])), ...linear },
    ],
  };
}

/** As `inputOf`, with the mark of format 2. */
export function format2(intervals, linear, ordinal) {
  return { rainbow: 2, ...inputOf(intervals, linear, ordinal) };
}
