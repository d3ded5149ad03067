// SVG 1.1 has no colours with alpha, and some editors paint them black. So a file has the alpha in the opacity.
import type { Attributes } from './node.js';

const PAINTS = ['fill', 'stroke'] as const;

/** Of a fill or a stroke. Its colour and its opacity are inherited apart, and their product is what shows. */
interface Translucency {
  alpha: number;
  opacity: number;
}

/** What a node hands down to those inside it. */
export type Inherited = Record<(typeof PAINTS)[number], Translucency>;

export const OPAQUE: Inherited = { fill: { alpha: 1, opacity: 1 }, stroke: { alpha: 1, opacity: 1 } };

/** For a colour as `toCss` writes it. Any other paint is left as it is. */
export function splitAlpha(paint: string): { color: string; alpha: number } {
  const parts = /^rgba\((.+),([\d.]+)\)$/.exec(paint);
  return parts ? { color: `rgb(${parts[1]})`, alpha: Number(parts[2]) } : { color: paint, alpha: 1 };
}

export function opacityOf({ alpha, opacity }: Translucency): number {
  return Number((alpha * opacity).toFixed(3));
}

/** Attributes that give the same look with opaque colours. */
export function withoutAlpha(
  given: Attributes,
  inherited: Inherited,
): { attributes: Attributes; handedDown: Inherited } {
  const attributes = { ...given };
  const handedDown = { ...inherited };
  for (const paint of PAINTS) {
    const name = `${paint}-opacity`;
    const own = given[paint] === undefined ? undefined : splitAlpha(`${given[paint]}`);
    if (own) attributes[paint] = own.color;
    handedDown[paint] = {
      alpha: (own ?? inherited[paint]).alpha,
      opacity: Number(given[name] ?? inherited[paint].opacity),
    };
    const opacity = opacityOf(handedDown[paint]);
    if (given[name] !== undefined || opacity !== opacityOf(inherited[paint])) attributes[name] = opacity;
  }
  return { attributes, handedDown };
}
