import { ByteCollector } from '../../formats/containers/bytes.js';
import { needsOpening, openContent } from '../../formats/containers/open.js';
import { bytesOf, isNamedFile, NamedFile } from '../../formats/file.js';
import { openSources, optionsOf } from '../../formats/sources/read.js';
import type { Runner, Work } from '../../data/work.js';
import { RainbowError } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import type { GivenSource } from '../../options/types.js';
import type { Loaded } from '../../state/pipeline.js';
import type { Progress } from '../../state/progress.js';
import { chunksOf } from './chunks.js';
import { ScanAhead, type Scanning } from './scan-ahead.js';

export interface Fetching extends Scanning {
  cache: RequestCache;
  /** Absent for a poll. */
  progress?: Progress;
}

/** So many bytes are compared between two pauses. */
const COMPARED = 500_000;

function charsetOf({ headers }: Response): string | undefined {
  return /;\s*charset="?([^\s";]+)/i.exec(headers.get('content-type') ?? '')?.[1];
}

function loadError(src: string, problem: string): RainbowError {
  return new RainbowError('src', `could not load "${src}" (${problem}).`);
}

/** A response may give no length, or that of its compressed form, so the bytes are counted as they come. */
async function readFile(response: Response, name: string, request: Fetching): Promise<NamedFile> {
  const { slices, progress } = request;
  const charset = charsetOf(response);
  // An empty answer has no stream, and neither has that of a `fetch` that a page has replaced.
  if (!response.body) return new NamedFile(new Uint8Array(await response.arrayBuffer()), name, charset);
  const length = Number(response.headers.get('content-length')) || 0;
  const size = response.headers.get('content-encoding') ? undefined : length || undefined;
  const body = new ByteCollector('src');
  const ahead = new ScanAhead({ name, charset }, size, request);
  const report = progress?.addFile(size);
  try {
    for await (const chunk of chunksOf(response.body)) {
      // Here, so that a file over the limit ends its request.
      body.expect(length);
      body.add(chunk);
      await ahead.take(body.bytes);
      report?.(body.bytes.length);
      await slices.pause();
    }
  } catch (error) {
    ahead.stop();
    // A network error is a TypeError. The answer had begun, so CORS is not at fault.
    if (!(error instanceof TypeError)) throw error;
    throw loadError(name, `the connection broke after ${body.bytes.length.toLocaleString('en')} bytes`);
  }
  const file = new NamedFile(body.bytes, name, charset);
  await ahead.finish(file, body.bytes);
  return file;
}

async function fetchFile(src: string, request: Fetching): Promise<NamedFile> {
  let problem: string;
  try {
    const response = await fetch(src, { signal: request.slices.signal, cache: request.cache });
    if (response.ok) return await readFile(response, src, request);
    problem = `the server answered ${response.status}`;
  } catch (error) {
    if (error instanceof RainbowError) throw error;
    const { name, message } = error as Error;
    problem = name === 'TypeError' ? `${message}; another site must allow it by CORS` : message;
  }
  throw loadError(src, problem);
}

/** One file, or the sources with their content as `input`. It never rejects. */
export async function fetchFiles(
  wanted: string | readonly GivenSource[],
  request: Fetching,
): Promise<Loaded> {
  try {
    if (typeof wanted === 'string') return { kind: 'content', content: await fetchFile(wanted, request) };
    const fetchOne = async (source: GivenSource): Promise<GivenSource> => {
      if (source.input != null) return source;
      const options = (): Options => optionsOf(source, request.options());
      return { ...source, input: await fetchFile(`${source.src}`, { ...request, options }) };
    };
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
export async function openFiles(loaded: Loaded, run: Runner): Promise<Loaded> {
  try {
    if (loaded.kind === 'sources') return { ...loaded, sources: await openSources(loaded.sources, run) };
    return loaded.kind === 'content'
      ? { ...loaded, content: await openContent(loaded.content, run) }
      : loaded;
  } catch (error) {
    return { kind: 'error', error };
  }
}

function areSameBytes(a: Uint8Array, b: Uint8Array, first: number): boolean {
  const end = Math.min(a.length, first + COMPARED);
  for (let at = first; at < end; at++) if (a[at] !== b[at]) return false;
  return true;
}

function* isSameFile(a: unknown, b: unknown): Work<boolean> {
  if (a === b) return true;
  if (!isNamedFile(a) || !isNamedFile(b) || a.charset !== b.charset) return false;
  const [old, fresh] = [bytesOf(a), bytesOf(b)];
  if (!old || old.length !== fresh?.length) return false;
  for (let at = 0; at < old.length; at += COMPARED) {
    if (!areSameBytes(old, fresh, at)) return false;
    yield;
  }
  return true;
}

export function* isSameContent(a: Loaded | undefined, b: Loaded): Work<boolean> {
  const [before, after] = [contentsOf(a), contentsOf(b)];
  if (before.length !== after.length) return false;
  for (const [at, old] of before.entries()) if (!(yield* isSameFile(old, after[at]))) return false;
  return true;
}
