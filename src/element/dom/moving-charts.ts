// How many of a page's charts are in motion. They share the time of a frame.

/** A chart counts for this many milliseconds after it has moved, as it may be waiting for its turn. */
const LINGER = 400;

const lastMoves = new Map<symbol, number>();

export function noteMotion(chart: symbol): void {
  lastMoves.set(chart, performance.now());
}

export function forgetMotion(chart: symbol): void {
  lastMoves.delete(chart);
}

export function countMovingCharts(): number {
  const since = performance.now() - LINGER;
  for (const [chart, time] of lastMoves) if (time < since) lastMoves.delete(chart);
  return lastMoves.size;
}
