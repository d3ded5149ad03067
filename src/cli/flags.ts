import { parseArgs } from 'node:util';
import { RainbowError, reject } from '../data/error.js';
import { toNumber } from '../data/values.js';
import type { SVGOptions } from '../draw/index.js';
import type { ParseOptions } from '../formats/index.js';

type Options = ParseOptions & SVGOptions;

/** What stands for the value in the help, what the flag does, and how its text is read. */
type Flag = [value: string, help: string, read?: (text: string, flag: string) => unknown];

export interface Command {
  /** Absent: standard input. */
  file?: string;
  /** Absent: standard output. */
  output?: string;
  json: boolean;
  help: boolean;
  version: boolean;
  options: Options;
}

function readAmount(text: string, flag: string): number {
  const number = toNumber(text.replace(/px$/, ''));
  return number >= 0 ? number : reject(flag, text, 'a number, 0 or more');
}

function readSwitch(text: string, flag: string): boolean {
  return /^(on|true|off|false)$/i.test(text) ? /^(on|true)$/i.test(text) : reject(flag, text, 'on or off');
}

/** A comma inside `rgb(…)` does not end a colour. */
function readList(text: string): string[] {
  return text.split(/,(?![^(]*\))/).map((part) => part.trim());
}

const SECTIONS: Record<string, Record<string, Flag>> = {
  'Reading a table': {
    'item-column': ['NAME', 'the column of items'],
    'value-column': ['NAME', 'the column of points'],
    'start-column': ['NAME', 'the column of the starts of ranges'],
    'end-column': ['NAME', 'the column of their ends'],
    'name-column': ['NAME', "the column of the ribbons' names"],
    'color-column': ['NAME', 'the column of colours, or of classes'],
    'view-column': ['NAME', 'the column that splits rows into views'],
    decimal: ['MARK', 'point or comma'],
    'date-order': ['ORDER', 'dmy, mdy or ymd'],
  },
  'For views that do not set them': {
    mode: ['MODE', 'stack or intervalize'],
    'g-mode': ['MODE', 'stack or justify'],
    'ordinal-mode': ['MODE', 'stackEqual, stack or none'],
    sort: ['ORDER', "'>', '<', '|>|', '|<|', 's>' or 's<'"],
    format: ['FORMAT', 'a d3-format specifier, such as ,.1f'],
    scale: ['SCALE', 'linear, log, symlog or time'],
  },
  Drawing: {
    width: ['PIXELS', '900 by default', readAmount],
    height: ['PIXELS', 'a third of the width by default', readAmount],
    'ordinal-index': ['N', 'the ordinal view to show, from 0', readAmount],
    'linear-index': ['N', 'the linear view to show, from 0', readAmount],
    zoom: ['FROM,TO', 'the part of the axis to show', readList],
    gui: ['on|off', "the panel with the views' names", readSwitch],
    'gui-color': ['COLOR', 'the colour of the panel'],
    dispersion: ['SHARE', "half the width of a point's foot; 0.01 by default", readAmount],
    'shape-rendering': ['HINT', "SVG's shape-rendering for the ribbons"],
    theme: ['THEME', 'default or classic'],
    renderer: ['KIND', 'svg keeps even a dense chart as paths'],
    label: ['TEXT', "the chart's accessible name"],
    background: ['COLOR', 'white by default'],
    'text-color': ['COLOR', 'the colour of text and lines'],
    palette: ['COLOR,...', "the items' colours", readList],
    'font-family': ['FONTS', 'Helvetica, Arial, sans-serif by default'],
    'font-size': ['PIXELS', '13 by default', readAmount],
  },
};

const FLAGS: Record<string, Flag> = Object.assign({}, ...Object.values(SECTIONS));

function describeSection([title, flags]: [string, Record<string, Flag>]): string {
  const lines = Object.entries(flags).map(
    ([name, [value, help]]) => `  ${`--${name} ${value}`.padEnd(25)}${help}\n`,
  );
  return `\n${title}:\n${lines.join('')}`;
}

export const HELP = `Usage: lexicon-rainbow [FILE] [-o OUT.svg] [flags]

Draws a CSV, TSV, JSON, BED or GFF3 file as a rainbow chart in SVG.
Without FILE, or with -, it reads standard input.

  lexicon-rainbow outages.csv --item-column impact -o outages.svg

  -o, --output OUT         write to OUT and not to standard output
  --json                   write the input that FILE becomes, and no picture
  -h, --help               show this help
  -v, --version            show the version
${Object.entries(SECTIONS).map(describeSection).join('')}`;

export function readCommand(args: string[]): Command {
  const known = {
    ...Object.fromEntries(Object.keys(FLAGS).map((name) => [name, { type: 'string' } as const])),
    output: { type: 'string', short: 'o' },
    json: { type: 'boolean' },
    help: { type: 'boolean', short: 'h' },
    version: { type: 'boolean', short: 'v' },
  } as const;
  // Strict parsing would refuse `--zoom -5,5`, so the checks are made here.
  const { values, positionals, tokens } = parseArgs({ args, options: known, strict: false, tokens: true });
  const options: Record<string, unknown> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(known, name)) throw new RainbowError(rawName, 'no such flag; --help lists them.');
    if (known[name as keyof typeof known].type === 'boolean') {
      if (value !== undefined) reject(rawName, value, 'no value');
    } else if (!value || (!inlineValue && /^-(-|[ohv]$)/.test(value))) {
      reject(rawName, value, `a value, as in ${rawName} ${FLAGS[name]?.[0] ?? 'OUT'}`);
    } else if (name in FLAGS) {
      const key = name.replace(/-./g, (dashed) => dashed[1].toUpperCase());
      options[key] = FLAGS[name][2]?.(value, rawName) ?? value;
    }
  }
  if (positionals.length > 1) reject('', positionals[1], 'one file only; name the output with -o');
  const [file, output] = [positionals[0], values.output as string | undefined].map((path) =>
    path === '-' ? undefined : path,
  );
  return { file, output, json: !!values.json, help: !!values.help, version: !!values.version, options };
}
