import { expect } from '@open-wc/testing';
import { gzipSync, strToU8 } from '../../node_modules/fflate/esm/browser.js';
import { inputOf } from '../inputs.js';
import { tableOf, workbook } from '../workbooks.js';
import { SCRIPT } from './build.js';
import { chart, chartIn, part, record, ribbonsOf, update } from './helpers.js';
import { once, openPage, requests, serve, until } from './page.js';

const BOOK = workbook({ First: tableOf({ A: 1, B: 2 }), Second: tableOf({ C: 3 }) });
const PARQUET = '/test/fixtures/polars.parquet';
const GZIP = gzipSync(strToU8('item,value\nG,7'));
const AB = ['A 1 1', 'B 2 2'];

const errorOf = (element) => part(element, 'error')?.textContent;
const fromSrc = (src, properties) => chart({ input: undefined, src, ...properties });

describe('a container', () => {
  it('comes by src, and is fetched once for all its sheets and columns', async () => {
    const src = await serve(BOOK);
    const element = await fromSrc(src);
    expect(errorOf(element)).to.contain('Set table to one of "First", "Second"');
    await update(element, { table: 'First' });
    expect(ribbonsOf(element)).to.eql(AB);
    Object.assign(element, { table: 'Second', itemColumn: 'value', valueColumn: 'value' });
    expect(ribbonsOf(element)).to.eql(['3 3 3']);
    expect(await requests(src)).to.equal(1);
  });

  it('comes as bytes, with one load event', async () => {
    const element = await chart();
    const events = record(element, 'load', 'error');
    await update(element, { input: BOOK, table: 'First' });
    expect([ribbonsOf(element), events.map(({ type }) => type)]).to.eql([AB, ['load']]);
    await update(element, { input: GZIP, table: undefined });
    expect(ribbonsOf(element)).to.eql(['G 7 7']);
    const input = await (await fetch(PARQUET)).arrayBuffer();
    await update(element, { input, itemColumn: 'item', valueColumn: 'value' });
    expect(ribbonsOf(element)).to.eql(AB);
  });

  it('comes in sources, by address or as bytes', async () => {
    const element = await chartIn(
      `<lexicon-rainbow><source src="${PARQUET}" item-column="item" value-column="value">
        <source src="${await serve(BOOK)}" table="Second"><source src="${await serve(GZIP)}"></lexicon-rainbow>`,
      {},
    );
    expect(ribbonsOf(element)).to.eql([...AB, 'C 3 3', 'G 7 7']);
    await update(element, { sources: [{ input: BOOK, table: 'Second' }, { input: GZIP }] });
    expect(ribbonsOf(element)).to.eql(['C 3 3', 'G 7 7']);
  });

  it('yields to data that is set while it opens', async () => {
    const element = await chart();
    element.input = BOOK;
    element.performUpdate();
    element.input = 'item,value\nNew,5';
    element.performUpdate();
    await window.LexiconRainbow.parseAsync(BOOK, { table: 'First' });
    await element.settled;
    expect([errorOf(element), ribbonsOf(element)]).to.eql([undefined, ['New 5 5']]);
  });

  it('is polled: the same bytes are no new data, and a cut file leaves the chart', async () => {
    const src = await serve(workbook({ S: tableOf({ A: 1 }) }));
    const element = await fromSrc(src, { poll: 1 });
    const loads = record(element, 'load');
    while ((await requests(src)) < 2) await new Promise((resolve) => setTimeout(resolve, 100));
    const next = workbook({ S: tableOf({ A: 2 }) });
    await Promise.all([once(element, 'rainbow-error'), serve(next.subarray(0, -40), { at: src })]);
    expect([ribbonsOf(element), loads]).to.eql([['A 1 1'], []]);
    await Promise.all([once(element, 'rainbow-load'), serve(next, { at: src })]);
    expect([ribbonsOf(element), errorOf(element)]).to.eql([['A 2 2'], undefined]);
  });

  it('is read by the global’s parseAsync, as its parse says', async () => {
    const { parse, parseAsync } = window.LexiconRainbow;
    expect(() => parse(BOOK)).to.throw(/parseAsync/);
    expect(await parseAsync(BOOK, { table: 'Second' })).to.eql(parse('item,value\nC,3'));
    const [ours, loaded] = await Promise.all(
      ['', BOOK].map((given) => parseAsync(given).catch((error) => error)),
    );
    expect([loaded.constructor, loaded.path]).to.eql([ours.constructor, 'table']);
  });
});

describe('a response’s charset', () => {
  it('counts for src and for a source, also inside gzip', async () => {
    const bytes = Uint8Array.from('item,value\n\xa3\xf3d\x9f,1', (letter) => letter.charCodeAt(0));
    const headers = { 'content-type': 'text/csv; charset="windows-1250"' };
    const element = await fromSrc(await serve(bytes, { headers }));
    expect(ribbonsOf(element)).to.eql(['Łódź 1 1']);
    const sources = [{ src: await serve(gzipSync(bytes), { headers }) }];
    expect(ribbonsOf(await fromSrc(undefined, { sources }))).to.eql(['Łódź 1 1']);
  });
});

describe('registerFormat', () => {
  /** In a page of its own, as a format stays once it is registered. */
  async function pageWith(text, at) {
    const page = await openPage(
      `${SCRIPT}<lexicon-rainbow src="${await serve(text, { at })}"></lexicon-rainbow>`,
    );
    const element = page.document.querySelector('lexicon-rainbow');
    await element.settled;
    const register = (read, more) => {
      page.LexiconRainbow.registerFormat({ name: 'own', sniff: (given) => given === text, read, ...more });
      return element.settled;
    };
    return { page, element, register };
  }

  it('has a chart read a refused file again, as row objects, lists or an input', async () => {
    const { element, register } = await pageWith('!own');
    expect(errorOf(element)).to.be.a('string');
    const loads = record(element, 'load');
    for (const [value, expected] of [
      [[{ item: 'A', value: 1 }], 'A 1 1'],
      [tableOf({ B: 2 }), 'B 2 2'],
      [inputOf({ C: [3] }), 'C 3 3'],
    ]) {
      await register(() => value);
      expect([errorOf(element), ribbonsOf(element)]).to.eql([undefined, [expected]]);
    }
    expect([loads.length, await requests(element.src)]).to.eql([3, 1]);
  });

  it('shows what read throws', async () => {
    const { element, register } = await pageWith('!own');
    await register(() => {
      throw new Error('line 1 is odd');
    });
    expect(errorOf(element)).to.contain('line 1 is odd');
  });

  it('reaches a chart that was off the page, and knows the extension of its src', async () => {
    const { page, element, register } = await pageWith('item,value\nA,1', '/served/a.own');
    element.remove();
    await register(() => tableOf({ Own: 2 }), { extensions: ['own'], sniff: () => 'maybe' });
    page.document.body.append(element);
    await until(() => ribbonsOf(element)[0] === 'Own 2 2');
  });
});
