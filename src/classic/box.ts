/** A box in the units of `w` and `h`. */
export interface ViewBox {
  x: number;
  y: number;
  w: number;
  h: number;
}

/** A CSS length; a bare number is pixels. */
export type Length = string | number;

/** What the chain says about the chart's place on the page. What it leaves out, the page's CSS may say. */
export interface Placement extends ViewBox {
  sW?: Length | null;
  sH?: Length | null;
  sTop?: Length | null;
  sLeft?: Length | null;
  sMargin?: Length | null;
  position?: string | null;
  color: string;
  opacity: number | string;
}

/** CSS properties with their values. */
export type Style = Record<string, string>;

/** The plot's place in the picture of lexicon-rainbow 0.0.27, in shares of its size. */
const PLOT = { left: 0.25, width: 0.7, right: 0.95, top: 0.2, bottom: 0.8 };

export const DEFAULT_PLACE: Style = {
  position: 'relative',
  top: '0px',
  left: '0px',
  margin: '0px',
  width: '100px',
  height: '100px',
};

function toCss(length: Length | null | undefined): string | undefined {
  if (length == null || length === '') return undefined;
  return isNaN(Number(length)) ? `${length}` : `${Number(length)}px`;
}

/** The part of the picture on show: all of it or, cropped, the plot, and then moved and widened by the offsets. */
export function viewBoxOf(
  { x, y, w, h }: Placement,
  isCropped: boolean,
  offsets?: Partial<ViewBox>,
): ViewBox {
  const offset = (key: keyof ViewBox): number => Number(offsets?.[key] ?? 0);
  // Old pages may give numbers as text.
  return {
    x: Number(x) + (isCropped ? w * PLOT.left : 0) + offset('x'),
    y: Number(y) + offset('y'),
    w: (isCropped ? w * PLOT.width : Number(w)) + offset('w'),
    h: Number(h) + offset('h'),
  };
}

/** What the chain has said of the place and the size. Many a chain repeats the defaults, which says nothing. */
export function placeOf({ position, sTop, sLeft, sMargin, sW, sH }: Placement): Style {
  const place = {
    position,
    top: toCss(sTop),
    left: toCss(sLeft),
    margin: toCss(sMargin),
    width: toCss(sW),
    height: toCss(sH),
  };
  const said = Object.entries(place).filter(([name, value]) => value && value !== DEFAULT_PLACE[name]);
  return Object.fromEntries(said) as Style;
}

/** The rest of the element's style. The plot keeps its place in the picture, whatever part of that is on show. */
export function pictureStyleOf({ w, h, color, opacity }: Placement, box: ViewBox): Style {
  const share = (length: number, whole: number): string => `${(length * 100) / whole}%`;
  // Left alone, the element makes room for tall labels.
  const moved = box.y !== 0 || box.h !== Number(h);
  return {
    'aspect-ratio': `${box.w}/${box.h}`,
    'min-height': '0',
    'background-color': `color-mix(in srgb,${color} ${share(Number(opacity), 1)},transparent)`,
    '--rainbow-plot-left': share(w * PLOT.left - box.x, box.w),
    '--rainbow-plot-right': share(box.x + box.w - w * PLOT.right, box.w),
    '--rainbow-plot-top': moved ? share(h * PLOT.top - box.y, box.h) : '',
    '--rainbow-plot-bottom': moved ? share(box.y + box.h - h * PLOT.bottom, box.h) : '',
  };
}
