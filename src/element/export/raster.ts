// Paints SVG nodes on a canvas. Loading the SVG as an image would be shorter, but a Content-Security-Policy
// may forbid that, and the page's web fonts would be lost.
import type { Attributes, SvgNode } from '../../draw/svg/node.js';
import { withoutUndefined } from '../../options/values.js';
import { contextOf, createCanvas, toCanvas } from '../dom/canvas.js';

/** The images that `image` nodes and a page's own markup stand for, where they can be had. */
export type Images = Map<SvgNode, CanvasImageSource | undefined>;

type Context = CanvasRenderingContext2D;

/** A canvas to paint on. */
interface Sheet {
  context: Context;
  images: Images;
  /** For what fades as a whole. All such nodes on this sheet use it in turn. */
  scratch?: Sheet;
}

/** What SVG assumes where a canvas assumes something else, or nothing. */
const INITIAL_STYLE: Attributes = {
  fill: '#000',
  'fill-opacity': 1,
  stroke: 'none',
  'stroke-opacity': 1,
  'stroke-width': 1,
  'stroke-linejoin': 'miter',
  'stroke-miterlimit': 4,
  'text-anchor': 'start',
};

const ALIGNMENTS: Record<string, CanvasTextAlign> = { start: 'left', middle: 'center', end: 'right' };

function geometryOf({ attributes }: SvgNode): Record<'x' | 'y' | 'width' | 'height' | 'rx', number> {
  const read = (name: string): number => Number(attributes[name] ?? 0);
  return { x: read('x'), y: read('y'), width: read('width'), height: read('height'), rx: read('rx') };
}

function isGroup({ tag }: SvgNode): boolean {
  return tag === 'g' || tag === 'svg';
}

function paintGroup(sheet: Sheet, node: SvgNode, style: Attributes): void {
  if (node.tag === 'svg') {
    const { x, y, width, height } = geometryOf(node);
    sheet.context.translate(x, y);
    sheet.context.clip(new Path2D(`M0,0H${width}V${height}H0Z`));
  }
  for (const child of node.content as SvgNode[]) paintNode(sheet, child, style);
}

function paintText(context: Context, node: SvgNode, style: Attributes): void {
  if (style.fill === 'none') return;
  const { x, y } = geometryOf(node);
  // Our only transform is "rotate(angle x y)".
  const [angle = 0, centreX = 0, centreY = 0] =
    `${node.attributes.transform}`.match(/-?[\d.]+/g)?.map(Number) ?? [];
  context.translate(centreX, centreY);
  context.rotate((angle * Math.PI) / 180);
  context.font = `${style['font-weight'] ?? ''} ${style['font-size']}px ${style['font-family']}`;
  // A canvas would take the page's direction.
  context.direction = 'ltr';
  context.textAlign = ALIGNMENTS[`${style['text-anchor']}`];
  context.fillStyle = `${style.fill}`;
  context.globalAlpha *= Number(style['fill-opacity']);
  context.fillText(node.content as string, x - centreX, y - centreY);
}

function paintShape(context: Context, node: SvgNode, style: Attributes): void {
  const { x, y, width, height, rx } = geometryOf(node);
  const path = new Path2D(node.attributes.d as string | undefined);
  // SVG draws no stroke around an empty rect.
  if (node.tag === 'rect' && width && height) path.roundRect(x, y, width, height, rx);
  const opacity = context.globalAlpha;
  if (style.fill !== 'none') {
    context.fillStyle = `${style.fill}`;
    context.globalAlpha = opacity * Number(style['fill-opacity']);
    context.fill(path);
  }
  if (style.stroke !== 'none' && Number(style['stroke-width']) > 0) {
    context.strokeStyle = `${style.stroke}`;
    context.globalAlpha = opacity * Number(style['stroke-opacity']);
    context.lineWidth = Number(style['stroke-width']);
    context.lineJoin = style['stroke-linejoin'] as CanvasLineJoin;
    context.miterLimit = Number(style['stroke-miterlimit']);
    context.stroke(path);
  }
}

function paintContent(sheet: Sheet, node: SvgNode, style: Attributes): void {
  const { context, images } = sheet;
  const { tag, picture } = node;
  const image = picture ? toCanvas(picture) : images.get(node);
  if (image) {
    // A page's own marks have no size, and inherit the chart's.
    const { x, y } = geometryOf(node);
    context.drawImage(image, x, y, Number(style.width), Number(style.height));
  } else if (isGroup(node)) {
    paintGroup(sheet, node, style);
  } else if (tag === 'text') {
    paintText(context, node, style);
  } else if (tag === 'path' || tag === 'rect') {
    paintShape(context, node, style);
  }
}

/** Paints a node on the scratch sheet first, so that its parts do not show through each other as it fades. */
function paintAsWhole(sheet: Sheet, node: SvgNode, style: Attributes): void {
  const { context, images } = sheet;
  const { width, height } = context.canvas;
  sheet.scratch ??= { context: contextOf(createCanvas(width, height)), images };
  const scratch = sheet.scratch.context;
  scratch.clearRect(0, 0, width, height);
  scratch.save();
  scratch.setTransform(context.getTransform());
  paintContent(sheet.scratch, node, style);
  scratch.restore();
  context.resetTransform();
  context.drawImage(scratch.canvas, 0, 0);
}

function paintNode(sheet: Sheet, node: SvgNode, inherited: Attributes): void {
  const { context } = sheet;
  const style = { ...inherited, ...withoutUndefined(node.attributes) };
  const opacity = Number(node.attributes.opacity ?? 1);
  const hasParts = isGroup(node) || (style.fill !== 'none' && style.stroke !== 'none');
  context.save();
  context.globalAlpha = opacity;
  if (opacity < 1 && hasParts) paintAsWhole(sheet, node, style);
  else paintContent(sheet, node, style);
  context.restore();
}

/** It knows groups, images, filled text, and paths and rects. A mark that needs more must add it here. */
export function rasterize(context: Context, root: SvgNode, images: Images): void {
  paintNode({ context, images }, root, INITIAL_STYLE);
}
