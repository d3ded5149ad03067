import type { Rgba } from '../data/color.js';
import { PALETTE } from '../data/palette.js';
import { channel, css, inkReader, isDark } from '../draw/ink.js';
import { CLASSIC_FRAME, CLASSIC_PALETTE, type Theme } from '../draw/theme.js';
import { parentOf } from './ancestors.js';
import { scratch } from './canvas.js';
import { parseColor } from './canvas-color.js';
import type { RainbowProperties } from './properties.js';

const COLORS = ['background', 'axis', ...PALETTE.map((_, slot) => `color-${slot + 1}`)];
/** Text is measured at this size. */
const EM = 100;
/** The room beside the plot when a page sets none. */
const UNSET = -9999;

/** A computed colour, which is empty off the page. */
function toInk(color: string): Rgba {
  return parseColor(color) ?? 0;
}

/** The nearest background behind an element, if any. */
function backgroundOf(element: Element | undefined): Rgba | undefined {
  if (!element) return undefined;
  const ink = toInk(getComputedStyle(element).backgroundColor);
  return channel(ink, 3) > 127 ? ink : backgroundOf(parentOf(element));
}

function measurer(font: string): Theme['measure'] {
  const widths = new Map<string, number>();
  return (text) => {
    if (!widths.has(text)) {
      if (widths.size > 5000) widths.clear();
      scratch().font = `${EM}px ${font}`;
      // Small text is hinted, and may come out a little wider.
      widths.set(text, (scratch().measureText(text).width / EM) * 1.03);
    }
    return widths.get(text) as number;
  };
}

/**
 * Reads the theme from hidden elements that take the `--rainbow-*` properties. Each has a short
 * transition, whose end says that the page has changed one; no other event does.
 */
export class Probes {
  readonly element = document.createElement('div');
  /** Its size changes with the font, also when a web font arrives. */
  readonly sample = this.#add('');
  readonly #colors = COLORS.map((name) => this.#add(`var(--rainbow-${name},transparent)`));
  readonly #canvas = this.#add('Canvas');
  readonly #scratch = document.createElement('b');
  #theme: Theme | undefined;
  #key = '';

  constructor(onChange: () => void) {
    this.element.className = 'probes';
    this.element.append(this.#scratch);
    this.element.addEventListener('transitionend', onChange);
    const sides = ['top', 'right', 'bottom', 'left'];
    this.#canvas.style.inset = sides.map((side) => `var(--rainbow-plot-${side},${UNSET}px)`).join(' ');
    this.sample.textContent = 'Rainbow 0123';
  }

  #add(color: string): HTMLElement {
    const probe = this.element.appendChild(document.createElement('i'));
    probe.style.color = color;
    return probe;
  }

  #resolve(color: string): Rgba | undefined {
    const { style } = this.#scratch;
    style.color = '';
    style.color = color;
    return style.color && this.element.isConnected ? toInk(getComputedStyle(this.#scratch).color) : undefined;
  }

  /** The same object for as long as nothing has changed. */
  read(host: RainbowProperties): Theme {
    const style = getComputedStyle(this.sample);
    const classic = host.theme === 'classic';
    const text = toInk(style.color);
    const [given, axis, ...colors] = this.#colors.map((probe) => toInk(getComputedStyle(probe).color));
    let ground = given || (backgroundOf(host) ?? toInk(getComputedStyle(this.#canvas).color));
    // Text as light as its ground stands on a picture or a gradient, which cannot be read.
    if (!given && Math.abs(channel(ground, 1) - channel(text, 1)) < 40)
      ground = isDark(text) ? 0xffffffff : 0xff181818;
    const room = getComputedStyle(this.#canvas);
    const [top, right, bottom, left] = [room.top, room.right, room.bottom, room.left]
      .map(parseFloat)
      .map((side) => (side > UNSET ? side : undefined));
    const panel = host.gui && (host.guiColor || (classic && CLASSIC_FRAME));
    const values = {
      classic,
      text: css(text),
      background: css(ground),
      panel: panel || undefined,
      axis: axis ? css(axis) : undefined,
      palette: (classic ? CLASSIC_PALETTE : PALETTE).map((color, slot) =>
        colors[slot] ? css(colors[slot]) : color,
      ),
      opacity: +style.opacity,
      font: style.fontFamily,
      fontSize: parseFloat(style.fontSize),
      top,
      right,
      bottom,
      left,
    };
    const key = JSON.stringify([values, this.sample.offsetWidth]);
    if (key !== this.#key || !this.#theme) {
      this.#theme = {
        ...values,
        measure: measurer(values.font),
        ink: inkReader((color) => this.#resolve(color)),
      };
    }
    this.#key = key;
    return this.#theme;
  }
}
