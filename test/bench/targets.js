// Usage: npm run bench:targets -- [--only load,dense] [--runs 5] [--against COMMIT, or a folder with a built dist]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launch } from './browser.js';
import { buildsFor } from './builds.js';

/** Each is a module in `targets`, whose `measure` gives rows of `{ what, target, figure, isMet }`. */
const PARTS = ['load', 'dense', 'small', 'live', 'wall'];
const RELEASE = '2e7cd4b';

const { values: options } = parseArgs({
  options: {
    only: { type: 'string', default: PARTS.join() },
    runs: { type: 'string', default: '5' },
    against: { type: 'string', default: RELEASE },
  },
});
const builds = buildsFor(options.against);
const browser = await launch();
console.log(`${await browser.version()}, ${cpus().length} × ${cpus()[0].model}, against ${options.against}.`);
for (const part of options.only.split(',')) {
  const { measure } = await import(`./targets/${part}.js`);
  console.table(await measure({ browser, builds, runs: +options.runs }));
}
await browser.close();
