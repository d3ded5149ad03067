import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noImportCycles } from './tools/no-import-cycles.js';

// Data flows down this list: a folder imports only from those before it.
const FOLDERS = [
  'options',
  'data',
  'transform',
  'formats',
  'layout',
  'draw',
  'state',
  'element',
  'classic',
  'frameworks',
  'cli',
];
const ON_ELEMENT = ['classic', 'frameworks'];
const WITH_DOM = ['element', ...ON_ELEMENT];
/** What a browser's window has and neither Node nor a worker does, and one that only Node 20 lacks. */
const DOM_GLOBALS = [...Object.keys(globals.browser).filter((name) => !(name in globals.node)), 'navigator'];

function restrictImports(files, patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function bannedImports(folder) {
  const later = FOLDERS.slice(FOLDERS.indexOf(folder) + 1).map((name) => `**/${name}/**`);
  const patterns = [];
  if (later.length)
    patterns.push({ group: later, message: `${folder}/ imports only from folders above it.` });
  if (!WITH_DOM.includes(folder)) {
    patterns.push({ group: ['lit', 'lit/*', '**/element/**'], message: `${folder}/ runs without a DOM.` });
  }
  if (ON_ELEMENT.includes(folder)) {
    patterns.push({
      group: ['**/element/*', '!**/element/index.js', '**/draw/*', '**/state/*'],
      message: `${folder}/ stands on the element's public interface.`,
    });
  }
  return patterns;
}

const NO_CONTROLLERS = {
  group: ['**/controllers/**', '**/ui/**'],
  message: 'Only the element itself knows its controllers and the parts of its interface.',
};
const NO_SIBLINGS = {
  regex: '^\\./',
  message:
    'A controller knows the host and the state, and no other controller. Shared code goes into dom/ or state/.',
};

export default ts.config(
  {
    ignores: [
      '**/dist/',
      '**/target/',
      '**/node_modules/',
      '**/.next/',
      '**/.nuxt/',
      '**/.output/',
      '**/.svelte-kit/',
      '**/next-env.d.ts',
    ],
  },
  js.configs.recommended,
  {
    files: ['**/*.ts', '**/*.tsx'],
    extends: [ts.configs.recommended],
  },
  {
    files: ['src/**'],
    extends: [lit['flat/recommended'], wc['flat/recommended']],
    plugins: { local: { rules: { 'no-import-cycles': noImportCycles } } },
    rules: {
      'local/no-import-cycles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // A released interface stays one, also when all its members are derived.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }],
      // Plain statements.
      curly: ['error', 'multi-line'],
      'no-implicit-coercion': ['error', { string: false }],
      'no-nested-ternary': 'error',
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-void': 'error',
    },
  },
  ...FOLDERS.map((folder) => restrictImports([`src/${folder}/**`], bannedImports(folder))),
  {
    ...restrictImports(['src/element/**'], [...bannedImports('element'), NO_CONTROLLERS]),
    ignores: ['src/element/rainbow.ts'],
  },
  restrictImports(
    ['src/element/controllers/**', 'src/element/ui/**'],
    [...bannedImports('element'), NO_CONTROLLERS, NO_SIBLINGS],
  ),
  {
    files: FOLDERS.filter((folder) => !WITH_DOM.includes(folder)).map((folder) => `src/${folder}/**`),
    rules: { 'no-restricted-globals': ['error', ...DOM_GLOBALS] },
  },
  { ignores: ['src/**'], languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['test/browser/**'], languageOptions: { globals: globals.mocha } },
);
