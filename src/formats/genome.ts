import { reject } from '../data/error.js';
import type { Input } from '../data/input.js';
import { Chart } from './chart.js';
import { isYear } from './numbers.js';
import type { ParseOptions } from './options.js';

const NO_FEATURE = /^\s*(#|$)|^(track +\w+=|browser +[a-z])/;
const GFF = /^##gff-version|^([^\t\r\n]*\t){3}\d+\t\d+\t[^\t]*\t[-+.?]\t[012.](\t|$)/;

/** Which of the two formats text is in, if either. Neither has a header row. */
export function findGenomeFormat(text: string, { itemColumn }: ParseOptions): 'BED' | 'GFF3' | undefined {
  const lines = text.slice(0, 1e6).split(/[\r\n]+/);
  const [first = '', second = ''] = lines.filter((line) => !NO_FEATURE.test(line));
  if (GFF.test(lines[0]) || GFF.test(first)) return 'GFF3';
  const [, sequence, start, end] = /^ *([^\s,;]+)\s+(\d+)\s+(\d+)(\s|$)/.exec(first) ?? [];
  if (!sequence || sequence === itemColumn) return undefined;
  // A wide table's header, "country 2020 2021", has the same shape.
  const isBed =
    /^(chr|(\d+|[IVXYZW]+|[MP][Tt]?)$)/.test(sequence) ||
    (/\d/.test(sequence) && !(isYear(start) && isYear(end))) ||
    second.split(/\s/)[0] === sequence ||
    /\s[-+.](\s|$)/.test(first) ||
    /^track +\w+=/m.test(text);
  return isBed ? 'BED' : undefined;
}

function unescape(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A bare % is common, though the specification forbids it.
    return text;
  }
}

const NAMES = ['Name', 'Note', 'ID', 'Parent'].map((tag) => new RegExp(`(?:^|;) ?${tag}=([^;]+)`));

function featureName(attributes = ''): string {
  return unescape(NAMES.map((pattern) => pattern.exec(attributes)).find(Boolean)?.[1] ?? '');
}

/** Each sequence is a view. Positions keep the file's own numbers. */
export function readGenome(text: string, format: 'BED' | 'GFF3', options: ParseOptions): Input {
  const gff = format === 'GFF3';
  const chart = new Chart();
  let track = '';
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    if (gff && /^(##FASTA|>)/.test(line)) break;
    if (NO_FEATURE.test(line)) {
      if (/^track/.test(line)) track = /\bname=("[^"]*"|\S*)/.exec(line)?.[1].replaceAll('"', '') ?? '';
      continue;
    }
    // BED may be split by spaces, but where tabs split it, a name may hold some.
    const cells = line
      .trim()
      .split(gff || /^[^\t]+\t *\d+ *\t/.test(line) ? '\t' : /\s+/)
      .map((cell) => cell.trim());
    const position = (column: number, least: number): number =>
      /^\d{1,15}$/.test(cells[column]) && +cells[column] >= least
        ? +cells[column]
        : reject(
            `row ${index + 1}, column ${column + 1}`,
            cells[column],
            `a ${format} position, ${least} or more`,
          );
    const start = position(gff ? 3 : 1, +gff);
    const range = [start, position(gff ? 4 : 2, start)];
    if (gff) chart.add(unescape(cells[0]), unescape(cells[2]), range, featureName(cells[8]));
    else {
      const color = /^\d+,\d+,\d+$/.test(cells[8]) ? `rgb(${cells[8]})` : '';
      const item = track || (/^[-+]$/.test(cells[5]) ? `${cells[5]} strand` : 'Features');
      chart.add(cells[0], item, range, cells[3] === '.' ? '' : cells[3], color);
    }
  }
  return chart.toInput(options, gff ? 'Type' : 'Track', () => ({ title: `Position (${+gff}-based)` }));
}
