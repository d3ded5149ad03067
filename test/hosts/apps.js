// What the tests of the frameworks share.
import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root, run } from '../outside.js';

/** Copies an app of this project into `folder`, and installs its dependencies and `packages` there. */
export async function installApp(path, folder, ...packages) {
  cpSync(join(root, path), folder, {
    recursive: true,
    filter: (file) => !/^(node_modules|dist|\.next|\.nuxt|\.output|\.svelte-kit)$/.test(basename(file)),
  });
  await run(folder, 'npm install --no-save --no-audit --ignore-scripts', ...packages);
}

export function waitForText(page, selector, text) {
  return page.waitForFunction(
    (one, words) => document.querySelector(one)?.textContent.trim() === words,
    {},
    selector,
    text,
  );
}

/** Moves the mouse onto an item of the first chart, and waits until the app has written its name in `<output>`. */
export async function pickWithMouse(page, item) {
  const { x, y } = await page.$eval('lexicon-rainbow', (chart, name) => chart.pointOf(name), item);
  await page.mouse.move(x, y);
  await waitForText(page, 'output', item);
}

/** The names of each chart's items, once all charts have some. */
export async function itemNames(page) {
  await page.waitForFunction(() => {
    const charts = [...document.querySelectorAll('lexicon-rainbow')];
    return charts.length && charts.every((chart) => chart.layout?.items.length);
  });
  return page.$$eval('lexicon-rainbow', async (charts) => {
    await Promise.all(charts.map(({ settled }) => settled));
    return charts.map(({ layout }) => layout.items.map(({ name }) => name));
  });
}
