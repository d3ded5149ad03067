// The React component's props, and where each kind of them goes.
import type { HTMLAttributes } from 'react';
import type { LexiconRainbowElement, RainbowEventMap } from '../../element/index.js';
import { namesOn, type OptionProperties } from '../../options/index.js';

/** The element's properties that are not in the table of options. */
const OWN_PROPERTIES = ['input', 'tooltipContent', 'layers'] as const;
const PROPERTIES = new Set<string>([...OWN_PROPERTIES, ...namesOn('property')]);

type Properties = Partial<
  Pick<LexiconRainbowElement, (typeof OWN_PROPERTIES)[number] | keyof OptionProperties>
>;

type ListenerName<Type> = Type extends `rainbow-${infer Name}` ? `onRainbow${Capitalize<Name>}` : never;
type Listeners = {
  [Type in keyof RainbowEventMap as ListenerName<Type>]?: (event: RainbowEventMap[Type]) => void;
};

/** The element's properties, a listener such as `onRainbowPick` for each event, and the props of any HTML tag. */
export interface LexiconRainbowProps
  extends Omit<HTMLAttributes<LexiconRainbowElement>, keyof Properties>, Properties, Listeners {}

export interface SortedProps {
  /** For the element's properties. */
  properties: Map<string, unknown>;
  /** By the event's type. */
  listeners: Map<string, EventListener>;
  /** For React, as with any tag. */
  tagProps: Record<string, unknown>;
}

/** React takes any boolean of a custom element for a boolean attribute, but these need the word. */
const TRUE_OR_FALSE = /^(aria|data)-/;

/** A prop that is `undefined` counts as absent. */
export function sortProps(props: LexiconRainbowProps): SortedProps {
  const sorted: SortedProps = { properties: new Map(), listeners: new Map(), tagProps: {} };
  for (const [name, value] of Object.entries(props)) {
    if (value === undefined) continue;
    if (PROPERTIES.has(name)) {
      sorted.properties.set(name, value);
    } else if (name.startsWith('onRainbow')) {
      if (value) sorted.listeners.set(name.replace('onRainbow', 'rainbow-').toLowerCase(), value);
    } else if (typeof value === 'boolean' && TRUE_OR_FALSE.test(name)) {
      sorted.tagProps[name] = String(value);
    } else if (value !== null && value !== false) {
      // React 18 would write `classname`, and `hidden="false"`.
      sorted.tagProps[name === 'className' ? 'class' : name] = value;
    }
  }
  return sorted;
}
