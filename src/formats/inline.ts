// A file's data as JSON can hold it, for a page that must open alone. The plain script does not import it.
import { finish } from '../data/work.js';
import { type OptionName, type Options, readOptions } from '../options/index.js';
import type { GivenSource } from '../options/types.js';
import { formatOf, isOpened, OPENED_KEY } from './containers/open.js';
import { bytesOf, isFile, textOf, toNamedFile, unpack } from './file.js';
import { findFormat } from './registry.js';
import { optionsOf } from './sources/read.js';

/** Options as the user gave them, not yet checked. */
export type GivenOptions = Partial<Record<OptionName, unknown>>;

/**
 * Text is decoded. Of a workbook or a Parquet file only the one table goes in, so the page needs no second script and
 * publishes no other sheet. The page's own script makes an opened file of that again.
 */
function toPlain(content: unknown, options: Options): unknown {
  if (isFile(content)) {
    const file = toNamedFile(content);
    const bytes = bytesOf(file);
    return textOf(file, bytes && finish(unpack(bytes)), options);
  }
  if (!isOpened(content)) return content;
  return { [OPENED_KEY]: formatOf(content), contents: { ...content.read(options), warnings: [] } };
}

/** With the options that give the same chart of it: it has no encoding any more, and no extension to tell its format. */
export function inlineContent(
  content: unknown,
  { encoding, ...given }: GivenOptions,
): { input: unknown; options: GivenOptions } {
  const options = readOptions({ ...given, encoding }, 'parse');
  const input = toPlain(content, options);
  if (!isFile(content)) return { input, options: given };
  const named = findFormat(`${input}`, toNamedFile(content).name, options);
  const nameless = findFormat(`${input}`, '', options);
  return { input, options: named === nameless ? given : { ...given, fileType: named.name } };
}

/** The chart's options, with these as its `sources`. Each keeps its `src`, and so its extension. */
export function inlineSources(sources: readonly GivenSource[], given: GivenOptions): GivenOptions {
  const chart = readOptions(given, 'parse', 'toSVG');
  const inlined = sources.map((source) => ({
    ...source,
    input: toPlain(source.input, optionsOf(source, chart)),
    encoding: undefined,
  }));
  return { ...given, encoding: undefined, sources: inlined };
}
