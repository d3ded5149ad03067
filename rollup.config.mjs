import { rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';

rmSync('dist', { recursive: true, force: true });

/** Takes the layout out of Lit's templates. No text in them depends on it. */
const squeezeTemplates = {
  name: 'squeeze-templates',
  transform(code, id) {
    if (!id.includes('element') || id.includes('node_modules')) return null;
    const squeezeCss = (rules) =>
      rules
        .replace(/\/\*.*?\*\//gs, '')
        .replace(/\s*([{};,>])\s*/g, '$1')
        .replace(/:\s+/g, ':')
        .replaceAll(';}', '}');
    const squeezed = code
      .replace(/css `[^`]*`/g, squeezeCss)
      .replace(/(?<=[>}"])\n\s*(?=[<>$@?]|[a-z-]+=)/g, ' ');
    return { code: squeezed, map: null };
  },
};

export default [
  {
    input: [
      'index',
      'script',
      'formats/index',
      'layout/index',
      'draw/index',
      'classic/index',
      'cli/index',
    ].map((name) => `src/${name}.ts`),
    external: (id) => !/^[./]|^src|^[A-Z]:/.test(id),
    plugins: [typescript({ noEmitOnError: true })],
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src' },
  },
  {
    input: 'dist/script.js',
    plugins: [
      nodeResolve({ browser: true }),
      squeezeTemplates,
      terser({ ecma: 2022, compress: { passes: 2 }, format: { ascii_only: true, comments: false } }),
    ],
    output: { file: 'dist/lexicon-rainbow.min.js', format: 'iife' },
  },
];
