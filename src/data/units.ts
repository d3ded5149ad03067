// Numbers with the sign that they had in a table, such as `%` or `€`.
import { format } from 'd3-format';
import type { ValueFormat } from '../options/types.js';
import type { Unit } from './dataset.js';

/** It writes English, and has its `unit` so that a chart can write another language. */
export type UnitFormat = ValueFormat & { unit?: Unit; specifier?: string };

/** d3-format has no specifier for other currencies, or for a number that is a percentage already. */
export function formatWithUnit(unit: Unit, specifier = ','): string | UnitFormat {
  const { sign, side } = unit;
  if (side === 'before' && sign === '$') return `$${specifier}`;
  const grouped = format(specifier);
  // A sign before the digits goes after any minus.
  const write: ValueFormat = (value) =>
    side === 'after' ? grouped(value) + sign : grouped(value).replace(/\d/, (digit) => sign + digit);
  return Object.assign(write, { unit, specifier });
}
