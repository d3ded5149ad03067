import { rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input: ['src/index.ts', 'src/draw/index.ts', 'src/formats/index.ts', 'src/layout/index.ts'],
    external: (id) => !/^[./]|^src|^tslib|^[A-Z]:/.test(id),
    plugins: [typescript({ noEmitOnError: true })],
    output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src' },
  },
];
