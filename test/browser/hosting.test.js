// What the page around a chart may do to it.
import { expect, fixture } from '@open-wc/testing';
import { inputOf } from '../inputs.js';
import { SCRIPT } from './build.js';
import {
  brief,
  chartIn,
  isInside,
  part,
  parts,
  record,
  ribbonsOf,
  sample,
  shapes,
  texts,
  tooltipOf,
  update,
} from './helpers.js';
import { frames, itWith, moveTo } from './input.js';
import {
  addStyle,
  afterTest,
  collectGarbage,
  differences,
  openPage,
  release,
  screenshot,
  serve,
  until,
} from './page.js';

const TAG = '<lexicon-rainbow></lexicon-rainbow>';
const svgOf = (element) => element.shadowRoot.querySelector('svg');

/** Notes each call of a method until the test ends. */
function spy(object, name) {
  const calls = [];
  const original = object[name];
  object[name] = (...values) => (calls.push(values), original.apply(object, values));
  afterTest(() => (object[name] = original));
  return calls;
}

describe('size', () => {
  const hiders = {
    'display: none': ['<div hidden>', (parent) => (parent.hidden = false)],
    'a closed <details>': ['<details>', (parent) => (parent.open = true)],
    'a closed <dialog>': ['<dialog>', (parent) => parent.show()],
  };
  for (const [name, [start, show]] of Object.entries(hiders)) {
    it(`made in ${name}, it equals a twin once it shows`, async () => {
      const warnings = [spy(console, 'warn'), spy(console, 'error')];
      const inside = `<div style="width:600px">${TAG}</div>`;
      const [element, twin] = [await chartIn(start + inside), await chartIn(inside)];
      show(element.parentNode.parentNode);
      await frames(3);
      expect(svgOf(element).innerHTML).to.equal(svgOf(twin).innerHTML);
      expect(warnings.flat()).to.eql([]);
    });
  }

  for (const display of ['flex', 'grid']) {
    it(`follows a ${display} parent both ways, with no scrollbar`, async () => {
      const element = await chartIn(`<div style="display:${display};overflow:auto">${TAG}</div>`);
      const parent = element.parentNode;
      for (const width of [1200, 320, 1200]) {
        parent.style.width = `${width}px`;
        await until(() => svgOf(element).getBoundingClientRect().width === width);
        expect([parent.scrollWidth, parent.scrollHeight]).to.eql([width, parent.offsetHeight]);
      }
    });
  }

  const parents = {
    'of height 100%': `<div style="height:300px"><div style="height:100%"><lexicon-rainbow style="height:100%">`,
    'a pixel short of a scrollbar': `<div style="width:750px;height:249px;overflow:auto">${TAG}`,
  };
  for (const [name, markup] of Object.entries(parents)) {
    it(`comes to rest in a parent ${name}`, async () => {
      const element = await chartIn(markup);
      await frames(10);
      const changes = [];
      new MutationObserver((records) => changes.push(...records)).observe(element.shadowRoot, {
        subtree: true,
        attributes: true,
        childList: true,
      });
      const requests = spy(window, 'requestAnimationFrame');
      await frames(20);
      expect([changes.length, requests.length]).to.eql([0, 20]);
      expect(svgOf(element).getBoundingClientRect().height).to.be.closeTo(element.offsetHeight, 1);
    });
  }
});

describe('ancestors', () => {
  for (const style of ['transform:scale(0.6);transform-origin:0 0', 'zoom:0.6']) {
    it(`under ${style}, the pointer hits the ribbon that it is over`, async () => {
      const element = await chartIn(`<div style="width:1000px;${style}">${TAG}</div>`);
      const events = record(element, 'highlight');
      const { x, y } = element.pointOf('C', 1);
      await moveTo({ x, y });
      expect(element.shadowRoot.elementsFromPoint(x, y).includes(parts(element, 'ribbon')[4])).to.equal(true);
      expect(brief(events)).to.eql(['+C1']);
    });
  }

  it('in two shadow roots, each event reaches the document once', async () => {
    const nest = (host, tag) => host.attachShadow({ mode: 'open' }).appendChild(document.createElement(tag));
    const element = nest(nest(await fixture('<div></div>'), 'div'), 'lexicon-rainbow');
    const events = record(document, 'load', 'highlight');
    await update(element, { input: sample() });
    await moveTo(element.pointOf('B', 0));
    expect(events.map(({ type }) => type)).to.eql(['load', 'highlight']);
  });

  const boxes = {
    'a card that clips': '<div style="overflow:hidden;transform:scale(1);width:500px;height:60px">',
    'a modal': '<dialog style="width:500px;padding:0">',
    'the window’s corner': '<div style="position:fixed;right:0;top:0;width:500px">',
  };
  for (const [name, start] of Object.entries(boxes)) {
    it(`in ${name}, the whole tooltip shows and the page does not grow`, async () => {
      addStyle('lexicon-rainbow::part(tooltip){background:#0f0;color:#0f0;border:0;border-radius:0}');
      const element = await chartIn(start + TAG);
      element.parentNode.showModal?.();
      await frames(3);
      const { scrollWidth, scrollHeight } = document.documentElement;
      await moveTo(element.pointOf('C'));
      const box = part(element, 'tooltip').getBoundingClientRect();
      const picture = await screenshot();
      for (const x of [box.left + 2, box.right - 2])
        for (const y of [box.top + 2, box.bottom - 2]) expect(picture.at({ x, y })).to.eql([0, 255, 0]);
      expect(document.documentElement).to.include({ scrollWidth, scrollHeight });
    });
  }

  it('a page’s aggressive CSS does not get in', async () => {
    const element = await chartIn(`<div style="position:fixed;inset:0;background:#fff">${TAG}</div>`);
    const before = await screenshot();
    addStyle(`*{letter-spacing:5px!important;text-transform:uppercase!important;line-height:3!important;
      text-align:right!important;font-style:italic!important;text-shadow:2px 2px red!important;white-space:pre!important;
      fill:red!important;stroke:red!important;stroke-width:9px!important;text-indent:30px!important}
      svg,path,text,button,div,span{display:none;border:5px solid red} body>div,body>div>div{display:block;border:0}`);
    await element.settled;
    expect(differences(await screenshot(), before)).to.be.below(400);
  });
});

