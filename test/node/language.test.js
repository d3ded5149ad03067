import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { parse } from 'lexicon-rainbow/formats';
import { layout } from 'lexicon-rainbow/layout';
import { toSVG } from 'lexicon-rainbow/svg';
import { writeCSV } from '../../dist/draw/export/csv.js';
import { nameBin } from '../../dist/draw/lanes/edges.js';
import { drawCrosshair } from '../../dist/draw/marks/crosshair.js';
import { ENGLISH } from '../../dist/options/languages/en.js';
import { WORDS, wordsFor } from '../../dist/options/words.js';
import { inputOf } from './arbitrary.js';
import { labelsOf, ribbonText } from './axis-text.js';
import { poseOf } from './stand-in.js';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const JULY = Date.UTC(2024, 6, 4);
const TIME = { scale: 'time' };

/** Versions of ICU differ in their spaces, apostrophes and marks of direction. */
function plain(text) {
  return text
    .replace(/\s/g, ' ')
    .replaceAll('’', "'")
    .replace(/\p{Cf}/gu, '');
}

const write = (value, lang, view) => plain(ribbonText(value, view, wordsFor({ lang })));
const ticks = (lang, view) => labelsOf([view.domain], view, { lang }).map(plain);
const textsIn = (svg) => Array.from(svg.matchAll(/>([^<]+)<\/text>/g), ([, text]) => plain(text));

