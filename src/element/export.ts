import { RainbowError, reject } from '../data/error.js';
import type { Input } from '../data/input.js';
import { type Pose, poseOf } from '../draw/chart.js';
import { writeCSV } from '../draw/csv.js';
import { node, type SvgNode } from '../draw/node.js';
import { drawStandalone, glyphBox, toMarkup } from '../draw/standalone.js';
import { contextOf, createCanvas, toCanvas } from './canvas.js';
import type { Core } from './core.js';
import { rasterize } from './raster.js';

function restOf({ stage }: Core): Pose {
  // The page may have changed a colour a moment ago.
  stage.update();
  if (!stage.rest) throw new RainbowError('', 'Nothing is drawn yet: await `settled` first.');
  return stage.rest;
}

/** The glyph within its box, unless it has not loaded or another site keeps its pixels to itself. */
function copyGlyph({ host }: Core, pose: Pose): HTMLCanvasElement | undefined {
  const glyph = host.renderRoot.querySelector('img');
  const side = Math.ceil(glyphBox(pose).width * 3);
  if (!glyph?.naturalWidth || !side) return undefined;
  const canvas = createCanvas(side, side);
  const sizes = [glyph.naturalWidth, glyph.naturalHeight];
  const [width, height] = sizes.map((size) => (size * side) / Math.max(...sizes));
  contextOf(canvas).drawImage(glyph, (side - width) / 2, (side - height) / 2, width, height);
  try {
    contextOf(canvas).getImageData(0, 0, 1, 1);
    return canvas;
  } catch {
    return undefined;
  }
}

/** A layer's marks, with the colours that CSS gives them written out. */
function copyMarks(group: SVGElement): string {
  if (!group.childElementCount) return '';
  const copy = group.cloneNode(true) as SVGElement;
  const copies = copy.querySelectorAll<SVGElement>('*');
  group.querySelectorAll('*').forEach((mark, at) => {
    const computed = getComputedStyle(mark);
    const { style, attributes } = copies[at];
    const isLive = (value: string): boolean => /var\(|currentcolor/i.test(value);
    for (const name of [...style])
      if (isLive(style.getPropertyValue(name))) style.setProperty(name, computed.getPropertyValue(name));
    for (const attribute of attributes)
      if (isLive(attribute.value))
        attribute.value = computed.getPropertyValue(attribute.name).replace(/currentcolor/i, computed.color);
  });
  return new XMLSerializer().serializeToString(copy).replace(/<!--.*?-->/gs, '');
}

function drawFile(core: Core, ratio: number): [SvgNode, HTMLCanvasElement | undefined] {
  const { host, views, stage } = core;
  const rest = restOf(core);
  const { chart } = rest;
  const pose = rest.dense ? poseOf({ ...chart, look: { ...chart.look, ratio } }, rest.zoom) : rest;
  const glyph = copyGlyph(core, pose);
  const shown = host.renderRoot.querySelector<HTMLImageElement>('img:not([hidden])');
  const [under, over] = [stage.surface.groups.under, stage.surface.groups.over].map(copyMarks);
  const extras = { input: views.input as Input, label: host.label, mask: views.mask, under, over };
  return [drawStandalone(pose, { ...extras, glyph: glyph?.toDataURL() ?? shown?.src }), glyph];
}

function writeSVG(root: SvgNode): string {
  return toMarkup(root, (picture) => toCanvas(picture).toDataURL());
}

export function toSVG(core: Core): string {
  return writeSVG(drawFile(core, 2)[0]);
}

export async function toPNG(core: Core, scale: number): Promise<Blob> {
  const { look } = restOf(core).chart;
  const [width, height] = [look.width, look.height].map((size) => Math.round(size * scale));
  if (!(Math.min(width, height) >= 1 && Math.max(width, height) <= 16_384))
    reject('scale', scale, 'one that gives 1 to 16,384 pixels a side');
  const [root, glyph] = drawFile(core, scale);
  const images = new Map<SvgNode, CanvasImageSource | undefined>();
  for (const child of root.content as SvgNode[]) {
    if (child.tag === 'image') images.set(child, glyph);
    if (child.tag !== 'markup') continue;
    // A page's own marks may be any SVG, so only the browser can draw them.
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(writeSVG(node('svg', root.attributes, [child])))}`;
    await image.decode().catch(() => {
      throw new RainbowError(
        'layers',
        'could not be drawn into a PNG; a Content-Security-Policy needs "img-src data:".',
      );
    });
    images.set(child, image);
  }
  const canvas = createCanvas(width, height);
  const context = contextOf(canvas);
  context.scale(width / look.width, height / look.height);
  rasterize(context, root, {}, (child) => images.get(child));
  return new Promise((resolve, fail) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : fail(new RainbowError('scale', 'the picture is too large.')),
    ),
  );
}

export function toCSV(core: Core): string {
  return writeCSV(restOf(core));
}

export function download(content: string | Blob, name: string): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}
