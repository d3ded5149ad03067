// In the plain script, element/dom/load-beside.ts takes this file's place: see rollup.config.mjs.
import { RainbowError } from '../../options/error.js';
import { ON_DEMAND, type OnDemandName } from './kinds.js';
import { fileOf, findOpener, type Opener } from './opener.js';

/** For a bundle that has no chunk for the format. */
async function loadBeside(name: OnDemandName): Promise<Opener> {
  const file = fileOf(name);
  const address = `./${file}`;
  await import(/* webpackIgnore: true */ /* @vite-ignore */ address).catch(() => undefined);
  const opener = findOpener(name);
  if (opener) return opener;
  const advice = `Import "lexicon-rainbow/dist/${file}" in your app, or copy that file beside your bundle.`;
  throw new RainbowError('', `A ${ON_DEMAND[name]} needs ${file}, which did not load. ${advice}`);
}

/** Node, webpack and esbuild follow this path. If it were spelt out, Rollup would refuse to bundle a page into one file. */
export async function loadOpener(name: OnDemandName): Promise<Opener> {
  return findOpener(name) ?? import(`./${name}/index.js`).catch(() => loadBeside(name));
}
