import { html, type LitElement, nothing, type PropertyValues } from 'lit';
import { hasChoice } from '../data/chart-data.js';
import type { Value } from '../data/input.js';
import { writeCSV } from '../draw/export/csv.js';
import { isBare } from '../draw/frame.js';
import { MOUSE_SLOP, pointIn, targetAt } from '../draw/locate.js';
import { scaleOf } from '../draw/pose.js';
import { styleOf } from '../draw/styles.js';
import type { Point } from '../draw/svg/node.js';
import { nameChart } from '../draw/text/summary.js';
import type { Rows } from '../formats/added/batch.js';
import type { Layout } from '../layout/layout.js';
import type { Ribbon } from '../layout/ribbons.js';
import { findTarget } from '../layout/target.js';
import { toAxisValue } from '../layout/zoom.js';
import { RainbowError } from '../options/error.js';
import { ChartState } from '../state/state.js';
import { DrawingController } from './controllers/drawing.js';
import { FullscreenController } from './controllers/fullscreen.js';
import { GroupController } from './controllers/group.js';
import { HidingController } from './controllers/hiding.js';
import { KeyboardController } from './controllers/keyboard.js';
import { LanguageController } from './controllers/language.js';
import { LoaderController } from './controllers/loader.js';
import { OverlayController } from './controllers/overlay.js';
import { PointerController } from './controllers/pointer.js';
import { RowsController } from './controllers/rows.js';
import { StylesController } from './controllers/styles.js';
import { TooltipController } from './controllers/tooltip.js';
import { UrlStateController } from './controllers/url-state.js';
import { WarningsController } from './controllers/warnings.js';
import { Surface } from './dom/surface.js';
import { type Exported, poseForFile, toSVG } from './export/files.js';
import { toPNG } from './export/png.js';
import { RainbowProperties } from './properties.js';
import { chartStyles } from './styles/chart.js';
import { hidingStyles } from './styles/hiding.js';
import { pageStyles } from './styles/page.js';
import { panelStyles } from './styles/panel.js';
import { tableStyles } from './styles/table.js';
import { renderFigure } from './ui/figure.js';
import { LoadingNote } from './ui/loading.js';
import { Menu } from './ui/menu.js';
import { renderMessages } from './ui/messages.js';
import { renderPanel } from './ui/panel.js';
import { Picker } from './ui/picker.js';
import { Placeholder } from './ui/placeholder.js';
import { Player } from './ui/player.js';
import { RibbonTable } from './ui/table.js';
import { renderUndo } from './ui/undo.js';

/** An item has only `item`. */
export type Hit = Ribbon | ({ item: string } & { [Key in Exclude<keyof Ribbon, 'item'>]?: undefined });

