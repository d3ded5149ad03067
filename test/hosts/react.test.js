// The component of `lexicon-rainbow/react`, in React's development builds, as only those warn.
/* global h, rows, render, hydrate -- from react/page.js */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { listen } from '../../demo/serve.js';
import { launchChromium, pack, root, run, temporaryFolder, visit } from '../outside.js';
import { installApp, itemNames, pickWithMouse } from './apps.js';

const tarball = await pack();
const browser = await launchChromium();
after(() => browser.close());

for (const version of [18, 19]) {
  describe(`React ${version}`, () => {
    const folder = temporaryFolder();
    let server;
    before(async () => {
      const packages = ['react', 'react-dom', '@types/react'].map((name) => `${name}@${version}`);
      await installApp('test/hosts/react', folder, tarball, 'esbuild@0.27', ...packages);
      const start = '<!doctype html><meta charset="utf-8">';
      const pageWith = (markup) => `${start}<main>${markup}</main><script src="page.js"></script>`;
      const files = {
        '/': pageWith(''),
        '/rendered': pageWith(await run(folder, 'node server.js')),
        '/page.js': await run(folder, 'npx --no-install esbuild --bundle page.js'),
      };
      server = await listen(0, ({ url }, response) => response.end(files[url]));
    });
    after(() => server?.close().closeAllConnections());

    /** Runs `use` in an empty page, and holds its result against `expected`. */
    const gives = (use, expected) =>
      visit(browser, `${server.origin}/`, async (page) =>
        assert.deepEqual(await page.evaluate(use), expected),
      );
    const markupOf = (props) => run(folder, 'node server.js', JSON.stringify(props));

    it('sets properties, and gives a removed one its default', () =>
      gives(async () => {
        const tooltipContent = () => 'Hello';
        const read = ({ layout, tooltip, zoom, height }) => [
          layout.items.length,
          tooltip,
          zoom,
          height ?? 'unset',
        ];
        const props = { itemColumn: 'drink', tooltip: false, zoom: [4, 6], height: 250, tooltipContent };
        const chart = await render({ input: rows, ...props });
        const set = [...read(chart), chart.input === rows, chart.tooltipContent === tooltipContent];
        await render({ input: rows });
        return [set, read(chart), chart.tooltipContent === undefined];
      }, [[3, false, [4, 6], 250, true, true], [2, true, null, 'unset'], true]));

    it('keeps the reader’s zoom, selection and hiding in a new render, and does not read the data again', () =>
      gives(async () => {
        let reads = 0;
        const input = rows.map((row) => ({
          ...row,
          get cups() {
            reads++;
            return row.cups;
          },
        }));
        const props = () => ({
          input,
          itemColumn: 'drink',
          tooltipColumns: ['kind'],
          zoom: [4, 9],
          selection: [],
          hide: [],
        });
        const chart = await render(props());
        const wasRead = reads > 0;
        await Object.assign(chart, { zoom: [5, 7], selection: [{ item: 'Tea' }], hide: ['Juice'] }).settled;
        reads = 0;
        await render({ ...props(), heading: 'Cups' });
        const kept = [wasRead, reads, chart.zoom, chart.selection, chart.hide];
        await render({ ...props(), zoom: [4, 8] });
        return [kept, chart.zoom];
      }, [
        [true, 0, [5, 7], [{ item: 'Tea' }], ['Juice']],
        [4, 8],
      ]));

    it('calls the newest listener once, from the first event on, and none that was removed', () =>
      gives(async () => {
        const heard = [];
        const hear = (name) => (event) => heard.push(`${name} ${event.type}`);
        const props = { input: rows, itemColumn: 'drink' };
        const chart = await render({ ...props, onRainbowLoad: hear('first'), onRainbowPick: hear('first') });
        await render({ ...props, onRainbowPick: hear('second') });
        chart.highlight('Tea');
        await render(props);
        chart.highlight('Coffee');
        await chart.settled;
        return heard;
      }, ['first rainbow-load', 'second rainbow-pick']));

    it('gives the element to a ref, and takes it back', () =>
      gives(async () => {
        const ref = { current: null };
        const chart = await render({ ref, input: rows });
        const held = ref.current === chart;
        let called;
        await render({ ref: (element) => void (called = element), input: rows });
        const passed = called === chart;
        await render(null);
        return [held, ref.current, passed, called];
      }, [true, null, true, null]));

    it('passes on children and the props of any tag, and removes them again', () =>
      gives(async () => {
        const attributesOf = ({ attributes }) =>
          Object.fromEntries([...attributes].map(({ name, value }) => [name, value]));
        const children = h('script', { type: 'text/csv' }, 'item,value\nA,1\nB,2');
        const chart = await render({
          children,
          className: 'wide',
          style: { marginTop: 5 },
          id: 'cups',
          lang: 'de',
          hidden: false,
          'aria-label': 'Tassen',
          'aria-busy': true,
        });
        const passed = [chart.layout.items.length, attributesOf(chart)];
        await render({ children });
        return [...passed, attributesOf(chart)];
      }, [
        2,
        {
          class: 'wide',
          style: 'margin-top: 5px;',
          id: 'cups',
          lang: 'de',
          'aria-label': 'Tassen',
          'aria-busy': 'true',
        },
        {},
      ]));

    it('writes on a server what can be an attribute', async () => {
      assert.equal(
        await markupOf({
          src: 'a.csv',
          height: 250,
          itemColumn: 'drink',
          gui: false,
          lanes: true,
          hide: ['A', 'B'],
        }),
        '<lexicon-rainbow src="a.csv" height="250" item-column="drink" gui="off" lanes="" hide="A; B"></lexicon-rainbow>',
      );
    });

    it('holds the data back on a server while another prop must wait for hydration', async () => {
      assert.equal(
        await markupOf({ src: 'a.csv', height: 250, colors: { Tea: 'red' } }),
        '<lexicon-rainbow height="250"></lexicon-rainbow>',
      );
    });

    it('hydrates with no warning: rows are drawn, `itemColumn` applies and a handler fires', () =>
      visit(browser, `${server.origin}/rendered`, async (page) => {
        await page.evaluate(() => {
          window.sent = document.querySelector('lexicon-rainbow');
          hydrate();
        });
        assert.deepEqual(await itemNames(page), [
          ['Tea', 'Coffee', 'Juice'],
          ['y', 'z'],
        ]);
        await pickWithMouse(page, 'Coffee');
        const read = (chart) => [chart === window.sent, chart.offsetHeight, chart.tooltip, chart.className];
        assert.deepEqual(await page.$eval('lexicon-rainbow', read), [true, 250, false, 'wide']);
      }));

    it('still draws the bare tag', () =>
      gives(async () => {
        const input = JSON.stringify(rows);
        const chart = await render({ input, 'item-column': 'drink', gui: 'off' }, 'lexicon-rainbow');
        return [chart.layout.items.length, chart.gui];
      }, [3, false]));

    // React 18 gives a custom element only attributes.
    if (version >= 19) {
      it('still gives the bare tag properties and listeners', () =>
        gives(async () => {
          let loads = 0;
          const props = { input: rows, itemColumn: 'drink', 'onrainbow-load': () => loads++ };
          const chart = await render(props, 'lexicon-rainbow');
          return [chart.layout.items.length, loads];
        }, [3, 1]));
    }

    it('has typed props, as has the bare tag', () =>
      run(
        folder,
        'node',
        join(root, 'node_modules/typescript/bin/tsc'),
        ...'--noEmit --strict --jsx react-jsx typed.tsx'.split(' '),
      ));
  });
}
