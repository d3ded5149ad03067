import { expect, fixture } from '@open-wc/testing';
import { deepFreeze } from '../inputs.js';
import { SCRIPT, TYPE } from './build.js';
import { classic, LexiconRainbow } from './classic.js';
import { above, part, parts, ribbonsOf, sample, texts, tooltipOf } from './helpers.js';
import { centre, click, drag, itWith, moveTo, tap } from './input.js';
import { afterTest, openPage, screenshot } from './page.js';

describe('options', () => {
  it('have the documented defaults', async () => {
    const instance = new LexiconRainbow();
    const { version } = await (await fetch('/package.json')).json();
    expect(instance).to.include({ version, isAppended: false, passiveSupported: true });
    expect([instance.input(), instance.shapeRendering(), typeof instance.handleEvent()]).to.eql([
      undefined,
      'auto',
      'function',
    ]);
    const { element } = instance.append(true);
    afterTest(() => element.remove());
    expect([instance.isAppended, element.parentNode, element.dispersion]).to.eql([true, document.body, 0.01]);
    const style = {
      width: '100px',
      height: '100px',
      position: 'relative',
      top: '0px',
      left: '0px',
      margin: '0px',
    };
    expect(getComputedStyle(element)).to.include(style);
  });

  it('return the instance, and read back', () => {
    const instance = new LexiconRainbow();
    const values = { lexID: 'mine', input: sample(), handleEvent() {}, shapeRendering: 'crispEdges' };
    for (const [name, value] of Object.entries(values)) {
      expect(instance[name](value)).to.equal(instance);
      expect(instance[name]()).to.equal(value);
    }
    for (const name of 'x y w h sW sH sTop sLeft sMargin opacity dispersion GUI enableOnPick setViewBox setCanvasDims'.split(
      ' ',
    ))
      expect(instance[name](1), name).to.equal(instance);
  });

  it('place the chart on the page', async () => {
    const { element, container } = await classic((chain) =>
      chain
        .lexID('mine')
        .position('absolute')
        .sTop('20px')
        .sLeft(30)
        .sMargin('5px 10px')
        .sW('30em')
        .sH('auto'),
    );
    expect(container.querySelector('#mine')).to.equal(element);
    expect(element.getBoundingClientRect()).to.include({ top: 25, left: 40, width: 480, height: 160 });
  });

  it('give the plot 70% from 25%, which x and y shift', async () => {
    const plain = await classic();
    expect(plain.plot()).to.eql([180, 684]);
    const shifted = await classic((chain) => chain.x(50).y(10));
    const top = ({ element }) => element.pointOf('A').y - element.getBoundingClientRect().top;
    expect([shifted.plot(), top(shifted) - top(plain)]).to.eql([[120, 624], -12]);
  });

  it('crop to the plot without the GUI, with offsets, and colour the GUI', async () => {
    const { instance, element, plot } = await classic((chain) => chain.GUI(false));
    expect([plot(), parts(element, 'gui'), parts(element, 'frame')]).to.eql([[0, 720], [], []]);
    await instance.GUI(false, { x: -30, w: 60 }).element.settled;
    expect(plot()).to.eql([45, 675]);
    await instance.GUI('#036').element.settled;
    expect([plot(), part(element, 'frame').getAttribute('fill')]).to.eql([[180, 684], '#036']);
    await instance.toggleGUI().element.settled;
    expect(parts(element, 'gui')).to.eql([]);
  });

  it('paint the ground by color and opacity', async () => {
    const { element } = await classic((chain) => chain.color('blue').opacity('0.6'));
    expect((await screenshot()).at(above(element, 98))).to.eql([102, 102, 255]);
  });

  it('pass dispersion, shapeRendering and enableOnPick on', async () => {
    const { instance, element } = await classic((chain) => chain.dispersion(0).shapeRendering('crispEdges'));
    expect(element).to.include({ dispersion: 0, shapeRendering: 'crispEdges', pick: 'on' });
    expect(['noLineAnim', 0, {}].map((value) => instance.enableOnPick(value).element.pick)).to.eql([
      'no-outline',
      'off',
      'on',
    ]);
  });

  it('colour by colorScale what the input leaves open, in every view', async () => {
    const asked = [];
    const scale = (...values) => (
      asked.push(values),
      values.length > 2 ? ['red', 'lime'][values[2]] : 'blue'
    );
    const input = sample();
    input.ordinal[0].colors = { C: 'black' };
    const { instance, element } = await classic((chain) => chain.colorScale(scale), deepFreeze(input));
    expect(asked).to.eql([
      [0, 'A'],
      [0, 'A', 0, [0, 10]],
      [0, 'A', 1, [15, 30]],
      [1, 'B'],
      [1, 'B', 0, [40, 60]],
    ]);
    const colors = () => Array.from(element.layout.ribbons, ({ color }) => color);
    expect([colors(), part(element, 'item').getAttribute('fill')]).to.eql([
      ['red', 'lime', 'red', 'black', 'black'],
      'rgb(0,0,255)',
    ]);
    instance.update('linear', 1);
    expect(colors()).to.eql(['red', 'red']);
  });

  it('add one style by forceStyle', async () => {
    const { element } = await classic((chain) => chain.forceStyle().forceStyle(true));
    const styles = document.head.querySelectorAll("style[data-lexType='lexiconRainbow']");
    afterTest(() => styles[0].remove());
    expect([styles.length, getComputedStyle(part(element, 'tick')).fontFamily]).to.satisfy(
      ([count, font]) => count === 1 && /Narrow/.test(font),
    );
  });
});

