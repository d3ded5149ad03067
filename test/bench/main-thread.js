// In the page: how long the main thread is kept from answering, and when it has painted.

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

/** To be called in an animation frame. A message is delivered once that frame is laid out and painted. */
export function endOfFrame() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

export function nextPaint() {
  return new Promise(requestAnimationFrame).then(endOfFrame);
}
