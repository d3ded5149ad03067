'use client';

import { LexiconRainbow } from 'lexicon-rainbow/react';
import { useState } from 'react';

export function Chart({ rows, svg }: { rows: object[]; svg: string }) {
  const [picked, setPicked] = useState('');
  return (
    <>
      <LexiconRainbow
        input={rows}
        itemColumn="drink"
        onRainbowPick={(event) => setPicked(event.detail.item)}
        dangerouslySetInnerHTML={{ __html: svg }}
      />
      <p>
        Picked: <output>{picked}</output>
      </p>
    </>
  );
}
