// The one step of reading that has to wait: it loads a container's format, and opens the file with it.
import { finish, type Runner } from '../../data/work.js';
import { bytesOf, isFile, NamedFile, toNamedFile, unpack } from '../file.js';
import { asDamage } from './damage.js';
import { containerOf, ON_DEMAND, type OnDemandName } from './kinds.js';
import { loadOpener } from './load.js';
import type { Container } from './opener.js';

/** The symbol is shared by name, as the playground and a written page hand an opened file to the plain script. */
export const OPENED_KEY = 'lexicon-rainbow.opened';
const FORMAT = Symbol.for(OPENED_KEY);

/** A workbook or a Parquet file, which can now be read at once and as often as the options change. */
export interface Opened extends Container {
  [FORMAT]: OnDemandName;
}

/** Nothing for any value but an opened file. */
export function formatOf(value: unknown): OnDemandName | undefined {
  return (value as Opened | undefined)?.[FORMAT];
}

export function isOpened(value: unknown): value is Opened {
  return formatOf(value) !== undefined;
}

export function needsOpening(content: unknown): boolean {
  const bytes = isFile(content) && bytesOf(toNamedFile(content));
  return bytes ? containerOf(bytes) !== undefined : false;
}

/** Gives what `readContent` takes: an opened file, an unpacked one, or the content as it is. */
export async function openContent(content: unknown, run: Runner = finish): Promise<unknown> {
  if (!isFile(content) || !needsOpening(content)) return content;
  const file = toNamedFile(content);
  const bytes = await run(unpack(bytesOf(file) as Uint8Array));
  const format = containerOf(bytes);
  if (format === 'gzip') return content;
  if (!format) return new NamedFile(bytes, file.name, file.charset);
  const { open } = await loadOpener(format);
  try {
    return { ...(await open(bytes)), [FORMAT]: format } satisfies Opened;
  } catch (error) {
    throw asDamage(ON_DEMAND[format], error);
  }
}
