import { formatSpecifier } from 'd3-format';

export const NUMBER_FORMAT_EXPECTED = 'a d3-format specifier such as ",.1f"';
export const TIME_FORMAT_EXPECTED = 'a time format such as "%d %b %Y"';

/**
 * Text with one or more of d3-time-format's directives, each with an optional padding modifier.
 * `%c`, `%x` and `%X` are left out as they need a locale's patterns, and `%Q` and `%s` as they are no dates.
 */
const TIME_FORMAT = /^[^%]*(%[-_0]?[aAbBdefgGHIjLmMpqSuUVwWyYZ%][^%]*)+$/;

export function isTimeFormat(specifier: string): boolean {
  return TIME_FORMAT.test(specifier);
}

export function isNumberFormat(specifier: string): boolean {
  try {
    formatSpecifier(specifier);
    return true;
  } catch {
    return false;
  }
}
