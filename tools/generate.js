// Writes the files that are derived from the source. With --check, it fails when one is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { buildManifest } from './manifest.js';
import { drawPictures } from './pictures.js';
import { writeReference } from './reference.js';
import { writePluginFiles } from './shortcode.js';

const manifest = buildManifest();
const filepath = 'docs/element.md';
const reference = writeReference(manifest.modules[0].declarations[0]);
const files = {
  ...drawPictures(),
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  ...writePluginFiles(),
  [filepath]: await format(reference, { ...(await resolveConfig(filepath)), filepath }),
};

for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    console.error(`${path} is stale: run \`npm run generate\`.`);
    process.exitCode = 1;
  }
}
