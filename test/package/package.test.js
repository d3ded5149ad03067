import assert from 'node:assert/strict';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import Ajv from 'ajv';
import { rollup } from 'rollup';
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

const CSV = 'item,value\nA,1\nB,2\n';
const SERVER = `
  import { LexiconRainbowElement } from 'lexicon-rainbow';
  import { LexiconRainbow } from 'lexicon-rainbow/classic';
  import { parse } from 'lexicon-rainbow/formats';
  import { layout } from 'lexicon-rainbow/layout';
  import { toSVG } from 'lexicon-rainbow/svg';
  import 'lexicon-rainbow/svelte';
  import 'lexicon-rainbow/vue';
  const input = parse(${JSON.stringify(CSV)});
  const found = [LexiconRainbowElement.name, new LexiconRainbow().isAppended, layout(input).ribbons.length];
  console.log(...found, toSVG(input).slice(0, 4));`;
const PAGE = `
  import { LexiconRainbow } from 'lexicon-rainbow/classic';
  import { parse } from 'lexicon-rainbow/formats';
  new LexiconRainbow().input(parse(${JSON.stringify(CSV)})).append().render();`;

const SCRIPTS = ['', '-xlsx', '-parquet'].map((part) => `lexicon-rainbow${part}.min.js`);
const CONTAINERS = ['libreoffice.xlsx', 'polars.parquet'];
const fixture = (name) => readFileSync(join(root, 'test/fixtures', name));

const tarball = await pack();
const browser = await launchChromium();
after(() => browser.close());

describe('the plain script', () => {
  const script = readFileSync(join(root, 'dist/lexicon-rainbow.min.js'));
  const { length: gzipped } = gzipSync(script, { level: 9 });

  it('is ASCII, as are the files beside it', () => {
    for (const name of SCRIPTS)
      assert.ok(
        readFileSync(join(root, 'dist', name)).every((byte) => byte < 128),
        name,
      );
  });

  it('has files beside it of the sizes that the docs give', () => {
    const lines = readFileSync(join(root, 'docs/workbooks.md'), 'utf8').split('\n');
    for (const name of SCRIPTS.slice(1)) {
      const [, stated] = /(\d+) KB/.exec(lines.find((line) => line.includes(name) && line.includes('KB')));
      const { length } = gzipSync(readFileSync(join(root, 'dist', name)), { level: 9 });
      assert.ok(Math.abs(length - stated * 1000) < 1000, `${stated} KB for ${name}, of ${length} bytes`);
    }
  });

  it('has the size that the README and the docs give, to the nearest KB', () => {
    for (const path of ['README.md', 'docs/performance.md']) {
      const [, stated] = /is (\d+) KB (gzipped|after)/.exec(readFileSync(join(root, path), 'utf8'));
      assert.ok(Math.abs(gzipped - stated * 1000) < 1000, `${path} says ${stated} KB, for ${gzipped} bytes`);
    }
  });

  it(
    'is smaller gzipped than the original with its d3',
    { todo: 'This target is missed: see docs/performance.md.' },
    () => {
      assert.ok(gzipped < 116_000, `${gzipped} bytes`);
    },
  );
});

test('publint and are-the-types-wrong find nothing', async () => {
  await run(root, 'npx --no-install publint --strict', tarball);
  // The package is ES modules only, and the plain script is no module.
  await run(
    root,
    'npx --no-install attw',
    tarball,
    '--profile=esm-only',
    '--exclude-entrypoints',
    ...SCRIPTS.map((name) => `dist/${name}`),
  );
});

test('the manifest follows the version of the schema that it states', () => {
  const json = (path) => JSON.parse(readFileSync(join(root, path)));
  const manifest = json('custom-elements.json');
  const schema = json('node_modules/custom-elements-manifest/schema.json');
  assert.equal(manifest.schemaVersion, json('node_modules/custom-elements-manifest/package.json').version);
  const ajv = new Ajv({ allowUnionTypes: true }).addSchema(schema, 'manifest');
  assert.ok(ajv.validate('manifest', manifest), ajv.errorsText());
  // As a part of the whole it also passes for a plain class, whose attributes and events are not looked at.
  const [element] = manifest.modules[0].declarations;
  assert.ok(ajv.validate('manifest#/definitions/CustomElementDeclaration', element), ajv.errorsText());
});

