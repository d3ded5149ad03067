// Writes the app's markup or, given props as JSON, that of one chart.
import { LexiconRainbow } from 'lexicon-rainbow/react';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { App } from './app.js';

console.error = (...words) => {
  throw new Error(words.join(' '));
};

const [props] = process.argv.slice(2);
process.stdout.write(renderToString(props ? h(LexiconRainbow, JSON.parse(props)) : h(App)));
