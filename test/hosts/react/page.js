// Gives the tests their tools as globals.
import { LexiconRainbow } from 'lexicon-rainbow/react';
import { createElement as h, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { App, rows } from './app.js';

const container = document.querySelector('main');
let root;

/** Gives the element, once it has settled. */
async function render(props, type = LexiconRainbow) {
  root ??= createRoot(container);
  flushSync(() => root.render(h(StrictMode, null, props && h(type, props))));
  const chart = container.firstElementChild;
  await chart?.settled;
  return chart;
}

Object.assign(window, { h, rows, render, hydrate: () => hydrateRoot(container, h(App)) });