// The git URL gives the last commit, not the files as they are now.
for (const [name, address] of [
  ['npm pack', tarball],
  ['a git URL', `git+${pathToFileURL(root)}`],
]) {
  describe(`installed from ${name}`, () => {
    const folder = temporaryFolder();
    before(async () => {
      const files = {
        'package.json': '{"type":"module"}',
        'server.js': SERVER,
        'page.js': PAGE,
        'a.csv': CSV,
        ...Object.fromEntries(CONTAINERS.map((file) => [file, fixture(file)])),
      };
      for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);
      await run(folder, 'npm install --no-audit', address);
    });

    it('brings no framework with it', () => {
      for (const peer of ['react', '@angular'])
        assert.ok(!existsSync(join(folder, 'node_modules', peer)), peer);
    });

    it('the manifest names modules that are files, and that can be imported for their exports', async () => {
      const installed = join(folder, 'node_modules/lexicon-rainbow');
      const { modules } = JSON.parse(readFileSync(join(installed, 'custom-elements.json')));
      assert.ok(modules.length > 0);
      for (const { path, exports } of modules) {
        assert.ok(existsSync(join(installed, path)), path);
        const code = `console.log(Object.keys(await import('lexicon-rainbow/${path}')).join(' '))`;
        const found = (await run(folder, 'node --input-type=module -e', code)).trim().split(' ');
        for (const { name } of exports.filter(({ kind }) => kind === 'js'))
          assert.ok(found.includes(name), name);
      }
    });

    it('every entry that needs no framework loads on a server, and the command draws', async () => {
      assert.equal(await run(folder, 'node server.js'), 'LexiconRainbowElement false 2 <svg\n');
      for (const file of ['a.csv', ...CONTAINERS]) {
        const svg = await run(
          folder,
          'npx --no-install lexicon-rainbow --item-column item --value-column value',
          file,
        );
        assert.match(svg, /^<svg.*part="ribbon"/);
      }
    });

    it('the types hold in a strict project', async () => {
      // A library's declarations must be able to name what it derives from ours.
      const uses = `
        import type { ParseOptions } from 'lexicon-rainbow/formats';
        import type { SVGOptions } from 'lexicon-rainbow/svg';
        const zoom: unknown = document.createElement('lexicon-rainbow').zoom;
        const word: string = 'stack';
        export const options: ParseOptions & SVGOptions = { mode: word, theme: word, width: 500 };
        export const { mode, theme } = options;`;
      writeFileSync(join(folder, 'typed.ts'), SERVER.replace(/import '.*/g, '') + uses);
      await run(
        folder,
        'node',
        join(root, 'node_modules/typescript/bin/tsc'),
        '--noEmit',
        '--declaration',
        '--strict',
        'typed.ts',
      );
    });

    it('the element draws, bundled and as the plain script', async (context) => {
      const bundle = await rollup({
        input: join(folder, 'page.js'),
        plugins: [nodeResolve({ browser: true })],
      });
      // One file, with no setting for the formats that load on demand.
      const { output } = await bundle.generate({ format: 'iife' });
      const installed = (file) => readFileSync(join(folder, 'node_modules/lexicon-rainbow/dist', file));
      const tags = CONTAINERS.map(
        (file) => `<lexicon-rainbow src="${file}" item-column="item" value-column="value"></lexicon-rainbow>`,
      );
      const start = `<!doctype html><meta charset="utf-8"><body>${tags.join('')}`;
      const files = {
        ...Object.fromEntries(SCRIPTS.map((file) => [file, installed(file)])),
        ...Object.fromEntries(CONTAINERS.map((file) => [file, fixture(file)])),
        'bundle.js': output[0].code,
        'alone/bundle.js': output[0].code,
        bundled: `${start}<script src="bundle.js"></script>`,
        alone: `${start}<script src="alone/bundle.js"></script>`,
        imported: `${start}<script type="module">import './${SCRIPTS[1]}'; import './${SCRIPTS[2]}'; import './alone/bundle.js';</script>`,
        plain: `${start}<script src="${SCRIPTS[0]}"></script><lexicon-rainbow input="${CSV}">`,
      };
      const server = await listen(0, ({ url }, response) => {
        if (url.endsWith('.js') && !files[url.slice(1)]) response.statusCode = 404;
        if (url.endsWith('.js')) response.setHeader('content-type', 'text/javascript');
        response.end(files[url.slice(1)]);
      });
      context.after(() => server.close().closeAllConnections());
      for (const path of ['/bundled', '/imported', '/plain']) {
        await visit(
          browser,
          server.origin + path,
          async (page) => assert.deepEqual(await ribbonCounts(page), [2, 2, 2]),
          UNBUNDLED,
        );
      }
      await visit(
        browser,
        `${server.origin}/alone`,
        async (page) => {
          const message = await page.$eval('lexicon-rainbow', (chart) =>
            chart.settled.then(() => chart.shadowRoot.textContent),
          );
          assert.match(
            message,
            /Import "lexicon-rainbow\/dist\/lexicon-rainbow-xlsx.min.js" in your app, or copy/,
          );
        },
        /favicon|alone\//,
      );
    });
  });
}
