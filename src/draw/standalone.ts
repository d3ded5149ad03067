import type { Input, ViewKind } from '../data/input.js';
import { viewNames } from '../data/views.js';
import type { SelectionMask } from '../layout/selection.js';
import type { Pose } from './chart.js';
import { AXIS_HEIGHT } from './frame.js';
import { type Box, node, rect, type SvgNode, text } from './node.js';
import type { Picture } from './paint.js';
import { drawScene, textStyle } from './scene.js';
import { describeChart } from './summary.js';
import { drawTabs } from './tabs.js';
import { wrap } from './text.js';
import { panelText } from './theme.js';
import { say, type Words } from './words.js';

/** What a file holds beyond the pose. */
export interface Extras {
  input: Input;
  label?: string;
  mask?: SelectionMask;
  /** The glyph's address. */
  glyph?: string;
  /** A page's own marks, as SVG markup. */
  under?: string;
  over?: string;
}

/** A view without a name goes by its number, unless it is the only one. */
export function viewLabels(input: Input, kind: ViewKind, words: Words): string[] {
  return viewNames(input, kind).map(
    (name, index, { length }) => name || (length > 1 ? say(words.view, { place: index + 1 }) : ''),
  );
}

export function glyphBox({ frame }: Pose): Box {
  const width = Math.min(frame.panel, frame.height) * 0.6;
  return { x: (frame.panel - width) / 2, y: frame.y + (frame.height - width) / 2, width, height: width };
}

/** The panel as a file shows it: the views' names, where the pickers are on a page. */
function drawPanel(pose: Pose, { input, glyph }: Extras): SvgNode[] {
  const { layout, look } = pose.chart;
  const { theme } = look;
  const { panel, row, y, height, tab } = pose.frame;
  const em = theme.fontSize;
  const centred = theme.classic && panel;
  const nodes = (['ordinal', 'linear'] as const).flatMap((kind, second) => {
    const name = viewLabels(input, kind, look.words)[layout[kind]];
    const room = (panel || look.width / 2) / em - 1.4;
    const x = centred ? panel / 2 : (row ? (second * look.width) / 2 : 0) + em * 0.6;
    const middle = row
      ? row / 2
      : second
        ? y + height + (AXIS_HEIGHT * em) / 2
        : y - Math.min(tab, 2 * em) / 2;
    const style = {
      fill: panelText(theme),
      'font-weight': 600,
      'text-anchor': centred ? undefined : 'start',
    };
    // The ordinal view's name grows downwards, and the linear view's upwards.
    return wrap(theme, name, room / 1.08, row ? 1 : 3).map((line, place, { length }) =>
      text(line, x, middle + (place - second * (length - 1)) * em * 1.25, em, style),
    );
  });
  return glyph && panel ? [...nodes, node('image', { ...glyphBox(pose), href: glyph })] : nodes;
}

/** The whole chart on its background. A node with the tag `markup` holds a page's own marks. */
export function drawStandalone(pose: Pose, extras: Extras): SvgNode {
  const { width, height, theme, words, gui } = pose.chart.look;
  const { back, ribbons, front } = drawScene(pose, extras.mask);
  const marks = (markup?: string): SvgNode[] => (markup ? [node('markup', {}, markup)] : []);
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
  };
  return node('svg', { ...root, ...textStyle(theme) }, [
    node('title', {}, extras.label || words.label),
    node('desc', {}, describeChart(pose.chart.layout, pose.zoom, words)),
    rect(0, 0, width, height, { fill: theme.background }),
    ...back,
    ...marks(extras.under),
    ...ribbons,
    drawTabs(pose, extras.mask, -1),
    ...front,
    ...marks(extras.over),
    ...(gui ? drawPanel(pose, extras) : []),
  ]);
}

/** XML has no way to write most control characters, or half of a surrogate pair. */
function escape(value: string | number): string {
  return `${value}`
    .replace(/[&<>"]/g, (sign) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }[sign]};`)
    .replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd');
}

/** `encode` gives a data address for a picture. */
export function toMarkup(
  { tag, attributes, content, picture }: SvgNode,
  encode: (picture: Picture) => string,
): string {
  if (tag === 'markup') return content as string;
  const written = Object.entries({ ...attributes, ...(picture && { href: encode(picture) }) })
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escape(value)}"`))
    .join('');
  const inside =
    typeof content === 'string' ? escape(content) : content.map((child) => toMarkup(child, encode)).join('');
  return inside ? `<${tag}${written}>${inside}</${tag}>` : `<${tag}${written}/>`;
}
