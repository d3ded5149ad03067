import { checkLimit } from '../../data/limits.js';
import { RainbowError } from '../../options/error.js';
import type { GivenSource } from '../../options/types.js';
import type { Loaded } from '../../state/pipeline.js';

async function fetchBytes(src: string, request: RequestInit): Promise<Uint8Array> {
  let problem: string;
  try {
    const response = await fetch(src, request);
    checkLimit('src', 'bytes', Number(response.headers.get('content-length')));
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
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
    if (typeof wanted === 'string') return { kind: 'content', content: await fetchBytes(wanted, request) };
    const fetchOne = async (source: GivenSource): Promise<GivenSource> =>
      source.input == null ? { ...source, input: await fetchBytes(`${source.src}`, request) } : source;
    return { kind: 'sources', sources: await Promise.all(wanted.map(fetchOne)) };
  } catch (error) {
    return { kind: 'error', error };
  }
}

function contentsOf(loaded: Loaded | undefined): unknown[] {
  if (loaded?.kind === 'sources') return loaded.sources.map(({ input }) => input);
  return loaded?.kind === 'content' ? [loaded.content] : [];
}

export function isSameContent(a: Loaded | undefined, b: Loaded): boolean {
  const [before, after] = [contentsOf(a), contentsOf(b)];
  const isSame = (old: unknown, fresh: unknown): boolean =>
    old instanceof Uint8Array && fresh instanceof Uint8Array
      ? old.length === fresh.length && old.every((byte, at) => byte === fresh[at])
      : old === fresh;
  return before.length === after.length && before.every((old, at) => isSame(old, after[at]));
}
