// For the tests that use the package from outside: a browser, folders, and the packed tarball.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { launch } from 'puppeteer-core';
import { chromiumOptions } from './chromium.js';

export const root = fileURLToPath(new URL('../', import.meta.url));

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'rainbow-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a command whose words are separated by spaces, then `more`. Gives its output, or throws with it. */
export async function run(cwd, command, ...more) {
  const [program, ...words] = command.split(' ');
  // npm tells the scripts that it runs where this project is, which would mislead an npm elsewhere.
  const env = {
    ...process.env,
    npm_config_local_prefix: undefined,
    NODE_TEST_CONTEXT: undefined,
    NO_COLOR: '1',
  };
  try {
    return (await promisify(execFile)(program, [...words, ...more], { cwd, env, maxBuffer: 1e8 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** The path of a tarball of the built package. It packs a copy, as packing builds anew under other tests' feet. */
export async function pack() {
  const folder = temporaryFolder();
  const manifest = JSON.parse(readFileSync(join(root, 'package.json')));
  for (const name of [...manifest.files, 'README.md', 'LICENSE'])
    cpSync(join(root, name), join(folder, name), { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  return join(folder, (await run(folder, 'npm pack --silent')).trim());
}

export async function launchChromium(options) {
  return launch({ ...(await chromiumOptions()), ...options });
}

/** Runs `use` on a page, and `prepare` before it loads. It fails if the page has an error, or asks for anything from another origin. */
export async function visit(browser, address, use, mayBeMissing = /favicon/, prepare) {
  const page = await browser.newPage();
  const problems = [];
  const { origin } = new URL(address);
  page.on('pageerror', ({ message }) => problems.push(message));
  page.on(
    'console',
    (line) =>
      line.type() === 'error' && !mayBeMissing.test(line.location().url) && problems.push(line.text()),
  );
  await page.setRequestInterception(true);
  page.on('request', (request) => {
    const url = request.url();
    if (url.startsWith(`${origin}/`) || /^(data|blob):/.test(url)) return request.continue();
    problems.push(`asked for ${url}`);
    return request.abort();
  });
  await page.setViewport({ width: 1000, height: 700 });
  try {
    await prepare?.(page);
    await page.goto(address);
    await use(page);
    assert.deepEqual(problems, []);
  } finally {
    await page.close();
  }
}

/** A bundle with no chunk for a format that loads on demand asks for one all the same, before it looks beside itself. */
export const UNBUNDLED = /favicon|(xlsx|parquet)\/index\.js/;

/** The number of ribbons in each of a page's charts, once they have settled. An error is given as its message. */
export async function ribbonCounts(page) {
  await page.waitForSelector('lexicon-rainbow:defined');
  return page.$$eval('lexicon-rainbow', async (charts) => {
    await Promise.all(charts.map(({ settled }) => settled));
    return charts.map(
      (chart) => chart.shadowRoot.querySelector('[part=error]')?.textContent ?? chart.layout?.ribbons.length,
    );
  });
}
