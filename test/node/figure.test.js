import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parse } from 'lexicon-rainbow/formats';
import { toSVG } from 'lexicon-rainbow/svg';
import { estimateWidth } from '../../dist/draw/text/measure.js';
import { format2, inputOf } from './arbitrary.js';
import { heightOf, textsOf } from './drawn.js';
import { eachRibbon, errorFor, layoutFor, tooltipFor } from './shown.js';
import { chartOf } from './stand-in.js';

const YEARS = 'item,value,view\nA,12,2020\nB,37,2020\nA,55,2021\nB,83,2021';
const DAYS = 'item,date\nA,2025-06-01 12:00\nB,2025-06-20T12:00Z';

describe('the text around a chart', () => {
  it('names the view, stays text, and is the file’s title', () => {
    const svg = toSVG(YEARS, {
      heading: '<b> in {view}',
      subheading: '$& {view}',
      caption: 'Made up',
      linearIndex: 1,
    });
    assert.deepEqual(
      ['heading', 'subheading', 'caption'].map((part) => textsOf(svg, part)),
      [['&lt;b&gt; in 2021'], ['$&amp; 2021'], ['Made up']],
    );
    assert.match(svg, /<title>&lt;b&gt; in 2021</);
  });

  for (const text of [
    'Some words that wrap '.repeat(14).trim(),
    '見出しは、空白がなくても折り返します。'.repeat(5),
    `https://example.org/${'x'.repeat(150)}`,
  ]) {
    it(`wraps whole at 360 px, and the chart grows by it: ${text.slice(0, 12)}`, () => {
      const svg = toSVG(YEARS, { caption: text, width: 360 });
      const lines = textsOf(svg, 'caption');
      assert.equal(lines.join('').replaceAll(' ', ''), text.replaceAll(' ', ''));
      for (const line of lines) assert.ok(estimateWidth(line) * 13 * 0.88 <= 342, line);
      assert.ok(heightOf(svg) - heightOf(toSVG(YEARS, { width: 360 })) >= lines.length * 13);
    });
  }

  it('is cut short where the height is set and too low', () => {
    const lines = textsOf(
      toSVG(YEARS, { heading: 'Long words '.repeat(60), width: 360, height: 150 }),
      'heading',
    );
    assert.ok(lines.length <= 4 && lines.at(-1).endsWith('…'), `${lines}`);
  });

  it('takes the place of the panel’s names, unless a view would then go unnamed', () => {
    assert.doesNotMatch(toSVG(YEARS, { heading: 'In {view}' }), />(item|2020)</);
    assert.match(toSVG(YEARS, { heading: 'Sales' }), />2020</);
  });

  it('is a view’s own in format 2, and the user’s key in format 1', () => {
    assert.deepEqual(
      textsOf(toSVG(format2({ A: [1] }, { heading: 'Own' }), { heading: 'Given' }), 'heading'),
      ['Own'],
    );
    assert.equal(
      toSVG(inputOf({ A: [1] }, { heading: { mine: 1 }, percent: 5, sequence: [] })),
      toSVG(inputOf({ A: [1] })),
    );
  });

  it('moves the plot when it is set later, and the file is not read again', () => {
    const chart = chartOf({ input: YEARS });
    const {
      frame,
      chart: { layout },
    } = chart.state.pose;
    const { pose } = chart.update({ heading: 'Late' }).state;
    assert.ok(pose.frame.y > frame.y + 20);
    assert.equal(pose.chart.layout.ribbons, layout.ribbons);
  });
});

