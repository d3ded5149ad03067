import { zlibSync } from 'fflate';
import { crc32 } from '../../formats/containers/crc.js';
import type { Picture } from '../dense/paint.js';

function bigEndian(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
}

function chunk(type: string, data: ArrayLike<number>): Uint8Array {
  const bytes = new Uint8Array(data.length + 12);
  bytes.set([...bigEndian(data.length), ...new TextEncoder().encode(type)]);
  bytes.set(data, 8);
  bytes.set(bigEndian(crc32(bytes.subarray(4, -4))), bytes.length - 4);
  return bytes;
}

/** A picture as the data URL of a PNG, where there is no canvas to make one. */
export function encodePNG({ width, height, data }: Picture): string {
  const stride = width * 4;
  // Each row starts with a zero, which says that it is not filtered.
  const rows = new Uint8Array((stride + 1) * height);
  for (let y = 0; y < height; y++) {
    rows.set(data.subarray(y * stride, (y + 1) * stride), y * (stride + 1) + 1);
  }
  const chunks = [
    // 8 bits a channel, RGBA, and the only compression and filtering there are, not interlaced.
    chunk('IHDR', [...bigEndian(width), ...bigEndian(height), 8, 6, 0, 0, 0]),
    chunk('IDAT', zlibSync(rows)),
    chunk('IEND', []),
  ];
  const binary = chunks.map((bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `data:image/png;base64,${btoa(`\x89PNG\r\n\x1a\n${binary.join('')}`)}`;
}
