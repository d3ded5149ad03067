// An element keeps its last good drawing and its colours, so each chart here is a new one, as it is once published.
import { toClockText, toIsoDuration } from '../../dist/options/durations.js';
import { dashed } from '../../dist/options/index.js';
import { create } from './dom.js';

/** `choices` go by the names of options. Each is text, or `true` for an attribute without a value. */
export function createChart(content, choices) {
  const chart = document.createElement('lexicon-rainbow');
  for (const [name, value] of Object.entries(choices)) {
    chart.setAttribute(dashed(name), value === true ? '' : value);
  }
  chart.input = content;
  return chart;
}

export function errorOf(chart) {
  return chart.shadowRoot.querySelector('[part=error]')?.textContent;
}

/** Draws a chart out of sight, and gives what `use` makes of it. Throws the chart's error. */
export async function drawAside(content, choices, className, use) {
  const chart = createChart(content, { ...choices, playEvery: '0', urlState: 'off' });
  const holder = create('div', { className: `aside ${className}`, inert: true }, chart);
  document.body.append(holder);
  try {
    await chart.settled;
    const error = errorOf(chart);
    if (error) throw new Error(error);
    return await use(chart);
  } finally {
    holder.remove();
  }
}

/** Short, but true to a thousandth of the span. */
function writeZoom({ zoom, layout }) {
  if (!zoom) return '';
  const decimals = 3 - Math.floor(Math.log10(zoom[1] - zoom[0]));
  const writeEnd = (end) => {
    if (layout.axis.scale === 'time')
      return new Date(end).toISOString().replace(decimals < -3 ? /\.\d+/ : '', '');
    if (layout.axis.scale === 'clock' && end >= 0)
      return toClockText(decimals < -3 ? Math.round(end / 1000) * 1000 : end);
    if (layout.axis.scale === 'duration') return toIsoDuration(Number(end.toPrecision(6)));
    if (layout.axis.scale !== 'linear') return Number(end.toPrecision(10));
    return Number(end.toFixed(Math.min(100, Math.max(0, decimals))));
  };
  return zoom.map(writeEnd).join('..');
}

/** Tells of what the reader does in the chart, as choices. Views that play by themselves are not among them. */
export function watchReader(chart, onChoices) {
  const listen = (type, read) =>
    chart.addEventListener(type, ({ detail }) => detail.source !== 'api' && onChoices(read(detail)));
  // A zoom that no longer fits is dropped, and one that the user has typed stays as it is spelt.
  const lostZoom = () => (chart.zoom ? {} : { zoom: '' });
  listen('rainbow-zoom', () => ({ zoom: writeZoom(chart) }));
  listen('rainbow-hide', () => ({ hide: chart.getAttribute('hide'), ...lostZoom() }));
  listen('rainbow-change', ({ scale }) => ({
    [`${scale}Index`]: `${chart[`${scale}Index`] || ''}`,
    ...lostZoom(),
  }));
}
