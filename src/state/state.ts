import type { ChartData } from '../data/chart-data.js';
import type { Span, ViewKind } from '../data/input.js';
import { VIEW_KINDS } from '../data/views.js';
import type { Work } from '../data/work.js';
import type { Crosshair } from '../draw/marks/crosshair.js';
import type { Pose } from '../draw/pose.js';
import { detailOf, dispatch, type Source } from '../layout/events.js';
import type { Layout } from '../layout/layout.js';
import { isSameSelection, maskOf, type SelectionMask, toggle } from '../layout/selection.js';
import { nameTarget, type Target } from '../layout/target.js';
import { isSameSpan, keepsZoom, readZoom } from '../layout/zoom.js';
import { type RainbowError, unlessRefused, type Warning } from '../options/error.js';
import { optionIn, type OptionProperties, type Options } from '../options/index.js';
import type { Selected } from '../options/types.js';
import { type Words, wordsFor } from '../options/words.js';
import { Active } from './active.js';
import { CheckedOptions } from './checked-options.js';
import { Display } from './display.js';
import { Errors } from './errors.js';
import type { QueuedEvent } from './events.js';
import type { Gesture } from './gesture.js';
import { Intake } from './intake.js';
import { followSelection, followView, hasSameViews } from './new-data.js';
import { Pipeline, type Shown } from './pipeline.js';
import { type Cause, Signals } from './signals.js';

/** What the state needs of the element. In a test it is a plain `EventTarget`. */
export interface StateHost extends EventTarget, OptionProperties {
  readonly isConnected: boolean;
  readonly isUpdatePending?: boolean;
  /** Asks for `update`, the drawing and `sendEvents`, soon. Setting a property does that too. */
  requestUpdate(): void;
}

const FROM_CODE: Cause = { source: 'api' };

/**
 * What a chart shows, and why. The host's properties are the truth: a reader's action sets one, as a page
 * would, and `update` then takes in whatever has changed.
 */
