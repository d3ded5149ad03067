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

function toCss(length: Length): string {
  return isNaN(+length) ? `${length}` : `${+length}px`;
}

/** The part of the picture on show: all of it or, with `crop`, the plot and these offsets. */
export function viewBoxOf({ x, y, w, h }: Placement, crop?: Partial<ViewBox>): ViewBox {
  const offset = (key: keyof ViewBox): number => Number(crop?.[key] ?? 0);
  return {
    x: +x + (crop ? w * 0.25 : 0) + offset('x'),
    y: +y + offset('y'),
    w: (crop ? w * 0.7 : +w) + offset('w'),
    h: +h + offset('h'),
  };
}

/** The element's style. The plot keeps its place in the picture, whatever part of that is on show. */
export function styleOf(placement: Placement, box: ViewBox): Record<string, string> {
  const { w, h, color, opacity } = placement;
  const share = (length: number, whole: number): string => `${(length * 100) / whole}%`;
  // Left alone, the element makes room for tall labels.
  const moved = box.y || box.h !== +h;
  return {
    position: placement.position,
    top: toCss(placement.sTop),
    left: toCss(placement.sLeft),
    margin: toCss(placement.sMargin),
    width: toCss(placement.sW),
    height: toCss(placement.sH),
    'aspect-ratio': `${w}/${h}`,
    'min-height': '0',
    'background-color': `color-mix(in srgb,${color} ${share(+opacity, 1)},transparent)`,
    '--rainbow-plot-left': share(w * 0.25 - box.x, box.w),
    '--rainbow-plot-right': share(box.x + box.w - w * 0.95, box.w),
    '--rainbow-plot-top': moved ? share(h * 0.2 - box.y, box.h) : '',
    '--rainbow-plot-bottom': moved ? share(box.y + box.h - h * 0.8, box.h) : '',
  };
}
