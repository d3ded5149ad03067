import type { Input } from '../data/input.js';
import type { LexiconRainbowElement } from '../element/index.js';
import { RainbowError, reject } from '../options/error.js';
import { withoutUndefined } from '../options/values.js';
import { type Length, pictureStyleOf, type Placement, placeOf, type ViewBox, viewBoxOf } from './box.js';
import type { ColorScale } from './derive.js';
import type { EventHandler } from './hovers.js';
import { applyStyles } from './page-rules.js';

interface ChainOptions extends Placement {
  lexID: string;
  container?: string | Element;
  input?: Input | null;
  handleEvent: EventHandler;
  colorScale?: ColorScale | null;
  dispersion: number;
  enableOnPick: unknown;
  shapeRendering: string;
  GUI: unknown;
  offsets?: Partial<ViewBox>;
}

let instances = 0;

export function ignoreEvent(): void {}

/** The calls that set an option and return the instance. Old pages pass on variables that may be `undefined`. */
export class Chain {
  /** The element that draws, once it is appended. */
  element: LexiconRainbowElement | undefined;

  protected readonly options: ChainOptions = {
    lexID: `lexiconRainbow${++instances}`,
    x: 0,
    y: 0,
    w: 100,
    h: 100,
    color: 'DimGray',
    opacity: 0,
    handleEvent: ignoreEvent,
    dispersion: 0.01,
    enableOnPick: true,
    shapeRendering: 'auto',
    GUI: true,
  };

  x(x: number): this {
    return this.set({ x });
  }

  y(y: number): this {
    return this.set({ y });
  }

  w(w: number): this {
    return w === undefined || w > 0 ? this.set({ w }) : reject('w', w, 'a number above 0');
  }

  h(h: number): this {
    return h === undefined || h > 0 ? this.set({ h }) : reject('h', h, 'a number above 0');
  }

  sW(sW: Length): this {
    return this.set({ sW });
  }

  sH(sH: Length): this {
    return this.set({ sH });
  }

  sTop(sTop: Length): this {
    return this.set({ sTop });
  }

  sLeft(sLeft: Length): this {
    return this.set({ sLeft });
  }

  sMargin(sMargin: Length): this {
    return this.set({ sMargin });
  }

  position(position: string): this {
    return this.set({ position });
  }

  color(color: string): this {
    return this.set({ color });
  }

  opacity(opacity: number | string): this {
    return this.set({ opacity });
  }

  container(container: string | Element): this {
    return container ? this.set({ container }) : reject('container', container, 'an element or its selector');
  }

  colorScale(colorScale?: ColorScale | null): this {
    if (colorScale && typeof colorScale !== 'function') reject('colorScale', colorScale, 'a function');
    return this.set({ colorScale: colorScale || null });
  }

  dispersion(dispersion: number): this {
    return this.set({ dispersion });
  }

  /** `"noLineAnim"` keeps the event and leaves out the outlines. */
  enableOnPick(enableOnPick?: unknown): this {
    return this.set({ enableOnPick: enableOnPick ?? false });
  }

  /** Off, the picture is cropped to the plot. `offsets` move and widen what is on show. Text is a colour. */
  GUI(GUI?: unknown, offsets?: Partial<ViewBox>): this {
    return this.set({ GUI: GUI ?? false, offsets: { ...offsets } });
  }

  toggleGUI(GUI?: unknown): this {
    return this.set({ GUI: GUI ?? false });
  }

  lexID(): string;
  lexID(id: string | undefined): this;
  lexID(lexID?: string): string | this {
    return arguments.length ? this.set({ lexID }) : this.options.lexID;
  }

  input(): Input | undefined;
  input(input: Input): this;
  input(input?: Input): Input | undefined | this {
    // A chain that passes a variable with no data yet must still reach the error in `render`.
    return arguments.length ? this.set({ input: input ?? null }) : (this.options.input ?? undefined);
  }

  handleEvent(): EventHandler;
  handleEvent(handler: ((this: this, ...details: Parameters<EventHandler>) => void) | null | undefined): this;
  handleEvent(handler?: EventHandler | null): EventHandler | this {
    if (!arguments.length) return this.options.handleEvent;
    if (handler && typeof handler !== 'function') reject('handleEvent', handler, 'a function');
    return this.set({ handleEvent: handler || ignoreEvent });
  }

  shapeRendering(): string;
  shapeRendering(hint: string | undefined): this;
  shapeRendering(shapeRendering?: string): string | this {
    if (!arguments.length) return this.options.shapeRendering;
    if (this.element && shapeRendering) throw new RainbowError('shapeRendering', 'call it before append().');
    return this.set({ shapeRendering });
  }

  /** Keeps the options that are not `undefined`, and hands the element all that do not wait for `render`. */
  protected set(more: Partial<ChainOptions> = {}): this {
    const options = Object.assign(this.options, withoutUndefined(more));
    const { element } = this;
    if (!element) return this;
    const { GUI, enableOnPick } = options;
    const box = viewBoxOf(options, !GUI, options.offsets);
    if (window.CSS?.supports('color', `${GUI}`)) element.guiColor = `${GUI}`;
    Object.assign(element, {
      id: options.lexID,
      gui: Boolean(GUI),
      pick: enableOnPick === 'noLineAnim' ? 'no-outline' : Boolean(enableOnPick),
      // It is a share of `w`, of which a crop shows only a part.
      dispersion: (options.dispersion * options.w) / box.w,
      shapeRendering: options.shapeRendering,
    });
    applyStyles(element, { place: placeOf(options), picture: pictureStyleOf(options, box) });
    return this;
  }
}
