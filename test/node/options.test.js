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
    [
      'gMode',
      'justfy',
      'g-mode: found "justfy", expected one of "stack", "justify". Did you mean "justify"?',
    ],
    [
      'mode',
      'stacked',
      'mode: found "stacked", expected one of "stack", "intervalize". Did you mean "stack"?',
    ],
    [
      'ordinalMode',
      'equal',
      'ordinal-mode: found "equal", expected one of "stackEqual", "stack". Did you mean "stackEqual"?',
    ],
    ['sort', 'up', 'sort: found "up", expected one of ">", "<", "|>|", "|<|", "s>", "s<".'],
    [
      'scale',
      'sqrt',
      'scale: found "sqrt", expected one of "linear", "log", "symlog", "time", "clock", "duration".',
    ],
    ['decimal', ';', 'decimal: found ";", expected one of ".", ",", "point", "comma".'],
    ['dateOrder', 'day', 'date-order: found "day", expected one of "dmy", "mdy", "ymd". Did you mean "dmy"?'],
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
    ['words', 'locale = de_DE', 'words.locale: found "de_DE", expected a language tag such as "de-DE".'],
    [
      'words',
      'rest = All',
      'words: found "rest", expected the key of one of the words. Did you mean "reset"?',
    ],
    [
      'words',
      'German',
      'words: found "German", expected pairs with ";" between them, as in "reset = Show all; other = The rest".',
    ],
    ['lang', 'de_DE', 'lang: found "de_DE", expected a language tag such as "de-DE".'],
    ['wide', 'item', 'wide: found "item", expected one of "views", "items". Did you mean "items"?'],
    ['maxItems', '1', 'max-items: found 1, expected a whole number, 2 or more.'],
    ['poll', '-5', 'poll: found -5, expected a number of seconds, from 0.1 to 86400, or 0 for never.'],
    [
      'itemOrder',
      'totals',
      'item-order: found "totals", expected "name", "total", "position", or names with ";" between them. Did you mean "total"?',
    ],
    [
      'colors',
      'A = crimsom',
      'colors: found "crimsom", expected a CSS colour such as "crimson" or "#e3000f". Did you mean "crimson"?',
    ],
    [
      'colors',
      'A: red',
      'colors: found "A: red", expected pairs with ";" between them, as in "minor = gold; major = #c00".',
    ],
    [
      'domain',
      'share',
      'domain: found "share", expected a range such as "0..100" or "0..", or "shared". Did you mean "shared"?',
    ],
    [
      'domain',
      '0..ten',
      'domain: found "ten", expected a number such as 1250.5, a date such as 2025-03-01, a time such as 09:30 or a duration such as 90min.',
    ],
    [
      'markings',
      'Half = 50',
      'markings: found "Half", expected a number such as 1250.5, a date such as 2025-03-01, a time such as 09:30 or a duration such as 90min.',
    ],
    [
      'ticks',
      '1, 2',
      'ticks: found "1, 2", expected a number such as 1250.5, a date such as 2025-03-01, a time such as 09:30 or a duration such as 90min.',
    ],
    [
      'timeZone',
      'Berlin',
      'time-zone: found "Berlin", expected a time zone such as "Europe/Berlin". Did you mean "Europe/Berlin"?',
    ],
    [
      'filter',
      'value >= 5',
      'filter: found "value >= 5", expected a condition such as "type = A | B", "state != test" or "score = 5..10". Did you mean "value = 5.."?',
    ],
    [
      'filter',
      'value = a..b',
      'filter: found "a..b", expected a range of numbers such as "1.5..20", of dates such as "2025-03-01..", or of times such as "09:00..17:00".',
    ],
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
  it('must be text', () => {
    assert.equal(
      messageOf(() => toSVG(INPUT, { words: { reset: {} } })),
      'words.reset: found an object, expected text.',
    );
  });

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
        assert.equal(readOption(name, choice), { on: true, off: false }[choice] ?? choice);
    }
  });

  it('is in the help, the manifest, the shortcode, the reference and the hints of an editor', () => {
    const help = command('--help').stdout;
    for (const name of namesOn('flag'))
      assert.ok(
        help
          .replace(/[[\]]/g, '')
          .replaceAll('\n', ' ')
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
      assert.ok(reference.includes(rowOf(name).help.replaceAll('|', '\\|')), name);
      assert.ok(types.includes(`/** ${rowOf(name).help} */\n    readonly ${name}:`), name);
    }
  });
});

describe('an object without a prototype', () => {
  it('is read as any other by the options that take one', () => {
    const bare = (keys) => Object.assign(Object.create(null), keys);
    const optionsOf = (make) => [
      { legend: make({ Gains: 'green' }) },
      { legend: [make({ label: 'Gains', color: 'green' })] },
      { colors: make({ A: 'red' }) },
      { markings: [make({ value: 1 })] },
      { filter: make({ item: 'A' }) },
      { words: make({ label: 'Sales' }) },
    ];
    const draw = (options) => toSVG(CSV, options);
    assert.deepEqual(optionsOf(bare).map(draw), optionsOf((keys) => keys).map(draw));
  });
});
