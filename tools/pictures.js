// The pictures in the docs. As they are checked for staleness, they also guard the look.
import { readFileSync } from 'node:fs';
import { mock } from 'node:test';
import { snapshotTime } from '../demo/feed.js';
import { toSVG } from '../dist/draw/index.js';
import { parse } from '../dist/formats/index.js';

const stripes = (dark, light) => [dark, dark, light, dark];
const COLORS = { A: stripes('#2b67b5', '#6cbde6'), B: stripes('#e07b24', '#ecc244') };

const LAYOUTS = {
  plain: [{}, {}],
  'ordinal-stack-equal': [{ mode: 'stackEqual' }, {}],
  'ordinal-stack': [{ mode: 'stack' }, {}],
  sort: [{ mode: 'stackEqual' }, { sort: '<' }],
  stack: [{ mode: 'stack' }, { mode: 'stack' }],
  intervalize: [{ mode: 'stackEqual' }, { mode: 'intervalize' }],
  'g-stack': [{ mode: 'stack' }, { mode: 'stack', gMode: 'stack' }],
  justify: [{ mode: 'stackEqual' }, { gMode: 'justify', partition: true }],
};

/** Attributes that a file has no use for. */
const PAGE_ONLY = ['id', 'play-every', 'poll', 'url-state'];

/** A tag's attributes as options, with the file that `src` names as `input`. */
function optionsOf(attributes) {
  const options = {};
  for (const [, name, value = true] of attributes.matchAll(/([\w-]+)(?:="([^"]*)")?/g)) {
    if (name === 'src') options.input = readFileSync(`demo/data/${value}`);
    else if (!PAGE_ONLY.includes(name))
      options[name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())] = value;
  }
  return options;
}

/** Each picture in the README shows the tag that follows it, whatever this machine's clock and time zone. */
function drawJobs() {
  const jobs = readFileSync('README.md', 'utf8').matchAll(/pictures\/(\w+)\.svg[^]*?```html\n([^`]*)/g);
  const now = snapshotTime(readFileSync('demo/data/incidents.csv', 'utf8'));
  mock.method(Date, 'now', () => now);
  const files = {};
  for (const [, name, markup] of jobs) {
    const tags = markup.replace('time-zone="local"', '').matchAll(/<[\w-]+ ([^>]*)>/g);
    const [{ input = null, ...options }, ...sources] = Array.from(tags, (tag) => optionsOf(tag[1]));
    files[name] = toSVG(input, { ...options, sources, width: 900, gui: false });
  }
  mock.restoreAll();
  return files;
}

export function drawPictures() {
  const files = drawJobs();
  const outages = parse(readFileSync('demo/data/outages.csv'), {
    weight: 'length',
    lanes: true,
    totals: true,
  });
  files.lanes = toSVG(outages, { width: 900, gui: false, label: 'Hours of outage at GitHub, by impact' });
  // The pictures show the manual's own first example.
  const { ordinal, linear } = JSON.parse(/```json\n([^`]*)/.exec(readFileSync('docs/data.md', 'utf8'))[1]);
  for (const [name, [top, bottom]] of Object.entries(LAYOUTS)) {
    const input = {
      ordinal: [{ ...ordinal[0], colors: COLORS, ...top }],
      linear: [{ ...linear[0], ...bottom }],
    };
    files[name] = toSVG(input, { width: 340, height: 150, gui: false, label: name });
  }
  return Object.fromEntries(
    Object.entries(files).map(([name, svg]) => [`docs/pictures/${name}.svg`, `${svg}\n`]),
  );
}
