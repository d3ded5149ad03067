// The pictures in the docs. As they are checked for staleness, they also guard the look.
import { readFileSync } from 'node:fs';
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

export function drawPictures() {
  const election = JSON.parse(readFileSync('demo/data/election.json', 'utf8'));
  const label = 'Second votes in Germany’s 2025 election, by party and state';
  const files = {
    election: toSVG(election, { width: 900, height: 340, gui: false, label, weight: 'length', totals: true }),
  };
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