/**
 * A rainbow chart: named items along the top, joined by ribbons to points and ranges on an axis.
 *
 * @tagname lexicon-rainbow
 *
 * @fires {CustomEvent<PickDetail>} rainbow-pick - An item is entered or left. Adds `item` and `active`.
 * @fires {CustomEvent<HighlightDetail>} rainbow-highlight - A ribbon is entered or left. Adds `item`, `index`, `name`, `value`, `from`, `to`, `weight`, `id`, `link`, `fields` and `active`.
 * @fires {CustomEvent<ClickDetail>} rainbow-click - An item or a ribbon is clicked, tapped or entered by key. Adds `item` and a ribbon's keys. Cancel it to stop the selection and the link.
 * @fires {CustomEvent<RainbowDetail>} rainbow-load - New data is first drawn.
 * @fires {CustomEvent<ChangeDetail>} rainbow-change - Another view is on show. Adds `scale`: `ordinal` or `linear`.
 * @fires {CustomEvent<RainbowDetail>} rainbow-mismatch - The two views share no ribbon.
 * @fires {CustomEvent<SelectDetail>} rainbow-select - The selection changed. Adds `selection`.
 * @fires {CustomEvent<ZoomDetail>} rainbow-zoom - The zoom changed. Adds `zoom`.
 * @fires {CustomEvent<HideDetail>} rainbow-hide - What is hidden changed. Adds `hide`.
 * @fires {CustomEvent<ErrorDetail>} rainbow-warning - Something was guessed at, was left out, or had no effect. Adds `message` and `path`. It is also written to the console.
 * @fires {CustomEvent<ErrorDetail>} rainbow-error - The data or an option cannot be read, or a download fails. Adds `message` and `path`.
 *
 * @csspart plot - The focusable box that holds the SVG.
 * @csspart heading - A line of the heading.
 * @csspart subheading - A line of the subheading.
 * @csspart caption - A line of the caption.
 * @csspart item - An item's tab.
 * @csspart item-label - A line of an item's name.
 * @csspart total - An item's total, on its tab.
 * @csspart ribbon - A ribbon. A selected one is also `selected`.
 * @csspart ribbon-label - A ribbon's name.
 * @csspart picture - The ribbons of a dense chart.
 * @csspart partition - The shade under an item.
 * @csspart highlight - The active ribbon.
 * @csspart outline - The outlines of the picked item's ribbons.
 * @csspart focus - The ring around the item that the keyboard is on.
 * @csspart brush - The range that is being dragged.
 * @csspart lane - A lane, around its name and its marks.
 * @csspart lane-label - A line of a lane's name.
 * @csspart lane-mark - A bar, a stem or a bin. A selected one is also `selected`. Above 2,000, a lane's marks of one colour are one.
 * @csspart mark-label - The name of a bar, or of a long stem or bin.
 * @csspart mark-highlight - The active ribbon's mark.
 * @csspart lane-note - The line that says how wide the lanes' bins are.
 * @csspart sequence - A sequence's bar and letters, under the lanes.
 * @csspart open-end - The arrow and the word at the end of a range that is still going.
 * @csspart crosshair - The line that follows the pointer across the lanes, with its value.
 * @csspart axis - The axis with its labels.
 * @csspart tick - A tick's label.
 * @csspart title - The axis's title.
 * @csspart grid - A grid line.
 * @csspart marking - A marking's line or band.
 * @csspart marking-label - A marking's label.
 * @csspart legend - The legend, with the note on what is hidden.
 * @csspart legend-button - The button over an entry of the legend, which hides it or brings it back.
 * @csspart show-all - The button that brings back all that is hidden.
 * @csspart hide - The cross on the tab under the mouse.
 * @csspart player - The buttons of `play-every`.
 * @csspart mismatch - The words shown when there is no data, or the views share no ribbon.
 * @csspart frame - The panel's ground, or the classic frame.
 * @csspart gui - The panel.
 * @csspart view - A view's name in the panel.
 * @csspart list - The open list of views.
 * @csspart glyph - The linear view's picture.
 * @csspart more - The button that opens the menu.
 * @csspart menu - The open menu.
 * @csspart table - The data as a table.
 * @csspart reset - The button that resets the zoom.
 * @csspart clear - The button that clears a selection made by touch.
 * @csspart tooltip - The tooltip.
 * @csspart loading - The note that a file is on its way.
 * @csspart progress - The bar in that note, after half a second.
 * @csspart error - The error message.
 *
 * @cssprop --rainbow-text - The colour of text and lines. Default: the page's.
 * @cssprop --rainbow-background - The ground of tooltips, labels and exports. Default: the nearest background behind the chart.
 * @cssprop --rainbow-axis - The colour of the axis line. Default: the text's.
 * @cssprop --rainbow-accent - The colour of focus rings and of the chosen view's mark. Default: the text's.
 * @cssprop --rainbow-color-1 - The first palette colour, and so on up to `--rainbow-color-12`.
 * @cssprop --rainbow-ribbon-opacity - Default: 0.8, and more for bright colours on a dark ground.
 * @cssprop --rainbow-font-family - Default: the page's.
 * @cssprop --rainbow-font-size - Default: 13/16 of the page's, and at least 11px.
 * @cssprop --rainbow-plot-left - The room left of the plot, panel included. With it set, the panel never folds.
 * @cssprop --rainbow-plot-right - The room right of the plot.
 * @cssprop --rainbow-plot-top - The room above the ribbons, tabs included.
 * @cssprop --rainbow-plot-bottom - The room below the ribbons, axis included, but not the lanes.
 */
export class LexiconRainbowElement extends RainbowProperties {
  /** @internal */
  static override styles = [chartStyles, panelStyles, hidingStyles, tableStyles, pageStyles];

