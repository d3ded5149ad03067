import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The first of these programs that is on the PATH. */
export function findProgram(...names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The Chromium that comes from npm, for a Linux machine that has none. */
async function unpack() {
  // It unpacks its own libraries only when it takes the machine for AWS Lambda.
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  // Without this it finds no font, and text is 0 px wide.
  const fonts = join(tmpdir(), 'fonts');
  const config = readFileSync(join(fonts, 'fonts.conf'), 'utf8');
  const folder = `<dir>${fonts}</dir>`;
  if (!config.includes(folder))
    writeFileSync(join(fonts, 'fonts.conf'), config.replace('<fontconfig>', `$&${folder}`));
  return { executablePath, headless: 'shell' };
}

/** Puppeteer's options for the Chromium in `CHROME_PATH`, else an installed one, else the one from npm. */
export async function chromiumOptions() {
  const executablePath =
    process.env.CHROME_PATH ?? findProgram('chromium', 'google-chrome') ?? USUAL_PLACES.find(existsSync);
  const args = [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-quic',
    '--disable-gpu',
  ];
  // Chromium does not start as root with its sandbox.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  return { args, ...(executablePath ? { executablePath } : await unpack()) };
}
