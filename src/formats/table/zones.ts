import { describe, type Warning, warning } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { kindOf } from './cells/kinds.js';
import type { TableColumn } from './table.js';

/** The end of `Start (UTC)`, `created_utc` or `Start (UTC+01:00)`. */
const UTC_OFFSET = /[\s_([](?:UTC|GMT)(?: ?(?<sign>[-+−])(?<hours>1[0-2]|0?\d)(?::?00)?)?[)\]]?$/i;
/** `Start (EST)` or `Start (UTC+05:30)`, for which `Intl` has no one zone. */
const OTHER_ZONE = /[([]([A-Z]{1,3}T|(UTC|GMT) ?[-+−][\d:]+)[)\]]$/;

/** The options to read these columns with. A zone in a header is as good as one in each cell, so it wins over `time-zone`. */
export function inZoneOfHeader(
  columns: (TableColumn | undefined)[],
  options: Options,
  warnings: Warning[],
): Options {
  for (const column of columns) {
    const name = column?.name.slice(-40) ?? '';
    const offset = UTC_OFFSET.exec(name)?.groups;
    // The zone "Etc/GMT-1" is an hour ahead of UTC.
    if (offset) {
      return {
        ...options,
        timeZone: `Etc/GMT${offset.sign === '+' ? '-' : '+'}${Number(offset.hours ?? 0)}`,
      };
    }
    if (column && OTHER_ZONE.test(name) && !options.timeZone && kindOf(column) !== 'number') {
      const problem = `column ${describe(column.name)} names a zone, but its times are read as UTC.`;
      warnings.push(warning('time-zone', `${problem} Set time-zone to one such as "America/New_York".`));
      break;
    }
  }
  return options;
}
