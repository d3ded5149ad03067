// The entry of the plain script.
import { LexiconRainbow } from './classic/index.js';

declare global {
  interface Window {
    LexiconRainbow: typeof LexiconRainbow;
  }
}

window.LexiconRainbow = LexiconRainbow;
