// The options that a picture takes in place of CSS, as CSS again.
import { PALETTE } from '../../data/palette.js';
import { DEFAULT_OPTIONS, type Options } from '../../options/index.js';
import { isDark } from '../color.js';
import { fillOf, themeFromOptions } from '../theme.js';

/** A name in a list of fonts, which may hold a comma if it is quoted. */
const FONT_NAME = /\s*(?:"([^"]*)"|'([^']*)'|([^,]+))/g;

/** Any but a lone word is quoted and escaped, so that it cannot end its rule. */
function writeFonts(list: string): string {
  const names = Array.from(list.matchAll(FONT_NAME), ([, double, single, bare]) => {
    const name = (double ?? single ?? bare).trim();
    if (bare && /^-?[a-z][\w-]*$/i.test(name)) return name;
    return `"${name.replace(/[^\p{L}\d -]/gu, (sign) => `\\${sign.codePointAt(0)?.toString(16)} `)}"`;
  });
  return names.join(', ');
}

/** Without colours of its own, the page is light or dark as its reader prefers. */
function writeGround(options: Options): string {
  if (!options.background && !options.textColor) return 'color-scheme: light dark;';
  const { background, text, rgba } = themeFromOptions(options);
  return `color-scheme: ${isDark(rgba(text)) ? 'light' : 'dark'}; background: ${background}; color: ${text};`;
}

/** A palette starts again after its last colour, as in a picture. CSS has a property for each of the first twelve. */
function writePalette(options: Options): string[] {
  const { palette } = options;
  if (!palette) return [];
  const theme = themeFromOptions(options);
  return PALETTE.map(
    (_, slot) => `--rainbow-color-${slot + 1}: ${fillOf(theme, palette[slot % palette.length])};`,
  );
}

export function writePageStyle(options: Options): string {
  const { fontFamily, fontSize, width = 0 } = options;
  const fonts = fontFamily === DEFAULT_OPTIONS.fontFamily ? 'system-ui, sans-serif' : writeFonts(fontFamily);
  const properties = [...writePalette(options), ...(fontSize ? [`--rainbow-font-size: ${fontSize}px;`] : [])];
  return [
    `html { ${writeGround(options)} font-family: ${fonts}; }`,
    `body { max-width: max(70rem, ${width}px); margin: 0 auto; padding: clamp(0.75rem, 3vw, 2rem); }`,
    // The chart draws the heading. This one is for those who move through a page by its headings.
    'h1 { position: absolute; width: 1px; height: 1px; margin: 0; overflow: hidden; clip-path: inset(50%); }',
    ...(properties.length ? [`lexicon-rainbow { ${properties.join(' ')} }`] : []),
  ].join('\n');
}
