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

/** A clock has no date, and a duration no afternoon. In a duration `%d` counts days. */
const CLOCK_FORMAT = /^[^%]*(%[-_0]?[HIMSLp%][^%]*)+$/;
const DURATION_FORMAT = /^[^%]*(%[-_0]?[dHMSL%][^%]*)+$/;

/** What a `format` must be on a scale, and the words for that. */
export function formatRule(scale: string): [suits: (specifier: string) => boolean, expected: string] {
  if (scale === 'time') return [isTimeFormat, TIME_FORMAT_EXPECTED];
  if (scale === 'clock') {
    return [(text) => CLOCK_FORMAT.test(text), 'a format for times of day such as "%H:%M"'];
  }
  if (scale === 'duration') {
    return [(text) => DURATION_FORMAT.test(text), 'a format for durations such as "%M:%S"'];
  }
  return [isNumberFormat, NUMBER_FORMAT_EXPECTED];
}

export function isNumberFormat(specifier: string): boolean {
  try {
    formatSpecifier(specifier);
    return true;
  } catch {
    return false;
  }
}
