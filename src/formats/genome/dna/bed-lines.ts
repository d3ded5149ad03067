// The lines of BED and of the formats that are built on it, with their track lines and their header.
import { wordsOf } from '../../table/synonyms.js';
import { splitLines } from '../../text/lines.js';
import { type FeatureLines, isFeature, POSITION } from '../lines.js';

export interface BedLines extends FeatureLines {
  /** The name of each one's track, or empty text. */
  tracks: string[];
  /** The most cells in a line. */
  width: number;
  header: string[];
}

/** BED may be split by spaces, but where tabs split it, a name may hold some. */
const SPLIT_BY_TABS = new RegExp(`^[^\\t]+\\t *${POSITION} *\\t *[^\\s]+ *(\\t|$)`);
/** `name=peaks`, `name="liver peaks"` or `name='liver peaks'`. */
const TRACK_SETTING = /\s(\w+)=(?:"([^"]*)"?|'([^']*)'?|(\S*))/g;

export function withTabs(line: string): string {
  const trimmed = line.trim();
  return SPLIT_BY_TABS.test(trimmed) ? trimmed : trimmed.replace(/\s+/g, '\t');
}

export function trackSetting(line: string, wanted: string): string {
  for (const [, key, double, single, bare] of line.matchAll(TRACK_SETTING)) {
    if (key === wanted) return double ?? single ?? bare;
  }
  return '';
}

/** The names in a line such as `#chrom start end name`. Any other comment has none. */
function namesIn(line: string): string[] | undefined {
  const bare = line.replace(/^[#\s]+/, '').trimEnd();
  const names = bare.split(/\t.*\t/.test(bare) ? '\t' : /\s+/).map((name) => name.trim());
  const isHeader =
    /start|begin|^from$/.test(wordsOf(names[1] ?? '')) && /end|stop|^to$/.test(wordsOf(names[2] ?? ''));
  return isHeader ? names : undefined;
}

export function readBedLines(text: string): BedLines {
  const found: BedLines = { texts: [], lines: [], tracks: [], width: 3, header: [] };
  let track = '';
  splitLines(text).forEach((line, at) => {
    const names = found.texts.length ? undefined : namesIn(line);
    if (names) {
      found.header = names;
    } else if (isFeature(line)) {
      const tabbed = withTabs(line);
      found.width = Math.max(found.width, countCells(tabbed));
      found.texts.push(tabbed);
      found.lines.push(at + 1);
      found.tracks.push(track);
    } else if (line.startsWith('track')) {
      track = trackSetting(line, 'name');
    }
  });
  return found;
}

function countCells(line: string): number {
  let count = 1;
  for (let at = line.indexOf('\t'); at >= 0; at = line.indexOf('\t', at + 1)) count++;
  return count;
}
