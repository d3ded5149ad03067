// All charts of a page share its animation frames. When they want more than a frame holds, they take turns.

/** No turn but the first starts later in a frame than this, in milliseconds. Style, layout and paint need the rest. */
const FRAME_BUDGET = 6;
/** A hidden page gets no animation frames, and must still settle. */
const FRAME_TIMEOUT = 250;

/** The one that has waited longest is first. */
const waiting = new Set<() => void>();
let frame = 0;
let timer = 0;

function askForFrame(): void {
  if (frame || !waiting.size) return;
  frame = requestAnimationFrame(() => giveTurns(FRAME_BUDGET));
  timer = window.setTimeout(() => giveTurns(Infinity), FRAME_TIMEOUT);
}

function giveTurns(budget: number): void {
  cancelAnimationFrame(frame);
  clearTimeout(timer);
  frame = 0;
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

/** Calls `turn` in the next animation frame that has room for it. */
export function awaitTurn(turn: () => void): void {
  waiting.add(turn);
  askForFrame();
}

export function cancelTurn(turn: () => void): void {
  waiting.delete(turn);
}
