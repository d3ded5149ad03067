// What the server renders and the browser hydrates.
import { LexiconRainbow } from 'lexicon-rainbow/react';
import { createElement as h, StrictMode, useState } from 'react';

// Made-up data. Without `itemColumn`, the items would be the kinds.
export const rows = [
  { kind: 'Hot', drink: 'Tea', cups: 4 },
  { kind: 'Hot', drink: 'Coffee', cups: 9 },
  { kind: 'Cold', drink: 'Juice', cups: 6 },
];

export function App() {
  const [picked, setPicked] = useState('');
  return h(
    StrictMode,
    null,
    h('output', null, picked),
    h(LexiconRainbow, {
      input: rows,
      itemColumn: 'drink',
      height: 250,
      tooltip: false,
      className: 'wide',
      onRainbowPick: ({ detail }) => setPicked(detail.item),
    }),
    h(LexiconRainbow, { input: 'a,b,n\nx,y,1\nx,z,2', itemColumn: 'b', gui: false, lanes: true }),
  );
}
