import { packColor, type Rgba } from '../data/color.js';
import { parseColor } from '../data/parse-color.js';

/** For a colour that nothing can read. */
const GREY = packColor(150, 150, 150);
export const BLACK = packColor(0, 0, 0);
export const WHITE = packColor(255, 255, 255);

export function channel(ink: Rgba, index: number): number {
  return (ink >>> (index * 8)) & 255;
}

export function withAlpha(ink: Rgba, alpha: number): Rgba {
  return ((ink & 0xffffff) | (Math.round(alpha * 255) << 24)) >>> 0;
}

export function css(ink: Rgba): string {
  const [red, green, blue, alpha] = [0, 1, 2, 3].map((index) => channel(ink, index));
  return alpha < 255
    ? `rgba(${red},${green},${blue},${+(alpha / 255).toFixed(3)})`
    : `rgb(${red},${green},${blue})`;
}

export function mix(a: Rgba, b: Rgba, t: number): Rgba {
  if (a === b) return a;
  let ink = 0;
  for (let index = 0; index < 4; index++) {
    ink |= Math.round(channel(a, index) * (1 - t) + channel(b, index) * t) << (index * 8);
  }
  return ink >>> 0;
}

/** What is seen where an ink lies on a ground. */
export function over(ink: Rgba, ground: Rgba, opacity = 1): Rgba {
  return mix(ground, withAlpha(ink, 1), (opacity * channel(ink, 3)) / 255);
}

/** Whether white contrasts more with it than black does, by WCAG's luminance. */
export function isDark(ink: Rgba): boolean {
  const light = (index: number): number => ((channel(ink, index) / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * light(0) + 0.7152 * light(1) + 0.0722 * light(2) < 0.179;
}

export function textOn(ink: Rgba): string {
  return isDark(ink) ? '#fff' : '#000';
}

/** Reads colours once each. `resolve` is asked for those that only a browser knows. */
export function inkReader(resolve?: (color: string) => Rgba | undefined): (color: string) => Rgba {
  const known = new Map<string, Rgba>();
  return (color) => {
    // Kept as signed integers, which an engine stores without boxing.
    let ink = known.get(color);
    if (ink === undefined) {
      if (known.size > 5000) known.clear();
      known.set(color, (ink = (parseColor(color) ?? resolve?.(color) ?? GREY) | 0));
    }
    return ink;
  };
}
