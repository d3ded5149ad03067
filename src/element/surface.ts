import { render } from 'lit';
import { type Pose, scaleOf } from '../draw/chart.js';
import { css, withAlpha } from '../draw/ink.js';
import type { SvgNode } from '../draw/node.js';
import { drawScene, textStyle } from '../draw/scene.js';
import { glyphBox } from '../draw/standalone.js';
import { panelText } from '../draw/theme.js';
import type { SelectionMask } from '../layout/selection.js';
import { clientBox } from './ancestors.js';
import { createSvg, patch } from './patch.js';
import type { Layers } from './properties.js';

export interface Point {
  x: number;
  y: number;
}

const GROUPS = ['back', 'under', 'ribbons', 'overlay', 'front', 'over', 'brush'] as const;

/** The SVG on the page, and the way between its pixels and the client's. */
export class Surface {
  readonly svg = createSvg('svg');
  readonly groups = Object.fromEntries(GROUPS.map((name) => [name, createSvg('g')])) as Record<
    (typeof GROUPS)[number],
    SVGElement
  >;
  #width = 1;
  #height = 1;

  constructor() {
    this.svg.setAttribute('aria-hidden', 'true');
    this.svg.append(...Object.values(this.groups));
    this.groups.overlay.setAttribute('class', 'overlay');
  }

  /** All is worked out before anything is touched, so that a failure leaves the last drawing whole. */
  draw(pose: Pose, mask: SelectionMask | undefined, layers: Layers | undefined, root: HTMLElement): void {
    const { layout, look } = pose.chart;
    const { x, y, width, height, panel, row, tab } = pose.frame;
    const scene = drawScene(pose, mask);
    const marks = (['under', 'over'] as const).map((name) => {
      const mark = layers?.[name]?.(scaleOf(pose), { x, y, width, height }, layout);
      // A page's function is code, not data, so its markup is trusted.
      const nodes =
        typeof mark === 'string' ? [...Object.assign(createSvg('g'), { innerHTML: mark }).childNodes] : mark;
      return [nodes, this.groups[name]] as const;
    });
    for (const [name, nodes] of Object.entries(scene)) this.show(name as keyof typeof scene, nodes);
    for (const [mark, group] of marks) render(mark, group);

    const { theme } = look;
    const size = { width: (this.#width = look.width), height: (this.#height = look.height) };
    for (const [name, value] of Object.entries({ ...size, ...textStyle(theme) })) {
      if (this.svg.getAttribute(name) !== `${value}`) this.svg.setAttribute(name, `${value}`);
    }
    // The panel and the buttons are HTML, and find their places by these.
    const lengths = { x, y, width, height, panel, row, tab, glyph: glyphBox(pose).width };
    const ground = (color: string): string => css(withAlpha(theme.ink(color), 1));
    const colors = {
      ground: ground(theme.background),
      'panel-ground': ground(theme.panel ?? theme.background),
      'panel-text': panelText(theme),
    };
    for (const [name, value] of Object.entries({ ...lengths, ...colors })) {
      root.style.setProperty(`--_${name}`, typeof value === 'number' ? `${value}px` : value);
    }
    root.classList.toggle('folded', row > 0);
    root.classList.toggle('classic', theme.classic);
  }

  show(name: (typeof GROUPS)[number], nodes: SvgNode[]): void {
    patch(this.groups[name], nodes);
  }

  clear(): void {
    for (const name of GROUPS) {
      if (name === 'under' || name === 'over') render(null, this.groups[name]);
      else this.show(name, []);
    }
  }

  /** An ancestor may be scaled or zoomed, so client pixels are not always the chart's. */
  fromClient(x: number, y: number): Point {
    const [left, top, width, height] = clientBox(this.svg);
    return { x: ((x - left) * this.#width) / width, y: ((y - top) * this.#height) / height };
  }

  toClient({ x, y }: Point): Point {
    const [left, top, width, height] = clientBox(this.svg);
    return { x: left + (x * width) / this.#width, y: top + (y * height) / this.#height };
  }
}
