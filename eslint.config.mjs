import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

// Data flows down this list: a folder imports only from those before it.
const FOLDERS = ['data', 'formats', 'layout', 'draw', 'element', 'classic', 'cli'];
const DOM_FREE = ['data', 'formats', 'layout', 'draw', 'cli'];

function importRule(folder, position) {
  const later = FOLDERS.slice(position + 1).map((name) => `**/${name}/**`);
  const patterns = [];
  if (later.length)
    patterns.push({ group: later, message: `${folder}/ imports only from folders above it.` });
  if (folder === 'classic') {
    patterns.push({
      group: ['../element/*', '!../element/index.js', '../draw/*'],
      message: "classic/ stands on the element's public interface.",
    });
  }
  const rules = { 'no-restricted-imports': ['error', { patterns }] };
  if (DOM_FREE.includes(folder)) {
    patterns.push({ group: ['lit', 'lit/*', '**/element/**'], message: `${folder}/ runs without a DOM.` });
    rules['no-restricted-globals'] = ['error', 'window', 'document', 'navigator', 'customElements'];
  }
  return { files: [`src/${folder}/**`], rules };
}

export default ts.config(
  { ignores: ['**/dist/', '**/node_modules/'] },
  js.configs.recommended,
  {
    files: ['**/*.ts', '**/*.tsx'],
    extends: [ts.configs.recommended],
  },
  {
    files: ['src/**'],
    extends: [lit['flat/recommended'], wc['flat/recommended']],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  ...FOLDERS.map(importRule),
  { ignores: ['src/**'], languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['test/browser/**'], languageOptions: { globals: globals.mocha } },
);
