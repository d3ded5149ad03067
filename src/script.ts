// The entry of the plain script.
import { LexiconRainbow } from './classic/index.js';
import { parse, parseAsync, registerFormat } from './formats/index.js';

const FORMATS = { parse, parseAsync, registerFormat };

declare global {
  interface Window {
    LexiconRainbow: typeof LexiconRainbow & typeof FORMATS;
  }
}

window.LexiconRainbow = Object.assign(LexiconRainbow, FORMATS);
