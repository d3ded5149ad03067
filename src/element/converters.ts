import type { PropertyDeclaration } from 'lit';
import { toNumber } from '../data/values.js';

/** Frameworks bind text to properties and booleans to attributes, so both ways in are read alike. */
export interface Reflected extends PropertyDeclaration {
  read?: (value: unknown) => unknown;
}

function isOff(value: unknown): boolean {
  return /^(off|false|0)$/i.test(`${value}`);
}

function reflected(
  attribute: string | undefined,
  read: (value: unknown) => unknown,
  write = (value: unknown) => value,
): Reflected {
  // A default is not reflected. Lit takes the first value for it, so only a property with one may say so.
  const useDefault = read(undefined) !== undefined;
  return {
    attribute,
    read,
    reflect: true,
    useDefault,
    converter: { fromAttribute: read, toAttribute: write },
  };
}

export function asText(attribute?: string, fallback?: string): Reflected {
  return reflected(attribute, (value) => value ?? fallback);
}

/** What is no number is kept, so that the error can show it. */
export function asNumber(fallback?: number, attribute?: string): Reflected {
  return reflected(attribute, (value) => {
    if (value == null || value === '') return fallback;
    const number = toNumber(typeof value === 'string' ? value.replace(/px$/, '') : value);
    return isNaN(number) ? value : number;
  });
}

/** On unless it is turned off. */
export function asSwitch(): Reflected {
  return reflected(
    undefined,
    (value) => !isOff(value),
    (on) => (on ? '' : 'off'),
  );
}

export function asPick(): Reflected {
  return reflected(undefined, (value) => (isOff(value) ? 'off' : value === 'no-outline' ? value : 'on'));
}
