#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { RainbowError } from '../data/error.js';
import { toSVG } from '../draw/index.js';
import { parse } from '../formats/index.js';
import { layout } from '../layout/layout.js';
import { checkDistinct, read, write } from './files.js';
import { type Command, HELP, readCommand } from './flags.js';

function readVersion(): string {
  return JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version;
}

function convert(bytes: Uint8Array, { json, options }: Command): string {
  const input = parse(bytes, options);
  if (!json) return toSVG(input, options);
  // JSON passes through `parse` unchecked, and what is written must open.
  layout(input, { ordinal: options.ordinalIndex, linear: options.linearIndex });
  if (input.linear.some((view) => typeof view?.format === 'function')) {
    console.error("lexicon-rainbow: JSON cannot hold this axis's unit sign, so it is left out.");
  }
  return JSON.stringify(input);
}

async function run(command: Command): Promise<void> {
  const { file, output } = command;
  if (command.help) return write(HELP);
  if (command.version) return write(`${readVersion()}\n`);
  if (file === undefined && process.stdin.isTTY) {
    throw new RainbowError('', 'Name a file, or pipe one in; --help says more.');
  }
  checkDistinct(file, output);
  if (output && /\.(png|jpe?g|gif|webp|pdf)$/i.test(output)) {
    throw new RainbowError(output, 'only SVG and JSON are written; rsvg-convert turns SVG into PNG or PDF.');
  }
  return write(`${convert(await read(file), command)}\n`, output);
}

try {
  await run(readCommand(process.argv.slice(2)));
} catch (error) {
  if (!(error instanceof RainbowError)) throw error;
  // A message quotes the file, whose control characters would act on the terminal.
  console.error(`lexicon-rainbow: ${error.message.replace(/(?!\n)\p{Cc}/gu, '\ufffd')}`);
  process.exitCode = 1;
}
