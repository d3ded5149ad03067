import { expect } from '@open-wc/testing';
import { chart, chartIn, isInside, part, parts, texts, update } from './helpers.js';
import { pixelsOf } from './page.js';

const TABLE = 'item,value,color,view\nA,1,low,2020\nB,4,high,2020\nA,2,low,2021';
const FIGURE = {
  input: TABLE,
  heading: 'A heading that is long enough to need a second line in a narrow chart, for {view}',
  subheading: 'What the numbers count',
  caption: 'Source: made up, and long enough that this too must wrap at the width of a phone',
  axisTitle: 'Seats',
};

function overlap(a, b) {
  const [one, other] = [a, b].map((node) => node.getBoundingClientRect());
  return (
    one.left < other.right - 1 &&
    other.left < one.right - 1 &&
    one.top < other.bottom - 3 &&
    other.top < one.bottom - 3
  );
}

describe('a figure', () => {
  const CASES = {
    plain: {},
    'one view': { filter: 'view = 2020', zoom: [1, 3] },
    playing: { playEvery: 100, lanes: true },
    classic: { theme: 'classic' },
    'no panel': { gui: false, playEvery: 100 },
  };
  for (const [name, more] of Object.entries(CASES)) {
    it(`keeps its text inside, and clear of all other text and buttons: ${name}`, async () => {
      for (const width of [360, 760]) {
        const element = await chart({ ...FIGURE, ...more, width, hide: 'high' });
        const all = [
          ...element.shadowRoot.querySelectorAll(
            'text, .view span, .panel button:not(.view), .undo button, [part=show-all]',
          ),
        ];
        for (const node of all) {
          expect(isInside(node, element), node.textContent).to.equal(true);
          expect(
            all.filter((other) => other !== node && overlap(node, other)).map((other) => other.outerHTML),
            node.outerHTML,
          ).to.eql([]);
        }
        expect(texts(element, 'heading').join(' ')).to.equal(FIGURE.heading.replace('{view}', 2020));
        await expect(element).to.be.accessible();
        element.remove();
      }
    });
  }

  it('is named by its heading, and a screen reader gets the rest', async () => {
    const element = await chart({ ...FIGURE, heading: 'In {view}' });
    expect(part(element, 'plot').getAttribute('aria-label')).to.equal('In 2020');
    expect([...element.shadowRoot.querySelectorAll('p')].map(({ textContent }) => textContent)).to.eql([
      FIGURE.subheading,
      FIGURE.caption,
    ]);
  });

  it('has a heading one level below the last before it, or the first level on a page with none', async () => {
    const levelIn = async (before, after = '') => {
      const element = await chartIn(
        `<div>${before}<lexicon-rainbow heading="Votes"></lexicon-rainbow>${after}</div>`,
        { input: TABLE },
      );
      const level = element.shadowRoot.querySelector('[role=heading]').getAttribute('aria-level');
      element.parentNode.remove();
      return level;
    };
    expect([
      await levelIn(''),
      await levelIn('<h1>a</h1><h2>b</h2>', '<h5>c</h5>'),
      await levelIn('', '<h1>a</h1>'),
    ]).to.eql(['1', '3', '2']);
  });

  it('has its heading and its caption in the pixels of a PNG, and no empty row where the buttons were', async () => {
    const element = await chart({ ...FIGURE, heading: 'In {view}' });
    const { width, height, data } = await pixelsOf(await element.toPNG(1));
    const hasInk = (top, bottom) =>
      data.subarray(top * width * 4, bottom * width * 4).some((byte) => byte < 128);
    expect([hasInk(0, 30), hasInk(height - 20, height)]).to.eql([true, true]);
    expect(element.offsetHeight - height).to.equal(part(element, 'gui').offsetHeight);
  });
});

it('an option as text reflects, but for zoom and words, and a list takes its attribute away', async () => {
  const element = await chartIn(
    '<lexicon-rainbow zoom="1..3" words="reset = All of it" colors="A = red" legend></lexicon-rainbow>',
    { input: TABLE },
  );
  expect([element.zoom, texts(element, 'reset'), element.legend]).to.eql([[1, 3], ['All of it'], true]);
  await update(element, {
    zoom: [2, 3],
    filter: 'item = A',
    colors: { A: 'blue' },
    hide: ['a; b', 'c'],
    legend: false,
  });
  const read = (name) => element.getAttribute(name);
  expect(['zoom', 'filter', 'colors', 'hide', 'legend'].map(read)).to.eql([
    '1..3',
    'item = A',
    null,
    '"a; b"; c',
    'off',
  ]);
  expect(parts(element, 'item')[0].getAttribute('fill')).to.equal('rgb(0,0,255)');
});
