import { launcherFor } from './browsers.js';

/** The same tests on the ES modules. A browser of its own makes the report count and name them apart. */
export async function modulesGroup() {
  const browser = await launcherFor('chromium');
  browser.name += ' (modules)';
  return {
    name: 'modules',
    browsers: [browser],
    testRunnerHtml: (framework) =>
      `<!doctype html><html data-build="modules"><head></head><body><script type="module" src="${framework}"></script></body></html>`,
  };
}
