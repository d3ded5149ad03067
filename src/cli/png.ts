import { spawnSync } from 'node:child_process';
import { FILE_PIXEL_RATIO } from '../draw/export/standalone.js';
import { RainbowError } from '../options/error.js';

/** Node cannot draw text, and a library that can would be megabytes for every user. So librsvg does it. */
export function convertToPNG(svg: string, output: string): Uint8Array {
  const words = ['--format', 'png', '--zoom', `${FILE_PIXEL_RATIO}`, '--unlimited'];
  const { error, status, stdout, stderr } = spawnSync('rsvg-convert', words, {
    input: svg,
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') {
    throw new RainbowError(
      output,
      'a PNG needs the program rsvg-convert, from librsvg. Install it, or write SVG.',
    );
  }
  throw new RainbowError(output, `rsvg-convert failed (${`${stderr}`.trim() || error?.message}).`);
}
