#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { writeSVG } from '../draw/export/svg.js';
import { openContent } from '../formats/containers/open.js';
import { NamedFile } from '../formats/file.js';
import type { GivenOptions } from '../formats/inline.js';
import { readContent } from '../formats/read.js';
import { openSources, readSources } from '../formats/sources/read.js';
import { RainbowError, warning } from '../options/error.js';
import { dashed, namesOn, type Options, readOptions } from '../options/index.js';
import type { GivenSource } from '../options/types.js';
import { checkDistinct, read, write } from './files.js';
import { type Command, isForPage, readCommand } from './flags.js';
import { writeHelp } from './help.js';
import { type Loaded, writeHTML } from './html.js';
import { writeJSON } from './json.js';
import { readOptionsFile } from './options-file.js';
import { convertToPNG } from './png.js';
import { report, warn } from './report.js';

function readVersion(): string {
  return JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version;
}

async function gatherOptions({ optionsFile, output, sources, ...command }: Command): Promise<GivenOptions> {
  const options = sources.length ? { ...command.options, sources } : command.options;
  if (optionsFile === undefined) return options;
  checkDistinct(optionsFile, output);
  return { ...(await readOptionsFile(optionsFile)), ...options };
}

async function load({ file, output }: Command, options: Options): Promise<Loaded> {
  if (file === undefined && options.sources) {
    const readOne = async (source: GivenSource): Promise<GivenSource> => {
      if (source.input != null) return source;
      checkDistinct(source.src, output);
      return { ...source, input: await read(source.src) };
    };
    const sources = await openSources(await Promise.all(options.sources.map(readOne)));
    return { data: readSources(sources, options), sources };
  }
  if (file === undefined && process.stdin.isTTY) {
    throw new RainbowError('', 'Name a file, or pipe one in; --help says more.');
  }
  checkDistinct(file, output);
  const content = await openContent(new NamedFile(await read(file), file));
  return { data: readContent(content, options), content };
}

function kindOfOutput({ output = '', json }: Command): 'svg' | 'png' | 'html' | 'json' {
  if (/\.(jpe?g|gif|webp|pdf)$/i.test(output)) {
    const problem = 'only SVG, PNG, HTML and JSON are written; rsvg-convert turns SVG into PDF.';
    throw new RainbowError(output, problem);
  }
  if (/\.png$/i.test(output)) {
    if (json) throw new RainbowError(output, 'is named as a picture, but --json writes none.');
    return 'png';
  }
  if (/\.html?$/i.test(output)) {
    if (json) throw new RainbowError(output, 'is named as a page, but --json writes none.');
    return 'html';
  }
  return json ? 'json' : 'svg';
}

/** A flag is refused. The file of `--options` may serve a page and a picture alike, so its keys only get a warning. */
function checkPageOptions({ options: flags }: Command, given: GivenOptions): void {
  const problem = 'has a meaning only on a page. Write one with -o chart.html, or leave it out.';
  for (const name of namesOn('flag').filter(isForPage)) {
    if (name in flags) throw new RainbowError(`--${dashed(name)}`, problem);
    if (given[name] != null) warn(warning(dashed(name), problem));
  }
}

async function run(command: Command): Promise<void> {
  const { output } = command;
  if (command.help) return write(writeHelp());
  if (command.version) return write(`${readVersion()}\n`);
  const kind = kindOfOutput(command);
  const given = await gatherOptions(command);
  const options = readOptions(given, 'flag', 'toSVG');
  if (kind !== 'html') checkPageOptions(command, given);
  const loaded = await load(command, options);
  if (kind === 'html') return write(`${writeHTML(loaded, given, options)}\n`, output);
  const text = kind === 'json' ? writeJSON(loaded.data, options) : writeSVG(loaded.data, options, warn);
  return write(kind === 'png' ? convertToPNG(text, `${output}`) : `${text}\n`, output);
}

try {
  await run(readCommand(process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof RainbowError)) throw error;
  report(error.message);
  process.exitCode = 1;
}
