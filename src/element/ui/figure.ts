import { html, nothing } from 'lit';
import { cutShort } from '../../draw/text/cut.js';
import type { ChartState } from '../../state/state.js';

/** A caption may be a paragraph, but no book. */
const LONGEST = 3000;

/** One level below the page's last heading before the chart. On a page with none, the chart's is the first. */
function levelIn(host: Element): number {
  const headings = [...(host.getRootNode() as ParentNode).querySelectorAll('h1, h2, h3, h4, h5, h6')];
  const before = headings.findLast(
    (one) => host.compareDocumentPosition(one) & Node.DOCUMENT_POSITION_PRECEDING,
  );
  if (before) return Math.min(6, Number(before.localName[1]) + 1);
  return host.ownerDocument.querySelector('h1') ? 2 : 1;
}

/** The heading, the subheading and the caption for a screen reader, from which the drawing is hidden. */
export function renderFigure(host: Element, { layout }: ChartState): unknown {
  const { heading, subheading, caption } = layout?.figure ?? {};
  if (!heading && !subheading && !caption) return nothing;
  return html`<div class="visually-hidden">
    ${heading && html`<div role="heading" aria-level=${levelIn(host)}>${cutShort(heading)}</div>`}
    ${[subheading, caption].map((text) => text && html`<p>${text.slice(0, LONGEST)}</p>`)}
  </div>`;
}
