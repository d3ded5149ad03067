import { chromeLauncher } from '@web/test-runner-chrome';
import { chromiumOptions, findProgram } from '../chromium.js';
import { downloads } from './page.js';
import { WebKitLauncher } from './webkit.js';

// Scrollbars take room in all three, as that is when a resize can loop.
const LAUNCHERS = {
  async chromium() {
    const downloadBehavior = { policy: 'allow', downloadPath: downloads };
    const launchOptions = { ...(await chromiumOptions()), ignoreDefaultArgs: ['--hide-scrollbars'] };
    return chromeLauncher({ launchOptions: { ...launchOptions, downloadBehavior } });
  },
  firefox() {
    const executablePath = findProgram('firefox-esr', 'firefox');
    if (!executablePath) throw new Error('Firefox is not on the PATH.');
    const extraPrefsFirefox = {
      'widget.gtk.overlay-scrollbars.enabled': false,
      'general.smoothScroll': false,
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
      'browser.download.alwaysOpenPanel': false,
    };
    return chromeLauncher({ launchOptions: { browser: 'firefox', executablePath, extraPrefsFirefox } });
  },
  webkit: () => new WebKitLauncher(),
};

export function launcherFor(name) {
  if (!LAUNCHERS[name])
    throw new Error(`TEST_BROWSER is "${name}", not ${Object.keys(LAUNCHERS).join(', ')}.`);
  return LAUNCHERS[name]();
}
