import { type ChartData, hasChoice } from '../../data/chart-data.js';
import { extraHeight } from '../../draw/chart.js';
import { type DrawSettings, drawSettings } from '../../draw/settings.js';
import { defaultHeight, INTRINSIC_WIDTH } from '../../draw/size.js';
import type { Theme } from '../../draw/theme.js';
import { hasHidden } from '../../layout/hidden.js';
import type { Layout } from '../../layout/layout.js';
import type { ChartState } from '../../state/state.js';
import { windowOf } from './window.js';

/** While rows are added, the chart gives up height only once it needs less than this share of it. */
const WAVERING = 0.75;
/** Larger canvases fail on some devices. */
const MOST_CANVAS_PIXELS = 8192;
const MOST_PIXEL_RATIO = 3;

/** The height of a part of the interface that lies at the foot of the box, or 0 when it is not there. */
function heightOf(root: HTMLElement, selector: string): number {
  return root.querySelector<HTMLElement>(`:scope > ${selector}`)?.offsetHeight ?? 0;
}

/** The chart's box: the default height, what the drawing adds to it, and what the error message takes of it. */
export class Room {
  /** A box that changes its size while resizes are reported causes a "ResizeObserver loop" error, so then it waits. */
  isResizing = false;
  readonly #state: ChartState;
  readonly #measureAgain: () => void;
  /** What the last drawing added to the default height, apart from the note on what is hidden. */
  #ownExtra = 0;

  constructor(state: ChartState, measureAgain: () => void) {
    this.#state = state;
    this.#measureAgain = measureAgain;
  }

  /** A hidden chart has no size. It keeps its last, or takes a default, so that it can still be exported. */
  widthOf(root: HTMLElement): number {
    const { display, options } = this.#state;
    return root.clientWidth || (display.settings?.width ?? options.width ?? INTRINSIC_WIDTH);
  }

  /** Lets the box grow to what a layout needs, and gives the settings to draw it with. */
  fit(root: HTMLElement, layout: Layout, theme: Theme): DrawSettings {
    const { options, display, data, sharedGutter } = this.#state;
    const footer = heightOf(root, '.undo');
    const given = { theme, footer, sharedGutter, hasChoice: hasChoice(data as ChartData) };
    const unsized = drawSettings({ ...given, width: this.widthOf(root), height: 0, pixelRatio: 1 }, options);
    const extra = this.#extraHeight(layout, unsized);
    this.#grow(root, extra);

    // Growing may have brought a scrollbar.
    const width = this.widthOf(root);
    const last = display.settings;
    const hiddenHeight =
      options.height ?? (last && !extra ? last.height : defaultHeight(width, theme.fontSize) + extra);
    const height = root.clientHeight
      ? Math.max(1, root.clientHeight - heightOf(root, '.error'))
      : hiddenHeight;
    const sharpest = Math.min(MOST_PIXEL_RATIO, MOST_CANVAS_PIXELS / Math.max(width, height));
    const pixelRatio = Math.min(windowOf(root).devicePixelRatio, sharpest);
    return drawSettings({ ...given, width, height, pixelRatio }, options);
  }

  clear(root: HTMLElement): void {
    root.style.removeProperty('--_extra');
  }

  #extraHeight(layout: Layout, settings: DrawSettings): number {
    const { hidByReader, intake, display } = this.#state;
    const { own, note } = extraHeight(layout, settings);
    // What a reader hides gives its room to the ribbons, or the legend would jump away from under the pointer.
    const isHiding = hidByReader && hasHidden(layout);
    // Lanes go up and down a little with each added row, and the page below would shake.
    const isWavering = intake.added.isInUse && own > WAVERING * this.#ownExtra;
    const isHeld = (isHiding || isWavering) && settings.width === display.settings?.width;
    this.#ownExtra = isHeld ? Math.max(own, this.#ownExtra) : own;
    return this.#ownExtra + note;
  }

  /** A box whose height is not set grows by `extra` and by the error message. */
  #grow(root: HTMLElement, extra: number): void {
    const error = heightOf(root, '.error');
    const wanted = `${extra + error}px`;
    const isChange = wanted !== (root.style.getPropertyValue('--_extra') || '0px');
    if (this.isResizing) {
      if (isChange) requestAnimationFrame(this.#measureAgain);
      return;
    }
    root.style.setProperty('--_error', `${error}px`);
    if (isChange) root.style.setProperty('--_extra', wanted);
  }
}