describe('the handler', () => {
  it('hears onload inside the first render only, with the instance as this', async () => {
    const input = sample();
    const heard = [];
    const instance = new LexiconRainbow()
      .container(await fixture('<div></div>'))
      .input(input)
      .append();
    instance.handleEvent(function (data, ...rest) {
      heard.push([
        this === instance,
        data.linear === input.linear[0],
        data.ordinal === input.ordinal[0],
        ...rest,
      ]);
    });
    instance.render();
    expect(heard).to.eql([[true, true, true, 'onload', null, true]]);
    instance.render();
    expect(heard).to.have.length(1);
  });

  it('hears update() with the user’s view before it is drawn, and not ordinalG or linearG', async () => {
    const { instance, element, input } = await classic();
    const heard = [];
    instance.handleEvent((data, ...rest) =>
      heard.push([input.linear.indexOf(data), element.layout.linear, ...rest]),
    );
    instance.update('linear', 1);
    expect([heard, element.layout.linear]).to.eql([[[1, 0, 'onrenderLinear', null, true]], 1]);
    instance.ordinalG.update(1);
    instance.linearG.update(0);
    await element.settled;
    expect([heard.length, instance.ordinalG.counter(), instance.linearG.counter()]).to.eql([1, 1, 0]);
    expect(texts(element, 'view')).to.eql(['Backwards', 'First']);
  });

  it('hears the panel once', async () => {
    const { instance, element, calls, input } = await classic();
    await click(centre(part(element, 'view')));
    await click(centre(element.shadowRoot.querySelectorAll('[role=option]')[1]));
    const renders = calls.filter(([, type]) => type.startsWith('onrender'));
    expect([renders, instance.ordinalG.counter()]).to.eql([
      [[input.ordinal[1], 'onrenderOrdinal', null, true]],
      1,
    ]);
  });

  it('hears a mismatch', async () => {
    const { calls } = await classic(undefined, { ...sample(), ordinal: [{ categories: { Z: 1 } }] });
    expect(calls.slice(1)).to.eql([[null, 'onmismatch', null, true]]);
  });

  it('hears picks and highlights, with the interval as placed and its rank', async () => {
    const input = sample();
    input.linear.unshift({
      categories: { A: 1, B: { intervals: 8 } },
      domain: [0, 40],
      sort: '<',
      mode: 'stack',
      gMode: 'stack',
    });
    const { element, calls } = await classic(undefined, input);
    for (const point of [element.pointOf('A'), element.pointOf('A', 0), element.pointOf('B', 0)])
      await moveTo(point);
    const { A } = input.linear[1].categories;
    const ribbon = { name: 'a1', item: [15, 25], parent: A, index: 1 };
    expect(calls.slice(1)).to.eql([
      [{ name: 'A', item: A }, 'onpick', 'mouseenter', true],
      [{ name: 'A', item: A }, 'onpick', 'mouseleave', false],
      [ribbon, 'onhighlight', 'mouseover', true],
      [ribbon, 'onhighlight', 'mouseout', false],
      [
        { name: undefined, item: [25, 33], parent: { intervals: 8 }, index: undefined },
        'onhighlight',
        'mouseover',
        true,
      ],
    ]);
    expect(calls[3][0].parent).to.equal(A);
  });

  itWith('touch', 'hears touches by their own names', async () => {
    const { element, calls } = await classic();
    await tap(element.pointOf('A'));
    await tap(element.pointOf('C', 0));
    expect(calls.slice(1).map(([, , type]) => type)).to.eql([
      'touchstart',
      'touchend',
      'mouseover',
      'touchend',
    ]);
    expect(calls[3][0].item).to.equal(70);
  });
});

