import { expect } from '@open-wc/testing';
import { inputOf } from '../inputs.js';
import {
  button,
  chart,
  focused,
  isInside,
  manyViews,
  part,
  parts,
  record,
  textOf,
  texts,
} from './helpers.js';
import { centre, click, drag, itWith, press, tap, type, wheel } from './input.js';
import { until } from './page.js';

const options = (element) => [...element.shadowRoot.querySelectorAll('[role=option]')];
const openList = (element, act = click) => act(centre(parts(element, 'view')[1]));

describe('a view picker', () => {
  it('opens by a click, and shows the view that is clicked', async () => {
    const element = await chart();
    const events = record(element, 'change');
    await openList(element);
    await click(centre(options(element)[1]));
    expect(events).to.eql([{ type: 'change', scale: 'linear', ordinal: 0, linear: 1, source: 'pointer' }]);
    expect([element.getAttribute('linear-index'), options(element)]).to.eql(['1', []]);
  });

  itWith('touch', 'works by touch when folded', async () => {
    const element = await chart({ width: 360 });
    await openList(element, tap);
    await tap(centre(options(element)[1]));
    expect(texts(element, 'view')).to.eql(['Letters', 'Second']);
  });

  it('scrubs by the arrow keys, the wheel and a drag', async () => {
    const element = await chart({ input: manyViews(6), height: 320 });
    await openList(element);
    await press('ArrowDown');
    expect(element.layout.linear).to.equal(1);
    await wheel(centre(options(element)[1]), 100);
    expect(element.layout.linear).to.equal(2);
    await drag(centre(options(element)[2]), centre(options(element)[4]));
    expect(element.layout.linear).to.equal(4);
    await press('Escape');
    expect([options(element), focused(element)]).to.eql([[], parts(element, 'view')[1]]);
  });

  it('finds one of 544 views by typing', async () => {
    const element = await chart({ input: manyViews(544) });
    await openList(element);
    await type('r 43');
    expect(options(element)).to.have.length(11);
    await press('ArrowDown', 'Enter');
    expect(element.linearIndex).to.equal(430);
  });

  it('renders few of 100,000 views, and reaches each by keys, scrolling and a click', async () => {
    const element = await chart({ input: manyViews(100_000) });
    await openList(element);
    const list = options(element)[0].parentNode;
    const expectChosen = async (index) => {
      await element.settled;
      const chosen = list.querySelector('[aria-selected]');
      expect([element.linearIndex, textOf(chosen), isInside(chosen, list)]).to.eql([
        index,
        `View number ${index}`,
        true,
      ]);
      return chosen;
    };
    expect(options(element).length).to.be.below(1000);
    await press('End');
    await expectChosen(99_999);
    list.scrollTop = ((list.scrollHeight - list.clientHeight) * 50_000) / 99_999;
    await until(() => element.linearIndex < 99_999);
    await click(centre((await expectChosen(50_000)).nextElementSibling));
    expect(element.linearIndex).to.equal(50_001);
  });
});

describe('the table', () => {
  it('shows the view’s data a page at a time, and gives the focus back', async () => {
    const element = await chart({ input: inputOf({ A: Array.from({ length: 60 }, (_, at) => at) }) });
    const rows = () => [...part(element, 'table').querySelectorAll('tbody tr')].map(textOf);
    await click(centre(part(element, 'more')));
    await click(centre(button(element, 'Show as table')));
    expect(rows()).to.have.length(50);
    await click(centre(button(element, 'Next')));
    expect(rows()).to.eql(Array.from({ length: 10 }, (_, at) => `A ${50 + at}`));
    await click(centre(button(element, 'Close')));
    expect([parts(element, 'table'), focused(element)]).to.eql([[], part(element, 'more')]);
  });
});
