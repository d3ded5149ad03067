// The inside of a bar: a gene's blocks, thick where they code, and the gaps between them.
import type { Structure } from '../../data/dataset.js';
import type { Span } from '../../data/input.js';
import { movesFeet } from '../../data/rules.js';
import { spansOf } from '../../data/structures.js';
import type { Layout } from '../layout.js';
import { ascending, clamp } from '../scale.js';
import { type Foot, pixelScale, type Viewport } from './feet.js';

/** From the plot's left edge. */
export interface Piece {
  kind: 'thick' | 'thin' | 'gap';
  left: number;
  right: number;
}

export interface Inside {
  /** From left to right, with the gaps. */
  pieces: Piece[];
  /** The way that its strand runs on screen: 1 to the right, -1 to the left, 0 for none. */
  direction: number;
  /** The end that it runs to is beyond the plot's edge. */
  isCut: boolean;
}

/** In pixels. A shorter bar has no room for an inside, and no block is drawn shorter. */
const LEAST = { bar: 4, block: 1 };

/** The blocks, each cut where the thick part starts and ends. */
function blocksOf({ blocks, thick }: Structure, whole: Span): { kind: Piece['kind']; span: Span }[] {
  return spansOf(blocks ?? whole).flatMap(([start, end]) => {
    if (!thick) return { kind: 'thick', span: [start, end] };
    const [from, to] = thick.map((edge) => clamp(edge, start, end));
    const parts: { kind: Piece['kind']; span: Span }[] = [
      { kind: 'thin', span: [start, from] },
      { kind: 'thick', span: [from, to] },
      { kind: 'thin', span: [to, end] },
    ];
    return parts.filter(({ span }) => span[1] > span[0]);
  });
}

/** Fills in the gaps, and joins neighbours of one kind, so that a bar has no more pieces than pixels. */
function withGaps(blocks: Piece[], { left, right }: Foot): Piece[] {
  const pieces: Piece[] = [];
  let reach = left;
  for (const block of blocks) {
    const last = pieces.at(-1);
    if (block.left > reach) pieces.push({ kind: 'gap', left: reach, right: block.left });
    reach = Math.max(reach, block.right);
    if (last?.kind === block.kind && block.left <= last.right) last.right = reach;
    else pieces.push(block);
  }
  return reach < right ? [...pieces, { kind: 'gap', left: reach, right }] : pieces;
}

/** Nothing for a plain bar. A mode moves a range away from its blocks, so it has none then. */
export function insideOf(layout: Layout, bar: Foot, viewport: Viewport): Inside | undefined {
  const { ribbons, rules } = layout;
  if (movesFeet(rules) || bar.right - bar.left < LEAST.bar) return undefined;
  const structure = ribbons.structureAt(bar.position);
  if (!structure) return undefined;
  const whole = ascending([ribbons.columns.from[bar.position], ribbons.columns.to[bar.position]]);
  const toPixel = pixelScale(layout, viewport);
  const [first, last] = whole.map(toPixel);
  const [low, high] = ascending([first, last]).map((x) => clamp(x, 0, viewport.width));
  if (!(high > low)) return undefined;
  // During a morph a bar is not where the axis has it, and its inside moves with it.
  const inBar = (x: number): number => bar.left + ((x - low) / (high - low)) * (bar.right - bar.left);
  const blocks = blocksOf(structure, whole).flatMap(({ kind, span }): Piece[] => {
    const [from, to] = ascending(span.map(toPixel));
    if (!(to >= low && from <= high)) return [];
    const left = clamp(inBar(from), bar.left, bar.right - LEAST.block);
    return [{ kind, left, right: clamp(inBar(to), left + LEAST.block, bar.right) }];
  });
  const tip = structure.strand === '+' ? last : first;
  return {
    pieces: withGaps(first < last ? blocks : blocks.reverse(), bar),
    direction: structure.strand ? Math.sign(2 * tip - first - last) : 0,
    isCut: tip < low - 1 || tip > high + 1,
  };
}

/** Where a name can stand on a bar and hide no block: its longest gap or thick piece. */
export function roomForName(layout: Layout, bar: Foot, viewport: Viewport): Piece {
  const { left, right } = bar;
  const pieces = insideOf(layout, bar, viewport)?.pieces ?? [{ kind: 'thick', left, right }];
  return pieces.reduce(
    (best, piece) =>
      piece.kind !== 'thin' && piece.right - piece.left > best.right - best.left ? piece : best,
    { kind: 'gap', left, right: left },
  );
}
