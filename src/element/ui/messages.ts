import { html, nothing } from 'lit';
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

/** The error, and the summary that describes the plot to a screen reader. */
export function renderMessages(state: ChartState): unknown {
  const { error } = state;
  return html`${error ? html`<div class="error" part="error" role="alert">${error.message}</div>` : nothing}
    <div id="summary" hidden>${summarize(state)}</div>`;
}
