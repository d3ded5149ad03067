// docs/element.md, from the manifest.

const code = (text) => (text ? `\`${text}\`` : '');

function table(heads, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [heads, heads.map(() => '---'), ...rows].map(line).join('\n');
}

function signature({ name, parameters = [], return: result }) {
  const list = parameters.map((one) => one.name + (one.optional || one.default ? '?' : ''));
  return `${name}(${list.join(', ')}): ${result.type.text}`;
}

export function writeReference({ attributes, members, events, cssParts, cssProperties }) {
  const named = (list) => list.map(({ name, description }) => [code(name), description]);
  const typed = (list) =>
    list.map((one) => [code(one.name), code(one.type.text), code(one.default), one.description]);
  const methods = members.filter(({ kind }) => kind === 'method');
  return `<!-- Made by \`npm run generate\` from custom-elements.json. -->

# \`<lexicon-rainbow>\`

The data comes from \`input\`, else from \`src\`, else from a child: a \`<script type="application/json">\`,
a \`<script type="text/csv">\` or a \`<table>\`. When loads race, the last one asked for wins.

## Attributes

Each has a property of the same name in camelCase, and all but \`input\` reflect. A \`boolean\` is on
unless it is \`off\` or \`false\`.

${table(['Attribute', 'Type', 'Default', 'Meaning'], typed(attributes))}

## Properties

${table(['Property', 'Type', 'Default', 'Meaning'], typed(members.filter((one) => one.kind === 'field' && !one.attribute)))}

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
