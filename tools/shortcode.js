// What the WordPress plugin takes from elsewhere: its attributes from the table of options, its version from package.json.
import { readFileSync } from 'node:fs';
import { dashed, namesOn, SOURCE_OPTIONS } from '../dist/options/index.js';

export const PLUGIN = 'demo/wordpress/lexicon-rainbow';

const writeList = (names) => `[\n${names.map((name) => `    '${dashed(name)}',\n`).join('')}]`;

function writeAttributes() {
  return `<?php
// Made by \`npm run generate\` from the table of options.

defined('ABSPATH') || exit;

// Only these pass, so that an author cannot add a style or an event handler.
const LEXICON_RAINBOW_ATTRIBUTES = ${writeList([...namesOn('attribute'), 'id', 'lang'])};

const LEXICON_RAINBOW_SOURCE_ATTRIBUTES = ${writeList(['src', ...SOURCE_OPTIONS])};
`;
}

function withVersion(path) {
  const { version } = JSON.parse(readFileSync('package.json'));
  return readFileSync(path, 'utf8').replace(/(?<=(Version|Stable tag): ).*/, version);
}

/** The text of each file, by its path. */
export function writePluginFiles() {
  return {
    [`${PLUGIN}/attributes.php`]: writeAttributes(),
    [`${PLUGIN}/lexicon-rainbow.php`]: withVersion(`${PLUGIN}/lexicon-rainbow.php`),
    [`${PLUGIN}/readme.txt`]: withVersion(`${PLUGIN}/readme.txt`),
  };
}
