import { rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';
import { frameworkEntries } from './tools/frameworks.js';
import { INTERNAL, minifyAgain, slimDependencies, squeezeTemplates } from './tools/slim.js';

rmSync('dist', { recursive: true, force: true });

const ENTRIES = ['formats', 'layout', 'draw', 'classic', 'cli'].map((folder) => `${folder}/index`);

export default [
  {
    input: ['index', 'script', 'element/canvas-color', ...ENTRIES].map((name) => `src/${name}.ts`),
    external: (id) => !/^[./]|^src|^[A-Z]:/.test(id),
    plugins: [typescript({ noEmitOnError: true }), frameworkEntries],
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src' },
  },
  {
    input: 'dist/script.js',
    plugins: [
      slimDependencies,
      nodeResolve({ browser: true }),
      squeezeTemplates,
      terser({
        ecma: 2022,
        compress: {
          passes: 2,
          hoist_funs: true,
          pure_getters: true,
          unsafe: true,
          unsafe_arrows: true,
          unsafe_methods: true,
          keep_fargs: false,
        },
        mangle: { properties: { builtins: true, regex: INTERNAL } },
        format: { comments: false },
      }),
      minifyAgain,
    ],
    output: { file: 'dist/lexicon-rainbow.min.js', format: 'iife' },
  },
];
