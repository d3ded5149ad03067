// Runs the examples in the README and the docs. Files that they name are those in demo/data.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { after, test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { parse } from 'lexicon-rainbow/formats';
import { toSVG } from 'lexicon-rainbow/svg';
import { listen } from '../../demo/serve.js';
import { launchChromium, ribbonCounts, root, run, temporaryFolder, visit } from '../outside.js';

const folder = temporaryFolder();
cpSync(join(root, 'demo/data'), folder, { recursive: true });
for (const name of ['lexicon-rainbow.min.js', 'lexicon-rainbow-xlsx.min.js'])
  cpSync(join(root, 'dist', name), join(folder, name));
writeFileSync(join(folder, 'genes.bed'), 'chr1\t1\t5\nchr2\t1\t5\nchr3\t1\t5\n');
// Made up, for the page on biology.
const SAMPLES = {
  'cohort.maf': 'Hugo_Symbol\tVariant_Classification\tHGVSp_Short\nTP53\tMissense_Mutation\tp.A5V\n',
  'uniprot.json':
    '{"primaryAccession":"X1","features":[{"type":"Region","location":{"start":{"value":2},"end":{"value":9}}}]}',
  'variants.vcf': '##fileformat=VCFv4.3\n1\t3\t.\tG\tT\t.\t.\t.\n',
  'genome.fasta': '>chr1\nACGTAC\n',
};
for (const [name, text] of Object.entries(SAMPLES)) writeFileSync(join(folder, name), text);

const server = await listen(0, ({ url }, response) => {
  const file = join(folder, new URL(url, 'http://localhost').pathname);
  response.end(existsSync(file) ? readFileSync(file) : '');
});
const browser = await launchChromium();
after(() => browser.close().then(() => server.close()));

const CHART = '<lexicon-rainbow src="outages.csv"></lexicon-rainbow>';

/** It also fails on a page with no chart, as `ribbonCounts` waits for one. */
async function assertCharts(page) {
  for (const count of await ribbonCounts(page)) assert.ok(count > 0, `A chart has no ribbons: ${count}`);
}

function inPage(markup, more) {
  const script = '<script src="lexicon-rainbow.min.js"></script>';
  writeFileSync(
    join(folder, 'page.html'),
    `<!doctype html><meta charset="utf-8">${markup.includes(script) ? '' : script}${markup}`,
  );
  return visit(browser, `${server.origin}/page.html`, async (page) => {
    await assertCharts(page);
    await more?.(page);
    await assertCharts(page);
  });
}

const assertRibbons = (svg) => assert.match(svg, /^<svg[^]*part="ribbon"/);
const draws = (text) => assertRibbons(toSVG(parse(text)));

/** What an example's variable must hold, by its name. Each gets the value as JSON gives it. */
const RESULTS = {
  input: (input) => assertRibbons(toSVG(input)),
  svg: assertRibbons,
  csv: draws,
  png: ({ type, size }) => assert.ok(type === 'image/png' && size > 1000, `${size} bytes of ${type}`),
  ribbons: (ribbons) => assert.ok(ribbons.length > 0, 'There are no ribbons.'),
};

/** The source of an expression that gives, as JSON, those of `RESULTS` that `code` declares. */
function resultsSource(code) {
  const declared = code.match(/(?<=^const )[^=]+/gm)?.flatMap((names) => names.match(/\w+/g)) ?? [];
  const names = declared.filter((name) => Object.hasOwn(RESULTS, name));
  return `JSON.stringify({ ${names} }, (_, value) =>
    value instanceof Blob ? { type: value.type, size: value.size }
    : value?.[Symbol.iterator] && typeof value === 'object' ? [...value] : value)`;
}

/** Gives how many results there are. */
function checkResults(json) {
  const results = Object.entries(JSON.parse(json));
  for (const [name, value] of results) RESULTS[name](value);
  return results.length;
}

async function runModule(code) {
  const output = await run(
    root,
    'node --input-type=module -e',
    `${code}\nconsole.log(${resultsSource(code)});`,
  );
  const lines = output.trimEnd().split('\n');
  assert.ok(checkResults(lines.pop()), `The example declares none of ${Object.keys(RESULTS)}.`);
  assert.equal(lines.length > 0, code.includes('console.log'));
  assert.doesNotMatch(lines.join('\n'), /undefined|NaN/);
}

/** The drawing, and the tooltip of a ribbon. */
function appearanceOf(page) {
  return page.$eval('lexicon-rainbow', async (chart) => {
    await chart.settled;
    const drawing = chart.toSVG();
    chart.highlight('minor', 0);
    await chart.settled;
    const tooltip = chart.shadowRoot.querySelector('[part=tooltip]');
    const appearance = [drawing, tooltip.textContent, getComputedStyle(tooltip).borderRadius];
    chart.unhighlight();
    return appearance;
  });
}