describe('the axis options', () => {
  it('set both ends, one, or those of all views', () => {
    const domainOf = (domain, linearIndex) => layoutFor(YEARS, { domain, linearIndex }).domain;
    assert.deepEqual(
      [domainOf('0..200'), domainOf('0..'), domainOf('..100'), domainOf([null, 100])],
      [
        [0, 200],
        [0, 40],
        [10, 100],
        [10, 100],
      ],
    );
    assert.deepEqual(
      [domainOf('shared', 0), domainOf('shared', 1)],
      [
        [10, 90],
        [10, 90],
      ],
    );
    assert.deepEqual(
      layoutFor(parse(YEARS, { domain: 'shared', mode: 'stack', gMode: 'stack' })).domain,
      [0, 140],
    );
  });

  it('give markings, ticks, a grid and a title, which wins over the column’s name', () => {
    const options = {
      markings: '20 = To win; 30.. = "A; B" = crimson',
      ticks: '15; 25 = Mid',
      grid: '',
      axisTitle: 'Seats',
    };
    const svg = toSVG(YEARS.replace('value', 'count'), options);
    assert.deepEqual(
      ['marking-label', 'tick', 'title'].map((part) => textsOf(svg, part)),
      [['To win', 'A; B'], ['15', 'Mid'], ['Seats']],
    );
    assert.equal(svg.match(/part="grid"/g).length, 2);
    assert.equal(toSVG(JSON.parse(JSON.stringify(parse(YEARS.replace('value', 'count'), options)))), svg);
  });

  it('are named when a value does not suit the axis', () => {
    assert.equal(
      errorFor(YEARS, { markings: '2025-01-01 = New' }),
      'markings: found "2025-01-01", expected a number (dates need scale "time").',
    );
    assert.match(
      errorFor(YEARS, { domain: '0..', scale: 'log' }),
      /^domain: found "0", expected a value above 0/,
    );
  });

  it('take four digits for a year on an axis of dates, and for a number on another', () => {
    const span = [Date.UTC(2025, 0), Date.UTC(2026, 0)];
    assert.deepEqual(layoutFor(DAYS, { domain: '2025..2026' }).domain, span);
    assert.deepEqual(chartOf({ input: DAYS, zoom: '2025..2026' }).state.zoom, span);
    assert.deepEqual(chartOf({ input: YEARS, zoom: '2025..2026' }).state.zoom, [2025, 2026]);
  });

  it('keep a table’s currency for the $ of a format', () => {
    assert.deepEqual(
      ['en', 'de'].map((lang) =>
        tooltipFor('item,value\nA,£1500.25', { format: '$,.0f', lang }, 'A', 0)[1].replace(/\s/, ' '),
      ),
      ['£1,500', '1.500 £'],
    );
  });

  it('zoom by text, with an open end too', () => {
    const zoomOf = (zoom) => chartOf({ input: YEARS, domain: '0..50', zoom }).state.zoom;
    assert.deepEqual(['10..20', '10,20', '20..', ''].map(zoomOf), [[10, 20], [10, 20], [20, 50], null]);
    assert.match(errorFor(YEARS, { zoom: '10-20' }), /^zoom: found "10-20"/);
  });

  it('show the legend of the classes, of the items, of their own, or none', () => {
    const labelsOf = (options) =>
      Array.from(
        /part="legend".*?<\/g>/.exec(toSVG(YEARS, options))?.[0].matchAll(/>([^<]+)</g) ?? [],
        ([, label]) => label,
      );
    assert.deepEqual(labelsOf({ legend: true, colorColumn: 'view' }), ['2020', '2021']);
    assert.deepEqual(labelsOf({ legend: 'on' }), ['A', 'B']);
    assert.deepEqual(labelsOf({ legend: 'Up = green; Down = red' }), ['Up', 'Down']);
    assert.deepEqual(labelsOf({ legend: 'off', colorColumn: 'view', colors: '2020 = red' }), []);
  });
});

