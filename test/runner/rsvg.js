import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProgram } from '../chromium.js';

/** An SVG file as librsvg draws it with `font` as its only font: a PNG in base64, or `false` without the program. */
export function convertSvg({ svg, font }) {
  if (!findProgram('rsvg-convert')) return false;
  const folder = mkdtempSync(join(tmpdir(), 'rainbow-fonts-'));
  try {
    const config = join(folder, 'fonts.conf');
    writeFileSync(config, `<fontconfig><dir>${folder}</dir><cachedir>${folder}</cachedir></fontconfig>`);
    writeFileSync(join(folder, 'font.ttf'), Buffer.from(font));
    const env = { ...process.env, FONTCONFIG_FILE: config, PANGOCAIRO_BACKEND: 'fontconfig' };
    return execFileSync('rsvg-convert', { input: svg, env }).toString('base64');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
