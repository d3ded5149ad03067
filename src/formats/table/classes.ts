import type { ColorClass } from '../../data/dataset.js';
import { paletteColor } from '../../data/palette.js';
import { finish } from '../../data/work.js';
import { isColor } from '../../options/color.js';
import { unlessRefused } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { isBlank } from './cells/marks.js';
import { isNumber } from './cells/numbers.js';
import { readValues } from './cells/values.js';
import { BLANK, type Table } from './table.js';

/** The numbers that the texts spell, for a ramp. Nothing if any is no number, or if they are ambiguous. */
function valuesOf(texts: string[], options: Options, table: Table): Float64Array | undefined {
  if (!texts.every((text) => isNumber(text) || isBlank(text))) return undefined;
  // Without a ramp, they are good names all the same.
  return unlessRefused(
    () =>
      finish(readValues([{ name: '', cells: texts }], { ...table, heeded: [] }, options, 'number'))
        .numbers[0],
  );
}

/**
 * A class for each of the texts, or nothing if the column holds only colours. `all` are its texts before any
 * filter: "snow" must not turn white once "sun" is taken away, nor where `colors` names it.
 */
export function findClasses(
  texts: string[],
  all: string[],
  options: Options,
  table: Table,
): ColorClass[] | undefined {
  const named = new Set(options.colors?.named.map(([name]) => name));
  const colorCount = all.filter((text) => isColor(text) && !named.has(text)).length;
  if (colorCount === all.filter(Boolean).length) return undefined;
  // "gold" and "silver" keep their colours beside "bronze", but "snow" among "sun" and "rain" is a class.
  const mostlyColors = colorCount * 2 >= all.length;
  const values = valuesOf(texts, options, table);
  return texts.map((text, slot) => {
    const look = mostlyColors && isColor(text) ? { color: text } : { color: paletteColor(slot), slot };
    return { name: text || BLANK, ...look, value: values?.[slot] };
  });
}