describe('the words of a language', () => {
  const placeholders = (words) =>
    Object.entries(words).map(([key, word]) => [key, word.match(/\{\w+\}/g)?.sort()]);

  for (const file of readdirSync(new URL('../../src/options/languages', import.meta.url))) {
    const lang = file.replace('.ts', '');
    it(`are all there in ${lang}, with the same placeholders`, async () => {
      const [words] = Object.values(await import(`../../dist/options/languages/${lang}.js`));
      assert.deepEqual(placeholders(words), placeholders(ENGLISH));
      assert.equal(wordsFor({ lang }).keys, words.keys);
    });
  }

  it('serve its regions, but not another script', () => {
    const closes = (...tags) => tags.map((lang) => wordsFor({ lang }).close);
    assert.deepEqual(closes('de-CH', 'pt-PT', 'zh-CN', 'zh-Hans-TW'), [
      'Schließen',
      'Fechar',
      '关闭',
      '关闭',
    ]);
    assert.deepEqual(closes('zh-Hant', 'zh-TW', 'zh-HK', 'nl'), Array(4).fill('Close'));
  });

  it('are the usual ones for bare en, and for a language that Intl lacks', () => {
    for (const lang of [undefined, 'en', 'qaa', 'und']) assert.equal(wordsFor({ lang }), WORDS);
  });

  it('give way to `words`, and are one object for the same options', () => {
    const words = { close: 'Zu' };
    const german = wordsFor({ lang: 'de', words });
    assert.deepEqual([german.close, german.search], ['Zu', 'Suchen']);
    assert.equal(wordsFor({ lang: 'fr', words }).search, 'Rechercher');
    assert.equal(wordsFor({ lang: 'de', words }), german);
    assert.equal(wordsFor({ lang: 'de' }), wordsFor({ lang: 'de' }));
  });

  it('do not follow `words.locale`, which changes only dates', () => {
    const words = { locale: 'de' };
    assert.equal(ribbonText([0.5, 12_345], {}, wordsFor({ words })), '0.5 to 12,345');
    assert.equal(ribbonText(JULY, TIME, wordsFor({ words, lang: 'fr' })), '4. Juli 2024');
  });

  it('show an empty cell, which keeps its name', () => {
    const input = parse('item,value\nA,1\n,2');
    assert.ok(textsIn(toSVG(input, { lang: 'de' })).includes('(leer)'));
    assert.doesNotMatch(toSVG(input, { lang: 'de', legend: true, totals: true, lanes: true }), />\(blank/);
    assert.match(writeCSV(poseOf(input, { lang: 'de' })), /\(blank\)/);
  });
});

describe('a number', () => {
  for (const [lang, expected] of Object.entries({
    en: '−2,108,434.5',
    de: '−2.108.434,5',
    'de-CH': "−2'108'434.5",
    fr: '−2 108 434,5',
    'en-IN': '−21,08,434.5',
    'ar-EG': '−٢٬١٠٨٬٤٣٤٫٥',
    ja: '−2,108,434.5',
  })) {
    it(`is ${expected} in ${lang}`, () => assert.equal(write(-2_108_434.5, lang), expected));
  }

  it('is not grouped where it may be a year', () => {
    assert.deepEqual([write(2024, 'de'), write(2024, 'ar-EG')], ['2024', '٢٠٢٤']);
    assert.deepEqual(ticks('fr', { domain: [2000, 2020], ticks: 2 }), ['2000', '2010', '2020']);
  });

  it('keeps all its digits, and its exponent', () => {
    assert.equal(write(1_700_000_000.123456, 'de'), '1.700.000.000,123456');
    assert.equal(write(1.5e-9, 'de'), '1,5e-9');
  });

  it('is shortened on an axis as the language does it', () => {
    const view = { domain: [0, 5e6], ticks: [0, 2.5e6, 5e6] };
    assert.deepEqual(ticks('en', view), ['0', '2.5M', '5M']);
    assert.deepEqual(ticks('de', view), ['0', '2,5 Mio.', '5 Mio.']);
    assert.deepEqual(ticks('ja', view), ['0', '250万', '500万']);
  });

  for (const [format, value, lang, expected] of [
    [',.1f', 1234.56, 'de', '1.234,6'],
    ['.1f', 1234.56, 'de', '1234,6'],
    [',', 1234, 'es', '1234'],
    [',', 12_345, 'es', '12.345'],
    ['07,', 12, 'de', '000.012'],
    ['.0%', 0.5, 'fr', '50 %'],
    ['.0%', -0.5, 'tr', '−%50'],
    ['+.1%', 0.415, 'de', '+41,5 %'],
    ['$,', -1234, 'de', '−1.234 $'],
    ['$,', 1234, 'en-US', '$1,234'],
    ['($.2f', -3, 'fr', '(3,00 $)'],
    ['$~s', 1.5e6, 'de', '1,5M $'],
    ['~s', 1500, 'fr', '1,5k'],
    ['#x', 26, 'ar-EG', '0x1a'],
    [(number) => number.toFixed(1), 2, 'de', '2.0'],
  ]) {
    it(`is ${expected} in ${lang} under ${format}`, () =>
      assert.equal(write(value, lang, { format }), expected));
  }

  it('has a table’s unit sign on the language’s side', () => {
    const euros = parse('item,value\nA,"€1,234.5"');
    assert.equal(euros.linear[0].format(-1234.5), '−€1,234.5');
    assert.equal(write(-1234.5, 'de', { format: euros.linear[0].format }), '−1.234,5 €');
    const shares = parse('item,value\nA,41.5%\nB,0%');
    assert.ok(textsIn(toSVG(shares, { lang: 'de' })).includes('40 %'));
    assert.ok(textsIn(toSVG(shares)).includes('40%'));
  });

  it('still finds a peak’s place in its names', () => {
    const input = parse('item,name,value\nA,R12345H,12345\nA,R12345C,12345\nA,G20000S,20000');
    assert.ok(textsIn(toSVG(input, { lanes: true, lang: 'de' })).includes('R12345 (2)'));
  });

  it('is the same in the CSV', () => {
    const input = inputOf({ A: [[0.5, 12_345.5]] });
    assert.equal(writeCSV(poseOf(input, { lang: 'ar-EG' })), writeCSV(poseOf(input)));
  });
});

describe('a time', () => {
  it('has the language’s order, words and units', () => {
    const range = [JULY, JULY + 2 * DAY];
    assert.equal(write(range, 'en', TIME), '4 Jul 2024 to 6 Jul 2024 (48 h)');
    assert.equal(write(range, 'en-US', TIME), 'Jul 4, 2024 to Jul 6, 2024 (48 hr)');
    assert.equal(write(range, 'de', TIME), '4. Juli 2024 bis 6. Juli 2024 (48 Std.)');
    assert.equal(write(range, 'zh', TIME), '2024年7月4日至2024年7月6日 (48小时)');
  });

  it('is Gregorian, as the ticks are', () => assert.match(write(JULY, 'fa', TIME), /۲۰۲۴/));

  it('has the language’s names and digits in a format', () => {
    const at = (lang, format) => write(JULY + 15 * HOUR, lang, { ...TIME, format });
    assert.equal(at('fr', '%A %-d %B'), 'jeudi 4 juillet');
    assert.deepEqual([at('en', '%-I %p'), at('ja', '%p%-I')], ['3 PM', '午後3']);
    assert.equal(at('ar-EG', '%Y'), '٢٠٢٤');
  });

  it('names a bin with its year once', () => {
    const laidOut = layout(inputOf({ A: [JULY] }, TIME));
    const bins = { values: [JULY, JULY + 7 * DAY], step: 7 * DAY };
    assert.deepEqual(
      ['en', 'de', 'ja'].map((lang) => nameBin(laidOut, bins, 0, wordsFor({ lang }))),
      ['4 Jul–10 Jul 2024', '4. Juli–10. Juli 2024', '2024年7月4日–7月10日'],
    );
  });

  it('is written so at the crosshair', () => {
    const input = inputOf({ A: [[JULY, JULY + DAY]] }, TIME);
    const at = (lang) =>
      JSON.stringify(drawCrosshair(poseOf(input, { lang }), { place: JULY + 15 * HOUR, exact: false }));
    assert.match(at('en'), /"4 Jul 2024, 15:00"/);
    assert.match(at('ja'), /"2024年7月4日 15:00"/);
  });
});
