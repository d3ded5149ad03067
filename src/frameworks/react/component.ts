'use client';

import { createElement, forwardRef, useEffect, useImperativeHandle, useLayoutEffect, useRef } from 'react';
import type { ForwardRefExoticComponent, RefAttributes } from 'react';
import '../../element/index.js';
import type { LexiconRainbowElement } from '../../element/index.js';
import { type LexiconRainbowProps, type SortedProps, sortProps } from './props.js';
import { serverAttributes } from './server-attributes.js';

const IS_SERVER = typeof document === 'undefined';

/** No effect runs on a server, but React 18 warns there of a layout effect. */
const useCommit = IS_SERVER ? useEffect : useLayoutEffect;

/** Lists that the reader changes too. `zoom={[0, 5]}` is a new list in each render, and must not undo that. */
const READERS_LISTS = ['zoom', 'selection', 'hide'];

function isSame(name: string, before: unknown, after: unknown): boolean {
  if (Object.is(before, after)) return true;
  return READERS_LISTS.includes(name) && JSON.stringify(before) === JSON.stringify(after);
}

function setChanges(element: LexiconRainbowElement, before: SortedProps, after: SortedProps): void {
  for (const name of new Set([...before.properties.keys(), ...after.properties.keys()])) {
    // A removed prop is `undefined`, which gives the property its default.
    const value = after.properties.get(name);
    if (!isSame(name, before.properties.get(name), value)) Reflect.set(element, name, value);
  }
  // React 19 removes a prop of a custom element by assigning to it, which leaves `lang="undefined"`.
  for (const name of Object.keys(before.tagProps)) {
    if (!(name in after.tagProps)) element.removeAttribute(name);
  }
}

/** `<lexicon-rainbow>` for React. Its `ref` is the element. */
export const LexiconRainbow: ForwardRefExoticComponent<
  LexiconRainbowProps & RefAttributes<LexiconRainbowElement>
> = forwardRef(function LexiconRainbow(props, ref) {
  const elementRef = useRef<LexiconRainbowElement>(null);
  const applied = useRef(sortProps({}));
  const sorted = sortProps(props);

  useCommit(() => {
    const element = elementRef.current!;
    for (const [type, listener] of sorted.listeners) element.addEventListener(type, listener);
    setChanges(element, applied.current, sorted);
    applied.current = sorted;
    return () => {
      for (const [type, listener] of sorted.listeners) element.removeEventListener(type, listener);
    };
  });
  useImperativeHandle(ref, () => elementRef.current!, []);

  return createElement('lexicon-rainbow', {
    ...(IS_SERVER ? serverAttributes(sorted) : {}),
    ...sorted.tagProps,
    ref: elementRef,
    // In a browser the options' attributes are the element's to write, so React is not given them.
    suppressHydrationWarning: true,
  });
});
