// A stack names the files that really run, whatever a page asked for.
import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { SCRIPT } from './build.js';
import { chart, sample, update } from './helpers.js';
import { openPage } from './page.js';

const EXPECTED = { default: ['script'], modules: ['modules'] };

/** The builds whose files are on the stack when a chart calls back. */
async function buildsBehind(element) {
  let stack;
  const over = () => {
    stack = new Error().stack;
    return '';
  };
  await update(element, { input: sample(), layers: { over } });
  const files = stack.match(/(?<=:\d+)\/dist\/[^:]+/g);
  return [...new Set(files.map((file) => (file === '/dist/lexicon-rainbow.min.js' ? 'script' : 'modules')))];
}

describe('the build that the runner’s group names', () => {
  it('draws the charts of the test page', async () => {
    expect(await buildsBehind(await chart())).to.eql(EXPECTED[await executeServerCommand('group')]);
  });

  it('draws the charts of a page in a frame', async () => {
    const page = await openPage(`${SCRIPT}<lexicon-rainbow></lexicon-rainbow>`);
    const element = page.document.querySelector('lexicon-rainbow');
    expect(await buildsBehind(element)).to.eql(EXPECTED[await executeServerCommand('group')]);
  });
});
