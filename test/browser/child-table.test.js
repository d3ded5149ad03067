// A <table> inside the tag. The markup is made up, in the manner of Wikipedia's.
import { expect, fixture } from '@open-wc/testing';
import { part, record, ribbonsOf, textOf, update } from './helpers.js';

const HEADER = '<tr><th>item<th>value';

/** A settled chart, with the messages of its warnings in `heard`. */
async function withRows(rows, attributes = '', css = '') {
  const holder = await fixture('<div></div>');
  const heard = record(holder, 'warning');
  holder.innerHTML = `<style>${css}</style><lexicon-rainbow ${attributes}><table>${rows}</table></lexicon-rainbow>`;
  await holder.lastChild.settled;
  return Object.assign(holder.lastChild, { heard });
}

const warningsOf = ({ heard }) => heard.map(({ message }) => message);

/** Each view's name and ribbons. */
async function viewsOf(element, count) {
  const views = [];
  for (let linearIndex = 0; linearIndex < count; linearIndex++) {
    await update(element, { linearIndex });
    views.push([element.layout.about.view.keys.name, ...ribbonsOf(element)].join(', '));
  }
  return views;
}

describe('a table in the tag', () => {
  it('gives the text that a reader sees, below a title', async () => {
    const element = await withRows(`<tr><th colspan="2">Seats, by party<tr><th>item<th>value
      <tr><td>A<td><span style="display:none">000120</span>120
      <tr><td>B<sup>[a]</sup><td>120<sup>1</sup>
      <tr><td>1<sup>st</sup> m<sup>2</sup><td><i hidden>9</i>1200<sup>[1]</sup>`);
    expect(ribbonsOf(element)).to.eql(['A 120 120', 'B 120 120', '1st m2 1200 1200']);
  });

  it('may hold a picture, whose sources are not the chart’s', async () => {
    const element = await withRows(
      '<tr><th>item<th>value<tr><td><picture><source srcset="a.webp"></picture>A<td>1',
    );
    expect(ribbonsOf(element)).to.eql(['A 1 1']);
  });

  it('takes no power of ten for a footnote', async () => {
    const element = await withRows('<tr><th>item<th>value<tr><td>A<td>1<tr><td>B<td>2×10<sup>3</sup>');
    expect(textOf(part(element, 'error'))).to.contain('"2×10^3"');
  });
});

describe('a cell', () => {
  const CSS = `.key { display: none } .pad { visibility: hidden } .tiny { font-size: 0 } .tiny b { font-size: 9px }
    .aloud { position: absolute; clip: rect(0, 0, 0, 0) } .line { display: block } .mark { vertical-align: super }`;

  for (const cell of [
    '<span style="display:none" class="sortkey">7002118000000000000♠</span>118',
    '<span class="key">000118</span>118',
    '<span class="pad">00</span>118',
    '<span class="tiny">00<b>118</b></span>',
    '<span data-sort-value="7002118000000000000♠">118</span>',
    '118<sup class="reference"><a href="#cite_note-3"><span>[</span>3<span>]</span></a></sup>',
    '<b>118</b><span><sup>2</sup></span>',
    '118<a class="mark" href="#note">4</a>',
    '118<span class="aloud">2 more than before</span><span class="sr-only">5</span>',
    '<style>.a { top: 1px }</style>1&#x200b;1&shy;&zwj;8&lrm;',
    '<svg><title>Up by 2</title></svg>&nbsp;118',
  ]) {
    it(`is 118: ${cell}`, async () => {
      const element = await withRows(`${HEADER}<tr><td>A<td data-sort-value="9">${cell}`, '', CSS);
      expect([ribbonsOf(element), warningsOf(element)]).to.eql([['A 118 118'], []]);
    });
  }

  for (const [cell, name] of [
    ['<span class="flagicon"><img alt="Flag"></span>&nbsp;<a href="/spain">Spain</a><sup>2</sup>', 'Spain'],
    ['Green<br>Party', 'Green Party'],
    ['<div>Green</div><span class="line">Par&shy;ty</span>', 'Green Party'],
    ['<table><tr><td>Green<td>Party</table>', 'Green Party'],
    ['CO<sub>2</sub>', 'CO2'],
    ['می&zwnj;رود', 'می\u200cرود'],
  ]) {
    it(`is named ${name}: ${cell}`, async () => {
      expect(ribbonsOf(await withRows(`${HEADER}<tr><td>${cell}<td>1`, '', CSS))).to.eql([`${name} 1 1`]);
    });
  }

  it('is refused where two numbers would run together', async () => {
    for (const cell of ['12<br>345', '<del>12</del> 345', '<p>12<p>345']) {
      const element = await withRows(`${HEADER}<tr><td>A<td>1<tr><td>B<td>${cell}`);
      expect(textOf(part(element, 'error')))
        .to.contain('row 3')
        .and.contain('"12 / 345"');
    }
  });

  it('is read although the page hides the whole table', async () => {
    for (const css of [
      'table { display: none }',
      'lexicon-rainbow * { display: none }',
      'table { visibility: hidden }',
    ]) {
      const element = await withRows(`${HEADER}<tr><td>A<td><b>1</b><i hidden>2</i>`, '', css);
      expect(ribbonsOf(element), css).to.eql(['A 1 1']);
    }
  });
});

