// One HTML file that holds the script, the data and the options. The command and the playground both write it.
import { OPENED_KEY } from '../../formats/containers/open.js';
import { namesOn, type OptionName, readOptions, rowOf } from '../../options/index.js';
import { writePageStyle } from './page-style.js';
import { escapeHTML, type TagAttributes, writeTag } from './tag.js';

export interface Page {
  /** The text of `lexicon-rainbow.min.js`. */
  script: string;
  title: string;
  /** As `inlineContent` gives it. Absent when `sources` have theirs as `input`. */
  input?: unknown;
  /** As the user gave them, and not as they are once checked. */
  options: Partial<Record<OptionName, unknown>>;
}

/** What would end a script, or make the parser miss its end. */
const ENDS_SCRIPT = /<(?=!--|\/?script)/gi;

/** It sets the chart's properties. A table that `inlineContent` took from a container becomes an opened file again. */
const START = `{
  const data = JSON.parse(document.getElementById('chart-data').textContent);
  for (const holder of [data, ...(data.sources ?? [])]) {
    const { '${OPENED_KEY}': format, contents } = holder.input ?? {};
    if (format) holder.input = { [Symbol.for('${OPENED_KEY}')]: format, read: () => contents };
  }
  Object.assign(document.querySelector('lexicon-rainbow'), data);
}`;

/** Options stay attributes, which are easy to change by hand, unless they are lists or objects. */
function sortOptions(given: Page['options']): { attributes: TagAttributes; properties: object } {
  const attributes: TagAttributes = {};
  const properties: Page['options'] = {};
  for (const name of namesOn('property')) {
    const value = given[name];
    if (value == null) continue;
    if (typeof value === 'object' || !rowOf(name).routes.includes('attribute')) properties[name] = value;
    else attributes[name] = value as TagAttributes[string];
  }
  return { attributes, properties };
}

export function writePage({ script, title, input, options: given }: Page): string {
  const options = readOptions(given, 'toSVG');
  const { attributes, properties } = sortOptions(given);
  const data = JSON.stringify({ ...properties, input }).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="${escapeHTML(options.lang ?? 'en')}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHTML(title)}</title>
<link rel="icon" href="data:,">
<style>
${writePageStyle(options)}
</style>
<main>
<h1>${escapeHTML(title)}</h1>
${writeTag({ id: 'chart', ...attributes })}
</main>
<script type="application/json" id="chart-data">${data}</script>
<script>
${script.trim().replace(ENDS_SCRIPT, '\\x3c')}
${START}
</script>
</html>`;
}