describe('pages', () => {
  const CHART = `<lexicon-rainbow height="200" input='${JSON.stringify(sample())}'></lexicon-rainbow>`;
  const chartsOf = async (page) => {
    const charts = [...page.document.querySelectorAll('lexicon-rainbow')];
    await Promise.all(charts.map(({ settled }) => settled));
    return charts;
  };

  it('two charts stay as they were after <base href> and pushState', async () => {
    const page = await openPage(`<base href="/elsewhere/">${SCRIPT}${CHART}${CHART}`);
    const charts = await chartsOf(page);
    const before = await screenshot();
    page.history.pushState(0, '', '/other/place');
    for (const hidden of [true, false]) {
      for (const element of charts) element.hidden = hidden;
      await frames(2);
    }
    expect(differences(await screenshot(), before)).to.be.below(400);
  });

  itWith('second run of a script', 'the script may be loaded twice', async () => {
    const page = await openPage(
      `<script>errors=[];onerror=(message)=>errors.push(message)</script>${SCRIPT}${CHART}${SCRIPT}`,
    );
    expect([shapes((await chartsOf(page))[0]).length, [...page.errors]]).to.eql([5, []]);
  });

  it("nothing violates default-src 'self'", async () => {
    const watch = await serve(
      `found=[];addEventListener('securitypolicyviolation',(event)=>found.push(event.violatedDirective))`,
      { headers: { 'content-type': 'text/javascript' } },
    );
    const rows = Array.from({ length: 3000 }, (_, at) => `${'AB'[at % 2]},${at}`);
    const src = await serve(`item,value\n${rows.join('\n')}`);
    const headers = { 'content-security-policy': "default-src 'self'" };
    const page = await openPage(
      `<script src="${watch}"></script>${SCRIPT}${CHART}<lexicon-rainbow src="${src}"></lexicon-rainbow>`,
      { headers },
    );
    for (const element of await chartsOf(page)) {
      await moveTo(element.pointOf('B'));
      expect(tooltipOf(element)).to.match(/^B /);
      expect((await element.toPNG()).size).to.be.above(1000);
    }
    await frames(3);
    expect([...page.found]).to.eql([]);
  });
});

describe('another document', () => {
  const look = (element) => [element.offsetWidth, element.offsetHeight, svgOf(element).innerHTML];
  const openFrame = () => openPage('<body style="margin:0"><div style="width:600px"></div>');

  it('moved into an iframe and back, it is the same chart', async () => {
    const element = await chartIn(
      '<div style="width:600px"><lexicon-rainbow height="260"></lexicon-rainbow></div>',
    );
    const [home, before] = [element.parentNode, look(element)];
    const page = await openFrame();
    for (const parent of [page.document.querySelector('div'), home]) {
      parent.append(element);
      await element.settled;
      await frames(5);
      expect(look(element)).to.eql(before);
    }
  });

  it('made for an iframe, it draws, follows its parent’s width and answers the mouse', async () => {
    const twin = await chartIn(`<div style="width:600px">${TAG}</div>`);
    const page = await openFrame();
    const parent = page.document.querySelector('div');
    const element = parent.appendChild(document.createElement('lexicon-rainbow'));
    await update(element, { input: sample() });
    expect(look(element)).to.eql(look(twin));
    parent.style.width = '700px';
    await until(() => svgOf(element).getBoundingClientRect().width === 700);
    await moveTo(element.pointOf('B', 0));
    expect(tooltipOf(element)).to.match(/^B b1/);
  });

  it('reads a table that the iframe has made, and keeps its tooltip within a small frame', async () => {
    const page = await openFrame();
    Object.assign(page.frameElement.style, { width: '600px', height: '300px' });
    const element = page.document.querySelector('div').appendChild(document.createElement('lexicon-rainbow'));
    const table = element.appendChild(page.document.createElement('table'));
    table.innerHTML = '<tr><th>item<th>value<tr><td>A<td>1<tr><td>B with a long name<td><b>10</b>';
    await frames();
    await element.settled;
    expect(ribbonsOf(element)).to.eql(['A 1 1', 'B with a long name 10 10']);
    await moveTo(element.pointOf('B with a long name', 0));
    expect(isInside(part(element, 'tooltip'), { left: 0, top: 0, right: 600, bottom: 300 })).to.equal(true);
  });
});

