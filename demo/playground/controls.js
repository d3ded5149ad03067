// A control for each option that has one in the table of options.
import { dashed, OPTION_NAMES, rowOf } from '../../dist/options/index.js';
import { COLUMN_OPTIONS } from './choices.js';
import { create, find } from './dom.js';
import { FREE_TEXT, GROUPS, HINTS, LANGUAGES, UNSET } from './wording.js';

const NAMES = OPTION_NAMES.filter((name) => rowOf(name).control);
/** A longer file is drawn again only when a text is finished. */
const QUICK = 500_000;

/** A workbook or a Parquet file has no text, so its cells are counted, at about ten letters each. */
function isQuick({ file, table }) {
  const length = file.text?.length ?? (table ? table.rowCount * table.columns.length * 10 : 0);
  return length <= QUICK;
}

const fieldOf = (name) => find(`#option-${name}`);

function fillList(list, name, choices) {
  const options = choices.map(([value, text]) => new Option(text, value));
  list.replaceChildren(new Option(UNSET[name] ?? 'Automatic', ''), ...options);
}

function createField(name) {
  const { type, control } = rowOf(name);
  const choices = name === 'lang' ? LANGUAGES : control.choices;
  if (choices || COLUMN_OPTIONS.includes(name)) {
    const list = create('select');
    fillList(list, name, Object.entries(choices ?? {}));
    return list;
  }
  if (type.isSwitchValue) return create('input', { type: 'checkbox' });
  const inputMode = type.name === 'number' ? 'decimal' : 'text';
  return create('input', {
    type: 'text',
    inputMode,
    autocomplete: 'off',
    spellcheck: FREE_TEXT.includes(name),
  });
}

function createHint(name, field) {
  if (!HINTS[name]) return undefined;
  field.setAttribute('aria-describedby', `hint-${name}`);
  const parts = HINTS[name].split('`').map((part, at) => (at % 2 ? create('code', {}, part) : part));
  return create('small', { id: `hint-${name}` }, ...parts);
}

function createControl(name) {
  const field = Object.assign(createField(name), { id: `option-${name}`, name: dashed(name) });
  const label = create('label', { htmlFor: field.id }, rowOf(name).control.label);
  if (field.type === 'checkbox') return create('div', { className: 'control tick' }, field, label);
  const isNarrow = field.localName === 'select' || (field.inputMode === 'decimal' && !HINTS[name]);
  const className = isNarrow ? 'control narrow' : 'control';
  return create('div', { className }, label, field, createHint(name, field));
}

/** A switch that is as its default says nothing. */
function valueOf(name, { type, checked, value }) {
  if (type !== 'checkbox') return value.trim();
  if (rowOf(name).default) return checked ? '' : 'off';
  return checked;
}

export function createControls(state, onChange) {
  const rest = NAMES.filter((name) => !GROUPS.some(({ names }) => names.includes(name)));
  for (const group of GROUPS) {
    const names = [...group.names, ...(group === GROUPS.at(-1) ? rest : [])];
    const summary = create('summary', {}, group.title, create('span', { className: 'count' }));
    const fields = create('div', { className: 'fields' }, ...names.map(createControl));
    find('#controls').append(create('details', { open: Boolean(group.open) }, summary, fields));
  }
  for (const name of NAMES) {
    const field = fieldOf(name);
    field.onchange = () => {
      const value = valueOf(name, field);
      if (value !== (state.choices[name] ?? '')) onChange(name, value);
    };
    if (FREE_TEXT.includes(name)) field.oninput = () => isQuick(state) && field.onchange();
  }
}

/** A column whose name is missing, or is another's too, goes by its number. */
function listColumns({ columns }) {
  return columns.map(({ name }, at) =>
    name && columns.filter((other) => other.name === name).length === 1
      ? [name, name]
      : [`${at + 1}`, `${name} (column ${at + 1})`],
  );
}

/** A list in which nothing is chosen names the column that was taken, in brackets. */
function showColumns(table, chosen) {
  const choices = table ? listColumns(table) : [];
  for (const name of COLUMN_OPTIONS) {
    const list = fieldOf(name);
    const known = [...list.options].slice(1).map(({ value, text }) => [value, text]);
    if (JSON.stringify(known) !== JSON.stringify(choices)) fillList(list, name, choices);
    list.disabled = !table;
    const taken = table?.columns.find(({ uses }) => uses.includes(name.replace('Column', '')));
    list.options[0].text = taken && !chosen[name] ? `(${taken.name})` : (UNSET[name] ?? 'Automatic');
  }
}

export function showChoices({ table, choices }) {
  showColumns(table, choices);
  for (const name of NAMES) {
    const field = fieldOf(name);
    const value = choices[name] ?? '';
    if (field.type === 'checkbox') field.checked = value ? value !== 'off' : rowOf(name).default === true;
    // A space that has just been typed must stay.
    else if (field.value.trim() !== value) field.value = value;
  }
  // What is folded away still shows that it is in use.
  for (const group of find('#controls').children) {
    const count = NAMES.filter((name) => choices[name] && group.contains(fieldOf(name))).length;
    group.querySelector('.count').textContent = count ? `${count} set` : '';
  }
}

/** The option that a message is about, or asks for. */
export function optionIn(message) {
  const named = (pattern) => NAMES.find((name) => dashed(name) === pattern.exec(message)?.[1]);
  return named(/^([a-z-]+):/) ?? named(/\b[Ss]et ([a-z-]+)/);
}

export function markInvalid(invalid) {
  for (const name of NAMES) fieldOf(name).ariaInvalid = name === invalid ? 'true' : null;
}

export function goToControl(name) {
  fieldOf(name).closest('details').open = true;
  fieldOf(name).focus();
}
