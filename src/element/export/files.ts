// The chart on a page as a file that opens alone: with what the page lends it copied in.
import { drawStandalone, type Extras, FILE_PIXEL_RATIO } from '../../draw/export/standalone.js';
import { glyphBox } from '../../draw/marks/panel.js';
import { type Pose, poseOf } from '../../draw/pose.js';
import { toMarkup } from '../../draw/svg/markup.js';
import type { SvgNode } from '../../draw/svg/node.js';
import { contextOf, createCanvas, toCanvas } from '../dom/canvas.js';

/** The chart as it stands. */
export interface Exported extends Pick<Extras, 'data' | 'mask' | 'label'> {
  pose: Pose;
  glyph: HTMLImageElement | null;
  /** The groups that hold a page's own marks. */
  layers: Record<'under' | 'over', SVGElement>;
}

const GLYPH_PIXEL_RATIO = 3;

/** The glyph within its box, unless it has not loaded or it taints the canvas by coming from another site. */
function copyGlyph({ glyph, pose }: Exported): HTMLCanvasElement | undefined {
  const side = Math.ceil(glyphBox(pose).width * GLYPH_PIXEL_RATIO);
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

function dependsOnPage(value: string): boolean {
  return /var\(|currentcolor/i.test(value);
}

function writeOutColors(copy: SVGElement, computed: CSSStyleDeclaration): void {
  const { style, attributes } = copy;
  for (const name of [...style]) {
    if (dependsOnPage(style.getPropertyValue(name))) style.setProperty(name, computed.getPropertyValue(name));
  }
  for (const attribute of attributes) {
    if (!dependsOnPage(attribute.value)) continue;
    attribute.value = computed.getPropertyValue(attribute.name).replace(/currentcolor/i, computed.color);
  }
}

/** A layer's marks as markup, with the colours that CSS gives them written out. */
function copyMarks(group: SVGElement): string {
  if (!group.childElementCount) return '';
  const copy = group.cloneNode(true) as SVGElement;
  const copies = copy.querySelectorAll<SVGElement>('*');
  group.querySelectorAll('*').forEach((mark, at) => writeOutColors(copies[at], getComputedStyle(mark)));
  // Lit leaves comments as its markers.
  return new XMLSerializer().serializeToString(copy).replace(/<!--.*?-->/gs, '');
}

export function drawFile(
  exported: Exported,
  pixelRatio: number,
): { root: SvgNode; glyph?: HTMLCanvasElement } {
  const { data, mask, label, layers } = exported;
  const { chart, zoom, dense } = exported.pose;
  const pose = dense
    ? poseOf({ ...chart, settings: { ...chart.settings, pixelRatio } }, zoom)
    : exported.pose;
  const glyph = copyGlyph(exported);
  const glyphLink = exported.glyph?.hidden ? undefined : exported.glyph?.src;
  const root = drawStandalone(pose, {
    data,
    mask,
    label,
    glyph: glyph?.toDataURL() ?? glyphLink,
    under: copyMarks(layers.under),
    over: copyMarks(layers.over),
  });
  return { root, glyph };
}

export function writeMarkup(root: SvgNode): string {
  return toMarkup(root, (picture) => toCanvas(picture).toDataURL());
}

export function toSVG(exported: Exported): string {
  return writeMarkup(drawFile(exported, FILE_PIXEL_RATIO).root);
}
