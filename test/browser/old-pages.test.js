// What pages written for lexicon-rainbow 0.0.27 count on, beyond its manual.
import { expect, fixture } from '@open-wc/testing';
import { deepFreeze, inputOf } from '../inputs.js';
import { SCRIPT, TYPE } from './build.js';
import { classic, LexiconRainbow } from './classic.js';
import { above, isInside, manyViews, part, parts, record, ribbonsOf, sample, texts } from './helpers.js';
import { centre, click, moveTo, press } from './input.js';
import { addStyle, afterTest, openPage, screenshot, until } from './page.js';

const boxOf = (element) => element.getBoundingClientRect();
const rounded = (element) => ['x', 'y', 'width', 'height'].map((key) => Math.round(boxOf(element)[key]));
const withView = (keys) => deepFreeze(inputOf({ A: [[10, 20]] }, { domain: [0, 100], ...keys }));

/** The colours on screen within an element, each as "r,g,b". */
async function colorsIn(element) {
  const [picture, { left, right, top, bottom }] = [await screenshot(), boxOf(element)];
  const colors = [];
  for (let x = left; x < right; x++) for (let y = top; y < bottom; y++) colors.push(picture.at({ x, y }));
  return colors;
}

function catchWarnings() {
  const [warnings, { warn }] = [[], console];
  console.warn = (message) => warnings.push(message);
  afterTest(() => (console.warn = warn));
  return warnings;
}

describe('size', () => {
  const heights = [
    [[true], 200],
    [[false], 286],
    [[false, { x: -20, w: 20, h: -120 }], 109],
    [[true, { x: -50, w: 100 }], 171],
  ];
  for (const [gui, height] of heights) {
    it(`with GUI(${JSON.stringify(gui).slice(1, -1)}), 600 px by "auto" is ${height} px high`, async () => {
      const { element } = await classic((chain) =>
        chain
          .sW(600)
          .sH('auto')
          .GUI(...gui),
      );
      expect(rounded(element).slice(2)).to.eql([600, height]);
    });
  }

  it('a crop cuts the ribbons off, and leaves the tabs their size and place', async () => {
    const { element } = await classic((chain) =>
      chain.sW(880).sH('auto').GUI(false, { x: -20, w: 20, h: -120 }),
    );
    const [chart, tab] = [boxOf(element), boxOf(part(element, 'item'))];
    expect([tab.left - chart.left, tab.top - chart.top, tab.height].map(Math.round)).to.eql([40, 40, 40]);
    const picture = await screenshot();
    const x = chart.left + 60;
    expect(picture.at({ x, y: chart.bottom - 2 })).not.to.eql([255, 255, 255]);
    expect(picture.at({ x, y: chart.bottom + 2 })).to.eql([255, 255, 255]);
  });

  it('offsets move the plot also with the GUI on', async () => {
    const { plot } = await classic((chain) => chain.sW(700).GUI(true, { x: -50, w: 100 }));
    expect(plot()).to.eql([200, 620]);
  });
});

