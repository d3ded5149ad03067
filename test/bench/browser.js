// The browser, and the pages in it on which a build is measured.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { launchChromium, root } from '../outside.js';

const PAGE = '<!doctype html><body style="margin:0"><script src="/dist/lexicon-rainbow.min.js"></script>';

/**
 * Only `dist` comes from `folder`, so that every build gets the same inputs and the same measures.
 * `files` gives more paths their content, or a function that gives it.
 */
async function serve(folder, { files = {}, policy }) {
  const server = createServer(({ url }, response) => {
    const { pathname } = new URL(url, 'http://localhost');
    const file = files[pathname];
    if (file) return response.end(typeof file === 'function' ? file() : file);
    const script = /^\/(dist|test)\/.*\.m?js$/.exec(pathname);
    if (policy) response.setHeader('content-security-policy', policy);
    response.setHeader('content-type', script ? 'text/javascript' : 'text/html');
    return response.end(script ? readFileSync(join(script[1] === 'dist' ? folder : root, pathname)) : PAGE);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return server;
}

export function launch() {
  return launchChromium({ protocolTimeout: 600_000 });
}

/**
 * A new page in a new process, so that no code is warm, with the build in `folder`. The page imports `module`, whose
 * `prepare` gets `subject`. `policy` is a Content-Security-Policy.
 */
export async function openPage(browser, folder, subject, motion, settings = {}) {
  const { module = 'page.js', width = 1200, height = 400 } = settings;
  const server = await serve(folder, settings);
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  await page.setViewport({ width, height });
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: motion }]);
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const bench = await page.evaluateHandle((name) => import(`/test/bench/${name}`), module);
  const call = (name, ...more) => bench.evaluate((loaded, key, list) => loaded[key](...list), name, more);
  const session = await page.createCDPSession();
  const memory = async () => {
    for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize, embedderHeapUsedSize } = await session.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize + embedderHeapUsedSize;
  };
  const capture = () => session.send('Page.captureScreenshot', { format: 'jpeg', optimizeForSpeed: true });
  await call('prepare', ...subject);
  const before = await memory();
  // A new window loads pages of its own, which would share the cores.
  await setTimeout(1500);
  await capture();
  const close = async () => {
    await context.close();
    server.close();
  };
  return { page, bench, call, capture, close, used: async () => (await memory()) - before };
}

/** Gives what `use` makes of a page, which is then closed. */
export async function withPage(opening, use) {
  const tools = await opening;
  try {
    return await use(tools);
  } finally {
    await tools.close();
  }
}

/** A measure of the milliseconds from handing over the input to a captured frame, with motion reduced. */
export function firstDraw(browser, folder, ...subject) {
  const time = async ({ call, capture }) => {
    const start = performance.now();
    await call('draw');
    await capture();
    return performance.now() - start;
  };
  return () => withPage(openPage(browser, folder, subject, 'reduce'), time);
}
