#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { type ChartData, inputOf } from '../data/chart-data.js';
import { writeSVG } from '../draw/export/svg.js';
import { readFile } from '../formats/read.js';
import { readSources } from '../formats/sources/read.js';
import { layoutOf } from '../layout/layout.js';
import { RainbowError, type Warning } from '../options/error.js';
import { type Options, readOptions } from '../options/index.js';
import type { GivenSource } from '../options/types.js';
import { checkDistinct, read, write } from './files.js';
import { type Command, readCommand } from './flags.js';
import { writeHelp } from './help.js';
import { readOptionsFile } from './options-file.js';
import { convertToPNG } from './png.js';

function readVersion(): string {
  return JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version;
}

/** A message quotes the file, whose control characters would act on the terminal. */
function report(message: string): void {
  console.error(`lexicon-rainbow: ${message.replace(/(?!\n)\p{Cc}/gu, '\ufffd')}`);
}

function warn({ message }: Warning): void {
  report(`warning: ${message}`);
}

function writeJSON(data: ChartData, options: Options): string {
  // An input is checked only as it is laid out, and what is written must open.
  layoutOf(data, options).about.warnings.forEach(warn);
  const input = inputOf(data, options);
  if (input.linear.some((view) => typeof view?.format === 'function')) {
    console.error("lexicon-rainbow: JSON cannot hold this axis's unit sign, so it is left out.");
  }
  const measure = data.kind === 'dataset' ? data.dataset.measure : undefined;
  if (measure?.kind === 'given' && measure.unit) {
    console.error("lexicon-rainbow: an input cannot hold the weights' unit sign, so it is left out.");
  }
  return JSON.stringify(input);
}

async function gatherOptions({ optionsFile, output, sources, ...command }: Command): Promise<Options> {
  const options = sources.length ? { ...command.options, sources } : command.options;
  if (optionsFile === undefined) return readOptions(options, 'parse', 'toSVG');
  checkDistinct(optionsFile, output);
  return readOptions({ ...(await readOptionsFile(optionsFile)), ...options }, 'parse', 'toSVG');
}

async function readData({ file, output }: Command, options: Options): Promise<ChartData> {
  if (file === undefined && options.sources) {
    const readOne = async (source: GivenSource): Promise<GivenSource> => {
      if (source.input != null) return source;
      checkDistinct(source.src, output);
      return { ...source, input: await read(source.src) };
    };
    return readSources(await Promise.all(options.sources.map(readOne)), options);
  }
  if (file === undefined && process.stdin.isTTY) {
    throw new RainbowError('', 'Name a file, or pipe one in; --help says more.');
  }
  checkDistinct(file, output);
  return readFile(await read(file), options);
}

async function run(command: Command): Promise<void> {
  const { output } = command;
  if (command.help) return write(writeHelp());
  if (command.version) return write(`${readVersion()}\n`);
  if (output && /\.(jpe?g|gif|webp|pdf)$/i.test(output)) {
    throw new RainbowError(output, 'only SVG, PNG and JSON are written; rsvg-convert turns SVG into PDF.');
  }
  const isPNG = output !== undefined && /\.png$/i.test(output);
  if (isPNG && command.json) throw new RainbowError(output, 'is named as a picture, but --json writes none.');
  const options = await gatherOptions(command);
  const data = await readData(command, options);
  const text = command.json ? writeJSON(data, options) : writeSVG(data, options, warn);
  return write(isPNG ? convertToPNG(text, output) : `${text}\n`, output);
}

try {
  await run(readCommand(process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof RainbowError)) throw error;
  report(error.message);
  process.exitCode = 1;
}
