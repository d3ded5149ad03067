// Paints SVG nodes on a canvas. Loading the SVG as an image would be shorter, but a Content-Security-Policy
// may forbid that, and the page's web fonts would be lost.
import type { Attributes, SvgNode } from '../../draw/svg/node.js';
import { withoutUndefined } from '../../options/values.js';
import { contextOf, toCanvas } from '../dom/canvas.js';

/** The images that `image` nodes and a page's own markup stand for, where they can be had. */
export type Images = Map<SvgNode, CanvasImageSource | undefined>;

type Context = CanvasRenderingContext2D;

function geometryOf({
  attributes,
}: SvgNode): Record<'x' | 'y' | 'width' | 'height' | 'rx' | 'opacity', number> {
  const read = (name: string, fallback = 0): number => Number(attributes[name] ?? fallback);
  return {
    x: read('x'),
    y: read('y'),
    width: read('width'),
    height: read('height'),
    rx: read('rx'),
    opacity: read('opacity', 1),
  };
}

function paintGroup(context: Context, node: SvgNode, style: Attributes, images: Images): void {
  const { x, y, width, height, opacity } = geometryOf(node);
  // A group fades as a whole, so it is painted on a canvas of its own first.
  const target = opacity < 1 ? contextOf(context.canvas.cloneNode() as HTMLCanvasElement) : context;
  target.setTransform(context.getTransform());
  if (node.tag === 'svg') {
    target.translate(x, y);
    target.clip(new Path2D(`M0,0H${width}V${height}H0Z`));
  }
  for (const child of node.content as SvgNode[]) rasterize(target, child, images, style);
  if (target === context) return;
  context.globalAlpha = opacity;
  context.resetTransform();
  context.drawImage(target.canvas, 0, 0);
}

function paintText(context: Context, node: SvgNode, style: Attributes): void {
  const { x, y } = geometryOf(node);
  // Our only transform is "rotate(angle x y)".
  const [angle = 0, centreX = 0, centreY = 0] =
    `${node.attributes.transform}`.match(/-?[\d.]+/g)?.map(Number) ?? [];
  context.translate(centreX, centreY);
  context.rotate((angle * Math.PI) / 180);
  context.font = `${style['font-weight'] ?? ''} ${style['font-size']}px ${style['font-family']}`;
  context.textAlign = style['text-anchor'] === 'start' ? 'left' : 'center';
  context.fillText(node.content as string, x - centreX, y - centreY);
}

function paintShape(context: Context, node: SvgNode, style: Attributes): void {
  const { x, y, width, height, rx, opacity } = geometryOf(node);
  const path = new Path2D(node.attributes.d as string | undefined);
  if (node.tag === 'rect') path.roundRect(x, y, width, height, rx);
  context.globalAlpha = opacity * Number(style['fill-opacity'] ?? 1);
  context.fill(path);
}

/** It knows groups, images, text, and filled paths and rects. A mark that needs more must add it here. */
export function rasterize(context: Context, node: SvgNode, images: Images, inherited: Attributes = {}): void {
  const { tag, picture } = node;
  const style = { ...inherited, ...withoutUndefined(node.attributes) };
  const image = picture ? toCanvas(picture) : images.get(node);
  context.save();
  context.fillStyle = `${style.fill}`;
  if (image) {
    // A page's own marks have no size, and inherit the chart's.
    const { x, y } = geometryOf(node);
    context.drawImage(image, x, y, Number(style.width), Number(style.height));
  } else if (tag === 'g' || tag === 'svg') {
    paintGroup(context, node, style, images);
  } else if (tag === 'text') {
    paintText(context, node, style);
  } else if (tag === 'path' || tag === 'rect') {
    paintShape(context, node, style);
  }
  context.restore();
}