describe('a page from a server', () => {
  const ROWS = 'item,value\nA,1\nB,2';
  const PICTURE =
    '<svg width="600" height="260" style="display:block"><rect width="600" height="260" fill="#0f0"/></svg>';
  const GREEN = [0, 255, 0];
  const colorIn = async (element) => {
    const { x, y } = element.getBoundingClientRect();
    return (await screenshot()).at({ x: x + 3, y: y + 130 });
  };

  for (const content of [PICTURE, `<div>${PICTURE}</div>`]) {
    it(`shows its ${content.slice(0, 4)}> until the file has come, and then takes its place`, async () => {
      const src = await serve('', { held: true, rest: ROWS });
      const element = await fixture(
        `<lexicon-rainbow src="${src}" height="260">${content}</lexicon-rainbow>`,
      );
      expect([await colorIn(element), element.offsetHeight]).to.eql([GREEN, 260]);
      await release(src);
      await element.settled;
      expect([await colorIn(element), element.offsetHeight, shapes(element).length]).to.eql([
        [255, 255, 255],
        260,
        2,
      ]);
    });
  }

  it('keeps the picture’s height while it waits for data, and the picture above an error', async () => {
    const element = await chartIn(TAG, {});
    element.innerHTML = PICTURE;
    expect([await colorIn(element), element.offsetHeight]).to.eql([GREEN, 260]);
    await update(element, { src: await serve('', { status: 404 }) });
    const error = part(element, 'error');
    expect([await colorIn(element), isInside(error, element)]).to.eql([GREEN, true]);
    expect(error.getBoundingClientRect().top - element.getBoundingClientRect().top).to.equal(260);
  });

  it('ignores attributes that a server has made of objects, until hydration sets them', async () => {
    const element = await chartIn(
      '<lexicon-rainbow input="[object Object],[object Object]" words="[object Object]"></lexicon-rainbow>',
      {},
    );
    expect(parts(element, 'error')).to.eql([]);
    element.input = sample();
    element.removeAttribute('input');
    await element.settled;
    expect([parts(element, 'error'), shapes(element).length]).to.eql([[], 5]);
  });

  it('still reports an object that a script sets as an attribute', async () => {
    const element = await chartIn(TAG, {});
    element.setAttribute('input', sample());
    await element.settled;
    expect(parts(element, 'error')).to.have.length(1);
  });
});

describe('lifetime', () => {
  it('removed, given new data and attached elsewhere, it draws and still resizes', async () => {
    const element = await chartIn(`<div>${TAG}</div>`);
    const other = await fixture('<div style="width:500px"></div>');
    element.remove();
    element.input = inputOf({ Z: [1] });
    await frames();
    other.append(element);
    await element.settled;
    expect([ribbonsOf(element), texts(element, 'item-label')]).to.eql([['Z 1 1'], ['Z']]);
    other.style.width = '340px';
    await until(() => svgOf(element).getBoundingClientRect().width === 340);
    expect(isInside(part(element, 'item'), other)).to.equal(true);
  });

  itWith('garbage collection', '200 charts are collected, also mid-transition and mid-fetch', async () => {
    const src = await serve('item,value\n', { held: true });
    const parent = await fixture('<div></div>');
    const make = async (_, at) => {
      const element = parent.appendChild(document.createElement('lexicon-rainbow'));
      await update(element, { input: sample(), group: 'all' });
      element.highlight('A', 0);
      Object.assign(element, at % 2 ? { linearIndex: 1 } : { input: undefined, src });
      await element.updateComplete;
      element.remove();
      return new WeakRef(element);
    };
    const references = await Promise.all(Array.from({ length: 200 }, make));
    const requests = spy(window, 'requestAnimationFrame');
    await frames(10);
    expect(requests).to.have.length(10);
    for (let pass = 0; pass < 3; pass++) await collectGarbage();
    expect(references.filter((reference) => reference.deref()).length).to.equal(0);
  });
});
