// Real input for the tests. A command is a list of steps, each `[name, ...arguments]`.

const fingers = new Map();

const PUPPETEER = {
  move: (page, x, y) => page.mouse.move(x, y),
  down: (page, button) => page.mouse.down({ button }),
  up: (page, button) => page.mouse.up({ button }),
  double: (page, x, y) => page.mouse.click(x, y, { count: 2 }),
  wheel: (page, x, y, deltaY) => page.mouse.wheel({ deltaY }),
  keyDown: (page, key) => page.keyboard.down(key),
  keyUp: (page, key) => page.keyboard.up(key),
  touch: async (page, id, x, y) => fingers.set(id, await page.touchscreen.touchStart(x, y)),
  slide: (page, id, x, y) => fingers.get(id).move(x, y),
  lift: (page, id) => fingers.get(id).end(),
};

/** WebDriver's codes for keys. */
const CODES = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Alt: '\ue00a',
  Escape: '\ue00c',
  PageUp: '\ue00e',
  PageDown: '\ue00f',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Delete: '\ue017',
  Meta: '\ue03d',
};

const source = (type, ...actions) => ({ type, id: type, actions });
const place = (x, y) => ({ x: Math.round(x), y: Math.round(y), duration: 0 });
const button = (type, name) => ({ type, button: name === 'right' ? 2 : 0 });
const CLICK = [button('pointerDown'), button('pointerUp')];

const WEBDRIVER = {
  move: (x, y) => source('pointer', { type: 'pointerMove', ...place(x, y) }),
  down: (name) => source('pointer', button('pointerDown', name)),
  up: (name) => source('pointer', button('pointerUp', name)),
  double: () => source('pointer', ...CLICK, ...CLICK),
  wheel: (x, y, deltaY) => source('wheel', { type: 'scroll', ...place(x, y), deltaX: 0, deltaY }),
  keyDown: (key) => source('key', { type: 'keyDown', value: CODES[key] ?? key }),
  keyUp: (key) => source('key', { type: 'keyUp', value: CODES[key] ?? key }),
};

export const inputPlugin = {
  name: 'input',
  async executeCommand({ command, payload, session: { browser, id } }) {
    if (command !== 'input') return undefined;
    for (const [name, ...values] of payload) {
      if (browser.getPage) await PUPPETEER[name](browser.getPage(id), ...values);
      else await browser.send('actions', { actions: [WEBDRIVER[name](...values)] });
    }
    return true;
  },
};
