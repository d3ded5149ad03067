// Turns a chart's SVG into files whose diff can be read.
import { inflateSync } from 'node:zlib';

const TOKEN = /<(text|title|desc)\b[^>]*>[^<]*<\/\1>|<[^>]+>/g;
const GEOMETRY = /\b(d|x|y|width|height|transform|font-size)="[^"]*"/g;
const EMBEDDED_PNG = /data:image\/png;base64,([^"]*)/g;

/** To a tenth of a pixel, which hides the last digits of floating point. */
function roundNumbers(text) {
  return text.replace(/-?\d+\.\d+/g, (number) => `${Math.round(number * 10) / 10}`);
}

/** One element to a line, indented. */
function indent(svg) {
  const lines = [];
  let depth = 0;
  for (const [token] of svg.matchAll(TOKEN)) {
    if (token.startsWith('</')) depth--;
    lines.push('  '.repeat(depth) + token);
    if (!token.includes('</') && !token.endsWith('/>')) depth++;
  }
  return `${lines.join('\n')}\n`;
}

/** File name to content: the SVG and, beside it, the PNG of each dense picture. */
export function printSnapshot(name, svg) {
  const files = new Map();
  const linked = svg.replace(EMBEDDED_PNG, (_, base64) => {
    const file = `${name}.${files.size + 1}.png`;
    files.set(file, Buffer.from(base64, 'base64'));
    return file;
  });
  return files.set(`${name}.svg`, indent(linked.replace(GEOMETRY, roundNumbers)));
}

/** The rows of one of our PNGs, unpacked, so that another compressor does not count as a change. */
export function pixelsOf(png) {
  const start = png.indexOf('IDAT') + 4;
  return inflateSync(png.subarray(start, start + png.readUInt32BE(start - 8)));
}
