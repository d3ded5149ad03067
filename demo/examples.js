// Runs each template on the page, and shows its markup under the line that names its source.
import { feedOf } from './feed.js';
import { markupBlock } from './markup.js';

/** `innerHTML` puts a tag on one line. This breaks a long one between its attributes. */
function wrapTag(_, indent, name, attributes) {
  const lines = [`${indent}<${name}`];
  for (const attribute of attributes.match(/[\w-]+(="[^"]*")?/g)) {
    if (lines.at(-1).length + attribute.length < 100) lines.push(`${lines.pop()} ${attribute}`);
    else lines.push(`${indent}  ${attribute}`);
  }
  return `${lines.join('\n')}>`;
}

const feed = await feedOf('data/incidents.csv');

for (const template of document.querySelectorAll('template')) {
  const [indent] = /(?<=\n) */.exec(template.innerHTML);
  const text = template.innerHTML
    .replaceAll(`\n${indent}`, '\n')
    .replaceAll('&gt;', '>')
    .replaceAll('=""', '')
    .replace(/<\/?tbody>/g, '')
    .replace(/\s+(?=<t[dh]>|<\/tr>)/g, '')
    .trim()
    .replace(/^( *)<(lexicon-rainbow|source) ([^>]*)>/gm, wrapTag);
  template.nextElementSibling.after(markupBlock(text));
  template.content.querySelector('#incidents')?.setAttribute('src', feed);
  template.replaceWith(document.importNode(template.content, true));
}
