import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { ChartData } from '../data/chart-data.js';
import { PALETTE } from '../data/palette.js';
import { writePage } from '../draw/export/page.js';
import { writeSVG } from '../draw/export/svg.js';
import { type GivenOptions, inlineContent, inlineSources } from '../formats/inline.js';
import { layoutOf } from '../layout/layout.js';
import { warning } from '../options/error.js';
import type { Options } from '../options/index.js';
import type { GivenSource } from '../options/types.js';
import { warn } from './report.js';

/** What was read, and what was made of it. */
export interface Loaded {
  data: ChartData;
  /** As `openContent` gives it. */
  content?: unknown;
  sources?: GivenSource[];
}

/** The page will be published, so it names a file without the folders that lead to it. */
function withoutFolders(source: GivenSource): GivenSource {
  return { ...source, src: source.src && basename(source.src) };
}

export function writeHTML({ data, content, sources }: Loaded, given: GivenOptions, options: Options): string {
  // Some faults show only in the drawing, and what is written must open.
  writeSVG(data, options, warn);
  if (options.palette && options.palette.length > PALETTE.length) {
    warn(warning('palette', `a page takes only the first ${PALETTE.length} colours. Set colors for more.`));
  }
  return writePage({
    script: readFileSync(new URL('../lexicon-rainbow.min.js', import.meta.url), 'utf8'),
    title: layoutOf(data, options).figure.heading ?? options.label ?? 'Chart',
    ...(sources
      ? { options: inlineSources(sources.map(withoutFolders), given) }
      : inlineContent(content, { ...given, sources: undefined })),
  });
}
