import type { Input } from '../data/input.js';
import type { Layout, LexiconRainbowElement } from '../element/index.js';
import { asList, isRecord } from '../options/values.js';
import { entryOf, placed } from './derive.js';

/** `data` differs by `type`, as docs/migration.md lists. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type EventHandler = (data: any, type: string, eventType: string | null, state: boolean) => void;

/** Passes the element's picks and highlights on in the original's words. `drawn` gives the user's input. */
export function relayHovers(element: LexiconRainbowElement, drawn: () => Input, handler: EventHandler): void {
  let touch = false;
  // Kept for the leaving, by when the data may have changed.
  let data: object;
  for (const type of ['pointerdown', 'pointermove'] as const) {
    element.addEventListener(type, (event) => (touch = event.pointerType === 'touch'), true);
  }

  element.addEventListener('rainbow-pick', ({ detail: { item, linear, active } }) => {
    if (active) data = { name: item, item: entryOf(drawn(), linear, item) };
    const [enter, leave] = touch ? ['touchstart', 'touchend'] : ['mouseenter', 'mouseleave'];
    handler(data, 'onpick', active ? enter : leave, active);
  });

  element.addEventListener('rainbow-highlight', ({ detail }) => {
    const { item, index, active } = detail;
    if (active) {
      const { items, ribbons } = element.layout as Layout;
      const slot = items.findIndex((one) => one.name === item);
      const parent = entryOf(drawn(), detail.linear, item);
      const rank = Array.isArray(parent?.intervals)
        ? ribbons.find(slot, index) - items[slot].start
        : undefined;
      const names = parent?.names;
      // The element makes text of a name, which may be a number or an object of the user's.
      const name = isRecord(names) ? names[index] : asList(names)[index];
      data = { name, item: placed(detail), parent, index: rank };
    }
    const leave = touch ? 'touchend' : 'mouseout';
    handler(data, 'onhighlight', active ? 'mouseover' : leave, active);
  });
}
