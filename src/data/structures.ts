// The strands and blocks of features, which lanes show, and their form in an input.
import { reject } from '../options/error.js';
import {
  isRecord,
  readChoice,
  readList,
  readNumber,
  type Span,
  withoutUndefined,
} from '../options/values.js';
import type { Structure } from './dataset.js';
import type { GivenStructure } from './input.js';

const FORWARD: Structure = { strand: '+' };
const REVERSE: Structure = { strand: '-' };

/** A million features share these two. */
export function strandOnly(strand: unknown): Structure | undefined {
  if (strand === '+') return FORWARD;
  return strand === '-' ? REVERSE : undefined;
}

function readSpan(path: string, span: unknown): Span {
  const ends = readList(path, span, 'a start and an end', (place, end) => readNumber(place, end));
  return ends.length === 2 && ends[0] <= ends[1] ? (ends as Span) : reject(path, span, 'a start and an end');
}

export function readStructure(path: string, given: unknown): Structure | undefined {
  if (given == null) return undefined;
  if (!isRecord(given)) reject(path, given, '{ strand, blocks, thick }');
  const strand = readChoice(`${path}.strand`, given.strand, ['+', '-']);
  if (given.blocks == null && given.thick == null) return strandOnly(strand);
  const spans = readList(`${path}.blocks`, given.blocks ?? [], 'a list of ranges', readSpan);
  const blocks = spans.flat();
  if (blocks.some((edge, at) => edge < blocks[at - 1])) {
    reject(`${path}.blocks`, given.blocks, 'ranges in order, which do not overlap');
  }
  const thick = given.thick == null ? undefined : readSpan(`${path}.thick`, given.thick);
  return { strand, blocks: blocks.length ? blocks : undefined, thick };
}

export function spansOf(edges: readonly number[]): Span[] {
  return Array.from({ length: edges.length / 2 }, (_, at) => [edges[2 * at], edges[2 * at + 1]]);
}

export function writeStructure({ strand, blocks, thick }: Structure): GivenStructure {
  return withoutUndefined({ strand, blocks: blocks && spansOf(blocks), thick });
}
