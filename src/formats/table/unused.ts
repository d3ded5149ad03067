// No option is ignored without a word.
import { type Warning, warning } from '../../options/error.js';
import { dashed, namesAt, type OptionName, type Options, rowOf } from '../../options/index.js';
import type { Foot } from './feet.js';
import type { Roles, Table } from './table.js';

function warnOf(name: OptionName, reason: string): Warning {
  return warning(dashed(name), `has no effect${reason}`);
}

/** For data that is no table, such as an input or Flot's series. */
export function warnOfTableOptions(options: Options): Warning[] {
  const isForTables = (name: OptionName): boolean =>
    !rowOf(name).routes.includes('toSVG') && name !== 'fileType' && name !== 'encoding';
  return namesAt('read')
    .filter((name) => isForTables(name) && options[name] !== undefined && `${options[name]}` !== '')
    .map((name) => warnOf(name, ', as this data is no table.'));
}

export function warnOfUnused(
  { heeded, lines }: Table,
  roles: Roles,
  feet: Foot[],
  usedTimeUnit: boolean,
  options: Options,
): Warning[] {
  const scales = feet.map(({ inferred }) => inferred?.scale);
  // A filter may compare any column, and a table without rows may get some.
  const isKnown = !options.filter && lines.length > 0;
  const hasNumbers =
    scales.includes(undefined) || usedTimeUnit || roles.weight || roles.color || roles.duration;
  const reasons: [OptionName, string | false][] = [
    ['table', !heeded.includes('table') && ', as the file holds only one table.'],
    ['headerRow', !heeded.includes('headerRow') && ', as this format names its columns by itself.'],
    ['openEnd', !roles.start && ' without ranges. Set start-column.'],
    [
      'timeUnit',
      lines.length > 0 &&
        !usedTimeUnit &&
        ', as no time or duration that is drawn is a number without a unit.',
    ],
    ['dateOrder', isKnown && !scales.includes('time') && ', as no column of dates is drawn.'],
    ['timeZone', isKnown && scales.every((scale) => !scale) && ', as no column of dates is drawn.'],
    ['decimal', isKnown && !hasNumbers && ', as no column of numbers is drawn.'],
  ];
  return reasons.flatMap(([name, reason]) => (options[name] && reason ? warnOf(name, reason) : []));
}
