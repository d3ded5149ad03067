// A chart with no handler needs no client component of your own.
import { LexiconRainbow } from 'lexicon-rainbow/react';
import { toSVG } from 'lexicon-rainbow/svg';
import { rows } from '../rows';

export default function Page() {
  const svg = toSVG(rows, { itemColumn: 'drink' });
  return <LexiconRainbow input={rows} itemColumn="drink" dangerouslySetInnerHTML={{ __html: svg }} />;
}
