import { css } from 'lit';
import { ASPECT_RATIO, INTRINSIC_WIDTH, LEAST_HEIGHT, NARROW } from '../../draw/size.js';
import { RIBBON_OPACITY } from '../../draw/theme.js';

/** The box, and all that lies over the plot. `--_*` properties come from the drawing. */
export const chartStyles = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    width: -moz-available;
    width: -webkit-fill-available;
    width: stretch;
    min-width: 0;
  }
  :host([hidden]) {
    display: none;
  }
  .root {
    /* Of the page's inherited styles, only those named here get in. */
    all: initial;
    direction: ltr;
    visibility: inherit;
    pointer-events: inherit;
    color-scheme: inherit;
    color: var(--rainbow-text);
    font-family: var(--rainbow-font-family);
    font-size: var(--rainbow-font-size, clamp(11px, 0.8125em, 1.7rem));
    line-height: 1.25;
    position: relative;
    isolation: isolate;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    height: 100%;
    overflow: clip;
    --_line: color-mix(in srgb, currentColor 22%, transparent);
    --_wash: color-mix(in srgb, currentColor 9%, transparent);
  }
  /* These come in numbers and change often. In a layer of its own, each is painted without its neighbours. */
  :host([group]) .root,
  :host([poll]) .root {
    will-change: opacity;
  }
  /* The width in a parent that shrinks to fit. */
  .root::before {
    content: '';
    width: ${INTRINSIC_WIDTH}px;
  }
  /* defaultHeight in CSS. The drawing is out of flow, so it cannot cause a resize. */
  .sizer {
    container-type: inline-size;
    display: flow-root;
  }
  .sizer::before {
    content: '';
    display: block;
    margin-bottom: var(--_extra, 0);
    height: max(100cqw / ${ASPECT_RATIO}, ${LEAST_HEIGHT.wide}em);
  }
  @container (width < max(${NARROW.pixels}px, ${NARROW.ems}em)) {
    .sizer::before {
      height: ${LEAST_HEIGHT.narrow}em;
    }
  }
  /* A picture from the server has the box to itself, with any error under it. */
  .placeholder {
    display: block;
    overflow: clip;
  }
  .placeholder + .root :is(.sizer, .loading) {
    display: none;
  }
  .placeholder + .root .error {
    position: static;
    max-height: 12em;
  }
  .root * {
    box-sizing: border-box;
  }
  .plot,
  .probes,
  .table,
  .loading {
    position: absolute;
    inset: 0;
  }
  .plot {
    touch-action: pan-y;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
    border-radius: 4px;
  }
  .fixed {
    touch-action: pan-y pinch-zoom;
  }
  .plot > svg {
    display: block;
    position: absolute;
    forced-color-adjust: none;
  }
  /* A layer of its own, so that hovering does not paint the ribbons again. */
  .overlay {
    will-change: opacity;
  }
  canvas {
    display: block;
    width: 100%;
    height: 100%;
  }
  :focus-visible {
    outline: 2px solid var(--rainbow-accent, currentColor);
    outline-offset: -2px;
  }
  .probes {
    visibility: hidden;
    overflow: hidden;
  }
  .probes * {
    position: absolute;
    forced-color-adjust: none;
  }
  .probes i {
    font-style: normal;
    white-space: nowrap;
    transition: 1ms step-start;
    transition-property: color, opacity, inset;
  }
  .probes i:first-child {
    opacity: var(--rainbow-ribbon-opacity, ${RIBBON_OPACITY});
  }
  .visually-hidden {
    position: absolute;
    top: 0;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  button,
  input {
    font: inherit;
    color: inherit;
    background: none;
    border: 0;
    border-radius: 5px;
    margin: 0;
    padding: 0.4em 0.6em;
    min-height: 24px;
  }
  button {
    cursor: pointer;
  }
  button:hover,
  [role='option']:hover {
    background-image: linear-gradient(var(--_wash), var(--_wash));
  }
  .tooltip,
  .undo button,
  .error,
  .table {
    color: inherit;
    background-color: var(--_ground, Canvas);
    border: 1px solid var(--_line);
    border-radius: 6px;
  }
  .tooltip {
    display: none;
    position: fixed;
    inset: 0 auto auto 0;
    margin: 0;
    padding: 0.45em 0.7em;
    width: max-content;
    max-width: min(24em, 100% - 8px);
    max-height: calc(100% - 8px);
    overflow: hidden;
    overflow-wrap: anywhere;
    line-height: 1.4;
    pointer-events: none;
    box-shadow: 0 3px 12px #0003;
  }
  .tooltip.open {
    display: block;
  }
  .tooltip > b > i {
    display: inline-block;
    width: 0.75em;
    height: 0.75em;
    margin-right: 0.45em;
    border-radius: 2px;
    forced-color-adjust: none;
  }
  a {
    color: inherit;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
    margin-top: 0.4em;
  }
  .actions > * {
    padding: 0.5em 0.7em;
    border: 1px solid var(--_line);
    border-radius: 5px;
    pointer-events: auto;
  }
  /* Without a panel, they stand in the drawing's footer. */
  .undo {
    position: absolute;
    right: calc(100% - var(--_x) - var(--_width));
    bottom: calc(var(--_error, 0px) + var(--_foot, 0px) + 1px);
    display: flex;
    gap: 0.3em;
  }
  .undo button {
    color: var(--_text);
    padding-block: 0.25em;
    font-size: 0.92em;
  }
  .error {
    position: absolute;
    inset: auto 0 0;
    max-height: min(12em, 100%);
    overflow: auto;
    overflow-wrap: anywhere;
    padding: 0.6em 0.8em;
    border-left: 4px solid #d23c3c;
    line-height: 1.4;
    z-index: 2;
  }
  .loading {
    display: grid;
    place-content: center;
    pointer-events: none;
  }
  [part='loading'] {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0.3em 1em;
    font-variant-numeric: tabular-nums;
  }
  [part='loading']:has(progress) {
    width: 14em;
    padding: 0.7em 1em;
    border: 1px solid color-mix(in srgb, currentColor 25%, transparent);
    border-radius: 6px;
    background: var(--_ground, transparent);
  }
  progress {
    width: 100%;
    accent-color: var(--rainbow-accent, currentColor);
  }
  [aria-disabled='true'] {
    opacity: 0.45;
  }
  @media (forced-colors: active) {
    .root {
      color: CanvasText;
    }
  }
`;
