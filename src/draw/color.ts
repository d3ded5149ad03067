import { channel, mix, packColor, parseColor, type Rgba } from '../options/color.js';

/** For a colour that nothing can read. */
const GREY = packColor(150, 150, 150);
export const BLACK = packColor(0, 0, 0);
export const WHITE = packColor(255, 255, 255);

/** A reader forgets what it knows beyond this, so that ever new colours cannot fill the memory. */
const MOST_CACHED = 5000;

/** From 0 to 1. */
export function alphaOf(color: Rgba): number {
  return channel(color, 3) / 255;
}

export function withAlpha(color: Rgba, alpha: number): Rgba {
  // The shift truncates, so adding a half rounds.
  return ((color & 0xffffff) | ((alpha * 255 + 0.5) << 24)) >>> 0;
}

export function toCss(color: Rgba): string {
  const rgb = `${channel(color, 0)},${channel(color, 1)},${channel(color, 2)}`;
  const alpha = alphaOf(color);
  return alpha < 1 ? `rgba(${rgb},${Number(alpha.toFixed(3))})` : `rgb(${rgb})`;
}

/** Alpha compositing: what is seen where a colour lies on a ground. */
export function composite(color: Rgba, ground: Rgba, opacity = 1): Rgba {
  return mix(ground, withAlpha(color, 1), (opacity * channel(color, 3)) / 255);
}

/** Whether white contrasts more with it than black does, by WCAG's relative luminance. */
export function isDark(color: Rgba): boolean {
  const linear = (index: number): number => ((channel(color, index) / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(0) + 0.7152 * linear(1) + 0.0722 * linear(2) < 0.179;
}

export function textColorOn(ground: Rgba): string {
  return isDark(ground) ? '#fff' : '#000';
}

/** Reads CSS colours, once each. `resolve` is asked for those that only a browser knows. */
export function colorReader(resolve?: (color: string) => Rgba | undefined): (color: string) => Rgba {
  const known = new Map<string, Rgba>();
  return (color) => {
    let rgba = known.get(color);
    if (rgba === undefined) {
      // Kept as a signed integer, which an engine stores without boxing.
      rgba = (parseColor(color) ?? resolve?.(color) ?? GREY) | 0;
      if (known.size > MOST_CACHED) known.clear();
      known.set(color, rgba);
    }
    return rgba;
  };
}
