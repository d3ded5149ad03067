import { rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { frameworkEntries } from './tools/frameworks.js';
import { optionHints } from './tools/option-hints.js';

rmSync('dist', { recursive: true, force: true });

const ENTRIES = ['formats', 'layout', 'draw', 'classic', 'cli'].map((folder) => `${folder}/index`);

/** Any import but a relative or absolute path. */
const isPackage = (id) => !/^[./]|^src|^[A-Z]:/.test(id);

export default [
  {
    input: ['index', 'script', 'formats/inspect', ...ENTRIES].map((name) => `src/${name}.ts`),
    external: isPackage,
    plugins: [typescript({ noEmitOnError: true }), frameworkEntries, optionHints],
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src' },
  },
  {
    input: 'dist/script.js',
    // The script must run on a page in any encoding.
    plugins: [nodeResolve({ browser: true }), terser({ format: { ascii_only: true } })],
    output: { file: 'dist/lexicon-rainbow.min.js', format: 'iife' },
  },
];
