// Builds a Vaadin app with Maven in a copy, runs it on loopback, and drives its pages.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { findProgram } from '../chromium.js';
import { root, run, temporaryFolder } from '../outside.js';

/** Neither Maven nor the app runs long enough to gain from the optimising compiler. */
const QUICK_START = '-XX:TieredStopAtLevel=1';
process.env.MAVEN_OPTS ??= QUICK_START;

/** Gives the app's folder. `additions` maps a folder in the app to the files that go there. */
export async function build(app, additions) {
  assert.ok(findProgram('mvn') && findProgram('javac'), 'Install default-jdk-headless and maven.');
  const base = temporaryFolder();
  for (const path of ['demo/vaadin', 'dist'])
    cpSync(join(root, path), join(base, path), { recursive: true, filter: (one) => !one.endsWith('target') });
  const folder = join(base, 'demo/vaadin', app);
  for (const [place, files] of Object.entries(additions))
    for (const file of files) cpSync(resolve(root, file), join(folder, place, basename(file)));
  await run(folder, 'mvn --batch-mode --no-transfer-progress package');
  return folder;
}

/** Gives the app's `origin`, what it has written as `output()`, and `stop`. */
export async function start(folder, ...flags) {
  const app = spawn('java', [QUICK_START, '-Dserver.port=0', ...flags, '-jar', 'target/app.jar'], {
    cwd: folder,
  });
  const exit = once(app, 'close');
  let output = '';
  const port = await new Promise((started, reject) => {
    for (const stream of [app.stdout, app.stderr]) {
      stream.on('data', (text) => {
        output += text;
        const found = /started on port (\d+)\s/.exec(output);
        if (found) started(found[1]);
      });
    }
    exit.then(() => reject(new Error(`The app has ended:\n${output}`)), reject);
  });
  return { origin: `http://127.0.0.1:${port}`, output: () => output, stop: () => app.kill() && exit };
}

/** A reader at a page of either Vaadin. Each action ends when the server has answered and the chart is still. */
export class Reader {
  #page;
  #linesRead = 0;

  constructor(page) {
    this.#page = page;
  }

  async arrive() {
    await this.#page.waitForSelector('lexicon-rainbow:defined');
    await this.settle();
    return this;
  }

  async settle() {
    await this.#page.waitForFunction(async () => {
      const clients = Object.values((window.Vaadin?.Flow ?? window.vaadin).clients);
      const isIdle = () => !clients.some((client) => client.isActive?.());
      if (!isIdle()) return false;
      await document.querySelector('lexicon-rainbow')?.settled;
      // Vaadin sends an event's request in a later task.
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
      return isIdle();
    });
  }

  chart(read, ...values) {
    return this.#page.$eval('lexicon-rainbow', read, ...values);
  }

  /** What is drawn, where the properties say only what was asked for. */
  shown() {
    return this.chart((chart) => ({
      view: chart.layout.linear,
      items: chart.layout.items.map(({ name }) => name),
      ribbons: chart.shadowRoot.querySelectorAll('[part~=ribbon]').length,
      selected: chart.shadowRoot.querySelectorAll('[part~=ribbon][part~=selected]').length,
    }));
  }

  textOf(part) {
    return this.chart(
      (chart, name) => chart.shadowRoot.querySelector(`[part=${name}]`)?.textContent.trim(),
      part,
    );
  }

  /** The lines that the server has added to its log since the last call. */
  async heard() {
    const lines = await this.#page.$$eval('ol > li, .v-label', (all) => all.map((one) => one.textContent));
    return lines.slice(this.#linesRead, (this.#linesRead = lines.length));
  }

  async press(...texts) {
    for (const text of texts)
      await this.#click(`::-p-xpath(//*[self::vaadin-button or @role="button"][.="${text}"])`);
  }

  async chooseView(index) {
    await this.#click('lexicon-rainbow >>> button[part=view]');
    await (await this.#page.$$('lexicon-rainbow >>> [role=option]'))[index].click();
    await this.settle();
  }

  /** Points at an item, or with `index` at one of its ribbons. */
  async hover(...target) {
    const { x, y } = await this.chart((chart, ...values) => chart.pointOf(...values), ...target);
    await this.#page.mouse.move(x, y);
    await this.settle();
  }

  async click(...target) {
    await this.hover(...target);
    await this.#page.mouse.down();
    await this.#page.mouse.up();
    await this.settle();
  }

  async hide(item) {
    await this.hover(item);
    await this.#click('lexicon-rainbow >>> [part=hide]');
  }

  /** Drags along the plot between two values of the axis, and gives the zoom. */
  async zoom(...span) {
    const { mouse } = this.#page;
    const [from, to] = await this.chart((chart, ends) => ends.map((end) => chart.positionOf(end)), span);
    const y = await this.chart((chart) => chart.getBoundingClientRect().top + chart.offsetHeight / 2);
    await mouse.move(from, y);
    await mouse.down();
    await mouse.move(to, y, { steps: 3 });
    await mouse.up();
    await this.settle();
    const zoom = await this.chart((chart) => chart.zoom);
    assert.deepEqual(zoom.map(Math.round), span);
    return zoom;
  }

  async #click(selector) {
    await this.#page.click(selector);
    await this.settle();
  }
}
