import type { Rgba } from '../data/color.js';
import { PALETTE } from '../data/palette.js';
import type { Item } from '../layout/ribbons.js';
import { css, inkReader, isDark } from './ink.js';

/** Everything about the look that comes from outside, in plain values, so that an export needs no CSS. */
export interface Theme {
  classic: boolean;
  text: string;
  /** What the chart stands on. It is painted only in exports. */
  background: string;
  /** Of the panel, and of the classic frame. */
  panel?: string;
  axis?: string;
  palette: readonly string[];
  /** Of ribbons. */
  opacity: number;
  font: string;
  fontSize: number;
  /** Pixels around the plot, in place of the usual margins. */
  left?: number;
  right?: number;
  top?: number;
  bottom?: number;
  /** The width of text, in ems. */
  measure(text: string): number;
  ink(color: string): Rgba;
}

/** d3's category20, which lexicon-rainbow 0.0.27 uses. */
export const CLASSIC_PALETTE: readonly string[] = (
  '1f77b4 aec7e8 ff7f0e ffbb78 2ca02c 98df8a d62728 ff9896 9467bd c5b0d5 ' +
  '8c564b c49c94 e377c2 f7b6d2 7f7f7f c7c7c7 bcbd22 dbdb8d 17becf 9edae5'
)
  .split(' ')
  .map((hex) => `#${hex}`);

export const CLASSIC_FRAME = '#333';

/** With no fonts at hand, widths are those of Arial, a little generous. */
function estimateWidth(text: string): number {
  let width = 0;
  for (const letter of text) {
    if (/[ .,:;'!|ijlftI()-]/.test(letter)) width += 0.31;
    else if (/[mwMW%…@\u1100-\u11ff\u2e80-\u{10ffff}]/u.test(letter)) width += letter > 'z' ? 1.05 : 0.92;
    else width += /\p{Lu}/u.test(letter) ? 0.73 : 0.57;
  }
  return width;
}

/** The theme where there is no page to follow. */
export function plainTheme(classic: boolean): Theme {
  return {
    classic,
    text: '#222',
    background: '#fff',
    palette: classic ? CLASSIC_PALETTE : PALETTE,
    opacity: 0.8,
    font: 'Helvetica, Arial, sans-serif',
    fontSize: 13,
    measure: estimateWidth,
    ink: inkReader(),
  };
}

/** A colour as an attribute that every viewer reads, and that can point at nothing. */
export function fillOf(theme: Theme, color: string): string {
  return /^#[\da-f]{3}([\da-f]{3})?$/i.test(color) ? color : css(theme.ink(color));
}

/** The colour of text on the panel or the classic frame. */
export function panelText(theme: Theme): string {
  if (!theme.panel) return theme.text;
  return isDark(theme.ink(theme.panel)) ? (theme.classic ? '#faebd7' : '#fff') : '#000';
}

export function itemColor({ palette }: Theme, { color, slot }: Item): string {
  return color ?? palette[slot % palette.length];
}
