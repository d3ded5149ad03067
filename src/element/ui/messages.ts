import { html, nothing } from 'lit';
import { cutShort } from '../../draw/text/cut.js';
import { describeChart } from '../../draw/text/summary.js';
import { mayHideTabs } from '../../state/hiding.js';
import type { ChartState } from '../../state/state.js';

function summarize(state: ChartState): string {
  const { layout, zoom, words } = state;
  if (!layout) return '';
  try {
    const keys = mayHideTabs(state) ? [words.keys, words.hideKeys] : [words.keys];
    return [describeChart(layout, zoom, words), ...keys].join(' ');
  } catch {
    // A format that throws is reported when the axis is drawn.
    return '';
  }
}

/** "Loading", the error, and the summary that describes the plot to a screen reader. */
export function renderMessages(state: ChartState): unknown {
  const { loading, layout, error, words } = state;
  // The drawing is hidden from a screen reader, and the heading is the plot's name unless `label` is.
  const { heading, subheading, caption } = layout?.figure ?? {};
  const figure = [state.options.label && heading, subheading, caption].filter((text) => text !== undefined);
  return html`${loading && !layout ? html`<div class="loading">${words.loading}</div>` : nothing}
    ${error ? html`<div class="error" part="error" role="alert">${error.message}</div>` : nothing}
    ${figure.length ? html`<div class="visually-hidden">${figure.map((text) => html`<p>${cutShort(text)}</p>`)}</div>` : nothing}
    <div id="summary" hidden>${summarize(state)}</div>`;
}
