// The worker's whole program. Rollup makes a string of it: see `scanWorkerSource` in rollup.config.mjs.
import type { Plan } from '../../formats/table/scan/scanner.js';
import { ScanStream } from '../../formats/table/scan/stream.js';

/** First the plan, then the file's pieces, and then `null`. Each gets one answer. */
export type ToWorker = { plan: Plan; size?: number } | Uint8Array | null;

let stream: ScanStream;

onmessage = ({ data }: MessageEvent<ToWorker>): void => {
  if (data instanceof Uint8Array) {
    // The piece goes back to be filled again, for as long as more is worth sending.
    postMessage(stream.add(data) ? data : undefined, { transfer: [data.buffer as ArrayBuffer] });
  } else if (data) {
    stream = new ScanStream(data.plan, data.size);
    postMessage(true);
  } else {
    const scan = stream.finish();
    const packed = scan?.columns.flatMap(({ shapes, numbers, codes }) => [shapes, numbers, codes]) ?? [];
    const arrays = [scan?.starts, scan?.lines, ...packed];
    postMessage(scan, { transfer: arrays.flatMap((array) => (array ? [array.buffer as ArrayBuffer] : [])) });
  }
};
