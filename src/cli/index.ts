#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { type ChartData, inputOf } from '../data/chart-data.js';
import { writeSVG } from '../draw/export/svg.js';
import { readFile } from '../formats/read.js';
import { layoutOf } from '../layout/layout.js';
import { RainbowError } from '../options/error.js';
import { type Options, readOptions } from '../options/index.js';
import { checkDistinct, read, write } from './files.js';
import { type Command, readCommand } from './flags.js';
import { writeHelp } from './help.js';
import { readOptionsFile } from './options-file.js';
import { convertToPNG } from './png.js';

function readVersion(): string {
  return JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version;
}

function writeJSON(data: ChartData, options: Options): string {
  // An input is checked only as it is laid out, and what is written must open.
  layoutOf(data, options);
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

async function gatherOptions({ optionsFile, output, options }: Command): Promise<Options> {
  if (optionsFile === undefined) return readOptions(options, 'flag');
  checkDistinct(optionsFile, output);
  return readOptions({ ...(await readOptionsFile(optionsFile)), ...options }, 'parse', 'toSVG');
}

async function run(command: Command): Promise<void> {
  const { file, output } = command;
  if (command.help) return write(writeHelp());
  if (command.version) return write(`${readVersion()}\n`);
  if (file === undefined && process.stdin.isTTY) {
    throw new RainbowError('', 'Name a file, or pipe one in; --help says more.');
  }
  checkDistinct(file, output);
  if (output && /\.(jpe?g|gif|webp|pdf)$/i.test(output)) {
    throw new RainbowError(output, 'only SVG, PNG and JSON are written; rsvg-convert turns SVG into PDF.');
  }
  const isPNG = output !== undefined && /\.png$/i.test(output);
  if (isPNG && command.json) throw new RainbowError(output, 'is named as a picture, but --json writes none.');
  const options = await gatherOptions(command);
  const data = readFile(await read(file), options);
  const text = command.json ? writeJSON(data, options) : writeSVG(data, options);
  return write(isPNG ? convertToPNG(text, output) : `${text}\n`, output);
}

try {
  await run(readCommand(process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof RainbowError)) throw error;
  // A message quotes the file, whose control characters would act on the terminal.
  console.error(`lexicon-rainbow: ${error.message.replace(/(?!\n)\p{Cc}/gu, '\ufffd')}`);
  process.exitCode = 1;
}
