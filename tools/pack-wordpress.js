// Packs the WordPress plugin, with the built scripts, as a zip that WordPress installs. An argument names the folder for it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { zipSync } from 'fflate';
import { PLUGIN, writePluginFiles } from './shortcode.js';

const { version } = JSON.parse(readFileSync('package.json'));
const generated = writePluginFiles();
const paths = [
  ...readdirSync(PLUGIN).map((name) => `${PLUGIN}/${name}`),
  ...['', '-xlsx', '-parquet'].map((reader) => `dist/lexicon-rainbow${reader}.min.js`),
  'LICENSE',
];
const files = paths.map((path) => [basename(path), Buffer.from(generated[path] ?? readFileSync(path))]);

const zip = join(process.argv[2] ?? '.', `lexicon-rainbow-wordpress-${version}.zip`);
writeFileSync(zip, zipSync({ 'lexicon-rainbow': Object.fromEntries(files) }));
console.log(zip);
