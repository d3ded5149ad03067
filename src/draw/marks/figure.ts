import type { Pose } from '../pose.js';
import { type SvgNode, text } from '../svg/node.js';
import { MENU_ROOM } from '../text/figure-text.js';
import { marginText } from '../theme.js';

/** The heading, the subheading and the caption. */
export function drawFigureText({ chart: { figure, settings } }: Pose): SvgNode[] {
  const { theme, height, gui } = settings;
  return figure.lines.map(({ part, text: content, size, y, rightToLeft }) => {
    const right = figure.right - (gui && part === 'heading' ? MENU_ROOM * theme.fontSize : 0);
    return text(
      content,
      rightToLeft ? right : figure.left,
      part === 'caption' ? height - figure.foot + y : y,
      size,
      {
        part,
        fill: marginText(theme),
        'fill-opacity': part === 'heading' ? undefined : 0.8,
        'font-weight': part === 'heading' ? 700 : undefined,
        'text-anchor': rightToLeft ? 'end' : 'start',
      },
    );
  });
}
