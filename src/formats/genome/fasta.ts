// FASTA: the letters of one sequence or of several.
import { reject } from '../../options/error.js';
import type { Format } from '../reader.js';
import { headOf, splitLines } from '../text/lines.js';
import { featureTable, type KnownSequence, titleOf } from './features.js';

export interface FastaRecord {
  /** The header's first word. */
  name: string;
  header: string;
  line: number;
  letters: string;
}

/** A header, and a line of nothing but letters under it. Comments may come first. */
const START = /^>.*[\r\n]+[ \t]*[A-Z*-][A-Z*. -]*([\r\n]|$)/i;
const COMMENT = /^[;#]/;
/** UniProt's `sp|P04637|P53_HUMAN`, with the gene further on as `GN=TP53`. */
const UNIPROT_NAME = /^(?:sp|tr)\|([^|]+)\|(.+)/;

/** Spaces and the numbers at the start of lines are no letters, nor is the `*` that ends a protein. */
export function readFastaRecords(lines: string[]): FastaRecord[] {
  const records: FastaRecord[] = [];
  lines.forEach((line, at) => {
    const record = records.at(-1);
    if (line.startsWith('>')) {
      const header = line.slice(1).trim();
      records.push({ name: header.split(/\s/, 1)[0], header, line: at + 1, letters: '' });
    } else if (record && !COMMENT.test(line)) {
      record.letters += line.replace(/[\s\d]+/g, '');
    }
  });
  return records.map((record) => ({ ...record, letters: record.letters.replace(/\*$/, '') }));
}

function checkLetters(lines: string[]): void {
  let isInRecord = false;
  lines.forEach((line, at) => {
    isInRecord ||= line.startsWith('>');
    if (line.startsWith('>') || COMMENT.test(line)) return;
    const [stray] = (isInRecord ? /[^A-Z*.\s\d-]/i : /\S.*/).exec(line) ?? [];
    if (stray) {
      reject(`row ${at + 1}`, stray, isInRecord ? 'the letters of a sequence' : 'a header such as ">name"');
    }
  });
}

function describeRecord({ name, header, letters }: FastaRecord): KnownSequence {
  const [, ...ids] = UNIPROT_NAME.exec(name) ?? [];
  const [gene] = /(?<=\sGN=)\S+/.exec(header) ?? [];
  return { letters, length: letters.length, aliases: gene ? [...ids, gene] : ids };
}

/** Each record is a view with one range, from its first letter to its last. */
export const fastaFormat: Format = {
  name: 'fasta',
  extensions: ['fasta', 'fa', 'faa', 'fna', 'fas'],
  sniff(text) {
    const start = headOf(text).search(/^[^;#\s]/m);
    return text[start] === '>' && (START.test(text.slice(start)) || 'maybe');
  },
  read(text, options) {
    const lines = splitLines(text);
    checkLetters(lines);
    const records = readFastaRecords(lines);
    const sequences = new Map<string, KnownSequence>();
    const names = records.map((record) => {
      // Two records of one name are still two sequences.
      const name =
        record.name && !sequences.has(record.name)
          ? record.name
          : `${record.name} (row ${record.line})`.trim();
      sequences.set(name, describeRecord(record));
      return name;
    });
    const usual = {
      view: { name: 'name', cells: names },
      name: { name: 'header', cells: records.map(({ header }) => header) },
      start: { name: 'start', cells: records.map(({ letters }) => (letters ? 1 : '')) },
      end: { name: 'length', cells: records.map(({ letters }) => letters.length || '') },
    };
    return featureTable(
      {
        format: 'FASTA',
        table: { columns: Object.values(usual), lines: records.map(({ line }) => line) },
        usual: { ...usual, item: { name: 'type', cells: records.map(() => 'Record') } },
        kind: 'letters',
        base: 1,
        keys: { title: titleOf(1), lanes: true },
        sequences,
        // Beside other sources it inherits the options that are meant for them.
        isLenient: true,
      },
      options,
    );
  },
};
