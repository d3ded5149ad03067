// Fits the heading, the subheading and the caption.
import type { Layout } from '../../layout/layout.js';
import { directionMark, hasRightToLeft } from '../../options/direction.js';
import type { DrawSettings } from '../settings.js';
import { isNarrow } from '../size.js';
import type { Theme } from '../theme.js';
import { BOLD, shorten } from './fit.js';

export interface FigureLine {
  part: 'heading' | 'subheading' | 'caption';
  text: string;
  size: number;
  /** Of its middle: from the chart's top or, for the caption, from that one's. */
  y: number;
  rightToLeft: boolean;
}

export interface FigureText {
  lines: FigureLine[];
  /** Where the lines start and may end. */
  left: number;
  right: number;
  /** The heights of the text above the chart and below it. */
  head: number;
  foot: number;
}

/** In ems. */
const SIZES = { heading: 1.45, narrowHeading: 1.25, subheading: 1.05, caption: 0.88 };
const LEADING = 1.3;
/** Beside the heading, for the menu's button. */
export const MENU_ROOM = 2.2;
const MOST_LINES = 12;
const LONGEST = 3000;
/** Chinese and Japanese. */
const UNSPACED = '\u2e80-\u9fff\uff00-\uffef';
/** A longer word, such as an address, may be broken. */
const LONGEST_WORD = 28;
/** A word with what follows it, or one sign of a script that has no spaces, with any closing mark. */
const BREAKABLE = new RegExp(
  `[${UNSPACED}][、。，）」』！？：]* ?|[^ ${UNSPACED}/-]{1,${LONGEST_WORD}}[/-]? ?|. ?`,
  'gu',
);

function breakParagraph(theme: Theme, text: string, room: number, mostLines: number): string[] {
  const pieces =
    text
      .slice(0, LONGEST)
      .replace(/[ \t\r\n]+/g, ' ')
      .match(BREAKABLE) ?? [];
  const lines = [''];
  for (const piece of pieces) {
    const line = lines[lines.length - 1];
    const isFull = line && piece.trim() && theme.measure((line + piece).trimEnd()) > room;
    if (isFull && lines.length < mostLines) lines.push(piece);
    else lines[lines.length - 1] += piece;
  }
  return lines.map((line) => {
    const trimmed = line.trimEnd();
    return theme.measure(trimmed) <= room ? trimmed : shorten(theme, trimmed, room);
  });
}

/** `left` is where the text starts. In a chart that is too low for all of it, it is cut short. */
export function fitFigureText(
  { figure }: Layout,
  { theme, width, height, gui }: DrawSettings,
  left: number,
): FigureText {
  const em = theme.fontSize;
  const right = width - left;
  const fit = (mostLines: number): FigureText => {
    const lines: FigureLine[] = [];
    const add = (part: FigureLine['part'], top: number): number => {
      const text = figure[part];
      if (!text) return top;
      const isHeading = part === 'heading';
      const size = em * (isHeading && isNarrow(width, em) ? SIZES.narrowHeading : SIZES[part]);
      const room = isHeading ? (right - left - (gui ? MENU_ROOM * em : 0)) / BOLD : right - left;
      const mark = directionMark(text);
      const broken = breakParagraph(theme, text, room / size, mostLines);
      broken.forEach((line, row) => {
        lines.push({
          part,
          text: mark + line,
          size,
          y: top + (row + 0.5) * LEADING * size,
          rightToLeft: hasRightToLeft(mark),
        });
      });
      return top + broken.length * LEADING * size + 0.3 * em;
    };
    const head = add('subheading', add('heading', 0.4 * em));
    const foot = add('caption', 0.5 * em);
    return {
      lines,
      left,
      right,
      head: figure.heading || figure.subheading ? Math.ceil(head + 0.2 * em) : 0,
      foot: figure.caption ? Math.ceil(foot) : 0,
    };
  };
  let mostLines = MOST_LINES;
  let fitted = fit(mostLines);
  while (mostLines > 1 && fitted.head + fitted.foot > height * 0.6) fitted = fit(--mostLines);
  return fitted;
}
