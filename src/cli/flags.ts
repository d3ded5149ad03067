import { parseArgs } from 'node:util';
import type { GivenOptions } from '../formats/inline.js';
import { RainbowError, reject } from '../options/error.js';
import { dashed, namesOn, type OptionName, rowOf, SOURCE_OPTIONS } from '../options/index.js';
import { didYouMean } from '../options/suggest.js';

export interface Command {
  /** Absent: standard input. */
  file?: string;
  /** Absent: standard output. */
  output?: string;
  optionsFile?: string;
  json: boolean;
  help: boolean;
  version: boolean;
  options: GivenOptions;
  /** Each `--source`, with the reading and shaping flags that follow it. */
  sources: (GivenOptions & { src: string })[];
}

const OPTION_OF_FLAG = new Map(namesOn('flag').map((name) => [dashed(name), name]));

const FLAGS: Record<string, { type: 'string' | 'boolean'; short?: string }> = {
  ...Object.fromEntries([...OPTION_OF_FLAG.keys()].map((flag) => [flag, { type: 'string' }])),
  output: { type: 'string', short: 'o' },
  options: { type: 'string' },
  source: { type: 'string' },
  json: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
};

/** Whether a word after a flag is the next flag. A negative number is not. */
function isFlag(word: string): boolean {
  return word.startsWith('--') || ['-o', '-h', '-v'].includes(word);
}

/** "-" stands for standard input or output. */
function toPath(word: string | boolean | undefined): string | undefined {
  return typeof word === 'string' && word !== '-' ? word : undefined;
}

/** A switch that is off by default needs no value: `--lanes` is `--lanes on`. */
function spellOutSwitches(args: string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  return args.map((word, at) => {
    const name = at < end && word.startsWith('--') ? OPTION_OF_FLAG.get(word.slice(2)) : undefined;
    const hasValue = name && rowOf(name).type.isSwitchValue?.(args[at + 1] ?? '');
    return name && isBareSwitch(name) && !hasValue ? `${word}=on` : word;
  });
}

export function isBareSwitch(name: OptionName): boolean {
  return rowOf(name).type.isSwitchValue !== undefined && !rowOf(name).default;
}

/** Whether its flag has a meaning only for an HTML file. */
export function isForPage(name: OptionName): boolean {
  const { routes } = rowOf(name);
  return routes.includes('flag') && !routes.includes('toSVG') && !routes.includes('parse');
}

export function readCommand(words: string[]): Command {
  const args = spellOutSwitches(words);
  // Strict parsing would refuse `--zoom -5,5`, so the checks are made here.
  const { values, positionals, tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const options: GivenOptions = {};
  const sources: Command['sources'] = [];
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name: flag, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(FLAGS, flag)) {
      const known = Object.keys(FLAGS).map((one) => `--${one}`);
      throw new RainbowError(rawName, `no such flag; --help lists them.${didYouMean(rawName, known)}`);
    }
    if (FLAGS[flag].type === 'boolean') {
      if (value !== undefined) reject(rawName, value, 'no value');
      continue;
    }
    const name = OPTION_OF_FLAG.get(flag);
    const type = name && rowOf(name).type;
    if (!value || (!inlineValue && isFlag(value))) {
      reject(rawName, value, `a value, as in ${rawName} ${type?.placeholder ?? 'FILE'}`);
    }
    if (flag === 'source') sources.push({ src: value });
    if (!name) continue;
    const owner = (SOURCE_OPTIONS.includes(name) && sources.at(-1)) || options;
    owner[name] = type?.fromFlag?.(rawName, value) ?? value;
  }
  if (positionals.length > 1) {
    reject('', positionals[1], 'one file only; name the output with -o, and several files with --source');
  }
  if (sources.length && positionals.length) {
    reject('', positionals[0], 'a --source before each file, or one file alone');
  }
  return {
    file: toPath(positionals[0]),
    output: toPath(values.output),
    optionsFile: values.options as string | undefined,
    json: values.json === true,
    help: values.help === true,
    version: values.version === true,
    options,
    sources,
  };
}
