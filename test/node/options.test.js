import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { fromData, fromRows, parse } from 'lexicon-rainbow/formats';
import { toSVG } from 'lexicon-rainbow/svg';
import { dashed, namesOn, OPTION_NAMES, readOption, rowOf } from '../../dist/options/index.js';
import { inputOf } from './arbitrary.js';
import { StandIn } from './stand-in.js';

const root = new URL('../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8');
const CSV = 'item,value\nA,1';
const INPUT = inputOf({ A: [1] });

function command(...flags) {
  const path = fileURLToPath(new URL('dist/cli/index.js', root));
  return spawnSync(process.execPath, [path, ...flags], { input: CSV, encoding: 'utf8' });
}

function messageOf(call) {
  try {
    call();
  } catch (error) {
    assert.equal(error.name, 'RainbowError');
    return error.message;
  }
  return assert.fail('It was taken.');
}

describe('a bad option', () => {
  const BAD = [
    ['gMode', 'justfy', 'g-mode: found "justfy", expected one of "stack", "justify".'],
    ['mode', 'stacked', 'mode: found "stacked", expected one of "stack", "intervalize".'],
    ['ordinalMode', 'equal', 'ordinal-mode: found "equal", expected one of "stackEqual", "stack".'],
    ['sort', 'up', 'sort: found "up", expected one of ">", "<", "|>|", "|<|", "s>", "s<".'],
    ['scale', 'sqrt', 'scale: found "sqrt", expected one of "linear", "log", "symlog", "time".'],
    ['decimal', ';', 'decimal: found ";", expected one of ".", ",", "point", "comma".'],
    ['dateOrder', 'day', 'date-order: found "day", expected one of "dmy", "mdy", "ymd".'],
    ['theme', 'dark', 'theme: found "dark", expected one of "default", "classic".'],
    ['renderer', 'gl', 'renderer: found "gl", expected one of "auto", "svg".'],
    ['width', '16001', 'width: found 16001, expected a number of pixels, up to 16000.'],
    ['height', '0', 'height: found 0, expected a number of pixels, up to 16000.'],
    ['dispersion', '1.5', 'dispersion: found 1.5, expected a number from 0 to 1.'],
    ['fontSize', '-2', 'font-size: found -2, expected a number of pixels.'],
    [
      'format',
      'dollars',
      'format: found "dollars", expected a d3-format specifier such as ",.1f", or a time format such as "%d %b %Y".',
    ],
    [
      'selection',
      [{ item: 1 }],
      'selection[0]: found an object, expected { item, index } with the name of an item.',
    ],
    ['words', { locale: 'de_DE' }, 'words.locale: found "de_DE", expected a language tag such as "de-DE".'],
    ['words', { reset: {} }, 'words.reset: found an object, expected text.'],
    ['words', 'German', 'words: found "German", expected an object such as { reset: "Show all" }.'],
  ];
  const MESSAGES = {
    property: (options) =>
      [INPUT, CSV].map((input) => new StandIn().update({ input, ...options }).state.error.message),
    parse: (options) =>
      [
        () => parse(CSV, options),
        () => parse(JSON.stringify(INPUT), options),
        () => fromRows([], options),
        () => fromData(INPUT, options),
      ].map(messageOf),
    toSVG: (options) => [messageOf(() => toSVG(INPUT, options))],
    flag(options) {
      const [[name, value]] = Object.entries(options);
      return [command(`--${dashed(name)}`, value).stderr.replace(/^lexicon-rainbow: |\n$/g, '')];
    },
  };

  for (const [name, value, message] of BAD) {
    it(`gives the same error by every route: ${name} ${JSON.stringify(value)}`, () => {
      const found = rowOf(name).routes.flatMap((route) => MESSAGES[route]?.({ [name]: value }) ?? []);
      assert.deepEqual(new Set(found), new Set([message]));
    });
  }

  it('is ignored by a route that does not take it, so that one object serves several', () => {
    assert.deepEqual(parse(CSV, { theme: 'dark' }), parse(CSV));
    assert.equal(toSVG(INPUT, { decimal: ';' }), toSVG(INPUT));
  });
});

describe('an option given as text', () => {
  const CASES = [
    ['width', ['500', '500px', 500], 500],
    ['width', ['', null, undefined], undefined],
    ['linearIndex', ['', null], 0],
    ['gui', ['off', 'FALSE', '0', false, 0], false],
    ['gui', ['', 'on', 'gui', true, null], true],
    ['pick', ['', 'true', true, undefined], 'on'],
    ['pick', ['off', false], 'off'],
    ['pick', ['no-outline'], 'no-outline'],
    ['mode', ['none', 'off', 'false', false], 'none'],
    ['scale', ['none', 'off', ''], undefined],
    ['format', ['none', ''], undefined],
    ['renderer', [''], 'auto'],
    ['itemColumn', [' 2020 ', 2020], '2020'],
    ['label', [{ toString: () => 'Teams' }], 'Teams'],
    ['words', [false, ''], undefined],
    ['src', [new URL('https://example.org/a.csv')], 'https://example.org/a.csv'],
  ];
  for (const [name, givens, value] of CASES) {
    it(`reads ${name} ${JSON.stringify(givens)} as ${value}`, () => {
      for (const given of givens) assert.equal(readOption(name, given), value);
    });
  }

  it('means in toSVG what it means on the element', () => {
    assert.equal(toSVG(INPUT, { gui: 'off', width: '500px' }), toSVG(INPUT, { gui: false, width: 500 }));
  });
});

describe('words', () => {
  it('that are undefined or null keep their defaults', () => {
    const input = { ...INPUT, linear: [INPUT.linear[0], INPUT.linear[0]] };
    const svg = toSVG(input, { words: { view: undefined, label: null, locale: undefined, summary: 'Kurz' } });
    assert.match(svg, /<title>Rainbow chart<\/title><desc>Kurz<\/desc>.*>View 1</);
  });
});

describe('each row of the table', () => {
  it('has a default that passes its own check, and a control that offers only what it takes', () => {
    for (const name of OPTION_NAMES) {
      const { default: fallback, control } = rowOf(name);
      assert.deepEqual(readOption(name, fallback), fallback, name);
      for (const choice of Object.keys(control?.choices ?? {}))
        assert.equal(readOption(name, choice), choice === 'on' || choice);
    }
  });

  it('is in the help, the manifest, the shortcode, the reference and the hints of an editor', () => {
    const help = command('--help').stdout;
    for (const name of namesOn('flag'))
      assert.ok(
        help
          .replace(/[[\]]/g, '')
          .includes(`  --${dashed(name)} ${rowOf(name).type.placeholder.replace(/[[\]]/g, '')} `),
      );
    const shortcode = read('demo/wordpress/lexicon-rainbow/attributes.php');
    const manifest = read('custom-elements.json');
    for (const name of namesOn('attribute')) {
      assert.ok(
        shortcode.includes(`'${dashed(name)}'`) && manifest.includes(`"attribute": "${dashed(name)}"`),
        name,
      );
    }
    const [reference, types] = ['docs/element.md', 'dist/options/table.d.ts'].map(read);
    for (const name of OPTION_NAMES) {
      assert.ok(reference.includes(rowOf(name).help), name);
      assert.ok(types.includes(`/** ${rowOf(name).help} */\n    readonly ${name}:`), name);
    }
  });
});
