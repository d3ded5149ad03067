import { checkLimit } from '../../data/limits.js';
import { ByteCollector } from '../../formats/containers/bytes.js';
import { needsOpening, openContent } from '../../formats/containers/open.js';
import { bytesOf, isNamedFile, NamedFile } from '../../formats/file.js';
import { openSources } from '../../formats/sources/read.js';
import { RainbowError } from '../../options/error.js';
import type { GivenSource } from '../../options/types.js';
import type { Loaded } from '../../state/pipeline.js';

/** A response may give no length, or that of its compressed form, so the bytes are counted as they come. */
async function readBody(response: Response): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  // An empty answer has no stream, and neither has that of a `fetch` that a page has replaced.
  if (!reader) return new Uint8Array(await response.arrayBuffer());
  const body = new ByteCollector('src');
  try {
    checkLimit('src', 'bytes', Number(response.headers.get('content-length')));
    for (let next = await reader.read(); !next.done; next = await reader.read()) body.add(next.value);
    return body.join();
  } catch (error) {
    // This ends the request. It fails for one that has failed already.
    reader.cancel().catch(() => {});
    throw error;
  }
}

function charsetOf({ headers }: Response): string | undefined {
  return /;\s*charset="?([^\s";]+)/i.exec(headers.get('content-type') ?? '')?.[1];
}

async function fetchFile(src: string, request: RequestInit): Promise<NamedFile> {
  let problem: string;
  try {
    const response = await fetch(src, request);
    if (response.ok) return new NamedFile(await readBody(response), src, charsetOf(response));
    problem = `the server answered ${response.status}`;
  } catch (error) {
    if (error instanceof RainbowError) throw error;
    const { name, message } = error as Error;
    problem = name === 'TimeoutError' ? message : `${message}; another site must allow it by CORS`;
  }
  throw new RainbowError('src', `could not load "${src}" (${problem}).`);
}

/** One file, or the sources with their content as `input`. It never rejects. */
export async function fetchFiles(
  wanted: string | readonly GivenSource[],
  request: RequestInit,
): Promise<Loaded> {
  try {
    if (typeof wanted === 'string') return { kind: 'content', content: await fetchFile(wanted, request) };
    const fetchOne = async (source: GivenSource): Promise<GivenSource> =>
      source.input == null ? { ...source, input: await fetchFile(`${source.src}`, request) } : source;
    return { kind: 'sources', sources: await Promise.all(wanted.map(fetchOne)) };
  } catch (error) {
    return { kind: 'error', error };
  }
}

function contentsOf(loaded: Loaded | undefined): unknown[] {
  if (loaded?.kind === 'sources') return loaded.sources.map(({ input }) => input);
  return loaded?.kind === 'content' ? [loaded.content] : [];
}

export function hasContainers(loaded: Loaded): boolean {
  return contentsOf(loaded).some(needsOpening);
}

/** Unpacks and opens what needs it, once for all the readings to come. It never rejects. */
export async function openFiles(loaded: Loaded): Promise<Loaded> {
  try {
    if (loaded.kind === 'sources') return { ...loaded, sources: await openSources(loaded.sources) };
    return loaded.kind === 'content' ? { ...loaded, content: await openContent(loaded.content) } : loaded;
  } catch (error) {
    return { kind: 'error', error };
  }
}

function isSameFile(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isNamedFile(a) || !isNamedFile(b) || a.charset !== b.charset) return false;
  const [old, fresh] = [bytesOf(a), bytesOf(b)];
  if (!old || !fresh) return false;
  return old.length === fresh.length && old.every((byte, at) => byte === fresh[at]);
}

export function isSameContent(a: Loaded | undefined, b: Loaded): boolean {
  const [before, after] = [contentsOf(a), contentsOf(b)];
  return before.length === after.length && before.every((old, at) => isSameFile(old, after[at]));
}
