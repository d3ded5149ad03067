// The page around a chart: files to fetch, frames, emulation, and what is on screen.
import { fixture } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { frames } from './input.js';

/** The address of a file of text, bytes or JSON. Options: `status`, `headers`, `held` with `rest`, and `at` to replace one. */
export function serve(content, options = {}) {
  const bytes = content instanceof Uint8Array ? [...content] : undefined;
  const body = bytes ?? (typeof content === 'string' ? content : JSON.stringify(content));
  return executeServerCommand('serve', { body, ...options });
}

/** How often a file has been asked for. */
export function requests(address) {
  return executeServerCommand('requests', address);
}

/** Ends the response of a file that was `held`. */
export function release(address) {
  return executeServerCommand('release', address);
}

export function once(target, type) {
  return new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));
}

/** Waits, frame by frame, for what the browser does in its own time. The test's timeout is the limit. */
export async function until(condition) {
  const test = running;
  while (!condition()) {
    if (test !== running) throw new Error('The test is over.');
    await frames();
  }
}

/** The window of a page of its own, in a frame whose client coordinates are also this page's. */
export async function openPage(markup, { headers, ...options } = {}) {
  const type = { 'content-type': 'text/html; charset=utf-8' };
  const src = await serve(`<!doctype html>${markup}`, { headers: { ...type, ...headers }, ...options });
  const frame = await fixture(
    '<iframe style="position:fixed;inset:0;width:100%;height:100%;border:0"></iframe>',
  );
  const loaded = once(frame, 'load');
  frame.src = src;
  if (!options.held) await loaded;
  return frame.contentWindow;
}

/** Adds CSS to the page until the test ends. */
export function addStyle(css) {
  const style = Object.assign(document.createElement('style'), { textContent: css });
  document.head.append(style);
  afterTest(() => style.remove());
}

/** Emulates a media feature until the test ends. */
export async function emulate(name, value) {
  afterTest(() => executeServerCommand('media', []));
  await executeServerCommand('media', [{ name, value }]);
  await until(() => matchMedia(`(${name}: ${value})`).matches);
}

export function collectGarbage() {
  return executeServerCommand('collect');
}

/** The bytes of a file that the browser has saved. */
export async function downloaded(name) {
  return Uint8Array.from(atob(await executeServerCommand('download', name)), (byte) => byte.charCodeAt(0));
}

/** A picture's size and `data`, with `at` for the `[r, g, b]` of a pixel. */
export async function pixelsOf(source) {
  const image = new Image();
  image.src = source instanceof Blob ? URL.createObjectURL(source) : source;
  await image.decode();
  const { naturalWidth: width, naturalHeight: height } = image;
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const at = ({ x, y }) => [0, 1, 2].map((part) => data[(Math.floor(y) * width + Math.floor(x)) * 4 + part]);
  return { width, height, data, at };
}

/** The pixels that the browser shows. */
export async function screenshot() {
  await frames(2);
  return pixelsOf(`data:image/png;base64,${await executeServerCommand('screenshot')}`);
}

/** How many of a picture's values are far from another's. Repainting a part may change an edge a little. */
export function differences(a, b) {
  return a.data.filter((value, at) => Math.abs(value - b.data[at]) > 40).length;
}

const undos = [];
let running;

export function afterTest(undo) {
  undos.push(undo);
}

beforeEach(() => void (running = {}));

afterEach(async () => {
  running = undefined;
  while (undos.length) await undos.pop()();
  scrollTo(0, 0);
});
