import { sayName, type Words } from '../../options/words.js';

/** More than anyone reads in a tooltip. Laying out a megabyte would stall the page for seconds. */
const LONGEST = 300;
/** The first half of a character beyond the basic plane, or what joins one emoji to the next. */
const LOOSE_END = /[\ud800-\udbff]$|\u200d$/;

/** The user's text as it is shown or announced, where no width limits it. */
export function cutShort(text: string): string {
  return text.length > LONGEST ? `${text.slice(0, LONGEST).replace(LOOSE_END, '').trimEnd()}…` : text;
}

/** The same, for the name of an item, a class or a view. */
export function cutName(name: string, words: Words): string {
  return cutShort(sayName(name, words));
}
