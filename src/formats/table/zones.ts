import { describe, type Warning, warning } from '../../options/error.js';
import type { Options } from '../../options/index.js';
import { kindOf } from './cells/kinds.js';
import type { TableColumn } from './table.js';

/** The column of a start, an end or a value, with that of its times of day if they stand apart. */
export interface FootPart {
  column: TableColumn;
  time?: TableColumn;
}

/** The end of `Start (UTC)`, `created_utc` or `Start (UTC+01:00)`. */
const UTC_OFFSET = /[\s_([](?:UTC|GMT)(?: ?(?<sign>[-+−])(?<hours>1[0-2]|0?\d)(?::?00)?)?[)\]]?$/i;
/** `Start (EST)` or `Start (UTC+05:30)`, for which `Intl` has no one zone. */
const OTHER_ZONE = /[([]([A-Z]{1,3}T|(UTC|GMT) ?[-+−][\d:]+)[)\]]$/;

/** With plain brackets for the full-width ones of `開始（UTC+09:00）`. */
function endOfName({ name }: TableColumn): string {
  return name.slice(-40).normalize('NFKC');
}

function zoneOfHeader(column: TableColumn): string | undefined {
  const offset = UTC_OFFSET.exec(endOfName(column))?.groups;
  // The zone "Etc/GMT-1" is an hour ahead of UTC.
  return offset && `Etc/GMT${offset.sign === '+' ? '-' : '+'}${Number(offset.hours ?? 0)}`;
}

function namesOtherZone(column: TableColumn): boolean {
  return OTHER_ZONE.test(endOfName(column)) && kindOf(column) !== 'number';
}

/**
 * The zone of each part of a foot. One in a header is as good as one in each cell, so it wins over `time-zone`. It
 * also holds for a part that names none, as in "Start (UTC),End".
 */
export function findZones(
  parts: FootPart[],
  { timeZone }: Options,
  warnings: Warning[],
): (string | undefined)[] {
  const headers = parts.map(({ column, time }) => (time ? [time, column] : [column]));
  const named = headers.map((columns) => columns.map(zoneOfHeader).find(Boolean));
  const unclear = headers.map((columns, at) => (named[at] ? undefined : columns.find(namesOtherZone)));
  const firstUnclear = unclear.find(Boolean);
  if (firstUnclear && !timeZone) {
    const problem = `column ${describe(firstUnclear.name)} names a zone, but its times are read as UTC.`;
    warnings.push(warning('time-zone', `${problem} Set time-zone to one such as "America/New_York".`));
  }
  const shared = named.find(Boolean) ?? timeZone;
  return named.map((zone, at) => zone ?? (unclear[at] ? timeZone : shared));
}
