import type { ViewDefaults } from '../data/defaults.js';
import { readChoice, readText } from '../data/views.js';
import { DATE_ORDERS } from './dates.js';

/** How a table is read, and defaults for its views. */
export interface ParseOptions extends ViewDefaults {
  itemColumn?: string;
  valueColumn?: string;
  startColumn?: string;
  endColumn?: string;
  nameColumn?: string;
  colorColumn?: string;
  viewColumn?: string;
  /** The decimal mark: `.` or `,`, or by name, `point` or `comma`. */
  decimal?: string;
  /** `dmy`, `mdy` or `ymd`. */
  dateOrder?: string;
}

export const ROLES = ['item', 'value', 'start', 'end', 'name', 'color', 'view'] as const;
export type Role = (typeof ROLES)[number];

const CHOICES = {
  decimal: ['.', ',', 'point', 'comma'],
  dateOrder: DATE_ORDERS,
  mode: ['stack', 'intervalize'],
  gMode: ['stack', 'justify'],
  ordinalMode: ['stackEqual', 'stack'],
  sort: ['>', '<', '|>|', '|<|', 's>', 's<'],
  scale: ['linear', 'log', 'symlog', 'time'],
  format: undefined,
};

/** A checked copy, in which what is switched off is undefined. `ordinalMode` has its default. */
export function readOptions(given?: ParseOptions): ParseOptions {
  const options = { ...given, ordinalMode: given?.ordinalMode ?? 'stackEqual' };
  const checked: ParseOptions = {};
  for (const role of ROLES) {
    checked[`${role}Column`] = readText(`${role}-column`, options[`${role}Column`])?.trim() || undefined;
  }
  for (const [key, choices] of Object.entries(CHOICES) as [keyof ParseOptions, string[]?][]) {
    const value = options[key];
    if (!value || /^(none|off|false)$/.test(value)) continue;
    checked[key] = choices ? readChoice(key.replace(/[A-Z]/, '-$&').toLowerCase(), value, choices) : value;
  }
  return checked;
}
