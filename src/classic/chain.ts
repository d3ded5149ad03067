import type { Input } from '../data/input.js';
import type { LexiconRainbowElement } from '../element/index.js';
import { RainbowError, reject } from '../options/error.js';
import { type Length, type Placement, styleOf, type ViewBox, viewBoxOf } from './box.js';
import type { ColorScale } from './derive.js';
import type { EventHandler } from './hovers.js';

interface ChainOptions extends Placement {
  lexID: string;
  container?: string | Element;
  input?: Input;
  handleEvent: EventHandler;
  colorScale?: ColorScale;
  dispersion: number;
  enableOnPick: unknown;
  shapeRendering: string;
  GUI: unknown;
  offsets?: Partial<ViewBox>;
}

let instances = 0;

/** The calls that set an option and return the instance. */
export class Chain {
  /** The element that draws, once it is appended. */
  element: LexiconRainbowElement | undefined;

  protected readonly options: ChainOptions = {
    lexID: `lexiconRainbow${++instances}`,
    x: 0,
    y: 0,
    w: 100,
    h: 100,
    sW: 100,
    sH: 100,
    sTop: 0,
    sLeft: 0,
    sMargin: 0,
    position: 'relative',
    color: 'DimGray',
    opacity: 0,
    handleEvent() {},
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
    return w > 0 ? this.set({ w }) : reject('w', w, 'a number above 0');
  }

  h(h: number): this {
    return h > 0 ? this.set({ h }) : reject('h', h, 'a number above 0');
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

  colorScale(colorScale: ColorScale): this {
    if (typeof colorScale !== 'function') reject('colorScale', colorScale, 'a function');
    return this.set({ colorScale });
  }

  dispersion(dispersion: number): this {
    return this.set({ dispersion });
  }

  /** `"noLineAnim"` keeps the event and leaves out the outlines. */
  enableOnPick(enableOnPick?: unknown): this {
    return this.set({ enableOnPick });
  }

  /** Off, the picture is cropped to the plot, and `offsets` move and widen the crop. Text is a colour. */
  GUI(GUI?: unknown, offsets?: Partial<ViewBox>): this {
    return this.set({ GUI, offsets });
  }

  toggleGUI(GUI?: unknown): this {
    return this.set({ GUI });
  }

  lexID(): string;
  lexID(id: string): this;
  lexID(lexID?: string): string | this {
    return lexID === undefined ? this.options.lexID : this.set({ lexID });
  }

  input(): Input | undefined;
  input(input: Input): this;
  input(input?: Input): Input | undefined | this {
    // A chain that passes a variable with no data yet must still reach the error in `render`.
    return arguments.length ? this.set({ input }) : this.options.input;
  }

  handleEvent(): EventHandler;
  handleEvent(handler: (this: this, ...details: Parameters<EventHandler>) => void): this;
  handleEvent(handleEvent?: EventHandler): EventHandler | this {
    if (handleEvent === undefined) return this.options.handleEvent;
    if (typeof handleEvent !== 'function') reject('handleEvent', handleEvent, 'a function');
    return this.set({ handleEvent });
  }

  shapeRendering(): string;
  shapeRendering(hint: string): this;
  shapeRendering(shapeRendering?: string): string | this {
    if (shapeRendering === undefined) return this.options.shapeRendering;
    if (this.element) throw new RainbowError('shapeRendering', 'call it before append().');
    return this.set({ shapeRendering });
  }

  /** Keeps options, and hands the element all that do not wait for `render`. */
  protected set(more?: Partial<ChainOptions>): this {
    const options = Object.assign(this.options, more);
    const { element } = this;
    if (!element) return this;
    const { GUI, enableOnPick } = options;
    const box = viewBoxOf(options, GUI ? undefined : { ...options.offsets });
    for (const [name, value] of Object.entries(styleOf(options, box))) element.style.setProperty(name, value);
    if (window.CSS?.supports('color', `${GUI}`)) element.guiColor = `${GUI}`;
    Object.assign(element, {
      id: options.lexID,
      gui: Boolean(GUI),
      pick: enableOnPick === 'noLineAnim' ? 'no-outline' : Boolean(enableOnPick),
      // It is a share of `w`, of which a crop shows only a part.
      dispersion: (options.dispersion * options.w) / box.w,
      shapeRendering: options.shapeRendering,
    });
    return this;
  }
}
