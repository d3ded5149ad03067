// The architecture is held by lint, so each rule must be seen to bite.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import { root } from '../outside.js';

const eslint = new ESLint({ cwd: root });
const reexport = (path) => `export type * from '${path}';`;

const FAULTS = [
  [
    'a cycle of types',
    'src/draw/frame.ts',
    reexport('./scene.js'),
    /Import cycle: .*frame\.ts → .*scene\.ts → .*frame\.ts/,
  ],
  [
    'an import from a later folder',
    'src/data/rules.ts',
    reexport('../layout/scale.js'),
    /only from folders above/,
  ],
  ['the DOM in the state', 'src/state/keys.ts', 'export const fits = matchMedia("");', /matchMedia/],
  [
    'a controller that knows another',
    'src/element/controllers/keyboard.ts',
    reexport('./pointer.js'),
    /no other controller/,
  ],
  [
    'a part that knows a controller',
    'src/element/ui/menu.ts',
    reexport('../controllers/loader.js'),
    /Only the element/,
  ],
];

for (const [name, filePath, code, message] of FAULTS) {
  test(`lint refuses ${name}`, async () => {
    const [{ messages }] = await eslint.lintText(code, { filePath });
    assert.match(messages.map((found) => found.message).join('\n'), message);
  });
}