export class ChartState {
  readonly signals = new Signals();
  readonly display = new Display();
  readonly active: Active;
  /** As ascending numbers. It is the same object for as long as it is the same zoom. */
  zoom: Span | null = null;
  mask: SelectionMask | undefined;
  gesture: Gesture | undefined;
  /** The place on the axis that a pointer is at, in the lanes of this chart or of another in its group. */
  crosshair: Crosshair | undefined;
  /** The widest gutter of lanes' names in the group. */
  sharedGutter = 0;
  /** A finger has no Escape key, so its selection comes with a button that clears it. */
  selectedByTouch = false;
  /** The last change of `hide` was a reader's. */
  hidByReader = false;
  /** The table stands in place of the chart. */
  tableOpen = false;
  /** Under `play-every`, the views stand still. Absent: they do if the reader asks for reduced motion. */
  paused: boolean | undefined;
  /** Of the update that is under way. */
  cause = FROM_CODE;
  readonly #host: StateHost;
  readonly #options = new CheckedOptions();
  readonly #errors = new Errors();
  readonly #events: QueuedEvent[] = [];
  readonly #pipeline = new Pipeline(this.#errors, (event) => this.#events.push(event));
  readonly intake = new Intake({
    pipeline: this.#pipeline,
    errors: this.#errors,
    signals: this.signals,
    options: () => this.options,
    requestUpdate: (isTick) => {
      if (isTick && !this.#host.isUpdatePending) this.#nextCause = { source: 'api', isTick };
      this.#host.requestUpdate();
    },
  });
  /** The views that the reader chose. New data may lack them, which is not the page's mistake. */
  readonly #chosenViews: Partial<Record<ViewKind, number>> = {};
  #nextCause = FROM_CODE;
  /** The data that the pose on screen is of. */
  #drawnData: ChartData | undefined;
  /** The selection was set while a file was on its way, and is meant for that. */
  #isSelectionAhead = false;

  constructor(host: StateHost) {
    this.#host = host;
    this.active = new Active(host, this.signals, () => this.options.pick !== 'off');
  }

  /** Checked, as of the last update. */
  get options(): Options {
    return this.#options.values;
  }

  get words(): Words {
    return wordsFor(this.options);
  }

  get loading(): boolean {
    return this.#pipeline.loading;
  }

  /** Whether the content that was loaded last could be read. */
  get isNewestRead(): boolean {
    return this.#pipeline.newest !== undefined;
  }

  /** The last good data, and its layout. During a morph, `pose` has that layout already. */
  get data(): ChartData | undefined {
    return this.#pipeline.data;
  }

  get layout(): Layout | undefined {
    return this.#pipeline.layout;
  }

  /** What is on screen now. */
  get pose(): Pose | undefined {
    return this.display.pose;
  }

  get error(): RainbowError | undefined {
    return this.#errors.shown;
  }

  /** It includes what was selected a moment ago, and no update has taken in yet. */
  get selection(): readonly Selected[] {
    return this.#options.isBad('selection') ? this.options.selection : this.#host.selection;
  }

  /** The buttons that undo what a reader has done. */
  get undoable(): { zoom: boolean; selection: boolean } {
    const { zoomable, selectable } = this.options;
    return {
      zoom: zoomable && this.zoom !== null,
      selection: selectable && this.selectedByTouch && this.mask !== undefined,
    };
  }

  /** Paints new data while the old stays on screen, so that its update only has to show the picture. */
  paintAhead(layout: Layout, asDraft = false): Work<boolean> {
    const zoom = unlessRefused(() => readZoom(layout, this.options)) ?? null;
    const isKept = zoom && this.layout && keepsZoom(zoom, this.layout, layout);
    return this.display.paintAhead(layout, isKept ? zoom : null, asDraft);
  }

  /** Takes the `lang` that the element has or inherits. */
  setLanguage(tag: string | undefined): void {
    const before = this.options.lang;
    this.#options.set('lang', tag);
    // A page's bad tag is not the chart's to report.
    if (this.#options.isBad('lang')) this.#options.set('lang', undefined);
    if (this.options.lang !== before) this.#host.requestUpdate();
  }

  /** For what is noticed outside the data. The next update sends it. */
  warn(warning: Warning): void {
    this.#events.push({ type: 'warning', ...warning });
  }

  /** Takes in the host's properties that have changed, and does again what depends on them. */
  update(changed: readonly PropertyKey[]): void {
    const before = { layout: this.layout, shown: this.#pipeline.shown, options: this.options };
    this.cause = this.#nextCause;
    this.#nextCause = FROM_CODE;
    // Any property may have mended what failed while drawing.
    if (changed.length) this.#errors.clear('draw', 'export');
    for (const property of changed) {
      const name = optionIn(property);
      if (name) this.#options.set(name, Reflect.get(this.#host, property));
    }

    this.#errors.clear('options');
    // Data read without an option that was meant for it would give a wrong picture.
    if (this.#options.error) this.#errors.add('options', this.#options.error);
    else this.#read();
    this.#pipeline.layOut(this.options);
    this.#isSelectionAhead ||= changed.includes('selection');
    this.#takeNewData(before.shown);
    this.#isSelectionAhead &&= this.loading;
    this.#updateSelection(before.options.selection, before.layout);
    if (this.options.hide !== before.options.hide) {
      this.hidByReader = this.cause.source !== 'api';
      this.#events.push({ type: 'hide', hide: [...this.options.hide] });
    }
    this.#updateZoom(changed.includes('zoom') ? undefined : before.layout);

    const error = this.#errors.takeUnreported();
    if (error) this.#events.push({ type: 'error', message: error.message, path: error.path });
  }

  /** Ends an update, once it is drawn. A chart that is off the page has drawn nothing, so its events wait. */
  sendEvents(): void {
    const { cause } = this;
    this.cause = FROM_CODE;
    this.active.dropForbiddenPick();
    if (!this.#host.isConnected) return;
    for (const { type, ...more } of this.#events.splice(0)) {
      const { ordinal = 0, linear = 0 } = this.layout ?? {};
      dispatch(this.#host, type, { ordinal, linear, source: cause.source, ...more });
      if (type === 'zoom') this.signals.emit('zoomed', this.zoom, cause);
    }
  }

  /** Notes what has been put on screen. */
  drawn(pose: Pose | undefined): void {
    const before = this.pose?.chart.layout;
    const layout = pose?.chart.layout;
    const isNewData = this.#drawnData !== this.data && hasSameViews(before, layout);
    if (layout === this.layout) this.#drawnData = this.data;
    if (pose) this.display.pose = pose;
    else this.display.clear();
    this.active.setLayout(layout, isNewData);
    this.signals.emit('drawn');
  }

  /** For what fails outside an update: a page's own function, or a download. */
  fail(stage: 'draw' | 'export', error: unknown): void {
    if (this.#errors.add(stage, error)) this.#host.requestUpdate();
  }

  startExport(): void {
    this.#errors.clear('export');
    this.#host.requestUpdate();
  }

  showView(kind: ViewKind, index: number, source: Source): void {
    this.#chosenViews[kind] = index;
    // A reader who chooses a view wants to look at it.
    if (source !== 'api' && this.options.playEvery) this.paused = true;
    this.#act(`${kind}Index`, index, { source });
  }

  zoomTo(zoom: Span | null, cause: Cause): void {
    this.#act('zoom', zoom, cause);
  }

  /** Takes the zoom of another chart in the group, if this axis can show it. */
  followZoom(zoom: Span | null, cause: Cause): void {
    const fits = !zoom || zoom[0] > 0 || this.layout?.axis.scale !== 'log';
    // An equal zoom is not set, or two charts would pass it back and forth.
    if (fits && `${this.#host.zoom}` !== `${zoom}`) this.zoomTo(zoom && [...zoom], cause);
  }

  select(selection: readonly Selected[], source: Source): void {
    this.#act('selection', selection, { source });
  }

  hide(names: readonly string[], source: Source): void {
    this.#act('hide', names, { source });
  }

  /** Sends `rainbow-click`, and says whether no listener has cancelled it. */
  click(target: Target, source: Source): boolean {
    const layout = this.pose?.chart.layout;
    return layout !== undefined && dispatch(this.#host, 'click', detailOf(layout, target, source), true);
  }

  toggleSelected(target: Target, add: boolean, source: Source): void {
    if (!this.options.selectable || !this.pose) return;
    this.select(toggle(this.selection, nameTarget(this.pose.chart.layout, target), add), source);
  }

  pointAt(crosshair: Crosshair | undefined, own: boolean): void {
    if (crosshair?.place === this.crosshair?.place) return;
    this.crosshair = crosshair;
    this.signals.emit('pointed', own);
  }

  shareGutter(gutter: number): void {
    if (gutter === this.sharedGutter) return;
    this.sharedGutter = gutter;
    this.#host.requestUpdate();
  }

  /** Says whether a drag was under way. */
  cancelGesture(): boolean {
    const wasDragging = this.gesture?.dragging ?? false;
    this.gesture = undefined;
    this.active.unpin();
    this.signals.emit('cancelled');
    return wasDragging;
  }

  showTable(open: boolean): void {
    this.tableOpen = open;
    this.#host.requestUpdate();
  }

  /** It asks for an update even when nothing changes, so that the cause is not kept for a later one. */
  #act<Name extends keyof OptionProperties>(name: Name, value: OptionProperties[Name], cause: Cause): void {
    this.#nextCause = cause;
    Reflect.set(this.#host, name, value);
    this.#host.requestUpdate();
  }

  /** Sets a property within an update: without a value, back to its default. */
  #setNow(name: 'ordinalIndex' | 'linearIndex' | 'zoom' | 'selection', value?: unknown): void {
    this.#options.set(name, value);
    Reflect.set(this.#host, name, this.options[name]);
  }

  #read(): void {
    if (!this.#pipeline.read(this.options)) return;
    // The same fault in data that was read again is reported again.
    this.#errors.clear('draw', 'export');
    this.#errors.forgetReported();
    const { newest } = this.#pipeline;
    for (const kind of VIEW_KINDS) {
      const index = this.options[`${kind}Index`];
      if (!newest || index !== this.#chosenViews[kind]) continue;
      const found = followView(kind, index, this.data, newest);
      this.#chosenViews[kind] = found;
      if (found !== index) this.#setNow(`${kind}Index`, found);
    }
  }

  /** The selection follows its ribbons into new data. */
  #takeNewData(before: Shown | undefined): void {
    const { shown } = this.#pipeline;
    const isNewData =
      before && shown && shown.data !== before.data && hasSameViews(before.layout, shown.layout);
    this.intake.noteUpdate(before, Boolean(isNewData));
    if (!isNewData || this.#isSelectionAhead || this.#options.isBad('selection')) return;
    const { selection } = this.options;
    const followed = followSelection(selection, before, shown);
    if (!isSameSelection(followed, selection)) this.#setNow('selection', followed);
  }

  #updateSelection(before: readonly Selected[], layoutBefore: Layout | undefined): void {
    const { selection } = this.options;
    const differs = selection !== before && !isSameSelection(selection, before);
    if (!selection.length) this.selectedByTouch = false;
    if (differs) {
      this.#events.push({ type: 'select', selection: selection.map((selected) => ({ ...selected })) });
    }
    if (differs || this.layout !== layoutBefore) this.mask = this.layout && maskOf(this.layout, selection);
  }

  /** `meantFor` is the layout that the zoom was set for, unless it has just been set. */
  #updateZoom(meantFor: Layout | undefined): void {
    const { layout } = this;
    this.#errors.clear('zoom');
    if (!layout) return;
    if (this.zoom && meantFor && meantFor !== layout && !keepsZoom(this.zoom, meantFor, layout)) {
      this.#setNow('zoom');
    }
    try {
      const zoom = readZoom(layout, this.options);
      if (isSameSpan(zoom, this.zoom)) return;
      this.zoom = zoom;
      this.#events.push({ type: 'zoom', zoom: zoom && [...zoom] });
    } catch (error) {
      this.#errors.add('zoom', error);
    }
  }
}
