import { expect } from '@open-wc/testing';
import { button, chartIn, part, parts, sample, textOf, texts, update } from './helpers.js';
import { press } from './input.js';
import { until } from './page.js';

const VOTES = 'item,value\nUnion,2108434\nSPD,1054217.5\n';
const ENDS = {
  linear: [{ domain: [0, 20_000.5], ticks: [0, 20_000.5], categories: { A: { intervals: [1] } } }],
};

const inPage = (lang, attributes = '', input = VOTES) =>
  chartIn(`<div lang="${lang}"><lexicon-rainbow width="720" ${attributes}></lexicon-rainbow></div>`, {
    input,
  });
const withEnds = () => ({ ...sample(), ...ENDS });
const axisOf = (element) => textOf(part(element, 'axis'));

async function changeLanguage(element, tagged, lang) {
  const before = axisOf(element);
  tagged.lang = lang;
  await until(() => axisOf(element) !== before);
  await element.settled;
}

describe('the language', () => {
  it('comes from the page, and changes with it', async () => {
    const element = await inPage('de', '', withEnds());
    expect(axisOf(element)).to.include('20.000,5');
    await changeLanguage(element, element.parentNode, 'en');
    expect(axisOf(element)).to.include('20,000.5');
    expect(part(element, 'plot').getAttribute('aria-label')).to.equal('Rainbow chart');
  });

  it('may differ between two charts', async () => {
    const charts = [await inPage('de', '', withEnds()), await inPage('de', 'lang="fr"', withEnds())];
    await Promise.all(charts.map((element) => update(element, { width: 600 })));
    expect(axisOf(charts[0])).to.include('20.000,5');
    expect(axisOf(charts[1])).to.include('20 000,5');
  });

  it('fits the labels again', async () => {
    const view = { scale: 'time', domain: ['2024-01-01', '2024-12-31'], format: '%A %B', ticks: 12 };
    const element = await inPage('zh', '', {
      ...sample(),
      linear: [{ ...view, categories: { A: { intervals: ['2024-05-01'] } } }],
    });
    await changeLanguage(element, element.parentNode, 'pt');
    const boxes = [...part(element, 'axis').querySelectorAll('text')].map((text) =>
      text.getBoundingClientRect(),
    );
    expect(boxes.length).to.be.above(1);
    boxes.slice(1).forEach((box, before) => expect(box.left).to.be.above(boxes[before].right));
  });

  it('writes shares, the menu and the table', async () => {
    const element = await inPage('de', 'mode="stack" g-mode="stack" percent totals');
    expect(axisOf(element)).to.match(/100 %$/);
    expect(textOf(element.shadowRoot.querySelector('svg').parentNode)).to.include('66,7 %');
    element.shadowRoot.querySelector('.more').click();
    await element.settled;
    expect(texts(element, 'menu')[0]).to.include('PNG herunterladen');
    button(element, 'Als Tabelle anzeigen').click();
    await until(() => parts(element, 'table').length);
    expect(texts(element, 'table')[0]).to.include('Union 2.108.434 66,7 %').and.include('1 bis 2 von 2');
  });

  it('is what a screen reader hears', async () => {
    const element = await inPage('fr');
    expect(textOf(element.shadowRoot.querySelector('#summary'))).to.match(/^Éléments : 2\. Rubans : 2\./);
    part(element, 'plot').focus();
    await press('ArrowRight');
    expect(textOf(element.shadowRoot.querySelector('[aria-live]'))).to.match(/1 ruban, [\d ,]+, \d sur 2$/);
  });

  it('gives way to `words`', async () => {
    const element = await inPage('ja', 'words="label = Stimmen"');
    expect(part(element, 'plot').getAttribute('aria-label')).to.equal('Stimmen');
    expect(element.shadowRoot.querySelector('.more').getAttribute('aria-label')).to.equal('表とダウンロード');
  });

  it('goes into an SVG file, but not into the CSV', async () => {
    const [german, english] = [await inPage('de', '', withEnds()), await inPage('en', '', withEnds())];
    const file = new DOMParser().parseFromString(await german.toSVG(), 'image/svg+xml').documentElement;
    expect(file.getAttribute('xml:lang')).to.equal('de');
    expect(file.textContent).to.include('20.000,5');
    expect(await german.toCSV()).to.equal(await english.toCSV());
  });
});
