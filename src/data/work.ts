// Long work as a generator, so that one piece of code can run at once or in time slices.

/** It yields wherever it may be paused, and returns its result. */
export type Work<Result = void> = Generator<void, Result>;

/** `finish`, or what does work in time slices. */
export type Runner = <Result>(work: Work<Result>) => Result | Promise<Result>;

/** Does all of it now. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Does a loop over `count` rows, `size` at a time. The loop is in `run`, as engines optimise a plain function sooner. */
export function* inRuns(count: number, size: number, run: (first: number, end: number) => void): Work {
  for (let first = 0; first < count; first += size) {
    run(first, Math.min(count, first + size));
    yield;
  }
}

/** A column of numbers, each worked out from its row. `size` is how many of them make a step. */
export function* numbersBy(
  count: number,
  size: number,
  numberAt: (row: number) => number,
): Work<Float64Array> {
  const numbers = new Float64Array(count);
  yield* inRuns(count, size, (first, end) => {
    for (let row = first; row < end; row++) numbers[row] = numberAt(row);
  });
  return numbers;
}