describe('time-zone', () => {
  const timesOf = (text, timeZone) =>
    eachRibbon(layoutFor(text, { timeZone }), 'from').map((time) => new Date(time).toJSON().slice(5, 16));

  it('is the zone of the times that name none, in the table and in the options', () => {
    assert.deepEqual(timesOf(DAYS, 'America/New_York'), ['06-01T16:00', '06-20T12:00']);
    assert.deepEqual(
      timesOf(
        'item,date\nA,3/15/2025 1:00 pm\nA,3/15/2025 13:00 +01:00\nA,3/15/2025 1 pm UTC\nA,3/16/2025',
        'Asia/Tokyo',
      ),
      ['03-15T04:00', '03-15T12:00', '03-15T13:00', '03-15T15:00'],
    );
    const { axis } = layoutFor(DAYS, { timeZone: 'Europe/Berlin', markings: '2025-06-10' });
    assert.equal(axis.markings[0].from, Date.UTC(2025, 5, 9, 22));
  });

  it('follows a change of the clocks', () => {
    assert.deepEqual(timesOf('item,date\nA,2025-03-30 01:30\nA,2025-03-30 03:30', 'Europe/Berlin'), [
      '03-30T00:30',
      '03-30T01:30',
    ]);
  });

  it('only displays when it is local', (context) => {
    const before = process.env.TZ;
    context.after(() => (before ? (process.env.TZ = before) : delete process.env.TZ));
    process.env.TZ = 'Asia/Tokyo';
    assert.deepEqual(timesOf(DAYS, 'local'), ['06-01T12:00', '06-20T12:00']);
    assert.match(tooltipFor(DAYS, { timeZone: 'local' }, 'A', 0)[1], /21:00/);
  });
});

describe('colors', () => {
  const HEAT = 'item,value,heat\nA,1,0\nA,2,5\nB,3,10\nB,4,';

  it('colour items and classes, of a table and of its input, and order the legend', () => {
    const text = 'item,value,color\nA,1,low\nA,2,high\nB,3,low';
    for (const data of [text, parse(text)]) {
      const shown = layoutFor(data, { colors: 'high = crimson; low = #00f; B = gold' });
      assert.deepEqual(eachRibbon(shown, 'color'), ['#00f', 'crimson', '#00f']);
      assert.equal(shown.items[1].color, 'gold');
      assert.deepEqual(shown.axis.legend, [
        { label: 'high', color: 'crimson' },
        { label: 'low', color: '#00f' },
      ]);
    }
    assert.deepEqual(eachRibbon(layoutFor(YEARS, { colors: { B: 'black' } }), 'color').slice(1), ['black']);
  });

  it('give a tab the new colour of the one class that it has', () => {
    assert.equal(
      layoutFor('item,value,color\nA,1,low\nB,2,high', { colors: 'low = teal' }).items[0].color,
      'teal',
    );
  });

  it('give an item’s new colour to the ribbons that had its old one', () => {
    const text = 'item,color,value\nA,red,1\nB,blue,2';
    for (const data of [text, parse(text)])
      assert.deepEqual(eachRibbon(layoutFor(data, { colors: 'A = green' }), 'color'), ['green', 'blue']);
  });

  it('run along a ramp, whose key has the column’s name and its ends', () => {
    const options = { colorColumn: 'heat', colors: 'white..black' };
    const colors = ['rgb(255, 255, 255)', 'rgb(127, 127, 127)', 'rgb(0, 0, 0)', '#b4b9c1'];
    assert.deepEqual(eachRibbon(layoutFor(HEAT, options), 'color'), colors);
    assert.deepEqual(
      eachRibbon(layoutFor(parse(HEAT, options), { colors: ['white', 'black'] }), 'color'),
      colors,
    );
    assert.match(toSVG(HEAT, options), /part="legend".*>heat<.*>0<.*>10<.*>\(blank\)</);
    assert.ok(tooltipFor(HEAT, options, 'A', 1).includes('heat: 5'));
  });

  it('read a ramp’s numbers as the table spells them, and refuse one with no numbers', () => {
    const shown = layoutFor('item;value;heat\nA;1;0,5\nA;2;1.000,5', {
      colorColumn: 'heat',
      colors: 'red..blue',
    });
    assert.deepEqual(shown.about.ramp.span, [0.5, 1000.5]);
    assert.match(
      errorFor(YEARS, { colors: 'white..red' }),
      /^colors: the ramp "white..red" needs a colour column of numbers/,
    );
  });

  it('are read back from a column, also light-dark()', () => {
    const shown = layoutFor('item,value,color\nA,1,"light-dark(#000, #fff)"');
    assert.deepEqual([eachRibbon(shown, 'color'), shown.axis.legend], [['light-dark(#000, #fff)'], false]);
  });
});
