// The attributes that the WordPress shortcodes let through, from the table of options.
import { dashed, namesOn, SOURCE_OPTIONS } from '../dist/options/index.js';

const writeList = (names) => `[\n${names.map((name) => `    '${dashed(name)}',\n`).join('')}]`;

export function writeShortcodeAttributes() {
  return `<?php
// Made by \`npm run generate\` from the table of options.

defined('ABSPATH') || exit;

// Only these pass, so that an author cannot add a style or an event handler.
const LEXICON_RAINBOW_ATTRIBUTES = ${writeList([...namesOn('attribute'), 'id', 'lang'])};

const LEXICON_RAINBOW_SOURCE_ATTRIBUTES = ${writeList(['src', ...SOURCE_OPTIONS])};
`;
}
