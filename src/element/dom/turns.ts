// All charts of a page share its animation frames. When they want more than a frame holds, they take turns.

/** No turn but the first starts later in a frame than this, in milliseconds. Style, layout and paint need the rest. */
const FRAME_BUDGET = 6;
/** A hidden page and jsdom get no animation frames, and must still settle. */
const FRAME_TIMEOUT = 250;

/** The one that has waited longest is first. */
const waiting = new Set<() => void>();
let frame = 0;
let timer = 0;

function askForFrame(): void {
  if (timer || !waiting.size) return;
  frame = window.requestAnimationFrame?.(() => giveTurns(FRAME_BUDGET));
  timer = window.setTimeout(() => giveTurns(Infinity), FRAME_TIMEOUT);
}

function giveTurns(budget: number): void {
  window.cancelAnimationFrame?.(frame);
  window.clearTimeout(timer);
  timer = 0;
  const end = performance.now() + budget;
  try {
    for (const turn of [...waiting]) {
      if (waiting.delete(turn)) turn();
      if (performance.now() > end) break;
    }
  } finally {
    askForFrame();
  }
}

/** Calls `turn` in the next animation frame that has room for it. It gives a function that cancels. */
export function awaitTurn(turn: () => void): () => void {
  waiting.add(turn);
  askForFrame();
  return () => waiting.delete(turn);
}
