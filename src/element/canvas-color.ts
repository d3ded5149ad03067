import { packColor, type Rgba } from '../data/color.js';
import { scratch } from './canvas.js';

/** Colours whose value depends on the page. Some of the system's names are also words in a table. */
const RELATIVE =
  /current|light-dark|^(canvas|field|mark|menu|window|highlight|background|scrollbar)$|(text|face)$/i;

/** Reads any colour that is the same on every page. */
export function parseColor(text: string): Rgba | undefined {
  if (RELATIVE.test(text)) return undefined;
  const context = scratch();
  // A canvas ignores what it cannot read, so the gradient would stay.
  context.fillStyle = context.createLinearGradient(0, 0, 0, 0);
  context.fillStyle = text;
  const written = context.fillStyle;
  if (typeof written !== 'string') return undefined;
  const hex = parseInt(written.slice(1), 16);
  if (written[0] === '#') return packColor(hex >> 16, (hex >> 8) & 255, hex & 255);
  // A pixel would lose the precision of a faint colour.
  const [red, green, blue, alpha] = /^rgba\((.*)\)/.exec(written)?.[1].split(',').map(Number) ?? [];
  if (alpha >= 0) return packColor(red, green, blue, Math.round(alpha * 255));
  context.clearRect(0, 0, 1, 1);
  context.fillRect(0, 0, 1, 1);
  return new Uint32Array(context.getImageData(0, 0, 1, 1).data.buffer)[0];
}
