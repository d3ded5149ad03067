import { html, type ReactiveController } from 'lit';
import { pointIn } from '../../draw/locate.js';
import type { Pose } from '../../draw/pose.js';
import { cutName } from '../../draw/text/cut.js';
import { describeTarget, summarizeItem } from '../../draw/text/summary.js';
import { fillOf, itemColor } from '../../draw/theme.js';
import type { Target } from '../../layout/target.js';
import { inOwnDirection } from '../../options/direction.js';
import { say } from '../../options/words.js';
import { mayHideTabs, toggleHidden } from '../../state/hiding.js';
import type { ChartState } from '../../state/state.js';
import { linkOf } from '../dom/link.js';
import { Popover } from '../dom/popover.js';
import type { Surface } from '../dom/surface.js';
import type { Host } from '../host.js';

/** The item with its colour, then a ribbon's name or a count, then the value. */
function usualContent({ chart: { layout, settings } }: Pose, target: Target): unknown {
  const { theme, words } = settings;
  const [item, ...lines] = describeTarget(layout, target, words).map(inOwnDirection);
  const ribbonColor = target.kind === 'ribbon' ? layout.ribbons.colorAt(target.position) : undefined;
  // A `style` attribute in the template would violate a Content-Security-Policy.
  const swatch = document.createElement('i');
  swatch.style.background = fillOf(theme, ribbonColor ?? itemColor(theme, layout.items[target.item]));
  return html`<b>${swatch}${item}</b>${lines.map((line) => line && html`<div dir="auto">${line}</div>`)}`;
}

/** Shows the tooltip of the active target, or of the one that was tapped last. */
export class TooltipController implements ReactiveController {
  readonly #host: Host;
  readonly #state: ChartState;
  readonly #surface: Surface;
  readonly #popover = new Popover();
  #pinnedIn: Document | undefined;

  constructor(host: Host, state: ChartState, surface: Surface) {
    this.#host = host;
    this.#state = state;
    this.#surface = surface;
    this.element.className = 'tooltip';
    this.element.setAttribute('part', 'tooltip');
    this.element.setAttribute('aria-hidden', 'true');
    host.addController(this);
    state.signals.on('active', () => this.#update());
    state.signals.on('moved', this.#popover.place);
    state.signals.on('drawn', () => {
      // Without a pointer to follow, it moves with its target.
      if (state.active.target && !state.active.activation.at) this.#update();
    });
  }

  get element(): HTMLElement {
    return this.#popover.element;
  }

  hostUpdated(): void {
    if (!this.#state.options.tooltip) this.#popover.hide();
  }

  /** A touch anywhere on the page ends a pinned tooltip, but for one on its own link or buttons. */
  readonly #unpin = (event: Event): void => {
    if (!event.composedPath().includes(this.element)) this.#state.active.unpin();
  };

  /** What a mouse does on the chart itself: following a ribbon's link, and hiding an item. */
  #actionsFor({ chart }: Pose, target: Target): unknown {
    const state = this.#state;
    const { words } = state;
    const link = linkOf(state, target);
    if (link) return html`<div class="actions"><a href=${link}>${words.link}</a></div>`;
    if (target.kind !== 'item' || !mayHideTabs(state)) return undefined;
    const { name } = chart.layout.items[target.item];
    const button = (word: string, only: boolean): unknown =>
      html`<button @click=${() => toggleHidden(state, { kind: 'item', name }, only, 'pointer')}>
        ${say(word, { name: cutName(name, words) })}
      </button>`;
    return html`<div class="actions">${button(words.hide, false)}${button(words.only, true)}</div>`;
  }

  #update(): void {
    const { active, pose, options } = this.#state;
    this.#pinnedIn?.removeEventListener('pointerdown', this.#unpin, true);
    this.#pinnedIn = active.pinned && this.#host.ownerDocument;
    this.#pinnedIn?.addEventListener('pointerdown', this.#unpin, true);

    const target = active.pinned?.target ?? active.target;
    const isFollowing = !active.pinned && active.activation.following;
    try {
      if (target && pose && options.tooltip && !isFollowing) this.#show(pose, target);
      else this.#popover.hide();
    } catch (error) {
      this.#state.fail('draw', error);
    }
  }

  #show(pose: Pose, target: Target): void {
    const { active } = this.#state;
    const { layout } = pose.chart;
    const own = this.#host.tooltipContent?.(
      target.kind === 'item' ? summarizeItem(layout, target.item) : layout.ribbons.at(target.position),
    );
    if (own === null || own === '') {
      this.#popover.hide();
      return;
    }
    const fixed = active.pinned?.at ?? (active.activation.at ? undefined : pointIn(pose, target));
    const content = typeof own === 'string' ? inOwnDirection(own) : own;
    const actions = active.pinned && this.#actionsFor(pose, target);
    // The live region speaks for it, but cannot for what it offers to do.
    this.element.setAttribute('aria-hidden', `${!actions}`);
    this.#popover.show([content ?? usualContent(pose, target), actions], () => {
      const point = fixed ?? active.activation.at;
      return point && this.#surface.toClient(point);
    });
  }
}
