import { RainbowError } from '../options/error.js';

export const LIMITS = { ribbons: 5_000_000, items: 50_000, bytes: 200_000_000 };

export function checkLimit(path: string, kind: keyof typeof LIMITS, count: number): void {
  if (count <= LIMITS[kind]) return;
  const limit = kind === 'bytes' ? '200 MB' : `${LIMITS[kind].toLocaleString('en')} ${kind} in a view`;
  throw new RainbowError(path, `found ${count.toLocaleString('en')} ${kind}, over the limit of ${limit}.`);
}