describe('a page’s rules for its svg', () => {
  async function chartUnder(css, chain) {
    const page = await openPage(`<style>body{margin:0} #container{position:relative;width:600px;margin:30px}
      canvas{visibility:hidden;width:100%} ${css}</style>
      <div id="container"><canvas width="600" height="200"></canvas></div>${SCRIPT}<script ${TYPE}>
      new LexiconRainbow().container('#container').w(600).h(200)${chain}.input(${JSON.stringify(sample())}).append(true).render();
      </script>`);
    const element = page.document.querySelector('lexicon-rainbow');
    await element.settled;
    return element;
  }
  const OVER = '#container > svg { position: absolute; top: 0; left: 0; width: 100% }';

  it('lay the chart over a spacer, as the container grows', async () => {
    const element = await chartUnder(OVER, '.position("relative").sH("auto")');
    expect([rounded(element), element.parentNode.children.length]).to.eql([[30, 30, 600, 200], 2]);
    expect((await screenshot()).at({ x: 40, y: 130 })).to.eql([51, 51, 51]);
    element.parentNode.style.width = '750px';
    expect(rounded(element)).to.eql([30, 30, 750, 250]);
  });

  it('size a chart whose chain gives no size', async () => {
    expect(rounded(await chartUnder(`${OVER} svg { height: auto }`, ''))).to.eql([30, 30, 600, 200]);
    expect(rounded(await chartUnder('canvas { display: none }', ''))).to.eql([30, 30, 100, 100]);
  });

  it('yield to the chain, unless they are important', async () => {
    const chain = '.sW(300).sH("auto").sTop(10).lexID("mine")';
    expect(rounded(await chartUnder(OVER, chain))).to.eql([30, 40, 300, 100]);
    expect(rounded(await chartUnder(`${OVER} svg#mine { width: 75% !important }`, chain))).to.eql([
      30, 40, 450, 150,
    ]);
  });

  it('count for a container that comes onto the page after append()', async () => {
    addStyle('.late > svg { width: 300px }');
    const container = Object.assign(document.createElement('div'), { className: 'late' });
    const instance = new LexiconRainbow().container(container).input(sample()).append();
    (await fixture('<div></div>')).append(container);
    instance.render();
    expect(instance.element.offsetWidth).to.equal(300);
  });

  it('leave a style that the page sets on the chart, when the window is resized', async () => {
    const { element } = await classic();
    element.style.width = '400px';
    dispatchEvent(new Event('resize'));
    expect(element.offsetWidth).to.equal(400);
  });

  it('follow a media query', async () => {
    const element = await chartUnder(
      `${OVER} @media (width < 500px) { svg { max-width: 300px } }`,
      '.sH("auto")',
    );
    const { style } = element.ownerDocument.defaultView.frameElement;
    for (const [frame, chart] of [
      ['400px', 300],
      ['700px', 600],
    ]) {
      style.width = frame;
      await until(() => element.offsetWidth === chart);
    }
    expect(element.offsetHeight).to.equal(200);
  });
});

describe('the panel', () => {
  it('at 390 px, each view’s name stands whole in its cell, clear of the ticks', async () => {
    const input = sample();
    input.ordinal[0].name = 'All candidates';
    input.linear[0].name = 'Chromosome';
    const { element } = await classic((chain) => chain.sW(390).sH('auto'), input);
    const names = parts(element, 'view').map((view) => view.firstElementChild);
    const linesOf = (name) => Math.round(name.scrollHeight / parseFloat(getComputedStyle(name).lineHeight));
    expect([linesOf(names[0]) <= 2, linesOf(names[1])]).to.eql([true, 1]);
    for (const name of names) {
      expect(isInside(name, element)).to.equal(true);
      expect(boxOf(name).right).to.be.below(boxOf(part(element, 'tick')).left);
      expect((await colorsIn(name)).some(([red]) => red > 200)).to.equal(true);
    }
  });

  it('a click in any corner of a view’s cell opens its list', async () => {
    const { element } = await classic((chain) => chain.sW(750).sH(300), manyViews(3));
    const { left, top } = boxOf(element);
    for (const [kind, ys] of Object.entries({ ordinal: [6, 55], linear: [245, 294] })) {
      for (const x of [6, 181]) {
        for (const y of ys) {
          await click({ x: left + x, y: top + y });
          expect(element.shadowRoot.querySelector('[role=listbox]')?.id, `${x}, ${y}`).to.equal(kind);
          await press('Escape');
        }
      }
    }
  });

  it('shows the glyph', async () => {
    const glyph = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0h1v1H0z" fill="#0f0"/></svg>')}`;
    const { element } = await classic(undefined, withView({ glyph }));
    await part(element, 'glyph').decode();
    expect((await screenshot()).at(centre(part(element, 'glyph')))).to.eql([0, 255, 0]);
  });
});

