// The apps in Next, Nuxt and SvelteKit, built for production. Each sends the chart's SVG as the tag's content.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { after, before, describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen } from '../../demo/serve.js';
import { launchChromium, pack, run, temporaryFolder, visit } from '../outside.js';
import { installApp, itemNames, pickWithMouse, waitForText } from './apps.js';

/** What Node runs to serve each built app. All take their port from the environment. */
const SERVERS = {
  next: ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1'],
  nuxt: ['.output/server/index.mjs'],
  sveltekit: ['dist/index.js'],
};
const DRINKS = [['Tea', 'Coffee', 'Juice']];

process.env.NEXT_TELEMETRY_DISABLED = '1';
const tarball = await pack();
const browser = await launchChromium();
after(() => browser.close());

async function freePort() {
  const server = await listen(0, () => {});
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Gives the process with its `origin`, once it answers. */
async function startServer(folder, words) {
  const port = await freePort();
  const env = { ...process.env, HOST: '127.0.0.1', PORT: port };
  const server = spawn('node', words, { cwd: folder, env, stdio: ['ignore', 'ignore', 'inherit'] });
  server.origin = `http://127.0.0.1:${port}`;
  while (!(await fetch(server.origin).catch(() => false))) {
    assert.equal(server.exitCode ?? server.signalCode, null, 'The server has stopped.');
    await sleep(100);
  }
  return server;
}

/** A proxy for `origin` that holds back all scripts until its `release` is called. */
async function holdScripts(origin) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const proxy = await listen(0, async ({ url, headers }, response) => {
    if (url.endsWith('.js')) await released;
    get(origin + url, { headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    ).on('error', (error) => response.destroy(error));
  });
  return Object.assign(proxy, { release });
}

/** As `visit`, but a warning fails it too: that is how Vue and Svelte tell of a mismatch. */
async function open(address, use, prepare) {
  const warnings = [];
  await visit(browser, address, use, undefined, (page) => {
    page.on('console', (line) => line.type() === 'warn' && warnings.push(line.text()));
    return prepare?.(page);
  });
  assert.deepEqual(warnings, []);
}

/** Each of the three items must cover a hundredth of the chart's pixels in a colour of its own. Text and axis are grey. */
async function assertThreeColors(page) {
  const png = await (await page.$('lexicon-rainbow')).screenshot({ encoding: 'base64' });
  // The page may have no scripts.
  const blank = await browser.newPage();
  const shares = await blank.evaluate(async (address) => {
    const image = await createImageBitmap(await (await fetch(address)).blob());
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const counts = {};
    for (let at = 0; at < data.length; at += 4) {
      const color = data.subarray(at, at + 3);
      if (Math.max(...color) - Math.min(...color) > 60) counts[color] = (counts[color] ?? 0) + 1;
    }
    return Object.entries(counts).map(([color, count]) => [color, count / (data.length / 4)]);
  }, `data:image/png;base64,${png}`);
  await blank.close();
  const large = shares.filter(([, share]) => share > 0.01);
  assert.ok(large.length >= 3, JSON.stringify(large));
}

/** Runs in the page from its start. Notes for each frame what the chart shows, and where the text under it stands. */
function recordFrames() {
  window.frameLog = [];
  requestAnimationFrame(function record() {
    requestAnimationFrame(record);
    const [chart, text] = ['lexicon-rainbow', 'p'].map((tag) => document.querySelector(tag));
    if (!text) return;
    const ribbonIn = (root) => root?.querySelector('[part=ribbon]')?.getBoundingClientRect().height > 0;
    const shows = [ribbonIn(chart) && 'picture', ribbonIn(chart.shadowRoot) && 'element'].filter(Boolean);
    window.frameLog.push({ shows: shows.join(), top: text.getBoundingClientRect().top });
    if (window.frameLog.length === 1) window.releaseScripts();
  });
}

for (const [name, command] of Object.entries(SERVERS)) {
  describe(name, () => {
    const folder = temporaryFolder();
    let server;
    before(async () => {
      await installApp(`demo/${name}`, folder, tarball);
      await run(folder, 'npm run build');
      server = await startServer(folder, command);
    });
    after(() => server?.kill());

    it('hydrates with no warning: rows are drawn, the item column applies and a handler fires', () =>
      open(server.origin, async (page) => {
        assert.deepEqual(await itemNames(page), DRINKS);
        assert.ok(await page.$eval('lexicon-rainbow', ({ input }) => Array.isArray(input)));
        await pickWithMouse(page, 'Coffee');
      }));

    it('draws again after a client-side navigation away and back', () =>
      open(server.origin, async (page) => {
        await itemNames(page);
        await page.evaluate(() => (window.isFirstDocument = true));
        await page.click('a[href="/about"]');
        await waitForText(page, 'p', 'The data is made up.');
        assert.equal(await page.$('lexicon-rainbow'), null);
        await page.click('a[href="/"]');
        assert.deepEqual(await itemNames(page), DRINKS);
        await pickWithMouse(page, 'Juice');
        assert.ok(await page.evaluate(() => window.isFirstDocument));
      }));

    for (const width of [1000, 390]) {
      const resize = (page) => page.setViewport({ width, height: 700 });

      it(`at ${width} px shows the chart with scripts off`, () =>
        open(
          server.origin,
          async (page) => {
            assert.equal(await page.$('lexicon-rainbow:defined'), null);
            await assertThreeColors(page);
          },
          (page) => Promise.all([resize(page), page.setJavaScriptEnabled(false)]),
        ));

      it(`at ${width} px the element takes the picture's place, with no empty frame and no jump of the text`, async (context) => {
        const proxy = await holdScripts(server.origin);
        context.after(() => proxy.close().closeAllConnections());
        await open(
          proxy.origin,
          async (page) => {
            await itemNames(page);
            await assertThreeColors(page);
            const frames = await page.evaluate(() => window.frameLog);
            const changesOf = (key) =>
              frames.map((frame) => frame[key]).filter((value, at, all) => value !== all[at - 1]);
            assert.deepEqual(changesOf('shows'), ['picture', 'element']);
            assert.deepEqual(changesOf('top'), [frames[0].top]);
          },
          async (page) => {
            await resize(page);
            await page.exposeFunction('releaseScripts', proxy.release);
            await page.evaluateOnNewDocument(recordFrames);
          },
        );
      });
    }

    if (name === 'next') {
      it('draws straight from a server component', () =>
        open(`${server.origin}/direct`, async (page) => assert.deepEqual(await itemNames(page), DRINKS)));
    }

    if (name === 'sveltekit') {
      it('shows no error for the `input="[object Object]"` that the server writes', async () => {
        assert.match(await (await fetch(server.origin)).text(), /<lexicon-rainbow input="\[object Object\],/);
        await open(
          server.origin,
          async (page) => {
            await itemNames(page);
            assert.deepEqual(await page.evaluate(() => window.errors), []);
          },
          (page) =>
            page.evaluateOnNewDocument(() => {
              window.errors = [];
              addEventListener('rainbow-error', ({ detail }) => window.errors.push(detail.message));
            }),
        );
      });
    }
  });
}
