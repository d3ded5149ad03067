// A chart as text to copy: the embed code, the WordPress shortcode and the command line.
import { writeTag } from '../../dist/draw/export/tag.js';
import { inlineContent } from '../../dist/formats/inline.js';
import { isJSON } from '../../dist/formats/json/syntax.js';
import { dashed, rowOf } from '../../dist/options/index.js';

/** A longer file is embedded by its address. */
const INLINE = 20_000;

/** The address needs a name under which to keep the chart's state. */
const withId = (choices) => (choices.urlState ? { id: 'chart', ...choices } : choices);

export function isInline({ text }) {
  return text?.length <= INLINE && !/<\/script|<!--/i.test(text);
}

export function writeEmbed(file, choices) {
  const type = isJSON(file.text ?? '') ? 'application/json' : 'text/csv';
  const tag = isInline(file)
    ? writeTag(
        withId(inlineContent(file.content, choices).options),
        `\n<script type="${type}">\n${file.text.replace(/[\r\n]+$/, '')}\n</script>\n`,
      )
    : writeTag({ src: encodeURIComponent(file.name), ...withId(choices) });
  return `<script src="lexicon-rainbow.min.js"></script>\n${tag}`;
}

/** Entities arrive from every editor and from a theme's templates. A bare `&` is safe unless it could begin one. */
function escapeForWordPress(text) {
  const named = { '"': '&quot;', '<': '&lt;', '>': '&gt;' };
  return text.replace(/&(?=#?\w+;)|["<>[\]\\\u00a0]/g, (sign) => named[sign] ?? `&#${sign.charCodeAt(0)};`);
}

export function writeShortcode(file, choices) {
  const attributes = { src: file.name, ...withId(choices) };
  const words = Object.entries(attributes).map(([name, value]) =>
    value === true ? dashed(name) : `${dashed(name)}="${escapeForWordPress(value)}"`,
  );
  return `[lexicon_rainbow ${words.join(' ')}]`;
}

function quoteForShell(word) {
  return /^[\w.,:/+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function writeFlag([name, value]) {
  const flag = `--${dashed(name)}`;
  if (value === true) return flag;
  // After a space, it could be taken for the next flag.
  return `${flag}${value.startsWith('-') ? '=' : ' '}${quoteForShell(value)}`;
}

export function writeCommand({ name }, choices) {
  const flags = Object.entries(choices).filter(([option]) => rowOf(option).routes.includes('flag'));
  const needsPage = flags.some(
    ([option]) => !rowOf(option).routes.some((route) => /parse|toSVG/.test(route)),
  );
  const path = quoteForShell(name.startsWith('-') ? `./${name}` : name);
  const words = [path, ...flags.map(writeFlag), `-o chart.${needsPage ? 'html' : 'svg'}`];
  return `npx --no-install lexicon-rainbow ${words.join(' ')}`;
}
