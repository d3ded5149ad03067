// A user's unit test. jsdom has no layout, canvas, observers or constructed style sheets.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { JSDOM, VirtualConsole } from 'jsdom';
import { inputOf } from '../inputs.js';

const SCRIPT = readFileSync(new URL('../../dist/lexicon-rainbow.min.js', import.meta.url), 'utf8');

/** As in Jest, where the code has only jsdom's globals. */
async function loadScript(window) {
  window.eval(SCRIPT);
}

/** As in Vitest, where jsdom's globals are added to Node's. */
async function importModules(window) {
  const added = Object.getOwnPropertyNames(new JSDOM().window).filter((name) => !(name in globalThis));
  for (const name of [...added, 'Event', 'CustomEvent', 'EventTarget', 'AbortController']) {
    globalThis[name] = window[name];
  }
  await import('../../dist/script.js');
}

for (const [name, load] of Object.entries({ script: loadScript, modules: importModules })) {
  const complaints = [];
  const virtualConsole = new VirtualConsole().on('jsdomError', ({ message }) => complaints.push(message));
  const { window } = new JSDOM('<!doctype html>', {
    url: 'http://localhost',
    runScripts: 'outside-only',
    virtualConsole,
  });
  await load(window);

  async function mount(properties, markup = '') {
    const chart = Object.assign(
      window.document.createElement('lexicon-rainbow'),
      { innerHTML: markup },
      properties,
    );
    await window.document.body.appendChild(chart).settled;
    return chart;
  }

  function textsOf(chart, part) {
    assert.deepEqual(complaints, []);
    return Array.from(chart.shadowRoot.querySelectorAll(`[part~=${part}]`), (one) => one.textContent);
  }

  describe(`under jsdom, the ${name}`, () => {
    it('mounts, draws, sends events, takes new data and unmounts', async () => {
      const chart = await mount({ input: 'item,value\nTea,1\nCoffee,2' });
      assert.deepEqual([textsOf(chart, 'error'), textsOf(chart, 'item-label')], [[], ['Tea', 'Coffee']]);
      const picks = [];
      chart.addEventListener('rainbow-pick', ({ detail }) => picks.push(detail.item));
      chart.highlight('Coffee');
      assert.deepEqual(picks, ['Coffee']);
      chart.addRows([{ item: 'Milk', value: 3 }]);
      await chart.settled;
      assert.equal(textsOf(chart, 'ribbon').length, 3);
      assert.match(chart.toSVG(), />Milk</);
      assert.doesNotMatch(chart.shadowRoot.innerHTML, /NaN/);
      chart.remove();
    });

    it('reads a child table, and takes dense data', async () => {
      const table = await mount({}, '<table><tr><th>item<th>value<tr><td>A<td>1</table>');
      const dense = await mount({ input: inputOf({ A: Array.from({ length: 5000 }, (_, at) => at) }) });
      assert.deepEqual(
        [table.layout.ribbons.length, textsOf(dense, 'error'), textsOf(dense, 'picture')],
        [1, [], ['']],
      );
    });

    it('runs the chainable class', () => {
      const instance = new window.LexiconRainbow().input(inputOf({ A: [1] })).append();
      instance.render();
      assert.deepEqual(textsOf(instance.element, 'item-label'), ['A']);
    });
  });
}
