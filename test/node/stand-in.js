// The element's part, played without a DOM.
import { finish } from '../../dist/data/work.js';
import { countVisible, projectInSteps } from '../../dist/layout/project.js';
import { drawSettings } from '../../dist/draw/settings.js';
import { themeFromOptions } from '../../dist/draw/theme.js';
import { coerceOption, DEFAULT_OPTIONS, namesOn, storageOf } from '../../dist/options/index.js';
import { ChartState } from '../../dist/state/state.js';

const EVENTS = [
  'pick',
  'highlight',
  'load',
  'change',
  'mismatch',
  'select',
  'zoom',
  'hide',
  'warning',
  'error',
];
const theme = themeFromOptions(DEFAULT_OPTIONS);

/** Holds properties, notes which have changed, and runs an update when it is told to. */
export class StandIn extends EventTarget {
  isConnected = true;
  state = new ChartState(this);
  /** The last motion that the state chose. It is skipped: the drawing goes straight to rest. */
  motion;
  mayAnimate = true;
  #events = [];
  #changed = new Set();

  constructor() {
    super();
    for (const name of namesOn('property')) {
      let value = coerceOption(name, undefined);
      const set = (given) => {
        const before = value;
        value = coerceOption(name, given);
        if (value !== before) this.#changed.add(storageOf(name));
      };
      for (const key of new Set([name, storageOf(name)]))
        Object.defineProperty(this, key, { get: () => value, set });
    }
    for (const type of EVENTS) {
      this.addEventListener(`rainbow-${type}`, ({ detail }) => this.#events.push({ type, ...detail }));
    }
  }

  requestUpdate() {}

  /** Sets properties and runs one update. `input` is loaded at once. */
  update({ input, lang, ...properties } = {}) {
    const { state } = this;
    Object.assign(this, properties);
    if (lang !== undefined) state.setLanguage(lang);
    if (input !== undefined) state.intake.finishLoading({ kind: 'content', content: input });
    state.update([...this.#changed]);
    this.#changed.clear();
    this.#draw();
    state.sendEvents();
    return this;
  }

  /** The events since the last call. */
  takeEvents() {
    return this.#events.splice(0);
  }

  takeTypes() {
    return this.takeEvents().map(({ type }) => type);
  }

  #draw() {
    const { layout, zoom, options, display, cause, intake } = this.state;
    if (layout) {
      const { width = 600, height = 200 } = options;
      const settings = drawSettings(
        { width, height, pixelRatio: 1, theme, hasChoice: true, footer: 0, sharedGutter: 0 },
        options,
      );
      const conditions = {
        mayAnimate: this.mayAnimate,
        duringGesture: cause.duringGesture ?? false,
        isStreaming: intake.isStreaming,
      };
      this.motion = display.headFor(layout, zoom, settings, conditions);
    }
    this.state.drawn(layout && display.rest);
  }
}

/** A chart that has drawn these properties, with its first events taken. */
export function chartOf(properties) {
  const chart = new StandIn().update(properties);
  chart.takeEvents();
  return chart;
}

/** The pose at rest of an input, on a chart of 600 by 200 px without a panel. */
export function poseOf(input, properties) {
  return chartOf({ input, gui: false, ...properties }).state.pose;
}

/** The ribbons of a chart's layout, each as "item from to". */
export function feetOf({ state }) {
  return Array.from(state.layout.ribbons, ({ item, from, to }) => `${item} ${from} ${to}`);
}

export function project(layout, projection) {
  return finish(projectInSteps(layout, projection, countVisible(layout, projection.zoom)));
}
