import type { Format } from '../reader.js';
import {
  type Feature,
  firstLines,
  isFeature,
  type PositionRules,
  readRange,
  splitCells,
  splitLines,
  tableOfFeatures,
} from './lines.js';

const POSITIONS: PositionRules = { format: 'GFF3', column: 3, base: 1 };

/** Sequence, source and type, then start and end, a score, the strand and the phase. */
const FEATURE = /^([^\t\r\n]*\t){3}\d+\t\d+\t[^\t]*\t[-+.?]\t[012.](\t|$)/;
/** The sequences' letters may follow the features. */
const FASTA_START = /^(##FASTA|>)/;
/** The attributes that may name a feature, the best first. */
const NAMING_ATTRIBUTES = ['Name', 'Note', 'ID', 'Parent'].map(
  (tag) => new RegExp(`(?:^|;) ?${tag}=([^;]+)`),
);

function isGff3(text: string): boolean {
  const lines = firstLines(text);
  return (
    lines[0].startsWith('##gff-version') ||
    FEATURE.test(lines[0]) ||
    FEATURE.test(lines.find(isFeature) ?? '')
  );
}

function decodePercent(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A bare % is common, though the specification forbids it.
    return text;
  }
}

function featureName(attributes = ''): string {
  for (const pattern of NAMING_ATTRIBUTES) {
    const found = pattern.exec(attributes);
    if (found) return decodePercent(found[1]);
  }
  return '';
}

/** Each type of feature is an item. */
export const gff3Format: Format = {
  name: 'gff3',
  sniff: isGff3,
  read(text) {
    const features: Feature[] = [];
    for (const [index, line] of splitLines(text).entries()) {
      if (FASTA_START.test(line)) break;
      if (!isFeature(line)) continue;
      const cells = splitCells(line, '\t');
      const { from, to } = readRange(cells, index + 1, POSITIONS);
      const [sequence, , type, , , , , , attributes] = cells;
      features.push([decodePercent(sequence), decodePercent(type), from, to, featureName(attributes), '']);
    }
    return tableOfFeatures(features, 'Type', POSITIONS);
  },
};
