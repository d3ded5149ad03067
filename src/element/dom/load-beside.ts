// How the plain script loads a format on demand. It takes the place of formats/containers/load.ts.
import { ON_DEMAND, type OnDemandName } from '../../formats/containers/kinds.js';
import { fileOf, findOpener, type Opener } from '../../formats/containers/opener.js';
import { RainbowError } from '../../options/error.js';

/** It is set only while the script first runs. */
const ownScript = globalThis.document?.currentScript as HTMLScriptElement | null;
/** A script that is imported has no tag, but a stack names its address. Nothing if it is inlined or bundled. */
const ownAddress =
  ownScript?.src || /\w+:\/\/\S+\/lexicon-rainbow\.min\.js/.exec(`${new Error().stack}`)?.[0];

const loading = new Map<OnDemandName, Promise<Opener>>();

/** A script tag, unlike `import()`, needs no CORS from another origin, and may be tried again. */
function addScript(name: OnDemandName): Promise<Opener> {
  const file = fileOf(name);
  // A query such as "?ver=2" keeps the two files of one version together in a cache.
  const query = ownAddress ? new URL(ownAddress).search : '';
  const src = new URL(file + query, ownAddress ?? document.baseURI).href;
  const script = document.createElement('script');
  return new Promise((resolve, reject) => {
    script.onload = script.onerror = () => {
      script.remove();
      loading.delete(name);
      const opener = findOpener(name);
      if (opener) return resolve(opener);
      const advice = `Copy it from the package's dist folder to ${src.split('?')[0]}`;
      reject(new RainbowError('', `A ${ON_DEMAND[name]} needs ${file}, which did not load. ${advice}`));
    };
    Object.assign(script, {
      src,
      nonce: ownScript?.nonce ?? '',
      crossOrigin: ownScript?.crossOrigin ?? null,
    });
    document.head.append(script);
  });
}

export async function loadOpener(name: OnDemandName): Promise<Opener> {
  const opener = findOpener(name) ?? loading.get(name);
  if (opener) return opener;
  const added = addScript(name);
  loading.set(name, added);
  return added;
}
