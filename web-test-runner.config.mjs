import { chromeLauncher } from '@web/test-runner-chrome';
import { emulateMediaPlugin, sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { chromiumOptions } from './test/chromium.js';
import { inputPlugin } from './test/runner/input.js';

export default {
  files: 'test/browser/*.test.js',
  nodeResolve: true,
  // For "localhost" and "127.0.0.1" the runner listens on every interface.
  hostname: process.platform === 'linux' ? '127.0.0.2' : 'localhost',
  // Real input and animation frames reach only the page in front.
  concurrency: 1,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000 } },
  plugins: [inputPlugin, sendMousePlugin(), sendKeysPlugin(), emulateMediaPlugin()],
  browsers: [chromeLauncher({ launchOptions: await chromiumOptions() })],
};
