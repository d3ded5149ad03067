// In the plain script, element/dom/load-beside.ts takes this file's place: see rollup.config.mjs.
import { RainbowError } from '../../options/error.js';
import { ON_DEMAND, type OnDemandName } from './kinds.js';
import type { Opener } from './opener.js';

export async function loadOpener(name: OnDemandName): Promise<Opener> {
  try {
    // A bundler follows only a path that is spelt out.
    return await (name === 'xlsx' ? import('./xlsx/index.js') : import('./parquet/index.js'));
  } catch (error) {
    const problem = `The reader of a ${ON_DEMAND[name]} could not be loaded (${(error as Error).message}).`;
    throw new RainbowError('', `${problem} Publish all the files that your bundler writes.`);
  }
}
