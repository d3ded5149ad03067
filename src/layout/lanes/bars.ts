import type { Foot } from './feet.js';

/** A range in a lane, with its edges as they are drawn. */
export interface Bar extends Foot {
  row: number;
}

/** In pixels: the least width of a bar, and the gap that keeps such a thin one apart from its neighbours. */
export const THIN_BAR = 2;
const GAP = 0.5;
/** From a name to the next bar, which it must not seem to name. */
const NAME_GAP = 14;
/** Ends that are nearer than this are the same. */
const TOUCHING = 1e-6;

export function isThin({ left, right }: Foot): boolean {
  return right - left < THIN_BAR - TOUCHING;
}

function widened(foot: Foot, width: number): Foot {
  if (!isThin(foot)) return foot;
  const left = Math.max(0, Math.min((foot.left + foot.right - THIN_BAR) / 2, width - THIN_BAR));
  return { ...foot, left, right: left + THIN_BAR };
}

/** Whether one range goes on where another ends, as in a stack or a sequence. */
export function continues(before: Foot, foot: Foot): boolean {
  return (
    Math.abs(foot.left - before.right) < TOUCHING && before.right > before.left && foot.right > foot.left
  );
}

/**
 * As `packBars`, with room beside each bar that is too short for its name. `nameWidth` is 0 for none, and `roomOn` is
 * the length of a bar that a name may take.
 */
export function packNamedBars(
  feet: Foot[],
  width: number,
  mostRows: number,
  nameWidth: (position: number) => number,
  roomOn: (bar: Foot) => number,
): Bar[] | undefined {
  const drawn = new Map(feet.map((foot) => [foot.position, widened(foot, width)]));
  const padded = Array.from(drawn.values(), (bar): Foot => {
    const name = nameWidth(bar.position);
    if (name <= roomOn(bar)) return bar;
    if (bar.right + name <= width) return { ...bar, right: bar.right + name + NAME_GAP };
    return bar.left >= name ? { ...bar, left: bar.left - name - NAME_GAP } : bar;
  });
  padded.sort((a, b) => a.left - b.left);
  return packBars(padded, width, mostRows)?.map(({ position, row }) => ({
    ...(drawn.get(position) as Foot),
    row,
  }));
}

/**
 * Packs ranges, sorted by their left ends, into the first row that has room. It gives up, with nothing,
 * when they need more than `mostRows`.
 */
export function packBars(feet: Foot[], width: number, mostRows: number): Bar[] | undefined {
  const lastInRow: { foot: Foot; bar: Bar }[] = [];
  const bars: Bar[] = [];
  for (const foot of feet) {
    const bar = { ...widened(foot, width), row: 0 };
    const isClear = (last: (typeof lastInRow)[number]): boolean =>
      bar.left - last.bar.right >= (isThin(foot) || isThin(last.foot) ? GAP : -TOUCHING);
    const row = lastInRow.findIndex((last) => continues(last.foot, foot) || isClear(last));
    bar.row = row < 0 ? lastInRow.length : row;
    if (bar.row >= mostRows) return undefined;

    const last = lastInRow[bar.row];
    // Bars that stand end to end keep their true edge, however thin they are.
    if (last && continues(last.foot, foot)) last.bar.right = bar.left = Math.max(foot.left, last.bar.left);
    lastInRow[bar.row] = { foot, bar };
    bars.push(bar);
  }
  return bars;
}
