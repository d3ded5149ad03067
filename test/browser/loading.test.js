import { expect } from '@open-wc/testing';
import { reactive } from '@vue/reactivity/dist/reactivity.esm-browser.prod.js';
import { deepFreeze, inputOf } from '../inputs.js';
import { EARLY_SCRIPT } from './build.js';
import {
  above,
  chart,
  chartIn,
  part,
  parts,
  record,
  ribbonsOf,
  sample,
  shapes,
  texts,
  update,
} from './helpers.js';
import { click, drag, frames, moveTo } from './input.js';
import { openPage, release, serve, until } from './page.js';

const CSV = 'item,start,end\nA,1,2\nB,3,4';
const JSON_TEXT = JSON.stringify(inputOf({ A: [[1, 2]], B: [[3, 4]] }));
const RIBBONS = ['A 1 2', 'B 3 4'];
const around = (inside) => chartIn(`<lexicon-rainbow>${inside}</lexicon-rainbow>`, {});

describe('data', () => {
  const ways = {
    'JSON text': () => chart({ input: JSON_TEXT }),
    rows: () =>
      chart({
        input: [
          { item: 'A', start: 1, end: 2 },
          { item: 'B', start: 3, end: 4 },
        ],
      }),
    'an attribute': () => chartIn(`<lexicon-rainbow input='${JSON_TEXT}'></lexicon-rainbow>`, {}),
    'a JSON file': async () => chart({ input: undefined, src: await serve(`\ufeff${JSON_TEXT}`) }),
    'a UTF-16 CSV file': async () => {
      const bytes = Uint8Array.from(
        [...`\ufeff${CSV}`].flatMap((letter) => [letter.charCodeAt(0) & 255, letter.charCodeAt(0) >> 8]),
      );
      return chart({ input: undefined, src: await serve(bytes) });
    },
    'a JSON script': () => around(`<script type="application/json">${JSON_TEXT}</script>`),
    'a CSV script': () => around(`<script type="text/csv">\n${CSV.replace(/^/gm, '    ')}\n  </script>`),
    'a table': () =>
      around(`<table><tr><th>Item<th>Start<th>End<tr><td>A<td>1<td>2<tr><td>B<td>3<td>4</table>`),
    'Vue’s reactive()': () => chart({ input: reactive(JSON.parse(JSON_TEXT)) }),
    'CSV with an editor’s <p> and <br>': () =>
      around(`<script type="text/csv"><p>${CSV.replaceAll('\n', '<br />\n')}</p></script>`),
  };
  for (const [name, make] of Object.entries(ways))
    it(`comes as ${name}`, async () => expect(ribbonsOf(await make())).to.eql(RIBBONS));

  it('is read by the column and layout attributes, also when they change', async () => {
    const src = await serve('impact,size,place\nminor,2,x\nminor,3,y');
    const element = await chart({ input: undefined, src, itemColumn: 'impact', mode: 'stack' });
    expect(ribbonsOf(element)).to.eql(['minor 0 2', 'minor 2 5']);
    await update(element, { itemColumn: 'place', mode: undefined });
    expect(ribbonsOf(element)).to.eql(['x 2 2', 'y 3 3']);
  });

  it('tells colours in a column from classes', async () => {
    const legendOf = async (a, b) =>
      texts(await chart({ input: `item,value,color\nA,1,${a}\nA,2,${b}` }), 'legend');
    expect(await legendOf('Teal', 'rgb(1 2 3 / 50%)')).to.eql([]);
    expect(await legendOf('field', 'window')).to.eql(['field window']);
  });

  it('keeps a table’s order and spelling', async () => {
    const names = ['30', '20', '10', '01', '2A'];
    const rows = [2022, 2020].flatMap((view) => names.map((name) => `${name},1,${view}`));
    const element = await chart({ input: `item,value,view\n${rows.join('\n')}` });
    expect(texts(element, 'item-label')).to.eql(names);
    expect(texts(element, 'view')[1]).to.equal('2022');
  });

  it('is the last asked for when loads race', async () => {
    const slow = await serve('', { held: true, rest: 'item,value\nslow,1' });
    const element = await chart();
    const events = record(element, 'load', 'error');
    Object.assign(element, { input: undefined, src: slow });
    await frames(3);
    await update(element, { src: await serve(CSV) });
    await release(slow);
    await frames(5);
    expect([ribbonsOf(element), events.length]).to.eql([RIBBONS, 1]);
  });

  it('is read again by refresh(), and when a child changes', async () => {
    const element = await chart({ input: JSON.parse(JSON_TEXT) });
    element.input.linear[0].categories.A.intervals.push(9);
    element.refresh();
    expect(ribbonsOf(element)).to.include('A 9 9');
    const parent = await around(`<script type="text/csv">${CSV}</script>`);
    parent.firstChild.append('\nC,5,6');
    await until(() => parent.layout.items.length === 3);
  });

  it('is whole when the children stream in after the element is defined', async () => {
    const row = (name) => `<tr><td>${name}<td>1`;
    const start = `<head>${EARLY_SCRIPT}</head><!--${' '.repeat(2000)}--><lexicon-rainbow><table><tr><th>item<th>value${row('A')}`;
    const page = await openPage(start, { held: true, rest: `${row('B')}</table></lexicon-rainbow>` });
    await until(() => page.document.querySelector('lexicon-rainbow')?.shadowRoot);
    const element = page.document.querySelector('lexicon-rainbow');
    await release(page.location.pathname);
    await element.settled;
    expect(ribbonsOf(element)).to.eql(['A 1 1', 'B 1 1']);
  });

  it('may be frozen, and shared by two charts', async () => {
    const input = deepFreeze(sample());
    const [first, second] = [await chart({ input }), await chart({ input, sort: '<' })];
    const events = record(document, 'error');
    await moveTo(second.pointOf('A'));
    await click(first.pointOf('A', 1));
    await drag(above(first, 10), above(first, 50));
    await update(second, { linearIndex: 1 });
    expect([first.selection, first.zoom.map(Math.round), events]).to.eql([
      [{ item: 'A', index: 1 }],
      [10, 50],
      [],
    ]);
  });
});

