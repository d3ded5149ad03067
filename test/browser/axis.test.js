import { expect } from '@open-wc/testing';
import { inputOf } from '../inputs.js';
import { chart, isInside, part, parts, texts, tooltipOf, update } from './helpers.js';
import { afterTest, until } from './page.js';

function expectApart(nodes, axis = 'x') {
  const [start, end] = axis === 'x' ? ['left', 'right'] : ['top', 'bottom'];
  const boxes = nodes.map((node) => node.getBoundingClientRect()).sort((a, b) => a[start] - b[start]);
  for (let at = 1; at < boxes.length; at++) expect(boxes[at][start]).to.be.at.least(boxes[at - 1][end]);
}

describe('the axis', () => {
  it('may be logarithmic or reversed', async () => {
    const element = await chart({ input: inputOf({ A: [10] }, { scale: 'log', domain: [1000, 1] }) });
    const [left, middle, right] = [1000, 10, 1].map((value) => element.positionOf(value));
    expect((middle - left) / (right - left)).to.be.closeTo(2 / 3, 0.001);
    expect(texts(element, 'tick')).to.eql('1000 500 200 100 50 20 10 5 2 1'.split(' '));
  });

  it('agrees with the tooltip on the time, whatever the reader’s zone', async () => {
    const domain = ['2024-03-01T09:00Z', new Date('2024-03-01T15:00Z')];
    for (const [timeZone, noon] of [
      [undefined, '12:00'],
      ['America/New_York', '07:00'],
    ]) {
      const element = await chart({
        input: inputOf({ A: ['2024-03-01T12:00'] }, { scale: 'time', domain, timeZone }),
      });
      const tick = parts(element, 'tick')
        .find(({ textContent }) => textContent === noon)
        .getBoundingClientRect();
      expect(tick.x + tick.width / 2).to.be.closeTo(element.positionOf('2024-03-01T12:00Z'), 1.5);
      element.highlight('A', 0);
      expect(tooltipOf(element)).to.contain('1 Mar 2024').and.contain(noon);
      element.hidden = true;
    }
  });

  it('shows given ticks, a title, a grid, markings and a legend', async () => {
    const keys = {
      domain: [0, 538],
      ticks: [[0, 'none'], 100],
      format: (value) => `${value} votes`,
      title: 'Electors',
      grid: true,
      markings: [
        { value: 270, label: '270 to win' },
        { from: 0, to: 50 },
      ],
      legend: { Safe: 'navy' },
    };
    const element = await chart({ input: inputOf({ A: [[0, 300]] }, keys) });
    const words = ['tick', 'title', 'marking-label', 'legend'].map((name) => texts(element, name).join());
    expect(words).to.eql(['none,100 votes', 'Electors', '270 to win', 'Safe']);
    expect([parts(element, 'grid').length, parts(element, 'marking').length]).to.eql([2, 2]);
    expect(parts(element, 'marking')[1].getBoundingClientRect().x).to.be.closeTo(
      element.positionOf(270),
      1.5,
    );
  });

  it('never lets ticks collide, at any width or zoom', async () => {
    const views = [
      { domain: [0, 1.4e8], format: ',.2f' },
      { domain: [1e-3, 1e9], scale: 'log' },
      { domain: [-1e5, 1e5], scale: 'symlog' },
      { domain: [0, 2e12], scale: 'time', ticks: 50 },
    ];
    for (const view of views) {
      for (const width of [200, 360, 720]) {
        for (const zoom of [null, [1000, 1000.5]]) {
          const element = await chart({ input: inputOf({ A: [1000] }, view), width, zoom });
          const ticks = parts(element, 'tick');
          expect(ticks, JSON.stringify([view, width, zoom])).to.not.be.empty;
          expectApart(ticks);
          expect(ticks.every((tick) => isInside(tick, element))).to.equal(true);
        }
      }
    }
  });
});

describe('labels', () => {
  const NAMES = [
    'A very long name '.repeat(5).slice(0, 80),
    '中华人民共和国国家统计局数据中心',
    'الجمهورية العربية السورية للإحصاء',
  ];

  it('stay inside the chart at 320 px, and give the full name on hover', async () => {
    const entries = Object.fromEntries(
      NAMES.map((name, at) => [name, { intervals: [[at, at + 1]], names: [NAMES[0]] }]),
    );
    const keys = { name: NAMES[0], title: NAMES[0], legend: true, markings: [{ value: 0, label: NAMES[0] }] };
    const element = await chart({ width: 320, input: inputOf(entries, keys, { name: NAMES[1] }) });
    for (const node of element.shadowRoot.querySelectorAll('text,[part=view]'))
      expect(isInside(node, element), node.textContent).to.equal(true);
    element.highlight(NAMES[0]);
    expect(tooltipOf(element)).to.contain(NAMES[0].trim());
  });

  it('of many items are turned or thinned, and do not overlap', async () => {
    const element = await chart();
    for (const length of [25, 300]) {
      await update(element, {
        input: inputOf(Object.fromEntries(Array.from({ length }, (_, at) => [`Place${at}`, [at]]))),
      });
      expect(parts(element, 'item-label').length).to.be.within(10, length);
      expectApart(parts(element, 'item-label'));
      expect(isInside(part(element, 'item-label'), element)).to.equal(true);
    }
  });
});

it('a clock axis zooms by times of day, from an attribute and from the address', async () => {
  afterTest(() => history.replaceState(null, '', location.pathname + location.search));
  const input = inputOf({ A: [['06:00', '26:00']] }, { scale: 'clock' });
  const element = await chart({ input, id: 'bus', urlState: true, ticks: 2, zoom: '09:00..11:00' });
  expect(texts(element, 'tick')).to.eql(['09:00', '10:00', '11:00']);
  location.hash = 'bus.zoom=23:00..25:00';
  await until(() => texts(element, 'tick').includes('25:00'));
  await element.settled;
  expect(texts(element, 'tick')).to.eql(['23:00', '24:00', '25:00']);
  const { left, right } = parts(element, 'tick')[1].getBoundingClientRect();
  expect(element.positionOf('24:00')).to.be.closeTo((left + right) / 2, 1);
});
