import { paletteColor } from '../data/palette.js';
import type { Item } from '../layout/ribbons.js';
import { channel, type Rgba } from '../options/color.js';
import type { Options } from '../options/index.js';
import { colorReader, isDark, toCss } from './color.js';
import { type Style, styleOf } from './styles.js';
import { estimateWidth } from './text/measure.js';

/** A style with all that a page's CSS adds to it, in plain values, so that an export needs no CSS. */
export interface Theme extends Style {
  text: string;
  /** What the chart stands on. It is painted only in exports. */
  background: string;
  axis?: string;
  /** Of ribbons, and of yellow and other bright ones. */
  opacity: number;
  brightOpacity: number;
  font: string;
  fontSize: number;
  /** Pixels around the plot, in place of the usual margins. */
  left?: number;
  right?: number;
  top?: number;
  bottom?: number;
  /** The width of text, in ems. */
  measure(text: string): number;
  /** Reads a CSS colour. */
  rgba(color: string): Rgba;
}

/** In pixels. It is what the element's CSS gives on a page with the usual 16. */
export const USUAL_FONT_SIZE = 13;
export const RIBBON_OPACITY = 0.8;

/** A dark ground that shows through turns yellow into olive, so there bright ribbons are nearly opaque. */
export function usualOpacities(onDark: boolean): Pick<Theme, 'opacity' | 'brightOpacity'> {
  return { opacity: RIBBON_OPACITY, brightOpacity: onDark ? 0.96 : RIBBON_OPACITY };
}

/** A colour with much red and much green is a bright one. */
export function ribbonOpacity({ opacity, brightOpacity }: Theme, color: Rgba): number {
  return channel(color, 0) >= 200 && channel(color, 1) >= 180 ? brightOpacity : opacity;
}

/** A colour as an attribute that every viewer reads, and that cannot be a `url()`. */
export function fillOf({ rgba }: Pick<Theme, 'rgba'>, color: string): string {
  const isHex = /^#[\da-f]{3}([\da-f]{3})?$/i.test(color);
  return isHex ? color : toCss(rgba(color));
}

/** The theme where there is no page to follow. */
export function themeFromOptions(options: Options): Theme {
  const style = styleOf(options);
  const rgba = colorReader();
  const { background = '#fff' } = options;
  // A transparent ground is most likely laid on white.
  const onDark = rgba(background) !== 0 && isDark(rgba(background));
  return {
    ...style,
    palette: options.palette ?? style.palette,
    repeatsPalette: style.repeatsPalette || options.palette !== undefined,
    background: fillOf({ rgba }, background),
    text: fillOf({ rgba }, options.textColor ?? (onDark ? '#eee' : '#222')),
    ...usualOpacities(onDark),
    font: options.fontFamily,
    fontSize: options.fontSize || USUAL_FONT_SIZE,
    measure: estimateWidth,
    rgba,
  };
}

/** The colour of text on the panel. */
export function panelText(theme: Theme): string {
  if (!theme.panelColor) return theme.text;
  return isDark(theme.rgba(theme.panelColor)) ? theme.lightText : '#000';
}

/** The colour of text above and below the plot. */
export function marginText(theme: Theme): string {
  return theme.framed ? panelText(theme) : theme.text;
}

/** What lies behind the tabs. */
export function marginGround(theme: Theme): Rgba {
  return theme.rgba(theme.framed && theme.panelColor ? theme.panelColor : theme.background);
}

export function itemColor(
  { palette, repeatsPalette }: Theme,
  { color, slot }: Pick<Item, 'color' | 'slot'>,
): string {
  return color ?? palette[repeatsPalette ? slot % palette.length : slot] ?? paletteColor(slot);
}
