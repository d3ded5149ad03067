// In the page: how long the main thread is kept from answering.

/** Starts a heartbeat. It gives a function that stops it, and gives the longest pause between two beats in ms. */
export function watchFreezes() {
  let last = performance.now();
  let longest = 0;
  const beat = () => {
    const now = performance.now();
    longest = Math.max(longest, now - last);
    last = now;
  };
  const timer = setInterval(beat, 4);
  return () => {
    clearInterval(timer);
    beat();
    return longest;
  };
}
