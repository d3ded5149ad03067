import type { PropertyDeclaration } from 'lit';
import { toNumber } from '../data/values.js';
import { ROLES } from '../formats/options.js';

/** Frameworks bind text to properties and booleans to attributes, so both ways in are read alike. */
export interface Reflected extends PropertyDeclaration {
  read?: (value: unknown) => unknown;
}

type Declarations = Record<string, Reflected>;

export const COLUMNS = ROLES.map((role) => `${role}Column` as const);

function isOff(value: unknown): boolean {
  return /^(off|false|0)$/i.test(`${value}`);
}

function reflected(
  names: string,
  read: (value: unknown) => unknown,
  write = (value: unknown) => value,
): Declarations {
  // A default is not reflected. Lit takes the first value for it, so only a property with one may say so.
  const useDefault = read(undefined) !== undefined;
  const converter = { fromAttribute: read, toAttribute: write };
  return Object.fromEntries(
    names.split(' ').map((name) => {
      const attribute = name.replace(/[A-Z]/, '-$&').toLowerCase();
      return [name, { attribute, read, reflect: true, useDefault, converter }];
    }),
  );
}

/** What is no number is kept, so that the error can show it. */
function numbers(names: string, fallback?: number): Declarations {
  return reflected(names, (value) => {
    if (value == null || value === '') return fallback;
    const number = toNumber(typeof value === 'string' ? value.replace(/px$/, '') : value);
    return isNaN(number) ? value : number;
  });
}

function texts(names: string, fallback?: string): Declarations {
  return reflected(names, (value) => value ?? fallback);
}

/** How each of the element's properties is read, and whether it has an attribute. */
export const DECLARATIONS: Declarations = {
  input: {},
  ...texts(
    'src guiColor shapeRendering theme label group decimal dateOrder mode gMode ordinalMode sort format scale',
  ),
  ...texts(COLUMNS.join(' ')),
  ...texts('renderer', 'auto'),
  ...numbers('width height'),
  ...numbers('ordinalIndex linearIndex', 0),
  ...numbers('dispersion', 0.01),
  ...reflected(
    'gui tooltip zoomable selectable',
    (value) => !isOff(value),
    (on) => (on ? '' : 'off'),
  ),
  ...reflected('pick', (value) => (isOff(value) ? 'off' : value === 'no-outline' ? value : 'on')),
  zoom: { attribute: false, read: (value) => value ?? null },
  selection: { attribute: false, read: (value) => value ?? [] },
  tooltipContent: { attribute: false },
  layers: { attribute: false },
  words: { attribute: false },
};