describe('colours', () => {
  it('a partition is grey, or its item’s colour, at an opacity of 0.6', async () => {
    const shades = async (partition) => {
      const input = inputOf(
        { A: [1], B: [99] },
        { domain: [0, 100], partition },
        { colors: { A: 'red', B: 'blue' } },
      );
      const { element } = await classic(undefined, input);
      const picture = await screenshot();
      const colors = [40, 60].map((value) => picture.at(above(element, value)));
      element.remove();
      return colors;
    };
    const found = [...(await shades(true)), ...(await shades('color'))].flat();
    const wanted = [229, 229, 229, 203, 203, 203, 255, 102, 102, 102, 102, 255];
    found.forEach((channel, at) => expect(channel).to.be.closeTo(wanted[at], 1));
  });

  it('axis: "green" has green labels', async () => {
    const { element } = await classic((chain) => chain.GUI(false), withView({ axis: 'green' }));
    const inked = (await colorsIn(parts(element, 'tick')[1])).filter(([red]) => red < 120);
    expect(inked.length).to.be.above(0);
    expect(inked.every(([red, green]) => green > red + 40)).to.equal(true);
  });

  it('may be objects, as d3.rgb() gives', async () => {
    const rgb = (r, g, b) =>
      Object.assign(Object.create({ toString: () => `rgb(${r}, ${g}, ${b})` }), { r, g, b });
    const colors = { A: rgb(255, 0, 0), B: [rgb(0, 0, 0), rgb(0, 0, 255), rgb(0, 0, 0)], C: 7 };
    const { element } = await classic(
      undefined,
      deepFreeze(inputOf({ A: [1], B: [2], C: [3] }, {}, { colors })),
    );
    expect(Array.from(element.layout.ribbons, ({ color }) => color).slice(0, 2)).to.eql([
      'rgb(255, 0, 0)',
      'rgb(0, 0, 255)',
    ]);
    const { x, y } = boxOf(part(element, 'item'));
    expect((await screenshot()).at({ x: x + 12, y: y + 12 })).to.eql([255, 0, 0]);
  });
});

describe('data that 0.0.27 drew', () => {
  const OWN_KEYS = {
    scale: [2.5, 'metric', 'log', { unit: 'kg' }],
    legend: ['Votes by state', ['a', 'b'], { a: 1 }],
    ticks: [true, 'many', ['low', 'high']],
    markings: ['none', [1, 2], { a: 1 }],
    timeZone: ['Mars/Olympus', -5],
    title: [{ en: 'Votes' }],
    sort: ['up'],
    glyph: [true],
  };
  for (const [key, values] of Object.entries(OWN_KEYS)) {
    it(`a key "${key}" that we cannot use is the user’s`, async () => {
      for (const value of values) {
        const { element, calls } = await classic(undefined, withView({ [key]: value }));
        expect([texts(element, 'error'), ribbonsOf(element), calls[0][0].linear[key]]).to.eql([
          [],
          ['A 10 20'],
          value,
        ]);
      }
    });
  }

  it('keys that we can use still count beside them', async () => {
    const { element } = await classic(undefined, withView({ ticks: [0, 50], legend: 'mine' }));
    expect(texts(element, 'tick')).to.eql(['0', '50']);
  });

  it('a range may have a note, and a bad value costs only itself, with a warning', async () => {
    const warnings = catchWarnings();
    const intervals = [[10, 20, 'note'], 'n/a', [1, undefined], 30, NaN, [true, new Date(40)]];
    const input = inputOf({ A: intervals, B: [5] });
    input.linear[0].categories.B = { note: 'none yet' };
    const { instance, element } = await classic(undefined, deepFreeze(input));
    expect(Array.from(element.layout.ribbons, ({ index, from, to }) => [index, from, to])).to.eql([
      [0, 10, 20],
      [3, 30, 30],
      [5, 1, 40],
    ]);
    instance.render();
    expect(warnings).to.eql([
      '<lexicon-rainbow> linear[0].categories.A.intervals[1]: found "n/a", which is left out, and so are 3 more.',
    ]);
  });

  it('a view with no good value says what is wrong', async () => {
    const { element } = await classic(undefined, inputOf({ A: ['2024-03-01'] }));
    expect(texts(element, 'error')[0]).to.match(
      /^linear\[0\]\.categories\.A\.intervals\[0\]: .*scale "time"/,
    );
  });

  it('true sorts as 1, and text keeps its place', async () => {
    const orderOf = async (categories) => {
      const { element } = await classic(undefined, deepFreeze({ ...sample(), ordinal: [{ categories }] }));
      return texts(element, 'item-label').join('');
    };
    expect(await orderOf({ A: 2, B: true, C: 0 })).to.equal('CBA');
    expect(await orderOf({ C: 'third', A: 'first', B: 'second' })).to.equal('CAB');
    expect(await orderOf({ B: 2, C: 'last', A: 1 })).to.equal('ABC');
  });

  it('the panel shows such a view too', async () => {
    const input = sample();
    input.linear[1].legend = 'mine';
    const { element, calls } = await classic(undefined, input);
    const errors = record(element, 'error');
    await click(centre(parts(element, 'view')[1]));
    await press('ArrowDown');
    expect([element.layout.linear, errors, calls.at(-1)[0]]).to.eql([1, [], input.linear[1]]);
  });
});

