import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { listen } from '../../demo/serve.js';
import {
  launchChromium,
  pack,
  ribbonCounts,
  root,
  run,
  temporaryFolder,
  UNBUNDLED,
  visit,
} from '../outside.js';
import { installApp, pickWithMouse, waitForText } from './apps.js';

const TEMPLATES = { vue: 'App.vue', react: 'main.tsx', svelte: 'App.svelte', angular: 'main.ts' };
const TYPES = { '.html': 'text/html', '.js': 'text/javascript' };

const tarball = await pack();
const browser = await launchChromium();
after(() => browser.close());

async function drive(page) {
  const read = (get) => page.$eval('lexicon-rainbow', get);
  assert.deepEqual(await ribbonCounts(page), [2]);
  await page.click('#add');
  await page.waitForFunction(() => document.querySelector('lexicon-rainbow').layout.ribbons.length === 3);

  await page.click('#view');
  await page.waitForFunction(() => document.querySelector('lexicon-rainbow').layout.linear === 1);
  await page.click('lexicon-rainbow >>> button[part=view]');
  await page.click('lexicon-rainbow >>> [role=option]');
  await waitForText(page, '#view', 'View 0');

  await ribbonCounts(page);
  await pickWithMouse(page, 'Coffee');
  assert.equal(
    await read((chart) => chart.shadowRoot.querySelector('[part=tooltip]').checkVisibility()),
    false,
  );

  await page.click('#view');
  await page.click('#toggle');
  await page.waitForSelector('lexicon-rainbow', { hidden: true });
  await page.click('#toggle');
  assert.deepEqual([await ribbonCounts(page), await read((chart) => chart.layout.linear)], [[3], 1]);

  // The formats that load on demand.
  for (const name of ['libreoffice.xlsx', 'polars.parquet']) {
    const items = await page.evaluate(
      async (bytes) => {
        const chart = document.body.appendChild(document.createElement('lexicon-rainbow'));
        await Object.assign(chart, {
          input: Uint8Array.from(bytes),
          itemColumn: 'item',
          valueColumn: 'value',
        }).settled;
        return chart.layout?.items.length;
      },
      [...readFileSync(join(root, 'test/fixtures', name))],
    );
    assert.equal(items, 2, name);
  }
}

for (const [name, template] of Object.entries(TEMPLATES)) {
  describe(name, () => {
    const folder = temporaryFolder();
    before(() => installApp(`demo/${name}`, folder, tarball));

    it('binds data, the view both ways and a switch, hears a pick, and unmounts', async (context) => {
      await run(folder, 'npm run build');
      // Vite makes no chunks of them, so their files go beside its bundle.
      for (const file of name === 'angular'
        ? []
        : ['xlsx', 'parquet'].map((format) => `lexicon-rainbow-${format}.min.js`)) {
        cpSync(join(folder, 'node_modules/lexicon-rainbow/dist', file), join(folder, 'dist/assets', file));
      }
      const server = await listen(0, ({ url }, response) => {
        const file = join(
          folder,
          'dist',
          new URL(url === '/' ? 'index.html' : url, 'http://localhost').pathname,
        );
        if (!existsSync(file)) return response.writeHead(404).end();
        return response.writeHead(200, { 'content-type': TYPES[extname(file)] }).end(readFileSync(file));
      });
      context.after(() => server.close().closeAllConnections());
      await visit(browser, `${server.origin}/`, drive, UNBUNDLED);
    });

    it('has typed attributes and event details in its template', async () => {
      await run(folder, 'npm run check');
      const file = join(folder, 'src', template);
      const wrong = readFileSync(file, 'utf8')
        .replace('detail.item', 'detail.itme')
        .replace(/(?<=tooltip\]?=["{])false/, '42');
      writeFileSync(file, wrong);
      await assert.rejects(run(folder, 'npm run check'), ({ message }) => {
        assert.match(message, /'itme' does not exist on type 'PickDetail'/);
        assert.match(message, /'(42|number)' is not assignable/);
        return true;
      });
    });
  });
}
