import type { Options } from '../../options/index.js';

/** The CSS for the options `width` and `height`. */
export function sizeRule({ width, height }: Options): string {
  const rules = [];
  // A flex parent must not shrink a chart that was given its width.
  if (width) rules.push(`width:${width}px`, 'flex:none');
  if (height) rules.push(`height:${height}px`);
  return `:host{${rules.join(';')}}`;
}
