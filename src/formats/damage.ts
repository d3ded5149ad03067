/** What a content editor does to inline data, as a sentence to add to a message. */
export function damageIn(text: string): string {
  if (/<(br|\/?p)\b/i.test(text)) return ' An editor may have put <br> or <p> into the data: use src.';
  return /[“”„″]|&(quot|#822\d);/.test(text) ? ' An editor may have curled the quotes: use src.' : '';
}

/** Turns an editor's tags back into line ends. Tags that are only inside cells are the user's text. */
export function mendLines(text: string): string {
  const damaged = /^(<p>|.*<(br ?\/?|\/p)>\r?(\n|$)|(?=.*$).*<br)|<\/p>\r?\n<p>/i.test(text.trim());
  return damaged
    ? text.replace(/<p>|<(br ?\/?|\/p)>(\r?\n)?/gi, (_, end?: string) => (end ? '\n' : ''))
    : text;
}
