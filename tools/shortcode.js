// The attributes that the WordPress shortcode lets through, from the table of options.
import { dashed, namesOn } from '../dist/options/index.js';

export function writeShortcodeAttributes() {
  const lines = namesOn('attribute').map((name) => `    '${dashed(name)}',\n`);
  return `<?php
// Made by \`npm run generate\` from the table of options.

defined('ABSPATH') || exit;

// Only these pass, so that an author cannot add a style or an event handler.
const LEXICON_RAINBOW_ATTRIBUTES = [
${lines.join('')}];
`;
}
