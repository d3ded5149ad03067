// Runs the examples in the README and the docs. Files that they name are those in demo/data.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { parse } from 'lexicon-rainbow/formats';
import { toSVG } from 'lexicon-rainbow/svg';
import { listen } from '../../demo/serve.js';
import { launchChromium, ribbonCounts, root, run, temporaryFolder, visit } from '../outside.js';

const folder = temporaryFolder();
cpSync(join(root, 'demo/data'), folder, { recursive: true });
cpSync(join(root, 'dist/lexicon-rainbow.min.js'), join(folder, 'lexicon-rainbow.min.js'));
writeFileSync(join(folder, 'genes.bed'), 'chr1\t1\t5\nchr2\t1\t5\nchr3\t1\t5\n');

const server = await listen(0, ({ url }, response) => {
  const file = join(folder, new URL(url, 'http://localhost').pathname);
  response.end(existsSync(file) ? readFileSync(file) : '');
});
const browser = await launchChromium();
after(() => browser.close().then(() => server.close()));

const CHART = '<lexicon-rainbow src="outages.csv"></lexicon-rainbow>';

function inPage(markup, more) {
  const script = '<script src="lexicon-rainbow.min.js"></script>';
  writeFileSync(
    join(folder, 'page.html'),
    `<!doctype html><meta charset="utf-8">${markup.includes(script) ? '' : script}${markup}`,
  );
  return visit(browser, `${server.origin}/page.html`, async (page) => {
    await ribbonCounts(page);
    await more?.(page);
    for (const count of await ribbonCounts(page)) assert.ok(count > 0, count);
  });
}

const draws = (text) => assert.match(toSVG(parse(text)), /part="ribbon"/);

const RUNNERS = {
  html: (code) => inPage(code),
  json: draws,
  csv: draws,
  css: (code) =>
    inPage(CHART, async (page) => {
      const styles = () =>
        page.$eval(
          'lexicon-rainbow',
          (chart) =>
            chart.toSVG() + getComputedStyle(chart.shadowRoot.querySelector('[part=tooltip]')).borderRadius,
        );
      const before = await styles();
      await page.addStyleTag({ content: code });
      assert.notEqual(await styles(), before);
    }),
  js: (code) =>
    code.startsWith('import')
      ? run(root, 'node --input-type=module -e', code)
      : inPage(CHART, async (page) => {
          await page.evaluate(`(async () => { ${code} })()`);
          await page.$eval('lexicon-rainbow', (chart) => chart.highlight('minor', 0));
        }),
  // The lines with npm are those that CI itself runs.
  sh: (code) => {
    const lines = code
      .replace(/^npm .*/gm, '')
      .replaceAll('npx --no-install lexicon-rainbow', `node '${root}dist/cli/index.js'`);
    return run(folder, 'sh -ec', lines);
  },
};

const pages = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
for (const path of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
  const text = readFileSync(join(root, path), 'utf8');
  for (const { 1: language, 2: code, index } of text.matchAll(/^```(\w+)\n([^]*?)^```/gm)) {
    const line = text.slice(0, index).split('\n').length;
    if (language !== 'text') test(`${path}:${line} runs`, () => RUNNERS[language](code));
  }

  test(`${path} has no dead link`, () => {
    for (const [link, file, anchor] of text.matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)) {
      const target = join(root, file ? join(dirname(path), file) : path);
      assert.ok(existsSync(target), link);
      if (anchor)
        assert.match(
          readFileSync(target, 'utf8'),
          new RegExp(`^#+ ${anchor.replaceAll('-', '.')}$`, 'im'),
          link,
        );
    }
  });
}
