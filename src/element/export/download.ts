/** How long the browser gets to start saving, in milliseconds. */
const URL_LIFETIME = 10_000;

export function download(content: string | Blob, name: string): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME);
}
