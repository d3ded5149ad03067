import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs the tests in WebKitGTK, one file at a time, over plain WebDriver. It needs a display. */
export class WebKitLauncher {
  name = 'WebKit';
  type = 'webkit';
  #driver;
  #address;
  #started;
  #urls = new Map();

  /** Sends a WebDriver command to the session. */
  async send(command, body, method = body ? 'POST' : 'GET') {
    const address = [this.#address, command].filter(Boolean).join('/');
    const response = await fetch(address, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${command}: ${value.error} ${value.message}`);
    return value;
  }

  async #start() {
    const port = await freePort();
    const env = { ...process.env, GTK_OVERLAY_SCROLLING: '0', NO_AT_BRIDGE: '1' };
    this.#driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { env, stdio: 'ignore' });
    await once(this.#driver, 'spawn');
    this.#address = `http://127.0.0.1:${port}`;
    while (!(await this.send('status').catch(() => this.#driver.exitCode !== null))) await setTimeout(50);
    const { sessionId } = await this.send('session', { capabilities: {} });
    this.#address += `/session/${sessionId}`;
  }

  async startSession(id, url) {
    await (this.#started ??= this.#start());
    this.#urls.set(id, url);
    await this.send('url', { url });
  }

  isActive(id) {
    return this.#urls.has(id);
  }

  getBrowserUrl(id) {
    return this.#urls.get(id);
  }

  async stopSession(id) {
    await this.send('url', { url: 'about:blank' });
    this.#urls.delete(id);
    return {};
  }

  async stop() {
    if (this.#driver?.pid) await this.send('', undefined, 'DELETE').finally(() => this.#driver.kill());
  }
}
