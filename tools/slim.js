// Rollup plugins that keep the plain script small. The browser tests run on what they give.
import { fileURLToPath } from 'node:url';
import { minifySync } from 'oxc-minify';

/** Takes the layout out of Lit's templates. No text in them depends on it. */
export const squeezeTemplates = {
  name: 'squeeze-templates',
  transform(code, id) {
    if (!/dist.element/.test(id)) return null;
    const squeezeCss = (rules) =>
      rules
        .replace(/\/\*.*?\*\//gs, '')
        .replace(/\s*([{};,>])\s*/g, '$1')
        .replace(/:\s+/g, ':')
        .replace(/(?<=`)\s+|\b0(?=\.)|;(?=})/g, '');
    return code
      .replace(/css `[^`]*`/g, squeezeCss)
      .replace(/(?<=[>}"]|<\/?[a-z]+)\n\s*(?=[<>$@?]|[a-z-]+=)/g, ' ')
      .replace(/(?<=[>}]) (?=<\/?(div|button|t[a-z]+)\b)|(?<=["}]) (?=>[ <$])/g, '');
  },
};

/** Our scales give numbers only, so they need none of d3's other interpolators, nor its colour spaces. */
const INTERPOLATE = `
  export const interpolateNumber = (a, b) => (t) => a * (1 - t) + b * t;
  export const interpolateRound = (a, b) => (t) => Math.round(a * (1 - t) + b * t);
  export { interpolateNumber as interpolate, interpolateNumber as piecewise };`;

/** What d3 attaches to functions and objects, where Rollup cannot see that nothing calls it. */
const UNUSED = [
  ['d3-shape', /^(\w+\.prototype = |\(Monotone.*)\{$[^]*?^\};|(?<=^var \w+ = )\(function custom[^]*?^\}\)/gm],
  [
    'd3-scale',
    /^ {2}scale\.(tickFormat|rangeRound|clamp|interpolate|unknown|copy|base|constant) = (.*;$|[^]*?^ {2}\};)/gm,
  ],
  ['d3-scale', /n > 2 \? polymap :|if \(clamp !== identity.*/g],
  ['d3-array', /(?<=^const \w+) = (bisector\(|ascendingBisect).*(?=;)/gm, ' = 0'],
  [
    'd3-format',
    /^FormatSpecifier\.prototype\.toString = [^]*?^\};|^ +formatPrefix(: formatPrefix| = locale.*)$/gm,
  ],
  ['d3-format', /locale\.numerals === undefined \? |(?<=identity\S*) : formatNumerals\(.*?\)\)/g],
];

/** Names of properties that no page sees, and that no code reaches through a string or on a DOM object. */
export const INTERNAL = new RegExp(
  `^(${`
    chart look pose frame stage views edges ids inks ink tabs attention surface loader measure dense moving
    runner probes problem news counts weights spread vector light picture lift busy showTooltip onPick follow
    toClient fromClient fail addItem toInput spaced header wide plain fresh centre rest drawn failed itemColors
    chosen slots onDraw canFlush onZoom showView live moved dragging places classic labels mask sample palette
    pending result lines ratio upper lower tree offsets tag kind grouping thousands currency precision comma
    _context _line _point _x0 _y0 areaStart lineStart lineEnd`
    .trim()
    .replace(/\s+/g, '|')})$`,
);

export const slimDependencies = {
  name: 'slim-dependencies',
  resolveId(id) {
    if (id === 'd3-interpolate') return '\0interpolate';
    // A browser reads colours itself, which saves d3's table of names.
    if (id.endsWith('/parse-color.js'))
      return fileURLToPath(new URL('../dist/element/canvas-color.js', import.meta.url));
    return null;
  },
  load: (id) => (id === '\0interpolate' ? INTERPOLATE : null),
  transform(code, id) {
    const patterns = UNUSED.filter(([name]) => id.includes(name));
    return patterns.reduce((rest, [, pattern, instead = '']) => rest.replace(pattern, instead), code);
  },
  // One keyword compresses better than two.
  renderChunk: (code) => code.replace(/(?<=^\s*|[;{}(])const(?=[ {[])/gm, 'let'),
};

/** A second minifier finds another kilobyte. */
export const minifyAgain = {
  name: 'minify-again',
  renderChunk(code) {
    const escape = (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
    // The script must run on a page in any encoding.
    return minifySync('script.js', code).code.replace(/[^\0-~]/g, escape);
  },
};
