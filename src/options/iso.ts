/** In milliseconds. */
export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** Four digits, or a sign and six, as `toISOString` writes far years. `-0300` counts only in a whole date. */
const YEAR = /\d{4}|[-−+]\d{6}|[-−]\d{4}(?=-\d\d-)/.source;
const DATE = `(?<year>${YEAR})-(?<month>\\d\\d)`;
const CLOCK = /(?<hour>\d\d)(?::?(?<minute>\d\d)(?::?(?<second>\d\d(?:[.,]\d+)?))?)?/.source;
const ZONE = /Z|(?<sign>[+-])(?<zoneHour>\d\d):?(?<zoneMinute>\d\d)?/.source;

/** `2024-03`, `2024-03-15`, `2024-03-15T13:05` or `2024-03-15 13:05:30.25 +01:00`. */
const ISO_8601 = new RegExp(`^${DATE}(?:-(?<day>\\d\\d)(?:[T ]${CLOCK} ?(?:${ZONE})?)?)?$`, 'i');

/** The basic form, `20240315T130530Z`. Without its time, it is a number like any other. */
const BASIC_DATE = /^(\d{4})(\d\d)(\d\d)T/i;
/** In minutes. No zone is further from UTC than Kiribati's. */
const GREATEST_OFFSET = 14 * 60;

/** Milliseconds since 1970, or NaN. `Date.parse` would take the reader's zone, and 30 February. */
export function parseIso(text: string): number {
  const parts = (ISO_8601.exec(text) ?? ISO_8601.exec(text.replace(BASIC_DATE, '$1-$2-$3T')))?.groups;
  if (!parts) return NaN;
  const { year, month, day = 1, hour = 0, minute = 0, second = '0' } = parts;
  const { sign, zoneHour = 0, zoneMinute = 0 } = parts;

  // `Date.UTC` would read the years 0 to 99 as 1900 to 1999.
  const date = new Date(0);
  date.setUTCFullYear(Number(year.replace('−', '-')), Number(month) - 1, Number(day));
  if (date.getUTCMonth() !== Number(month) - 1) return NaN;

  const minutes = Number(hour) * 60 + Number(minute);
  const seconds = Number(second.replace(',', '.'));
  // 24:00 ends a day, and a leap second is number 60.
  if (minutes > 24 * 60 || Number(minute) > 59 || seconds >= 61) return NaN;

  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHour) * 60 + Number(zoneMinute));
  if (Math.abs(offset) > GREATEST_OFFSET || Number(zoneMinute) > 59) return NaN;
  return date.getTime() + (minutes - offset) * MINUTE + Math.round(seconds * SECOND);
}
