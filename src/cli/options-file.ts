import type { GivenOptions } from '../formats/inline.js';
import { parseJSON } from '../formats/json/syntax.js';
import { decode } from '../formats/text/decode.js';
import { describe, RainbowError, reject } from '../options/error.js';
import { dashed, namesOn } from '../options/index.js';
import { didYouMean } from '../options/suggest.js';
import { isRecord } from '../options/values.js';
import { read } from './files.js';

/** The file of `--options`: an object whose keys are named as `toSVG`'s options or as the flags are. */
export async function readOptionsFile(path: string): Promise<GivenOptions> {
  const bytes = await read(path);
  let given: unknown;
  try {
    given = parseJSON(decode(bytes));
  } catch (error) {
    // Without its name, the message would seem to be about the data's file.
    throw error instanceof RainbowError ? new RainbowError(path, error.message) : error;
  }
  if (!isRecord(given)) reject(path, given, 'an object such as { "itemColumn": "impact" }');

  const known = [...namesOn('flag'), ...namesOn('toSVG')];
  const options: GivenOptions = {};
  for (const [key, value] of Object.entries(given)) {
    const name = known.find((candidate) => key === candidate || key === dashed(candidate));
    if (!name) {
      throw new RainbowError(
        path,
        `${describe(key)} is no option of the command; --help lists them.${didYouMean(key, known)}`,
      );
    }
    options[name] = value;
  }
  return options;
}
