import { LexiconRainbow, type LexiconRainbowElement, type LexiconRainbowProps } from 'lexicon-rainbow/react';
import { createRef } from 'react';

const props: LexiconRainbowProps = { input: [], itemColumn: 'drink', zoom: [0, 5], className: 'wide' };

export const right = [
  <LexiconRainbow {...props} ref={createRef<LexiconRainbowElement>()} aria-label="Cups" />,
  <LexiconRainbow onRainbowZoom={({ detail }) => detail.zoom?.[0].toFixed()} />,
  <lexicon-rainbow item-column="drink" onrainbow-pick={({ detail }) => detail.item.trim()} />,
];

export const wrong = [
  // @ts-expect-error: not a switch
  <LexiconRainbow tooltip={42} />,
  // @ts-expect-error: not a property
  <LexiconRainbow itemColum="drink" />,
  // @ts-expect-error: not in this event
  <LexiconRainbow onRainbowPick={({ detail }) => detail.zoom} />,
  // @ts-expect-error: not a switch
  <lexicon-rainbow tooltip={42} />,
  // @ts-expect-error: not in this event
  <lexicon-rainbow onrainbow-pick={({ detail }) => detail.zoom} />,
];
