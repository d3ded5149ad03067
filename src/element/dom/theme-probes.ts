import { PALETTE } from '../../data/palette.js';
import { alphaOf, colorReader, isDark, toCss, WHITE } from '../../draw/color.js';
import { styleOf } from '../../draw/styles.js';
import { type Theme, themeFromOptions, usualOpacities } from '../../draw/theme.js';
import { channel, packColor, type Rgba } from '../../options/color.js';
import type { Options } from '../../options/index.js';
import { parentOf } from './ancestors.js';
import { HAS_CANVAS, scratch } from './canvas.js';
import { readComputedColor } from './computed-color.js';
import { Measurer } from './measurer.js';

/** The room beside the plot when a page sets none. */
const UNSET = -9999;
const NEAR_BLACK = packColor(24, 24, 24);
const SAMPLE = 'Rainbow 0123';

function colorOf(probe: Element): Rgba {
  return readComputedColor(getComputedStyle(probe).color);
}

/** A probe is transparent when the page does not set its property. */
function givenColorOf(probe: Element | undefined): string | undefined {
  const color = probe && colorOf(probe);
  return color ? toCss(color) : undefined;
}

/** The nearest background behind an element, if any. */
function backgroundOf(element: Element | undefined): Rgba | undefined {
  if (!element) return undefined;
  const color = readComputedColor(getComputedStyle(element).backgroundColor);
  return alphaOf(color) > 0.5 ? color : backgroundOf(parentOf(element));
}

/**
 * Reads the theme from hidden elements that take the `--rainbow-*` properties. Each has a short
 * transition, whose end says that the page has changed one; no other event does.
 */
export class ThemeProbes {
  readonly element = document.createElement('div');
  /**
   * It has the chart's text style and every letter of its labels, so its size changes with the font, and when
   * any `unicode-range` part of a web font arrives, even one that is added loaded and so fires no event.
   */
  readonly sample = this.#addProbe('');
  readonly #background = this.#addPropertyProbe('background');
  readonly #axis = this.#addPropertyProbe('axis');
  readonly #palette = PALETTE.map((_, slot) => this.#addPropertyProbe(`color-${slot + 1}`));
  /** Its colour is the ground of a page that sets none, and its inset the room around the plot. */
  readonly #canvas = this.#addProbe('Canvas');
  /** For the data's own colours. It has no transition. */
  readonly #resolver = document.createElement('b');
  #theme: Theme | undefined;
  #key = '';
  #measurer: Measurer | undefined;
  #sampleWidth = 0;
  #sampleIsDue = false;

  constructor(onChange: () => void) {
    this.element.className = 'probes';
    this.element.append(this.#resolver);
    this.element.addEventListener('transitionend', onChange);
    const sides = ['top', 'right', 'bottom', 'left'];
    this.#canvas.style.inset = sides.map((side) => `var(--rainbow-plot-${side},${UNSET}px)`).join(' ');
    this.sample.textContent = SAMPLE;
  }

  /** The same object for as long as nothing has changed. */
  read(host: Element, options: Options): Theme {
    const computed = getComputedStyle(this.sample);
    const { opacity, fontFamily, fontSize } = computed;
    if (!HAS_CANVAS || !fontSize.endsWith('px')) return this.#withoutPage(options);
    const style = styleOf(options);
    const text = colorOf(this.sample);
    const ground = colorOf(this.#background) || this.#guessGround(host, text);
    const hasOpacity = computed.getPropertyValue('--rainbow-ribbon-opacity') !== '';
    const values = {
      ...style,
      ...this.#readRoom(),
      text: toCss(text),
      background: toCss(ground),
      axis: givenColorOf(this.#axis),
      palette: style.palette.map((color, slot) => givenColorOf(this.#palette[slot]) ?? color),
      // A page that has colours of its own wants none of ours beside them.
      repeatsPalette: style.repeatsPalette || this.#palette.some(colorOf),
      ...(hasOpacity
        ? { opacity: Number(opacity), brightOpacity: Number(opacity) }
        : usualOpacities(isDark(ground))),
      font: fontFamily,
      fontSize: parseFloat(fontSize),
    };
    const key = JSON.stringify(values);
    const context = scratch(host.ownerDocument);
    if (this.#hasNewFont() || key !== this.#key || !this.#theme || context !== this.#measurer?.context) {
      this.#key = key;
      this.#measurer = new Measurer(context, fontFamily, () => this.#renewSample());
      this.#theme = {
        ...values,
        measure: this.#measurer.measure,
        rgba: colorReader((color) => this.#resolve(color)),
      };
    }
    return this.#theme;
  }

  /** Where there are no styles to read, as in jsdom, the chart looks as it does in a file. */
  #withoutPage(options: Options): Theme {
    const theme = themeFromOptions(options);
    const key = JSON.stringify(theme);
    if (key !== this.#key || !this.#theme) this.#theme = theme;
    this.#key = key;
    return this.#theme;
  }

  /** The sample also grows by new letters, which is no reason to draw again. */
  #hasNewFont(): boolean {
    const { offsetWidth } = this.sample;
    if (offsetWidth === this.#sampleWidth) return false;
    this.#sampleWidth = offsetWidth;
    return this.#measurer?.isStale() ?? false;
  }

  /** It waits, since to resize the sample while its size is being reported would be a ResizeObserver loop. */
  #renewSample(): void {
    if (this.#sampleIsDue) return;
    this.#sampleIsDue = true;
    setTimeout(() => {
      this.#sampleIsDue = false;
      this.sample.textContent = SAMPLE + (this.#measurer?.letters ?? '');
    });
  }

  #addProbe(color: string): HTMLElement {
    const probe = this.element.appendChild(document.createElement('i'));
    probe.style.color = color;
    return probe;
  }

  #addPropertyProbe(name: string): HTMLElement {
    return this.#addProbe(`var(--rainbow-${name},transparent)`);
  }

  #resolve(color: string): Rgba | undefined {
    const { style } = this.#resolver;
    // A style ignores what is no colour, so it stays empty.
    style.color = '';
    style.color = color;
    return style.color && this.element.isConnected ? colorOf(this.#resolver) : undefined;
  }

  #guessGround(host: Element, text: Rgba): Rgba {
    const ground = backgroundOf(host) ?? colorOf(this.#canvas);
    // Text as light as its ground, judged by green, stands on a picture or a gradient, which cannot be read.
    if (Math.abs(channel(ground, 1) - channel(text, 1)) >= 40) return ground;
    return isDark(text) ? WHITE : NEAR_BLACK;
  }

  #readRoom(): Pick<Theme, 'top' | 'right' | 'bottom' | 'left'> {
    const inset = getComputedStyle(this.#canvas);
    const [top, right, bottom, left] = [inset.top, inset.right, inset.bottom, inset.left]
      .map(parseFloat)
      .map((side) => (side > UNSET ? side : undefined));
    return { top, right, bottom, left };
  }
}
