import { html, nothing, type PropertyValues } from 'lit';
import type { Value } from '../data/input.js';
import { toNumber } from '../data/values.js';
import { type Pose, scaleOf } from '../draw/chart.js';
import { describeChart } from '../draw/summary.js';
import { findTarget } from '../layout/activity.js';
import type { Layout } from '../layout/layout.js';
import type { Ribbon } from '../layout/ribbons.js';
import { Core } from './core.js';
import { toCSV, toPNG, toSVG } from './export.js';
import { joinGroups } from './group.js';
import { Keyboard } from './keyboard.js';
import { pointIn, SLOP, targetAt } from './locate.js';
import { Panel } from './panel.js';
import { panelStyles } from './panel-styles.js';
import { Pointer } from './pointer.js';
import { RainbowProperties } from './properties.js';
import { chartStyles } from './styles.js';
import type { Point } from './surface.js';
import { Table } from './table.js';

/** An item has only `item`. */
export type Hit = Ribbon | ({ item: string } & { [Key in Exclude<keyof Ribbon, 'item'>]?: undefined });

/**
 * A rainbow chart: named items along the top, joined by ribbons to points and ranges on an axis.
 *
 * @tagname lexicon-rainbow
 *
 * @fires {CustomEvent<PickDetail>} rainbow-pick - An item is entered or left. Adds `item` and `active`.
 * @fires {CustomEvent<HighlightDetail>} rainbow-highlight - A ribbon is entered or left. Adds `item`, `index`, `name`, `value`, `from`, `to` and `active`.
 * @fires {CustomEvent<RainbowDetail>} rainbow-load - New data is first drawn.
 * @fires {CustomEvent<ChangeDetail>} rainbow-change - Another view is on show. Adds `scale`: `ordinal` or `linear`.
 * @fires {CustomEvent<RainbowDetail>} rainbow-mismatch - The two views share no ribbon.
 * @fires {CustomEvent<SelectDetail>} rainbow-select - The selection changed. Adds `selection`.
 * @fires {CustomEvent<ZoomDetail>} rainbow-zoom - The zoom changed. Adds `zoom`.
 * @fires {CustomEvent<ErrorDetail>} rainbow-error - The data or a setting cannot be read. Adds `message` and `path`.
 *
 * @csspart plot - The focusable box that holds the SVG.
 * @csspart item - An item's tab.
 * @csspart item-label - A line of an item's name.
 * @csspart ribbon - A ribbon. A selected one is also `selected`.
 * @csspart ribbon-label - A ribbon's name.
 * @csspart picture - The ribbons of a dense chart.
 * @csspart partition - The shade under an item.
 * @csspart highlight - The active ribbon.
 * @csspart outline - The outlines of the picked item's ribbons.
 * @csspart focus - The ring around the item that the keyboard is on.
 * @csspart brush - The range that is being dragged.
 * @csspart axis - The axis with its labels.
 * @csspart tick - A tick's label.
 * @csspart title - The axis's title.
 * @csspart grid - A grid line.
 * @csspart marking - A marking's line or band.
 * @csspart marking-label - A marking's label.
 * @csspart legend - The legend.
 * @csspart mismatch - The words shown when the views share no ribbon.
 * @csspart frame - The panel's ground, or the classic frame.
 * @csspart gui - The panel.
 * @csspart view - A view's name in the panel.
 * @csspart list - The open list of views.
 * @csspart glyph - The linear view's picture.
 * @csspart more - The button that opens the menu.
 * @csspart menu - The open menu.
 * @csspart table - The data as a table.
 * @csspart reset - The button that resets the zoom.
 * @csspart tooltip - The tooltip.
 * @csspart error - The error message.
 *
 * @cssprop --rainbow-text - The colour of text and lines. Default: the page's.
 * @cssprop --rainbow-background - The ground of tooltips, labels and exports. Default: the nearest background behind the chart.
 * @cssprop --rainbow-axis - The colour of the axis line. Default: the text's.
 * @cssprop --rainbow-accent - The colour of focus rings and of the chosen view's mark. Default: the text's.
 * @cssprop --rainbow-color-1 - The first palette colour, and so on up to `--rainbow-color-12`.
 * @cssprop --rainbow-ribbon-opacity - Default: 0.8.
 * @cssprop --rainbow-font-family - Default: the page's.
 * @cssprop --rainbow-font-size - Default: 13/16 of the page's, and at least 11px.
 * @cssprop --rainbow-plot-left - The room left of the plot, panel included. With it set, the panel never folds.
 * @cssprop --rainbow-plot-right - The room right of the plot.
 * @cssprop --rainbow-plot-top - The room above the ribbons, tabs included.
 * @cssprop --rainbow-plot-bottom - The room below the ribbons, axis included.
 */
export class LexiconRainbowElement extends RainbowProperties {
  /** @internal */
  static override styles = [chartStyles, panelStyles];

  readonly #core = new Core(this);
  readonly #plot = document.createElement('div');
  readonly #keyboard = new Keyboard(this.#core, this.#plot, new Pointer(this.#core, this.#plot));
  readonly #table = new Table(this.#core);
  readonly #panel = new Panel(this.#core, this.#table);
  /** Holds `width` and `height`, so that the page's own CSS can still override them. */
  readonly #sizes = new CSSStyleSheet();