describe('bad data', () => {
  const withEntry = (A) => ({ ordinal: [{ categories: { A: 1 } }], linear: [{ categories: { A } }] });
  const cases = {
    'broken JSON': [{ input: '{"ordinal":\n[}' }, /^line 2, column 2: found "}"/],
    'curled quotes': [{ input: JSON_TEXT.replace(/"(\w+)"/g, '“$1”') }, /curled the quotes/],
    'a missing key': [{ input: { ordinal: sample().ordinal } }, /^linear: found nothing/],
    'text for a number': [
      { input: inputOf({ A: [1, 'x'] }) },
      /^linear\[0\]\.categories\.A\.intervals\[1\]: found "x", expected a number/,
    ],
    'a circular reference': [{ input: withEntry(0) }, /circle/],
    'a reference out of range': [{ input: withEntry(4) }, /categories\.A: found 4/],
    'a bad format': [{ input: inputOf({ A: [1] }, { format: 'what' }) }, /^linear\[0\]\.format/],
    'a format that throws': [
      { input: inputOf({ A: [1] }, { format: (value) => value.no.such }) },
      /format: failed/,
    ],
    'a bad index': [{ linearIndex: 7 }, /^linear-index: found 7/],
    'zero on a log axis': [{ input: inputOf({ A: [5, 0] }, { scale: 'log' }) }, /intervals\[1\]: found 0/],
    'too many ribbons': [{ input: inputOf({ A: Array(5_000_001) }) }, /limit of 5,000,000/],
    'a failed fetch': [{ input: undefined, src: '/no-such-file.csv' }, /^src: .*404/],
  };
  for (const [name, [properties, message]] of Object.entries(cases)) {
    it(`is named, and the last drawing stays: ${name}`, async () => {
      const element = await chart();
      const before = shapes(element);
      const events = record(element, 'error');
      await update(element, properties);
      expect(events).to.have.length(1);
      expect(events[0].message).to.match(message).and.contain(events[0].path);
      expect(part(element, 'error').textContent).to.equal(events[0].message);
      expect(shapes(element)).to.eql(before);
      await update(element, { input: sample(), linearIndex: 0 });
      expect(parts(element, 'error')).to.eql([]);
    });
  }
});