describe('the header', () => {
  const ROUNDS = `<tr><th rowspan="2">Town<th colspan="2">Red<th>Blue<tr><th>First<th>Second<th>First`;
  const VIEWS = ['Red First, Ash 1 1', 'Red Second, Ash 2 2', 'Blue First, Ash 3 3'];

  it('joins its rows, in a <thead> or not, and below a caption and a title', async () => {
    for (const head of [
      ROUNDS,
      `<thead>${ROUNDS.replaceAll('<th', '<td')}</thead>`,
      `<caption>Votes</caption><tr><td colspan="100">2025${ROUNDS}`,
    ]) {
      const element = await withRows(`${head}<tr><th>Ash<td>1<td>2<td>3`);
      expect([await viewsOf(element, 3), warningsOf(element)]).to.eql([VIEWS, []]);
    }
  });

  it('is where header-row says, among the rows that a reader sees', async () => {
    const rows = `<tr hidden><td>x<tr><td colspan="4">Votes${ROUNDS.replaceAll('<th', '<td')}<tr><td>Ash<td>1<td>2<td>3`;
    expect(await viewsOf(await withRows(rows, 'header-row="2..3"'), 3)).to.eql(VIEWS);
    expect(textOf(part(await withRows(rows, 'header-row="9"'), 'error'))).to.contain("the table's 4 rows");
  });

  it('may hold years below a span, but no bold row of data', async () => {
    const years = await withRows('<tr><td><th colspan="2">Seats<tr><td><th>2017<th>2021<tr><th>A<td>1<td>2');
    expect(await viewsOf(years, 2)).to.eql(['Seats 2017, A 1 1', 'Seats 2021, A 2 2']);
    expect(ribbonsOf(await withRows(`${HEADER}<tr><th>A<th>1<tr><td>B<td>2`))).to.eql(['A 1 1', 'B 2 2']);
  });

  it('still names the columns when it is hidden, and is no data when it comes again', async () => {
    const element = await withRows(
      `<thead>${HEADER}</thead><tr><td>A<td>1<tbody>${HEADER}<tr><td>B<td>2`.replace(
        '<thead>',
        '<thead hidden>',
      ),
    );
    expect([ribbonsOf(element), warningsOf(element)]).to.eql([['A 1 1', 'B 2 2'], []]);
  });

  it('names the party, and not the swatch beside it', async () => {
    const element = await withRows(`<tr><th colspan="2">Party<th>Seats
      <tr><td style="background:red"><td>Red<td>5<tr><td colspan="2">Others<td>2`);
    expect(ribbonsOf(element)).to.eql(['Red 5 5', 'Others 2 2']);
  });
});

describe('the body', () => {
  it('has a cell in every row and column that it spans, up to the end of its group', async () => {
    const element = await withRows(`<tr><th>item<th>start<th>end
      <tbody><tr><td rowspan="0">A<td>1<td>2<tr><td colspan="2">3
      <tbody><tr><td rowspan="60000">B<td>4<td colspan="1000">5<tbody><tr><td>C<td>6<td>7`);
    expect(ribbonsOf(element)).to.eql(['A 1 2', 'A 3 3', 'B 4 5', 'C 6 7']);
  });

  it('is refused where its spans would take all memory', async () => {
    const element = await withRows(`${HEADER}${'<tr><td rowspan="0" colspan="1000">1'.repeat(50)}`);
    expect(textOf(part(element, 'error'))).to.contain('10,000 columns');
  });

  it('leaves out hidden rows with a warning, and follows the page when it shows them', async () => {
    const element = await withRows(
      `${HEADER}<tr class="off"><td rowspan="2">A<td>1<tr><td>2`,
      '',
      '.off { display: none }',
    );
    expect(ribbonsOf(element)).to.eql(['A 2 2']);
    expect(warningsOf(element).join()).to.contain('hidden row "A"');
    element.querySelector('.off').className = '';
    await Promise.resolve();
    await element.settled;
    expect(ribbonsOf(element)).to.eql(['A 1 1', 'A 2 2']);
  });

  it('leaves out a hidden column with a warning, unless an option names it', async () => {
    const element = await withRows('<tr><th>item<th hidden>key<th>seats<tr><td>A<td hidden>7<td>1');
    expect(ribbonsOf(element)).to.eql(['A 1 1']);
    expect(warningsOf(element).join()).to.match(/^column "key": left out.*value-column/);
    await update(element, { valueColumn: 'key' });
    expect(ribbonsOf(element)).to.eql(['A 7 7']);
  });

  it('leaves out the names of sections with a warning, unless an option asks for them', async () => {
    const element = await withRows(`${HEADER}<tr><th colspan="2">North<tr><td>A<td>1
      <tr><td colspan="2">South<tr><td>B<td>2<tr><td colspan="2">Made up`);
    expect(element.layout.items.map(({ name }) => name)).to.eql(['A', 'B']);
    expect(warningsOf(element).join()).to.match(/^row 2: left out "North".*view-column to "section"/);
    await update(element, { viewColumn: 'section' });
    expect(await viewsOf(element, 2)).to.eql(['North, A 1 1', 'South, B 2 2']);
  });

  it('leaves out the <tfoot>, with a warning if that holds data', async () => {
    for (const [foot, warnings] of [
      [
        '<tr><th>Total<td>1',
        ['row 3: left out the <tfoot>, with "Total". To draw it, move it into <tbody>.'],
      ],
      [`${HEADER}<tr><td colspan="2">2025`, []],
    ]) {
      const element = await withRows(`${HEADER}<tr><td>A<td>1<tfoot>${foot}`);
      expect([ribbonsOf(element), warningsOf(element)]).to.eql([['A 1 1'], warnings]);
    }
  });

  it('may be empty', async () => {
    for (const rows of ['', HEADER]) expect(ribbonsOf(await withRows(rows))).to.eql([]);
  });
});
