/** More than a network gives at once. */
const BUFFER = 1_000_000;

function ownBufferReader(body: ReadableStream<Uint8Array>): ReadableStreamBYOBReader | undefined {
  try {
    return body.getReader({ mode: 'byob' });
  } catch {
    // Not every browser, and not every service worker's answer, has a byte stream.
    return undefined;
  }
}

/**
 * A body's bytes as they come. A chunk lasts only until the next is asked for: where it can, it reads into one buffer
 * (BYOB), as a new one for each chunk would leave a file's worth of garbage. Leaving the loop ends the request.
 */
export async function* chunksOf(body: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const own = ownBufferReader(body);
  const reader = own ?? body.getReader();
  let buffer = new ArrayBuffer(own ? BUFFER : 0);
  try {
    for (;;) {
      const { done, value } = await reader.read(new Uint8Array(buffer));
      if (done) return;
      yield value;
      buffer = value.buffer as ArrayBuffer;
    }
  } finally {
    // It fails for a request that has failed already.
    reader.cancel().catch(() => {});
  }
}
