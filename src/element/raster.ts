import type { Attributes, SvgNode } from '../draw/node.js';
import { contextOf, toCanvas } from './canvas.js';

/** Gives the image that an `image` or `markup` node stands for, if it can be had. */
export type Images = (node: SvgNode) => CanvasImageSource | undefined;

/**
 * Paints nodes on a canvas. Loading the SVG as an image would be shorter, but a strict policy forbids
 * that, and the page's web fonts would be lost.
 */
export function rasterize(
  context: CanvasRenderingContext2D,
  node: SvgNode,
  inherited: Attributes,
  images: Images,
): void {
  const { tag, content, attributes, picture } = node;
  const style = {
    ...inherited,
    ...Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined)),
  };
  const [x, y, width, height, rx] = ['x', 'y', 'width', 'height', 'rx'].map((name) =>
    Number(attributes[name] ?? 0),
  );
  const opacity = Number(attributes.opacity ?? 1);
  const image = picture ? toCanvas(picture) : images(node);
  context.save();
  context.fillStyle = `${style.fill}`;
  if (image)
    context.drawImage(image, x, y, width || Number(inherited.width), height || Number(inherited.height));
  else if (tag === 'g' || tag === 'svg') {
    // A group fades as a whole, so it is painted on its own first.
    const { canvas } = context;
    const target = opacity < 1 ? contextOf(canvas.cloneNode() as HTMLCanvasElement) : context;
    target.setTransform(context.getTransform());
    if (tag === 'svg') {
      target.translate(x, y);
      target.clip(new Path2D(`M0,0H${width}V${height}H0Z`));
    }
    for (const child of content as SvgNode[]) rasterize(target, child, style, images);
    context.globalAlpha = opacity;
    context.resetTransform();
    if (target !== context) context.drawImage(target.canvas, 0, 0);
  } else if (tag === 'text') {
    const [angle = 0, centreX = 0, centreY = 0] =
      `${attributes.transform}`.match(/-?[\d.]+/g)?.map(Number) ?? [];
    context.translate(centreX, centreY);
    context.rotate((angle * Math.PI) / 180);
    context.font = `${style['font-weight'] ?? ''} ${style['font-size']}px ${style['font-family']}`;
    context.textAlign = style['text-anchor'] === 'start' ? 'left' : 'center';
    context.fillText(content as string, x - centreX, y - centreY);
  } else if (tag === 'path' || tag === 'rect') {
    const path = new Path2D(attributes.d as string);
    if (tag === 'rect') path.roundRect(x, y, width, height, rx);
    context.globalAlpha = opacity * Number(style['fill-opacity'] ?? 1);
    context.fill(path);
  }
  context.restore();
}
