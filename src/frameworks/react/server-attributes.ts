// A server has no element to set properties on, so it writes those that can be text as attributes.
import { dashed, namesOn, rowOf } from '../../options/index.js';
import type { SortedProps } from './props.js';

/** `undefined` where no attribute can hold the value. */
function attributeText(name: string, value: unknown): string | undefined {
  const option = namesOn('attribute').find((one) => one === name);
  if (!option && name !== 'input') return undefined;
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  return (option && rowOf(option).type.toAttribute?.(value)) ?? undefined;
}

export function serverAttributes({ properties, listeners }: SortedProps): Record<string, string> {
  const attributes: Record<string, string> = {};
  let needsHydration = listeners.size > 0;
  for (const [name, value] of properties) {
    const text = attributeText(name, value);
    if (text !== undefined) attributes[dashed(name)] = text;
    else if (value !== null) needsHydration = true;
  }
  // The element starts as soon as it has data. Before hydration it would draw without a prop, and its events would be lost.
  if (needsHydration) {
    delete attributes.input;
    delete attributes.src;
  }
  return attributes;
}
