// Runs each template on the page, and shows its markup under the line that names its source.
import { markupBlock } from './markup.js';

for (const template of document.querySelectorAll('template')) {
  const [indent] = /(?<=\n) */.exec(template.innerHTML);
  const text = template.innerHTML
    .replaceAll(`\n${indent}`, '\n')
    .replaceAll('&gt;', '>')
    .replace(/<\/?tbody>/g, '')
    .replace(/\s+(?=<t[dh]>|<\/tr>)/g, '')
    .trim();
  template.nextElementSibling.after(markupBlock(text));
  template.replaceWith(document.importNode(template.content, true));
}
