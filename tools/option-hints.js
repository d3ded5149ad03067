// A Rollup plugin that copies each option's help into the table's types, where an editor looks for it.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** A key of `OPTIONS` itself, which `tsc` indents once. */
const ROW = /^ {4}readonly (\w+): \{$/gm;

export const optionHints = {
  name: 'option-hints',
  async writeBundle({ dir }) {
    const { OPTIONS } = await import(pathToFileURL(resolve(dir, 'options/table.js')));
    const path = resolve(dir, 'options/table.d.ts');
    const hinted = readFileSync(path, 'utf8').replace(
      ROW,
      (row, name) => `    /** ${OPTIONS[name].help} */\n${row}`,
    );
    writeFileSync(path, hinted);
  },
};
