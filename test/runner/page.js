// What a test cannot do from inside its page.
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { convertSvg } from './rsvg.js';

export const downloads = mkdtempSync(join(tmpdir(), 'rainbow-downloads-'));
process.on('exit', () => rmSync(downloads, { recursive: true, force: true }));

const sessions = new WeakMap();

/** An emulation lasts as long as the session that asked for it. */
async function devtools({ browser, id }, method, parameters) {
  const page = browser.getPage(id);
  if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
  await sessions.get(page).send(method, parameters);
  return true;
}

const COMMANDS = {
  screenshot: ({ browser, id }) =>
    browser.getPage?.(id).screenshot({ encoding: 'base64', captureBeyondViewport: false }) ??
    browser.send('screenshot'),
  group: ({ group }) => group.name,
  rsvg: (_, file) => convertSvg(file),
  media: (session, features) => devtools(session, 'Emulation.setEmulatedMedia', { features }),
  collect: (session) => devtools(session, 'HeapProfiler.collectGarbage'),
  async download(_, name) {
    const file = join(downloads, basename(name));
    // Firefox holds the name with an empty file until it has written all.
    for (let waited = 0; !existsSync(file) || !statSync(file).size; waited += 50) {
      if (waited > 25_000) throw new Error(`${name} was not downloaded.`);
      await setTimeout(50);
    }
    const content = readFileSync(file, 'base64');
    rmSync(file);
    return content;
  },
};

export const pagePlugin = {
  name: 'page',
  executeCommand: ({ command, payload, session }) => COMMANDS[command]?.(session, payload),
};
