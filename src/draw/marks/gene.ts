// A bar with an inside, as genome browsers draw a gene: blocks on a line, and arrows for its strand.
import type { Inside, Piece } from '../../layout/lanes/pieces.js';
import { round } from '../svg/node.js';

type Corner = [x: number, y: number];

/** Of the bar's height. */
const THIN = 0.5;
const ARROW_HEIGHT = 0.5;
/** In pixels. */
const LINE = 1;
const ARROW = { step: 22, stroke: 1.4 };
const LONGEST_TIP = 6;

/** Under the nonzero fill rule, clockwise polygons unite, and an anticlockwise one within them is a hole. */
function polygon(corners: Corner[], isReversed: boolean): string {
  return `M${(isReversed ? corners.toReversed() : corners).map((corner) => corner.map(round)).join('L')}Z`;
}

/** Its end in `direction` is pointed over the length `tip`. */
function block({ left, right }: Piece, y: number, height: number, direction = 1, tip = 0): string {
  const [back, front] = direction < 0 ? [right, left] : [left, right];
  const [top, bottom] = [y - height / 2, y + height / 2];
  const shoulder = front - direction * tip;
  const point: Corner[] = tip ? [[front, y]] : [];
  return polygon([[back, top], [shoulder, top], ...point, [shoulder, bottom], [back, bottom]], direction < 0);
}

function arrow(x: number, y: number, height: number, direction: number, isHole: boolean): string {
  const half = height / 2;
  const [back, front] = [-half * 0.4, half * 0.4];
  const corners: Corner[] = [
    [back, -half],
    [back + ARROW.stroke, -half],
    [front + ARROW.stroke, 0],
    [back + ARROW.stroke, half],
    [back, half],
    [front, 0],
  ];
  return polygon(
    corners.map(([along, across]) => [x + direction * along, y + across]),
    direction < 0 !== isHole,
  );
}

/** The path data, for pieces that count from `x`. */
export function genePath(
  { pieces: given, direction, isCut }: Inside,
  x: number,
  top: number,
  bottom: number,
): string {
  const pieces = given.map((piece) => ({ ...piece, left: piece.left + x, right: piece.right + x }));
  const [y, height] = [(top + bottom) / 2, bottom - top];
  const heights = { thick: height, thin: height * THIN, gap: Math.min(LINE, height / 3) };
  const leading = direction ? pieces.at(direction > 0 ? -1 : 0) : undefined;
  const paths = pieces.map((piece) => {
    const length = piece.right - piece.left;
    const own = heights[piece.kind];
    if (piece.kind === 'gap') {
      const count = direction ? Math.floor(length / ARROW.step + 0.6) : 0;
      const arrows = Array.from({ length: count }, (_, at) =>
        arrow(piece.left + (length * (at + 0.5)) / count, y, height * ARROW_HEIGHT, direction, false),
      );
      return block(piece, y, own) + arrows.join('');
    }
    if (piece !== leading) return block(piece, y, own);
    if (!isCut) return block(piece, y, own, direction, Math.min(LONGEST_TIP, own / 2, length / 2));
    // A tip at the plot's edge would say that the feature ends there.
    const place = direction > 0 ? piece.right - LONGEST_TIP : piece.left + LONGEST_TIP;
    return (
      block(piece, y, own) + (length > 2 * LONGEST_TIP ? arrow(place, y, own * 0.7, direction, true) : '')
    );
  });
  return paths.join('');
}
