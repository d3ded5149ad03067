import { html, nothing, render } from 'lit';
import type { Chart } from '../../draw/chart.js';
import { entryBox } from '../../draw/marks/legend.js';
import { tabSpan } from '../../draw/marks/tabs.js';
import type { Box } from '../../draw/svg/node.js';
import { cutName } from '../../draw/text/cut.js';
import type { PlacedEntry } from '../../draw/text/legend-entries.js';
import { say, type Words } from '../../options/words.js';
import { mayHideTabs, toggleHidden } from '../../state/hiding.js';
import type { ChartState } from '../../state/state.js';
import { keepFocus, sourceOf } from '../dom/focus.js';
import type { Surface } from '../dom/surface.js';

/** In pixels: the cross's size, and the least width of a tab whose middle it leaves free. */
const CROSS = 18;
const NARROWEST_TAB = 40;

/** A `style` attribute in a template would violate a Content-Security-Policy. */
function place({ style }: HTMLElement, { x, y, width, height }: Box): void {
  Object.assign(style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}

/** The buttons that lie on the drawing to hide things: on the legend's entries, and on the tab under the mouse. */
export class HidingController {
  readonly legend = document.createElement('div');
  readonly #cross = document.createElement('button');
  readonly #state: ChartState;
  readonly #plot: HTMLElement;
  #chart: Chart | undefined;
  #entries: PlacedEntry[] = [];

  constructor(state: ChartState, { plot }: Surface) {
    this.#state = state;
    this.#plot = plot;
    this.legend.className = 'legend';
    state.signals.on('drawn', () => this.#updateLegend());
    state.signals.on('drawn', () => this.#updateCross());
    state.signals.on('active', () => this.#updateCross());

    // The keyboard has Delete for this.
    Object.assign(this.#cross, { className: 'cross', tabIndex: -1 });
    this.#cross.setAttribute('part', 'hide');
    // It is within the plot, so that the item stays picked, but is no place to select or to drag from.
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'dblclick']) {
      this.#cross.addEventListener(type, (event) => event.stopPropagation());
    }
    this.#cross.addEventListener('mousedown', keepFocus);
    this.#cross.addEventListener('click', ({ shiftKey, altKey }) => {
      const name = this.#pickedName;
      if (name !== undefined) toggleHidden(state, { kind: 'item', name }, shiftKey || altKey, 'pointer');
    });
  }

  /** At the top right of the tab that a mouse is on. */
  #crossBox(): Box | undefined {
    const { pose, active } = this.#state;
    const { picked, activation } = active;
    const isUnderMouse = picked !== undefined && activation.at && !activation.byTouch;
    if (!pose || pose.moving || !isUnderMouse || !mayHideTabs(this.#state)) return undefined;
    const [left, right] = tabSpan(pose, picked);
    if (right - left < NARROWEST_TAB || pose.chart.labels.place === 'above') return undefined;
    const { x, y, tab, lift } = pose.frame;
    return { x: x + right - CROSS, y: Math.max(0, y - tab - lift - CROSS / 4), width: CROSS, height: CROSS };
  }

  get #pickedName(): string | undefined {
    const { pose, active } = this.#state;
    return pose?.chart.layout.items[active.picked ?? -1]?.name;
  }

  #updateCross(): void {
    const cross = this.#cross;
    const box = this.#crossBox();
    if (!box) {
      cross.remove();
      return;
    }
    cross.title = say(this.#state.words.hide, { name: cutName(this.#pickedName ?? '', this.#state.words) });
    cross.setAttribute('aria-label', cross.title);
    place(cross, box);
    if (!cross.isConnected) this.#plot.append(cross);
  }

  #updateLegend(): void {
    const { pose, words } = this.#state;
    if (pose?.chart !== this.#chart) {
      const root = this.legend.getRootNode() as ShadowRoot;
      const hadFocus = this.legend.contains(root.activeElement);
      this.#chart = pose?.chart;
      this.#entries = this.#chart?.legend.filter(({ toggles, isButton }) => toggles || isButton) ?? [];
      render(
        this.#entries.map((entry) => this.#renderButton(entry, words)),
        this.legend,
      );
      // The button that brought something back has gone with its note.
      if (hadFocus && !this.legend.contains(root.activeElement)) this.#plot.focus({ preventScroll: true });
    }
    if (!pose) return;
    this.#entries.forEach((entry, at) =>
      place(this.legend.children[at] as HTMLElement, entryBox(pose, entry)),
    );
  }

  #renderButton({ toggles, label }: PlacedEntry, words: Words): unknown {
    const state = this.#state;
    if (!toggles) {
      return html`<button
        part="show-all"
        class="all"
        @click=${(event: MouseEvent) => state.hide([], sourceOf(event))}
      >
        ${label}
      </button>`;
    }
    const onClick = (event: MouseEvent): void => {
      const only = event.shiftKey || event.altKey || event.detail === 2;
      toggleHidden(state, toggles, only, sourceOf(event));
    };
    const name = cutName(toggles.name, words);
    return html`<button
      part="legend-button"
      aria-label=${name}
      aria-pressed=${!toggles.hidden}
      title=${toggles.hidden ? nothing : say(words.hide, { name })}
      @click=${onClick}
    ></button>`;
  }
}