describe('the chain', () => {
  it('goes on past undefined, and handleEvent(null)', async () => {
    const calls =
      'handleEvent lexID shapeRendering colorScale dispersion x y w h sW sH sTop sMargin position color opacity';
    const { element } = await classic((chain) =>
      calls
        .split(' ')
        .reduce((last, name) => last[name](undefined), chain.lexID('mine'))
        .handleEvent(null),
    );
    await moveTo(element.pointOf('A'));
    expect([element.id, element.offsetWidth, texts(element, 'error'), ribbonsOf(element).length]).to.eql([
      'mine',
      720,
      [],
      5,
    ]);
  });

  it('unwarp(true) removes the chart', async () => {
    const { instance, container } = await classic();
    instance.unwarp(true);
    await until(() => !container.children.length);
    expect(instance.isAppended).to.equal(false);
  });

  it('changeScale takes a format', async () => {
    const { instance, element } = await classic(undefined, inputOf({ A: [0.5] }));
    await instance.changeScale([0, 1], '.0%').element.settled;
    expect(texts(element, 'tick')).to.include.members(['0%', '100%']);
  });
});

describe('the handler', () => {
  it('finds the chart drawn at onload, and its edit is drawn too', async () => {
    const found = [];
    const instance = new LexiconRainbow().container(await fixture('<div></div>')).input(inputOf({ A: [1] }));
    instance.handleEvent(function ({ linear }, type) {
      found.push([type, parts(this.element, 'ribbon').length]);
      linear.categories.A.intervals.push(2);
    });
    instance.append().render();
    await instance.element.settled;
    expect([found, parts(instance.element, 'ribbon').length]).to.eql([[['onload', 1]], 2]);
  });

  it('gets names that are numbers or objects as they are', async () => {
    const names = [7, { gene: 'TP53' }];
    const { element, calls } = await classic(undefined, inputOf({ A: { intervals: [1, 9], names } }));
    for (const index of [0, 1]) await moveTo(element.pointOf('A', index));
    const heard = calls
      .filter(([, type, , state]) => type === 'onhighlight' && state)
      .map(([{ name }]) => name);
    expect(heard).to.have.ordered.members(names);
  });
});

describe('the lines that mend what differs', () => {
  it('style the inside, put two charts in a line, scale the text and hide the menu', async () => {
    addStyle(`lexicon-rainbow::part(tick) { fill: red } lexicon-rainbow::part(more) { display: none }
      lexicon-rainbow { display: inline-grid; --rainbow-font-size: 1.6vw }`);
    const { element, container } = await classic((chain) => chain.sW(360));
    const other = await classic((chain) => chain.sW(360).container(container));
    expect([boxOf(other.element).top, boxOf(other.element).left]).to.eql([
      boxOf(element).top,
      boxOf(element).right,
    ]);
    expect((await colorsIn(part(element, 'tick'))).some(([red, green]) => red > green + 100)).to.equal(true);
    expect(part(element, 'more').checkVisibility()).to.equal(false);
    const { fontSize } = getComputedStyle(element.shadowRoot.querySelector('svg'));
    expect(parseFloat(fontSize)).to.be.closeTo(innerWidth * 0.016, 0.1);
  });
});
