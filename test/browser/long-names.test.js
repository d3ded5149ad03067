import { expect } from '@open-wc/testing';
import { inputOf } from '../inputs.js';
import { button, chart, part, parts, record, textOf, tooltipOf } from './helpers.js';
import { centre, click, press } from './input.js';

describe('a name of 1 MB', () => {
  const name = 'word '.repeat(200_000);
  const input = inputOf({ [name]: { intervals: [[1, 2]], names: [name] } }, { name });

  function expectCut(text) {
    expect(text.length).to.be.below(1000);
    expect(text).to.contain('word…');
  }

  it('is cut short in the tooltip and the live region, and whole in events', async () => {
    const element = await chart({ input });
    const events = record(element, 'highlight');
    part(element, 'plot').focus();
    await press('ArrowRight', 'ArrowDown');
    expectCut(tooltipOf(element));
    expectCut(element.shadowRoot.querySelector('[aria-live]').textContent);
    expect(JSON.stringify(events.at(-1)).includes(name)).to.equal(true);
  });

  it('is cut short in the table and the panel, and whole in the CSV', async () => {
    const element = await chart({ input });
    expectCut(textOf(parts(element, 'view')[1]));
    expect(element.toCSV().includes(name)).to.equal(true);
    await click(centre(part(element, 'more')));
    await click(centre(button(element, 'Show as table')));
    expectCut(textOf(part(element, 'table')));
  });
});