  readonly #state = new ChartState(this);
  readonly #surface = new Surface();
  // Lit calls controllers in this order, so those after the drawing see what an update has drawn.
  readonly #loader = new LoaderController(this, this.#state, (layout, data) =>
    this.#drawing.rehearse(layout, data),
  );
  readonly #drawing = new DrawingController(this, this.#state, this.#surface);
  readonly #rows = new RowsController(this, this.#state, this.#surface, () => Boolean(this.#drawing.busy));
  readonly #overlay = new OverlayController(this, this.#state, this.#surface);
  readonly #tooltip = new TooltipController(this, this.#state, this.#surface);
  readonly #keyboard = new KeyboardController(this.#state, this.#surface);
  readonly #hiding = new HidingController(this.#state, this.#surface);
  readonly #language = new LanguageController(this, this.#state);
  readonly #urlState = new UrlStateController(this, this.#state);
  readonly #player = new Player(this, this.#state);
  readonly #ordinalPicker = new Picker(this, this.#state, 'ordinal');
  readonly #linearPicker = new Picker(this, this.#state, 'linear');
  readonly #menu = new Menu(this, this.#state);
  readonly #loadingNote = new LoadingNote(this, this.#state);
  readonly #placeholder = new Placeholder(this, this.#state);
  readonly #table = new RibbonTable(this, this.#state);
  readonly #group = new GroupController(this, this.#state, this.#surface, () => this.#flush());
  #updating = false;
  #isSending = false;

  constructor() {
    super();
    new StylesController(this, this.#state);
    new PointerController(this, this.#state, this.#surface);
    new FullscreenController(this);
    new WarningsController(this, this.#state);
  }

  /** Resolves when the data is loaded and drawn in full and transitions are over, or after an error. */
  get settled(): Promise<void> {
    return this.#settle();
  }

  /** The layout core's result for the views on show. */
  get layout(): Layout | undefined {
    return this.#flushRows().layout;
  }

  /** Reads the data again, after a change in place. Rows from `addRows` are dropped. */
  refresh(): void {
    this.#state.intake.added.forget();
    this.#loader.reload();
  }

  /** Adds rows to the table, or starts one. A row with a known id replaces its row, and the oldest go beyond `max-rows`. */
  addRows(rows: Rows): void {
    this.#rows.add(rows);
    this.#isSending = false;
  }

  /** Does what hovering an item does or, with `index`, hovering one of its ribbons. */
  highlight(item: string, index?: number): void {
    const { pose, active } = this.#flushRows();
    active.set(pose && findTarget(pose.chart.layout, { item, index }), { source: 'api' });
  }

  /** Ends a highlight. */
  unhighlight(): void {
    this.#state.active.set(undefined, { source: 'api' });
  }

  /** The item or the topmost ribbon at a place in client coordinates. */
  hitTest(clientX: number, clientY: number): Hit | null {
    const { pose } = this.#flush();
    const target = pose && targetAt(pose, this.#surface.fromClient(clientX, clientY), MOUSE_SLOP);
    if (!target) return null;
    const { items, ribbons } = pose.chart.layout;
    return target.kind === 'item' ? { item: items[target.item].name } : ribbons.at(target.position);
  }

  /** Client coordinates inside an item or, with `index`, inside that ribbon's mark in its lane, else near its foot. */
  pointOf(item: string, index?: number): Point | null {
    const { display } = this.#flushRows();
    // A preview lacks most ribbons.
    const pose = display.pose?.dense ? display.rest : display.pose;
    const target = pose && findTarget(pose.chart.layout, { item, index });
    const point = target && pointIn(pose, target);
    return point ? this.#surface.toClient(point) : null;
  }

  /** The axis's value at a client x, or `NaN` when nothing is drawn. */
  valueAt(clientX: number): number {
    const { pose } = this.#flush();
    return pose ? scaleOf(pose).invert(this.#surface.fromClient(clientX, 0).x) : NaN;
  }

  /** The client x of a value on the axis, or `NaN` when nothing is drawn. */
  positionOf(value: Value): number {
    const { pose } = this.#flush();
    return pose
      ? this.#surface.toClient({ x: scaleOf(pose)(toAxisValue(value, pose.chart.layout.axis.scale)), y: 0 }).x
      : NaN;
  }

  /** The chart as it stands, as an SVG file that opens alone. */
  toSVG(): string {
    return toSVG(this.#exported());
  }

  /** The chart as it stands, as a PNG with `scale` pixels for each CSS pixel. */
  async toPNG(scale: number = 2): Promise<Blob> {
    return toPNG(this.#exported(), scale);
  }

  /** The ribbons on show, as CSV that reads back to the same ribbons. */
  toCSV(): string {
    return writeCSV(this.#exported().pose);
  }

  /** Without Lit's adopting of the styles, which `StylesController` does. */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const { shadowRootOptions } = this.constructor as typeof LitElement;
    return this.shadowRoot ?? this.attachShadow(shadowRootOptions);
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.#updating = true;
    this.#loader.update(changed);
    this.#state.update([...changed.keys()]);
    // The address's view, zoom and `hide` are there in the first drawing.
    if (this.#urlState.restore()) this.#state.update(['ordinalIndex', 'linearIndex', 'zoom', 'hide']);
  }

  protected override render(): unknown {
    const state = this.#state;
    const { plot } = this.#surface;
    const label = nameChart(state.layout, state.options.label, state.words);
    const table = this.#table.render(label);
    if (plot.getAttribute('aria-label') !== label) plot.setAttribute('aria-label', label);
    plot.hidden = !state.layout;
    plot.inert = this.#hiding.legend.inert = table !== nothing;
    plot.classList.toggle('fixed', !state.options.zoomable);
    return html`${this.#placeholder.render()}
      <div class="root">
        <div class="sizer"></div>
        ${this.#drawing.probes.element}${renderFigure(this, state)}${plot}${this.#hiding.legend}
        ${this.#renderControls()}${table}${this.#loadingNote.render()}${renderMessages(state)}${this.#keyboard.liveRegion}${this.#tooltip.element}
      </div>`;
  }

  protected override updated(): void {
    this.#updating = false;
    this.#isSending = true;
    this.#state.sendEvents();
    this.#isSending = false;
  }

  /** Where there is no panel, or it has room only for the menu, the buttons stand in the drawing's footer. */
  #renderControls(): unknown {
    const state = this.#state;
    const { options, layout, data } = state;
    if (!layout || !data) return nothing;
    const player = this.#player.render();
    if (!options.gui) return renderUndo(state, this.#surface, player);
    const undo = renderUndo(state, this.#surface);
    const inFooter = isBare(layout, hasChoice(data), styleOf(options));
    const panel = renderPanel(state, {
      ordinal: this.#ordinalPicker.render(),
      linear: this.#linearPicker.render(),
      player,
      undo: inFooter ? nothing : undo,
      menu: this.#menu.render(),
    });
    return html`${inFooter ? undo : nothing}${panel}`;
  }

  /** The state, once it has taken in what was set a moment ago. */
  #flush(): ChartState {
    if (this.isConnected && !this.#updating) {
      this.#language.update();
      this.#group.takeZoom();
      this.performUpdate();
    }
    return this.#state;
  }

  /** Also the rows that were added a moment ago. A listener gets the chart that its event tells of. */
  #flushRows(): ChartState {
    this.#flush();
    if (this.isConnected && !this.#updating && !this.#isSending) this.#rows.flush();
    return this.#flush();
  }

  #exported(): Exported {
    const state = this.#flushRows();
    // The page may have changed a colour a moment ago.
    this.#drawing.catchUp();
    const pose = state.display.rest;
    const { data, mask, options } = state;
    if (!pose || !data) {
      throw state.error ?? new RainbowError('', 'Nothing is drawn yet: await `settled` first.');
    }
    const glyph = this.renderRoot.querySelector('img');
    // A page's own marks are placed for the chart as it stands.
    return {
      pose: this.layers ? pose : poseForFile(pose, data),
      data,
      mask,
      label: options.label,
      glyph,
      layers: this.#surface.groups,
    };
  }

  async #settle(): Promise<void> {
    // Rows may keep coming for ever, so only those that have come are waited for.
    const { added } = this.#state.intake;
    const { count } = added;
    for (;;) {
      this.#group.takeAllZooms();
      await this.updateComplete;
      // Observers report a new size or theme only in the next frame.
      this.#drawing.catchUp();
      if (this.isUpdatePending) continue;
      const staysDraft = this.#state.pose?.isDraft && added.count > count;
      const drawing = staysDraft ? undefined : (this.#drawing.busy ?? this.#overlay.busy);
      const busy = this.#loader.busy ?? this.#rows.busyWith(count) ?? drawing;
      if (!busy) return;
      await busy;
    }
  }
}