describe('the chart', () => {
  it('has no tooltip, zoom or selection', async () => {
    const { element } = await classic();
    await drag(above(element, 20), above(element, 50));
    await click(element.pointOf('B', 0));
    expect([tooltipOf(element), element.zoom, element.selection]).to.eql([null, null, []]);
  });

  it('shows a changed input on each way to render', async () => {
    const { instance, element, input } = await classic(undefined, sample());
    for (const [at, name] of ['render', 'renderOrdinal', 'renderSolidCurve'].entries()) {
      input.linear[0].categories.B.intervals = [at];
      expect(instance[name]()).to.equal(undefined);
      expect(ribbonsOf(element)).to.include(`B ${at} ${at}`);
    }
  });

  it('hides, colours and rescales its axis, until the view changes', async () => {
    const { instance, element } = await classic();
    await instance.toggleAxis().element.settled;
    expect(parts(element, 'axis')).to.eql([]);
    await instance.toggleAxis('#f00').changeScale([0, 200]).element.settled;
    expect([part(element, 'axis').getAttribute('fill'), element.layout.domain]).to.eql(['#f00', [0, 200]]);
    instance.update('linear', 1);
    expect([element.layout.axis.color, element.layout.domain]).to.eql([undefined, [0, 100]]);
  });

  it('fades away by unwarp, and then calls back', async () => {
    const { instance, container } = await classic();
    const done = new Promise((resolve) => instance.unwarp(resolve));
    expect(container.children).to.have.length(1);
    await done;
    expect([container.children.length, instance.isAppended]).to.eql([0, false]);
  });

  it('shares a container and an input with another, beside the page’s own d3', async () => {
    const page =
      await openPage(`<div id="box"></div><script>d3 = { version: '3' }</script>${SCRIPT}<script ${TYPE}>
      var data = ${JSON.stringify(sample())};
      var charts = [0, 1].map(() => (new LexiconRainbow).container('#box').sW(600).sH(200).input(data).append());
      charts.forEach((chart) => chart.render());
      charts[1].update('linear', 1);</script>`);
    const charts = [...page.document.querySelector('#box').children];
    expect([charts.map(({ layout }) => layout.ribbons.length), page.d3.version]).to.eql([[5, 2], '3']);
  });

  it('names misuse', async () => {
    const { instance } = await classic();
    expect(() => new LexiconRainbow().render()).to.throw('render: there is no data');
    expect(() => new LexiconRainbow().input(sample()).render()).to.throw('call append() first');
    expect(() => new LexiconRainbow().container('#none').append()).to.throw('container: found "#none"');
    expect(() => instance.update('linear', 2)).to.throw(
      'found 2, expected the index of one of the linear views, 0 to 1',
    );
    expect(() => instance.update('both', 0)).to.throw('found "both"');
    expect(() => instance.shapeRendering('auto')).to.throw('before append()');
  });
});
