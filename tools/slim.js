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
        .replaceAll(';}', '}');
    return code.replace(/css `[^`]*`/g, squeezeCss).replace(/(?<=[>}"])\n\s*(?=[<>$@?]|[a-z-]+=)/g, ' ');
  },
};

/** Our scales give numbers only, so they need none of d3's other interpolators, nor its colour spaces. */
const INTERPOLATE = `
  export const interpolateNumber = (a, b) => (t) => a * (1 - t) + b * t;
  export const interpolateRound = (a, b) => (t) => Math.round(a * (1 - t) + b * t);
  export { interpolateNumber as interpolate, interpolateNumber as piecewise };`;

/** What d3 attaches to functions and objects, where Rollup cannot see that nothing calls it. */
const UNUSED = [
  [
    'd3-shape',
    /^\w+\.prototype = \{[^]*?^\};|^\(?(Monotone\w*\.prototype).*\{$[^]*?^\};|(?<=^var \w+ = )\(function custom[^]*?^\}\)/gm,
  ],
  [
    'd3-scale',
    /^ {2}scale\.(tickFormat|rangeRound|clamp|interpolate|unknown|copy|base|constant) = (.*;$|[^]*?^ {2}\};)|n > 2 \? polymap :/gm,
  ],
];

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
    const unused = UNUSED.find(([name]) => id.includes(name));
    return unused ? code.replace(unused[1], '') : null;
  },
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
