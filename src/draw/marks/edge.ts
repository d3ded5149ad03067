// A colour that is nearly the ground's, such as black on a dark page, would vanish.
import { channel, mix, type Rgba } from '../../options/color.js';
import { alphaOf, withAlpha } from '../color.js';
import type { Attributes } from '../svg/node.js';
import type { Theme } from '../theme.js';

/** Of 255, in each of red, green and blue. */
const NEAR = 40;

function vanishes(color: Rgba, ground: Rgba): boolean {
  const isNear = (index: number): boolean => Math.abs(channel(color, index) - channel(ground, index)) < NEAR;
  return alphaOf(color) > 0 && alphaOf(ground) > 0 && isNear(0) && isNear(1) && isNear(2);
}

/** The outline that a shape of this colour needs, if any. */
export function edgeOf(theme: Theme, color: Rgba, ground = theme.rgba(theme.background)): Attributes {
  if (!vanishes(color, ground)) return {};
  return { stroke: theme.text, 'stroke-opacity': 0.6 * alphaOf(color), 'stroke-width': 0.75 };
}

/** A picture has no outlines, so there such colours move a little towards the text's. */
export function liftColors(theme: Theme, colors: Uint32Array): Uint32Array {
  const ground = theme.rgba(theme.background);
  let lifted = colors;
  let last = { given: NaN, shown: 0 };
  for (let shape = 0; shape < colors.length; shape++) {
    const given = colors[shape];
    if (given !== last.given) {
      const shown = vanishes(given, ground)
        ? withAlpha(mix(given, theme.rgba(theme.text), 0.3), alphaOf(given))
        : given;
      last = { given, shown };
    }
    if (last.shown === given) continue;
    if (lifted === colors) lifted = colors.slice();
    lifted[shape] = last.shown;
  }
  return lifted;
}
