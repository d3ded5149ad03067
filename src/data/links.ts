import { describe, type Warning, warning } from '../options/error.js';
import type { Lookup } from './dataset.js';
import { inRuns, type Work } from './work.js';

const SAFE_PROTOCOLS = ['http:', 'https:', 'mailto:'];
const LINKS_IN_A_STEP = 1000;

/** Any other address, such as `javascript:`, could run code on the page. A relative one takes the base's protocol. */
export function isSafeLink(link: unknown): link is string {
  if (typeof link !== 'string' || !link.trim()) return false;
  if (/^https?:\/\/\w/.test(link)) return true;
  try {
    return SAFE_PROTOCOLS.includes(new URL(link, 'https://relative.invalid').protocol);
  } catch {
    return false;
  }
}

/** One warning for all the links in a list that are dropped. */
export function* checkLinks(links: Lookup<unknown>, placeOf: (at: number) => string): Work<Warning[]> {
  const dropped: number[] = [];
  yield* inRuns(links.length, LINKS_IN_A_STEP, (first, end) => {
    for (let at = first; at < end; at++) {
      const link = links.at(at);
      if (link != null && link !== '' && !isSafeLink(link)) dropped.push(at);
    }
  });
  if (!dropped.length) return [];
  const [first] = dropped;
  const more = dropped.length > 1 ? `, and ${dropped.length - 1} more` : '';
  const rule = 'link-column takes only http, https, mailto and relative addresses.';
  return [warning(placeOf(first), `dropped the link ${describe(links.at(first))}${more}: ${rule}`)];
}

/** A glyph may have any address that a picture can, but none that is code: an exported file would carry it on. */
export function isScriptAddress(address: string | undefined): boolean {
  // A browser skips spaces and control characters, as in "java\tscript:".
  return /^(java|vb)script:/i.test(address?.replace(/[^!-~]/g, '') ?? '');
}
