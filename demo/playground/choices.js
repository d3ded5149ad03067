// What the user has chosen, by the names of options, and what of it outlasts a change.
import { inspectTable } from '../../dist/formats/inspect.js';
import { OPTION_NAMES, readOption, rowOf } from '../../dist/options/index.js';
import { column } from '../../dist/options/types.js';

export const COLUMN_OPTIONS = OPTION_NAMES.filter((name) => rowOf(name).type === column);

/** How the file is read, whatever is drawn of it. A starting point keeps these, and its picture follows them. */
export const READING = [
  'table',
  'headerRow',
  'fileType',
  'encoding',
  'decimal',
  'dateOrder',
  'timeZone',
  'filter',
];
/** A starting point keeps these too. */
const FINISH = [
  ...['heading', 'subheading', 'caption', 'label', 'lang', 'theme', 'width', 'height', 'gui'],
  ...['linkColumn', 'idColumn', 'urlState'],
];
/** After these, the same name or place in the list of views means something else. */
const RENAMING = ['itemColumn', 'colorColumn', 'wide', 'table'];
const NEW_VIEWS = ['viewColumn', 'wide', 'table', 'filter', 'valueColumn', 'startColumn'];
const NEW_AXIS = [...NEW_VIEWS, 'endColumn', 'mode', 'gMode', 'percent', 'scale', 'domain'];

export function pick(choices, names) {
  return Object.fromEntries(names.filter((name) => choices[name]).map((name) => [name, choices[name]]));
}

/** In the order of the table of options, and without those that are empty. */
export function merge(...lists) {
  return pick(Object.assign({}, ...lists), OPTION_NAMES);
}

export function afterChange(choices, name, value) {
  const stale = {
    ...(RENAMING.includes(name) && { hide: '' }),
    ...(NEW_VIEWS.includes(name) && { linearIndex: '' }),
    ...(NEW_AXIS.includes(name) && { zoom: '' }),
  };
  return merge(choices, stale, { [name]: value });
}

/** Colours go by name, so they last while the items and the classes do. */
export function afterStart(choices, start) {
  const hasSameNames = RENAMING.every((name) => name === 'table' || choices[name] === start[name]);
  return merge(pick(choices, [...READING, ...FINISH, ...(hasSameNames ? ['colors'] : [])]), start);
}

/** Another sheet has other columns and rows. */
export function afterSheet(choices, table) {
  return merge(pick(choices, FINISH), { table });
}

export function isValid(name, value) {
  try {
    readOption(name, value);
    return true;
  } catch {
    return false;
  }
}

/** The file's table, if it is one. It shows also while a choice is bad. */
export function inspect({ content, problem }, choices) {
  const valid = Object.keys(choices).filter((name) => isValid(name, choices[name]));
  return problem ? undefined : inspectTable(content, pick(choices, valid));
}

const firstLine = ({ text }) => text?.trimStart().split(/[\r\n]/, 1)[0];

/** An edit of the rows, or a mended file of the same name, keeps the choices while it has some of the same columns. */
export function afterFile({ file: before, table, choices }, file, isEdit) {
  if (!isEdit && (file.isTyped || file.name !== before.name)) return {};
  const names = inspect(file, choices)?.columns.map(({ name }) => name);
  // A row that is half typed may leave the table unreadable for a moment.
  const isAlike =
    names && table
      ? table.columns.some(({ name }) => names.includes(name))
      : firstLine(before) === firstLine(file);
  if (!isAlike) return {};
  const gone = names ? COLUMN_OPTIONS.filter((name) => !names.includes(choices[name])) : [];
  return merge(choices, Object.fromEntries(gone.map((name) => [name, ''])));
}