function runScript(code) {
  return inPage(CHART, async (page) => {
    const before = await appearanceOf(page);
    const results = checkResults(
      await page.evaluate(`(async () => { ${code}\nreturn ${resultsSource(code)} })()`),
    );
    const changed = !isDeepStrictEqual(await appearanceOf(page), before);
    assert.ok(results || changed, 'The example neither gives a result nor changes the chart.');
  });
}

/** What a file that a command writes must be, by its extension. */
const OUTPUTS = {
  '.svg': (file) => assertRibbons(readFileSync(file, 'utf8')),
  '.json': (file) => draws(readFileSync(file, 'utf8')),
  '.png': (file) => assert.equal(readFileSync(file).toString('latin1', 1, 4), 'PNG'),
  '.html': (file) => visit(browser, `${server.origin}/${basename(file)}`, assertCharts),
};

/** Each line must write a chart. */
async function runCommands(lines) {
  for (const line of lines) {
    const name = line.match(/ (?:-o|>) (\S+)/)?.[1];
    assert.ok(name, `This writes no file: ${line}`);
    const file = join(folder, name);
    // Another example may have written it.
    rmSync(file, { force: true });
    await run(
      folder,
      'sh -ec',
      line.replaceAll('npx --no-install lexicon-rainbow', `node '${root}dist/cli/index.js'`),
    );
    await OUTPUTS[extname(file)](file);
  }
}

function checkScripts(lines) {
  const { scripts } = JSON.parse(readFileSync(join(root, 'package.json')));
  for (const line of lines) {
    const name = line.match(/^npm (?:run )?(\S+)/)[1];
    assert.ok(Object.hasOwn(scripts, name), `package.json has no script for: ${line}`);
  }
}

const JOB_TABLES = ['bundestag.csv', 'p53-mutations.csv', 'p53-regions.csv', 'incidents.csv'];

function assertExcerpt(code) {
  const lines = code.trimEnd().split('\n');
  const tables = JOB_TABLES.map((name) => readFileSync(join(folder, name), 'utf8').split('\n'));
  assert.ok(
    tables.some((table) => lines.every((line) => table.includes(line))),
    'No table has these rows.',
  );
}

function runStyles(code) {
  return inPage(CHART, async (page) => {
    const before = await appearanceOf(page);
    await page.addStyleTag({ content: code });
    assert.notDeepEqual(await appearanceOf(page), before);
  });
}

/** For each language of a fence, what adds its tests. */
const LANGUAGES = {
  html: (place, code) => test(`${place} shows charts with ribbons`, () => inPage(code)),
  json: (place, code) => test(`${place} draws ribbons`, () => draws(code)),
  csv(place, code) {
    if (/^(README|docs\/recipes)\.md/.test(place))
      test(`${place} has rows of a job's table`, () => assertExcerpt(code));
    else test(`${place} draws ribbons`, () => draws(code));
  },
  css: (place, code) => test(`${place} restyles a chart`, () => runStyles(code)),
  js(place, code) {
    if (code.startsWith('import')) test(`${place} gives its result in Node`, () => runModule(code));
    else test(`${place} changes a chart or gives its result`, () => runScript(code));
  },
  sh(place, code) {
    const lines = code.replaceAll('\\\n', '').match(/(?<=^ *)[^#\s].*/gm) ?? [];
    // These would install, serve for ever, or run this very test.
    const scripts = lines.filter((line) => /^npm (run|start|test)\b/.test(line));
    const commands = lines.filter((line) => !line.startsWith('npm '));
    if (scripts.length) test(`${place} names scripts that package.json has`, () => checkScripts(scripts));
    if (commands.length) test(`${place} writes charts with ribbons`, () => runCommands(commands));
  },
  // Messages and fragments, which cannot run.
  text() {},
  ts() {},
  // test/hosts/vaadin.test.js compiles these.
  java() {},
};

const pages = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
for (const path of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
  const text = readFileSync(join(root, path), 'utf8');
  for (const { 2: language, 3: code, index } of text.matchAll(/^( *)```(.*)\n([^]*?)^\1```/gm)) {
    const place = `${path}:${text.slice(0, index).split('\n').length}`;
    if (Object.hasOwn(LANGUAGES, language)) LANGUAGES[language](place, code.trimStart());
    else
      test(`${place} is in a known language`, () => assert.fail(`Nothing checks a fence of "${language}".`));
  }

  const links = [...text.matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)];
  if (!links.length) continue;
  test(`${path} has no dead link`, () => {
    for (const [link, file, anchor] of links) {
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

test('the README and the recipes give the tags that the gallery runs', () => {
  const attributesIn = (path, count) =>
    readFileSync(join(root, path), 'utf8')
      .match(/<lexicon-rainbow\s[^]*?<\/lexicon-rainbow/g)
      .slice(0, count)
      .map((tag) =>
        tag
          .replaceAll('"data/', '"')
          .replace(/\s+/g, ' ')
          .match(/(?<= )(?!id=)[\w-]+(="[^"]*")?/g)
          .sort(),
      );
  for (const path of ['README.md', 'docs/recipes.md'])
    assert.deepEqual(attributesIn(path), attributesIn('demo/index.html', 3), path);
});
