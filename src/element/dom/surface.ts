import { render } from 'lit';
import { toCss, withAlpha } from '../../draw/color.js';
import { isBare } from '../../draw/frame.js';
import { glyphBox } from '../../draw/marks/panel.js';
import { type Pose, scaleOf } from '../../draw/pose.js';
import { drawScene, textStyle } from '../../draw/scene.js';
import type { Attributes, Point, SvgNode } from '../../draw/svg/node.js';
import { marginText, panelText } from '../../draw/theme.js';
import type { SelectionMask } from '../../layout/selection.js';
import type { Layer, Layers } from '../properties.js';
import { clientBox } from './ancestors.js';
import { createSvg, patch } from './patch.js';

/** From back to front. `under` and `over` hold a page's own marks. */
const GROUPS = ['back', 'under', 'ribbons', 'overlay', 'front', 'over', 'brush', 'crosshair'] as const;

type Group = (typeof GROUPS)[number];

function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
  }
}

/** Something that Lit can render. */
function callLayer(layer: Layer | undefined, pose: Pose): unknown {
  const { x, y, width, height } = pose.frame;
  const marks = layer?.(scaleOf(pose), { x, y, width, height }, pose.chart.layout);
  if (typeof marks !== 'string') return marks;
  // A page's function is code, not data, so its markup is trusted.
  const group = createSvg('g');
  group.innerHTML = marks;
  return [...group.childNodes];
}

/** The panel and the buttons are HTML, and find their places and colours by these. */
function shareWithCss(root: HTMLElement, pose: Pose): void {
  const { theme, hasChoice } = pose.chart.settings;
  const { x, y, width, height, panel, row, tab, lanes, head, foot } = pose.frame;
  const lengths = {
    x,
    y,
    width,
    height,
    panel,
    row,
    tab,
    lanes,
    head,
    foot,
    indent: pose.chart.figure.left,
    glyph: glyphBox(pose).width,
  };
  const opaque = (color: string): string => toCss(withAlpha(theme.rgba(color), 1));
  const colors = {
    text: theme.text,
    'margin-text': marginText(theme),
    ground: opaque(theme.background),
    'panel-ground': opaque(theme.panelColor ?? theme.background),
    'panel-text': panelText(theme),
  };
  for (const [name, length] of Object.entries(lengths)) root.style.setProperty(`--_${name}`, `${length}px`);
  for (const [name, color] of Object.entries(colors)) root.style.setProperty(`--_${name}`, color);
  const bare = isBare(pose.chart.layout, hasChoice, theme);
  root.classList.toggle('folded', row > 0 || bare);
  root.classList.toggle('bare', bare);
  root.classList.toggle('headed', head > 0);
  root.classList.toggle('lanes', lanes > 0);
  root.classList.toggle('framed', theme.framed);
}

/** The SVG on the page in its focusable box, and the way between its pixels and the client's. */
export class Surface {
  readonly plot = document.createElement('div');
  readonly groups = Object.fromEntries(GROUPS.map((name) => [name, createSvg('g')])) as Record<
    Group,
    SVGElement
  >;
  /** It is off screen, so nothing is to be drawn on it. */
  isPaused = false;
  /** Something was left undrawn meanwhile. */
  isBehind = false;
  readonly #svg = createSvg('svg');
  #size = { width: 1, height: 1 };

  constructor() {
    setAttributes(this.plot, {
      class: 'plot',
      part: 'plot',
      tabindex: 0,
      role: 'application',
      'aria-describedby': 'summary',
    });
    this.groups.overlay.setAttribute('class', 'overlay');
    this.groups.crosshair.setAttribute('class', 'overlay');
    this.#svg.setAttribute('aria-hidden', 'true');
    this.#svg.append(...Object.values(this.groups));
    this.plot.append(this.#svg);
  }

  /** To be asked before anything is worked out for it. It notes that there is something to catch up on. */
  skipsDrawing(): boolean {
    this.isBehind ||= this.isPaused;
    return this.isPaused;
  }

  /** All is worked out before anything is touched, so that a failure leaves the last drawing whole. */
  draw(pose: Pose, mask: SelectionMask | undefined, layers: Layers | undefined, root: HTMLElement): void {
    this.isBehind = false;
    const { back, ribbons, front } = drawScene(pose, mask);
    const under = callLayer(layers?.under?.bind(layers), pose);
    const over = callLayer(layers?.over?.bind(layers), pose);

    this.show('back', back);
    this.show('ribbons', ribbons);
    this.show('front', front);
    render(under, this.groups.under);
    render(over, this.groups.over);
    const { width, height, theme } = pose.chart.settings;
    this.#size = { width, height };
    setAttributes(this.#svg, { width, height, ...textStyle(theme) });
    shareWithCss(root, pose);
  }

  show(group: Group, nodes: SvgNode[]): void {
    patch(this.groups[group], nodes);
  }

  clear(): void {
    for (const group of GROUPS) {
      if (group === 'under' || group === 'over') render(null, this.groups[group]);
      else this.show(group, []);
    }
  }

  /** An ancestor may be scaled or zoomed, so client pixels are not always the chart's. */
  fromClient(x: number, y: number): Point {
    const box = clientBox(this.#svg);
    return {
      x: ((x - box.x) * this.#size.width) / box.width,
      y: ((y - box.y) * this.#size.height) / box.height,
    };
  }

  toClient({ x, y }: Point): Point {
    const box = clientBox(this.#svg);
    return { x: box.x + (x * box.width) / this.#size.width, y: box.y + (y * box.height) / this.#size.height };
  }
}
