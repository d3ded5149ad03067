import { type ViewDefaults, withDefaults } from '../data/defaults.js';
import type { Input, Value } from '../data/input.js';
import { layout } from '../layout/layout.js';
import { maskOf } from '../layout/selection.js';
import { readZoom } from '../layout/zoom.js';
import { fitChart, poseOf } from './chart.js';
import { isDark } from './ink.js';
import { encodePNG } from './png.js';
import { checkSettings, type Settings } from './settings.js';
import { drawStandalone, toMarkup } from './standalone.js';
import { CLASSIC_FRAME, fillOf, plainTheme, type Theme } from './theme.js';
import { WORDS, type Words } from './words.js';

export { RainbowError } from '../data/error.js';

/** Named as the element's properties are; the last five stand in for its CSS. */
export interface SVGOptions extends Settings, ViewDefaults {
  ordinalIndex?: number;
  linearIndex?: number;
  gui?: boolean;
  guiColor?: string;
  shapeRendering?: string;
  label?: string;
  zoom?: readonly Value[] | null;
  words?: Partial<Words>;
  background?: string;
  textColor?: string;
  palette?: readonly string[];
  fontFamily?: string;
  fontSize?: number;
}

function themeOf(options: SVGOptions, gui: boolean): Theme {
  const plain = plainTheme(options.theme === 'classic');
  const background = options.background ?? plain.background;
  return {
    ...plain,
    background: fillOf(plain, background),
    text: fillOf(
      plain,
      options.textColor ?? (plain.ink(background) && isDark(plain.ink(background)) ? '#eee' : plain.text),
    ),
    panel: gui ? options.guiColor || (plain.classic ? CLASSIC_FRAME : undefined) : undefined,
    palette: options.palette?.length ? options.palette : plain.palette,
    font: options.fontFamily ?? plain.font,
    fontSize: Number(options.fontSize) > 0 ? Number(options.fontSize) : plain.fontSize,
  };
}

/** A chart as a standalone SVG string, 900 pixels wide by default. Throws a `RainbowError` for bad input. */
export function toSVG(input: Input, options: SVGOptions = {}): string {
  checkSettings(options);
  const shown = layout(withDefaults(input, options), {
    ordinal: options.ordinalIndex,
    linear: options.linearIndex,
  });
  const gui = options.gui ?? true;
  const width = Number(options.width ?? 900);
  const chart = fitChart(shown, {
    width,
    height: Number(options.height ?? Math.round(Math.max(width / 3, width < 480 ? 300 : 220))),
    ratio: 2,
    theme: themeOf(options, gui),
    words: { ...WORDS, ...options.words },
    gui,
    dispersion: Number(options.dispersion ?? 0.01),
    shapeRendering: options.shapeRendering,
    vector: options.renderer === 'svg',
  });
  const extras = {
    input,
    label: options.label,
    mask: maskOf(shown, options.selection ?? []),
    glyph: shown.glyph,
  };
  return toMarkup(drawStandalone(poseOf(chart, readZoom(shown, options.zoom)), extras), encodePNG);
}
