import { dashed, namesOn, type OptionName, rowOf } from '../options/index.js';
import { isBareSwitch, isForPage } from './flags.js';

const INDENT = 27;

const INTRO = `Usage: lexicon-rainbow [FILE] [-o OUT.svg] [flags]

Draws a file as a rainbow chart in SVG, PNG or HTML: CSV, TSV, JSON, an Excel workbook, Parquet,
or a genome's file such as BED, GFF3 or VCF. It may be packed with gzip.
Without FILE, or with -, it reads standard input.

  lexicon-rainbow outages.csv --item-column impact -o outages.svg

  -o, --output OUT         Write to OUT and not to standard output. OUT.png needs rsvg-convert.
                           OUT.html is a live chart in one file, with the script and the data.
  --source FILE            One of several files on one axis. The reading and shaping flags after it are its own.
  --json                   Write the input that FILE becomes, and no picture.
  --options FILE.json      Take options from a JSON object. Flags win over it.
  -h, --help               Show this help.
  -v, --version            Show the version.
`;

function sectionOf(name: OptionName): string {
  const { viewKey, stage, perSource } = rowOf(name);
  if (isForPage(name)) return 'Only for OUT.html';
  if (viewKey) return 'For views that do not set them';
  if (perSource || name === 'filter') return 'Shaping';
  return stage === 'read' ? 'Reading a table' : 'Drawing';
}

function describeFlag(name: OptionName): string {
  const { type, help, default: fallback } = rowOf(name);
  const details = [];
  if (type.choices) details.push(`One of: ${type.choices.map((choice) => `'${choice}'`).join(' ')}`);
  if (typeof fallback === 'boolean') details.push(`Default: ${fallback ? 'on' : 'off'}`);
  else if (fallback != null && !Array.isArray(fallback)) details.push(`Default: ${fallback}`);
  const lines = [help.replaceAll('`', ''), ...details];
  const value = isBareSwitch(name) ? `[${type.placeholder}]` : type.placeholder;
  const flag = `  --${dashed(name)} ${value}`;
  const newLine = `\n${' '.repeat(INDENT)}`;
  return (flag.length < INDENT ? flag.padEnd(INDENT) : flag + newLine) + lines.join(newLine);
}

export function writeHelp(): string {
  const names = namesOn('flag');
  const sections = [...new Set(names.map(sectionOf))].map((section) => {
    const flags = names.filter((name) => sectionOf(name) === section).map(describeFlag);
    return `\n${section}:\n${flags.join('\n')}\n`;
  });
  return INTRO + sections.join('');
}
