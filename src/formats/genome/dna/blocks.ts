// What a BED line says about the inside of its feature: the thick part, and the blocks.
import type { Structure } from '../../../data/dataset.js';
import { strandOnly } from '../../../data/structures.js';
import { type Warning, warning } from '../../../options/error.js';
import type { Span } from '../../../options/values.js';
import type { Cells } from '../../table/table.js';
import { COMMA, ZERO } from '../../text/ascii.js';
import { toPosition } from '../lines.js';
import type { BedLines } from './bed-lines.js';

/** `298,71,93,`: the last comma is optional. */
const LIST = /^\d[\d,]*$/;

/**
 * Fills every second edge from `first` on: with 0 the starts, from the blocks' offsets, and with 1 the ends, from their
 * sizes. False if the list has another length. It reads digit by digit, as a file has millions.
 */
function addList(edges: number[], first: number, list: string): boolean {
  let edge = first;
  for (let at = 0; at < list.length; at++, edge += 2) {
    let number = 0;
    for (; at < list.length && list.charCodeAt(at) !== COMMA; at++) {
      number = number * 10 + list.charCodeAt(at) - ZERO;
    }
    if (edge >= edges.length) return false;
    edges[edge] = number + (first ? edges[edge - 1] : edges[edge]);
  }
  return edge === edges.length + first;
}

/** The blocks' edges on the axis. Nothing unless they are as many as `blockCount` says, in order, and within the feature. */
function readBlocks(cells: string[], [start, end]: Span): number[] | undefined {
  const [count, sizes, offsets] = [toPosition(cells[9]), cells[10], cells[11]];
  if (!(count <= sizes.length)) return undefined;
  const edges = new Array<number>(2 * count).fill(start);
  const isWhole = addList(edges, 0, offsets) && addList(edges, 1, sizes);
  return isWhole && edges.every((edge, at) => edge <= (edges[at + 1] ?? end)) ? edges : undefined;
}

/** Equal ends mean that nothing is thick, as in a gene that codes for no protein. Without blocks they are only padding. */
function readThick(cells: string[], [start, end]: Span, hasBlocks: boolean): Span | undefined {
  const [from, to] = [toPosition(cells[6]), toPosition(cells[7])];
  if (from === to) return hasBlocks ? [start, start] : undefined;
  const isPart = start <= from && from < to && to <= end && to - from < end - start;
  return isPart ? [from, to] : undefined;
}

/** With `hasInside`, the columns from the seventh on may be BED's own. Cells of another shape are the user's. */
export function readStructures(
  { texts, lines }: BedLines,
  { starts, ends, strands }: { starts: number[]; ends: number[]; strands: Cells },
  hasInside: boolean,
): { structures: (Structure | undefined)[]; warnings: Warning[] } {
  const misfits: number[] = [];
  const structures = texts.map((text, row) => {
    const plain = strandOnly(strands.at(row));
    if (!hasInside) return plain;
    const cells = text.split('\t', 12);
    const span: Span = [starts[row], ends[row]];
    const hasLists = cells.length === 12 && LIST.test(cells[10]) && LIST.test(cells[11]);
    const blocks = hasLists ? readBlocks(cells, span) : undefined;
    if (hasLists && !blocks && cells[10].includes(',')) misfits.push(lines[row]);
    const thick = readThick(cells, span, blocks !== undefined);
    return blocks || thick ? { strand: plain?.strand, blocks, thick } : plain;
  });
  const more = misfits.length > 1 ? ` So are those of ${misfits.length - 1} more rows.` : '';
  const problem = `the blocks do not fit blockCount or the feature's ends, and are left out of its lane.${more}`;
  return { structures, warnings: misfits.length ? [warning(`row ${misfits[0]}`, problem)] : [] };
}
