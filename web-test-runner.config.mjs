import { emulateMediaPlugin, sendKeysPlugin, sendMousePlugin } from '@web/test-runner-commands/plugins';
import { launcherFor } from './test/runner/browsers.js';
import { filesMiddleware, filesPlugin } from './test/runner/files.js';
import { inputPlugin } from './test/runner/input.js';
import { modulesGroup } from './test/runner/modules.js';
import { pagePlugin } from './test/runner/page.js';

// The browser inherits a zone far from UTC, so that a date shown in local time fails a test.
process.env.TZ = 'Asia/Kathmandu';

const browser = process.env.TEST_BROWSER ?? 'chromium';

export default {
  files: 'test/browser/*.test.js',
  nodeResolve: { exportConditions: ['production'] },
  // For "localhost" and "127.0.0.1" the runner listens on every interface.
  hostname: process.platform === 'linux' ? '127.0.0.2' : 'localhost',
  // Real input and animation frames reach only the page in front.
  concurrency: 1,
  // The groups share one folder of downloads and one set of fingers.
  concurrentBrowsers: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000 } },
  middleware: [filesMiddleware],
  plugins: [inputPlugin, pagePlugin, filesPlugin, sendMousePlugin(), sendKeysPlugin(), emulateMediaPlugin()],
  // `--group default` runs only the plain script, and `--group modules` only the ES modules.
  browsers: [await launcherFor(browser)],
  groups: browser === 'chromium' ? [await modulesGroup()] : [],
};