  constructor() {
    super();
    joinGroups(this.#core);
    this.#plot.append(this.#core.stage.surface.svg);
    const attributes = {
      class: 'plot',
      part: 'plot',
      tabindex: '0',
      role: 'application',
      'aria-describedby': 'summary',
    };
    for (const [name, value] of Object.entries(attributes)) this.#plot.setAttribute(name, value);
  }

  /** Resolves when the data is loaded and drawn in full and transitions are over, or after an error. */
  get settled(): Promise<void> {
    return this.#settle();
  }

  /** The layout core's result for the views on show. */
  get layout(): Layout | undefined {
    return this.#current.views.layout;
  }

  /** Reads the data again, after a change in place. */
  refresh(): void {
    this.#core.loader.reload();
  }

  /** Does what hovering an item does or, with `index`, hovering one of its ribbons. */
  highlight(item: string, index?: number): void {
    const { stage, attention } = this.#current;
    attention.set(stage.pose && findTarget(stage.pose.chart.layout, item, index), 'api');
  }

  /** Ends a highlight. */
  unhighlight(): void {
    this.#core.attention.set(undefined, 'api');
  }

  /** The item or the topmost ribbon at a place in client coordinates. */
  hitTest(clientX: number, clientY: number): Hit | null {
    const { pose, surface } = this.#current.stage;
    const target = pose && targetAt(pose, surface.fromClient(clientX, clientY), SLOP);
    if (!target) return null;
    const { items, ribbons } = pose.chart.layout;
    return target.position < 0 ? { item: items[target.item].name } : ribbons.at(target.position);
  }

  /** Client coordinates inside an item or, with `index`, inside that ribbon near its foot. */
  pointOf(item: string, index?: number): Point | null {
    const { stage } = this.#current;
    // A stand-in lacks most ribbons.
    const pose = stage.pose?.dense ? stage.rest : stage.pose;
    const target = pose && findTarget(pose.chart.layout, item, index);
    const point = target && pointIn(pose, target);
    return point ? stage.surface.toClient(point) : null;
  }

  /** The axis's value at a client x, or `NaN` when nothing is drawn. */
  valueAt(clientX: number): number {
    const { pose, surface } = this.#current.stage;
    return pose ? scaleOf(pose).invert(surface.fromClient(clientX, 0).x) : NaN;
  }

  /** The client x of a value on the axis, or `NaN` when nothing is drawn. */
  positionOf(value: Value): number {
    const { pose, surface } = this.#current.stage;
    const toX = (shown: Pose): number => scaleOf(shown)(toNumber(value, typeof value !== 'number'));
    return pose ? surface.toClient({ x: toX(pose), y: 0 }).x : NaN;
  }

  /** The chart as it stands, as an SVG file that opens alone. */
  toSVG(): string {
    return toSVG(this.#current);
  }

  /** The chart as it stands, as a PNG with `scale` pixels for each CSS pixel. */
  toPNG(scale: number = 2): Promise<Blob> {
    return toPNG(this.#current, scale);
  }

  /** The ribbons on show, as CSV that reads back to the same ribbons. */
  toCSV(): string {
    return toCSV(this.#current);
  }

  /** The core, once it has taken in what was set a moment ago. */
  get #current(): Core {
    if (this.#core.canFlush) this.performUpdate();
    return this.#core;
  }

  async #settle(): Promise<void> {
    const { loader, stage, attention } = this.#core;
    for (let work: unknown = true; work; await work) {
      await this.updateComplete;
      // Observers report a new size or theme only in the next frame.
      stage.update();
      work = this.isUpdatePending || loader.pending || stage.runner.busy || attention.runner.busy;
    }
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot() as ShadowRoot;
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.#sizes];
    return root;
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#core.willUpdate(changed);
    if (changed.has('width') || changed.has('height')) {
      const sizes = (['width', 'height'] as const).map((key) =>
        Number(this[key]) > 0 ? `${key}:${Number(this[key])}px;` : '',
      );
      this.#sizes.replaceSync(`:host{${sizes.join('')}${sizes[0] && 'flex:none'}}`);
    }
  }

  protected override render(): unknown {
    const core = this.#core;
    const { views, words, stage, problem } = core;
    const { layout, zoom } = views;
    const label = this.label || words.label;
    const table = this.#table.render(label);
    const covered = table !== nothing;
    let summary = '';
    try {
      summary = layout ? `${describeChart(layout, zoom, words)} ${words.keys}` : '';
    } catch {
      // A format that throws is reported when the axis is drawn.
    }
    this.#plot.setAttribute('aria-label', label);
    this.#plot.hidden = !layout;
    this.#plot.inert = covered;
    this.#plot.classList.toggle('fixed', !this.zoomable);
    const reset = (event: MouseEvent): void => {
      this.#plot.focus({ preventScroll: true });
      core.zoom(null, event.detail ? 'pointer' : 'keyboard');
    };
    return html`<div class="root">
      <div class="sizer"></div>
      ${stage.probes.element}${this.#plot}
      ${zoom && this.zoomable && !covered ? html`<button class="reset" part="reset" @click=${reset}>${words.reset}</button>` : nothing}
      ${this.#panel.render()}${table}
      ${core.loader.pending && !layout ? html`<div class="loading">${words.loading}</div>` : nothing}
      ${problem ? html`<div class="error" part="error" role="alert">${problem.message}</div>` : nothing}
      <div id="summary" hidden>${summary}</div>
      ${this.#keyboard.live}${core.attention.tooltip.element}
    </div>`;
  }

  protected override updated(): void {
    this.#core.updated(this.renderRoot.querySelector('.root') as HTMLElement);
    this.#table.updated();
  }
}
