// docs/element.md, from the manifest and the table of options.
import { dashed, namesOn, rowOf } from '../dist/options/index.js';
import { WORDS } from '../dist/options/words.js';

const code = (text) => (text ? `\`${text}\`` : '');

function table(heads, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [heads, heads.map(() => '---'), ...rows].map(line).join('\n');
}

function signature({ name, parameters = [], return: result }) {
  const list = parameters.map((one) => one.name + (one.optional || one.default ? '?' : ''));
  return `${name}(${list.join(', ')}): ${result.type.text}`;
}

/** The routes beyond the element that take an option. */
function otherRoutes(name) {
  const routes = namesOn('property').includes(name) ? rowOf(name).routes : [];
  const names = { parse: '`parse`', toSVG: '`toSVG`', flag: 'flag' };
  return routes.flatMap((route) => names[route] ?? []).join(', ');
}

function fileOptions() {
  return namesOn('toSVG')
    .filter((name) => !rowOf(name).routes.includes('property'))
    .map((name) => {
      const { type, default: fallback, help } = rowOf(name);
      return [code(name), code(`--${dashed(name)}`), code(type.name), code(JSON.stringify(fallback)), help];
    });
}

export function writeReference({ attributes, members, events, cssParts, cssProperties }) {
  const named = (list) => list.map(({ name, description }) => [code(name), description]);
  const typed = (list) =>
    list.map(({ name, fieldName = name, type, default: fallback, description }) => [
      code(name),
      code(type.text),
      code(fallback),
      description,
      otherRoutes(fieldName),
    ]);
  const methods = members.filter(({ kind }) => kind === 'method');
  return `<!-- Made by \`npm run generate\` from the source. -->

# \`<lexicon-rainbow>\`

The data comes from \`input\`, else from \`src\`, else from \`sources\`, else from children: \`<source>\` tags, a \`<script type="application/json">\`,
a \`<script type="text/csv">\` or a \`<table>\`. When loads race, the last one asked for wins.

## Attributes

Each has a property of the same name in camelCase, and all but \`input\`, \`zoom\` and \`words\` reflect. [Options as text](shaping.md#options-as-text) says how lists are written. A \`boolean\` is on
unless it is \`off\` or \`false\`. [\`parse\`](files.md), [\`toSVG\`](export.md#in-node) and the
[command's flags](export.md#the-command) take the options named beside them, and check them alike. While one
has a bad value, the chart shows the error, keeps that option's last good value, and reads no new data.

${table(['Attribute', 'Type', 'Default', 'Meaning', 'Also for'], typed(attributes))}

## Properties

${table(['Property', 'Type', 'Default', 'Meaning', 'Also for'], typed(members.filter((one) => one.kind === 'field' && !one.attribute)))}

## Options for files

\`toSVG\` and the command take these in place of a page's CSS.

${table(['Option', 'Flag', 'Type', 'Default', 'Meaning'], fileOptions())}

## Words

The keys of \`words\`. One that is left out, or is \`undefined\`, keeps its default. A name in braces stands
for a value. These are the English ones; \`lang\` chooses [another language](languages.md). \`locale\` is a
language tag that takes the place of \`lang\` for dates and for sorting names, and changes no word.

${table(
  ['Key', 'Default'],
  Object.entries(WORDS).map(([key, word]) => [code(key), word]),
)}

## Methods

${table(
  ['Method', 'Does'],
  methods.map((method) => [code(signature(method)), method.description]),
)}

## Events

Events bubble and cross shadow roots. Every \`detail\` survives \`JSON.stringify\`, and has \`ordinal\` and
\`linear\`, the indices of the views on show, and \`source\`: \`pointer\`, \`keyboard\` or \`api\`. Each
\`active: true\` is followed by its \`active: false\`.

${table(['Event', 'When'], named(events))}

## Parts

${table(['Part', 'Is'], named(cssParts))}

## CSS properties

${table(['Property', 'Sets'], named(cssProperties))}
`;
}
