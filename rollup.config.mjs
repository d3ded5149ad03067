import { readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { frameworkEntries } from './tools/frameworks.js';
import { optionHints } from './tools/option-hints.js';

rmSync('dist', { recursive: true, force: true });

const ON_DEMAND = ['xlsx', 'parquet'];
const ENTRIES = [
  'formats',
  'layout',
  'draw',
  'classic',
  'cli',
  ...ON_DEMAND.map((name) => `formats/containers/${name}`),
].map((folder) => `${folder}/index`);

/** Any import but a relative or absolute path. */
const isPackage = (id) => !/^[./]|^src|^[A-Z]:/.test(id);

/** The plain script cannot import, so it loads the on-demand formats from files beside it. */
const loadBeside = {
  name: 'load-beside',
  resolveId: (id, importer) =>
    importer && resolve(importer, '..', id) === resolve('dist/formats/containers/load.js')
      ? resolve('dist/element/dom/load-beside.js')
      : null,
};

const USE_CLIENT = "'use client';";

/** Rollup drops a module's directives, and Next needs this one. */
const keepUseClient = {
  name: 'keep-use-client',
  banner: ({ facadeModuleId: path }) =>
    path?.endsWith('.ts') && readFileSync(path, 'utf8').startsWith(USE_CLIENT) ? USE_CLIENT : '',
};

const WORKER_SOURCE = 'scan-worker-source.js';

/** The worker as a module that exports its text, so that it needs no file of its own. */
const scanWorkerSource = {
  input: 'dist/element/dom/scan-worker.js',
  plugins: [
    terser({ format: { ascii_only: true } }),
    { name: 'as-string', renderChunk: (code) => `export const source = ${JSON.stringify(code)};` },
  ],
  output: { file: `dist/element/dom/${WORKER_SOURCE}`, format: 'iife' },
};

function plainScript(input, output) {
  return {
    input,
    // The script must run on a page in any encoding.
    plugins: [loadBeside, nodeResolve({ browser: true }), terser({ format: { ascii_only: true } })],
    output: { ...output, format: 'iife' },
  };
}

export default [
  {
    input: [
      'index',
      'script',
      'formats/inspect',
      'element/dom/load-beside',
      'element/dom/scan-worker',
      'frameworks/react/component',
      ...ENTRIES,
    ].map((name) => `src/${name}.ts`),
    external: (id) => isPackage(id) || id.endsWith(WORKER_SOURCE),
    makeAbsoluteExternalsRelative: false,
    plugins: [typescript({ noEmitOnError: true }), frameworkEntries, optionHints, keepUseClient],
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src' },
  },
  scanWorkerSource,
  plainScript('dist/script.js', { file: 'dist/lexicon-rainbow.min.js' }),
  ...ON_DEMAND.map((name) =>
    plainScript(`dist/formats/containers/${name}/index.js`, {
      file: `dist/lexicon-rainbow-${name}.min.js`,
      name: `lexiconRainbow_${name}`,
      // Imported as a module, its variable would be no global.
      footer: `globalThis.lexiconRainbow_${name} = lexiconRainbow_${name};`,
    }),
  ),
];
