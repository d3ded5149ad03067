import { checkLimit } from '../../data/limits.js';
import { RainbowError } from '../../options/error.js';

export async function fetchBytes(src: string, signal: AbortSignal): Promise<Uint8Array> {
  let problem: string;
  try {
    const response = await fetch(src, { signal });
    checkLimit('src', 'bytes', Number(response.headers.get('content-length')));
    if (response.ok) return new Uint8Array(await response.arrayBuffer());
    problem = `the server answered ${response.status}`;
  } catch (error) {
    if (error instanceof RainbowError) throw error;
    problem = `${(error as Error).message}; another site must allow it by CORS`;
  }
  throw new RainbowError('src', `could not load "${src}" (${problem}).`);
}
