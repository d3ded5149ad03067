/** A box in the units of `w` and `h`. */
export interface ViewBox {
  x: number;
  y: number;
  w: number;
  h: number;
}

/** A CSS length; a bare number is pixels. */
export type Length = string | number;

/** What the chain says about the chart's place on the page. */
export interface Placement extends ViewBox {
  sW: Length;
  sH: Length;
  sTop: Length;
  sLeft: Length;
  sMargin: Length;
  position: string;
  color: string;
  opacity: number | string;
}

/** The plot's place in the picture of lexicon-rainbow 0.0.27, in shares of its size. */
const PLOT = { left: 0.25, width: 0.7, right: 0.95, top: 0.2, bottom: 0.8 };

function toCss(length: Length): string {
  return isNaN(Number(length)) ? `${length}` : `${Number(length)}px`;
}

/** The part of the picture on show: all of it or, with `crop`, the plot and these offsets. */
export function viewBoxOf({ x, y, w, h }: Placement, crop?: Partial<ViewBox>): ViewBox {
  const offset = (key: keyof ViewBox): number => Number(crop?.[key] ?? 0);
  // Old pages may give numbers as text.
  return {
    x: Number(x) + (crop ? w * PLOT.left : 0) + offset('x'),
    y: Number(y) + offset('y'),
    w: (crop ? w * PLOT.width : Number(w)) + offset('w'),
    h: Number(h) + offset('h'),
  };
}

/** The element's style. The plot keeps its place in the picture, whatever part of that is on show. */
export function styleOf(placement: Placement, box: ViewBox): Record<string, string> {
  const { w, h, color, opacity } = placement;
  const share = (length: number, whole: number): string => `${(length * 100) / whole}%`;
  // Left alone, the element makes room for tall labels.
  const moved = box.y !== 0 || box.h !== Number(h);
  return {
    position: placement.position,
    top: toCss(placement.sTop),
    left: toCss(placement.sLeft),
    margin: toCss(placement.sMargin),
    width: toCss(placement.sW),
    height: toCss(placement.sH),
    'aspect-ratio': `${w}/${h}`,
    'min-height': '0',
    'background-color': `color-mix(in srgb,${color} ${share(Number(opacity), 1)},transparent)`,
    '--rainbow-plot-left': share(w * PLOT.left - box.x, box.w),
    '--rainbow-plot-right': share(box.x + box.w - w * PLOT.right, box.w),
    '--rainbow-plot-top': moved ? share(h * PLOT.top - box.y, box.h) : '',
    '--rainbow-plot-bottom': moved ? share(box.y + box.h - h * PLOT.bottom, box.h) : '',
  };
}
