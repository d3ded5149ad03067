import { css } from 'lit';

/** The panel: a column beside the plot or, folded, a row above it. */
export const panelStyles = css`
  .panel {
    position: absolute;
    inset: var(--_head) auto 0 0;
    width: var(--_panel);
    color: var(--_panel-text);
    /* A stacking context, so that the glyph is behind the lists but in front of the panel's ground. */
    isolation: isolate;
    display: flex;
    flex-direction: column;
    padding-top: calc(var(--_y) - var(--_head) - min(var(--_tab), 2em) / 2 - 1.025em);
    height: calc(var(--_y) - var(--_head) + var(--_height) + 2.075em);
  }
  /* It ends above the lanes' names. There its open list also stays put as the lanes change with the view. */
  .lanes:not(.folded) .panel {
    height: calc(var(--_y) - var(--_head) + var(--_height));
  }
  .panel .undo {
    position: static;
    order: -1;
    flex-wrap: wrap;
    padding: 0.2em 0.6em;
  }
  .folded .panel .undo {
    order: 0;
    flex: none;
    margin-left: auto;
    padding: 0;
  }
  .folded .undo + .menu {
    margin-left: 0;
  }
  .picker {
    display: contents;
  }
  .ordinal > * {
    order: -2;
  }
  .view {
    display: flex;
    align-items: baseline;
    gap: 0.45em;
    padding: 0.4em 0.6em;
    font-weight: 600;
    text-align: left;
    overflow-wrap: anywhere;
  }
  .view span {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    overflow: hidden;
  }
  button.view::after {
    content: '';
    flex: none;
    width: 0.35em;
    height: 0.35em;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    transform: translateY(-0.25em) rotate(45deg);
    opacity: 0.7;
  }
  .ordinal .view {
    margin-right: 2em;
  }
  .linear .view {
    order: 1;
    margin-top: auto;
  }
  img {
    position: absolute;
    left: calc((var(--_panel) - var(--_glyph)) / 2);
    top: calc(var(--_y) - var(--_head) + (var(--_height) - var(--_glyph)) / 2);
    width: var(--_glyph);
    height: var(--_glyph);
    object-fit: contain;
    z-index: -1;
  }
  .popup {
    display: flex;
    flex-direction: column;
    min-height: 0;
    margin: 0.2em;
    padding: 0.2em;
    background: var(--_panel-ground);
    border: 1px solid var(--_line);
    border-radius: 7px;
    box-shadow: 0 2px 10px #0002;
    z-index: 1;
  }
  .linear .popup {
    margin-top: auto;
  }
  .linear [aria-expanded='true'] {
    margin-top: 0;
  }
  input {
    width: 100%;
    margin-bottom: 0.2em;
    border: 1px solid var(--_line);
  }
  ::placeholder {
    color: inherit;
    opacity: 0.75;
  }
  .list {
    overflow: hidden auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    -webkit-user-select: none;
    user-select: none;
    cursor: pointer;
  }
  .list:focus-visible {
    outline: 0;
  }
  [role='option'] {
    padding: 0.33em 0.45em;
    border-radius: 4px;
    overflow: hidden;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
  /* The rows that are not rendered keep their room, so all rows need one known height. */
  .partial {
    --_row: 1.9em;
    overflow-anchor: none;
  }
  .partial [role='option'] {
    box-sizing: border-box;
    height: var(--_row);
    padding-block: 0;
    line-height: var(--_row);
  }
  .partial::before,
  .partial::after {
    content: '';
    display: block;
    height: calc(var(--_row) * var(--_above));
  }
  .partial::after {
    height: calc(var(--_row) * var(--_below));
  }
  .list [aria-selected] {
    font-weight: 600;
    background: var(--_wash);
    border-left: 3px solid var(--rainbow-accent, currentColor);
  }
  .list:focus-visible [aria-selected] {
    outline: 1px solid;
    outline-offset: -1px;
  }
  .menu {
    position: absolute;
    right: 0;
  }
  .more {
    display: block;
    width: 2em;
    padding: 0.4em 0;
    opacity: 0.7;
  }
  .more::before {
    /* Three middle dots, escaped so that the script runs on a page in any encoding. */
    content: '\\b7\\b7\\b7';
    font-size: 1.4em;
    font-weight: 600;
    line-height: 0.89;
  }
  .menu .popup {
    position: absolute;
    left: 0;
    top: 100%;
    max-width: min(24em, var(--_width));
    max-height: calc(var(--_height) + var(--_lanes) + var(--_tab));
    white-space: nowrap;
  }
  .menu .popup button {
    flex-shrink: 0;
    text-align: left;
  }
  .menu .popup .choice > :first-child {
    flex-shrink: 1;
  }
  /* The frame has a cell for each view, above and below the plot. A view's button fills its cell. */
  .root.framed:not(.folded, .lanes) .panel {
    bottom: calc(var(--_foot) + var(--_error, 0px));
    height: auto;
  }
  .framed:not(.folded) .panel {
    padding-top: 0;
  }
  .framed:not(.folded) .picker {
    font-size: clamp(10px, var(--_panel) / 10, 1em);
  }
  .framed:not(.folded) .view {
    flex: none;
    justify-content: center;
    align-items: center;
    gap: 0.3em;
    padding: 0 0.3em;
    line-height: 1.15;
    text-align: center;
  }
  .framed:not(.folded) .view span {
    -webkit-line-clamp: 2;
  }
  .framed:not(.folded) .ordinal .view {
    min-height: calc(var(--_y) - var(--_head));
    margin-right: 0;
  }
  .framed:not(.folded, .lanes) .linear .view {
    min-height: calc(100% - var(--_y) + var(--_head) - var(--_height));
  }
  .framed:not(.folded) .menu {
    top: calc(var(--_y) - var(--_head));
  }
  .folded .panel {
    flex-direction: row;
    align-items: center;
    width: 100%;
    height: var(--_row);
    padding: 0;
  }
  .folded .picker,
  .folded .menu {
    display: block;
    position: static;
    min-width: 0;
  }
  .folded .menu {
    margin-left: auto;
    flex: none;
  }
  .root.folded .view {
    max-width: 100%;
    min-height: 2.4em;
    align-items: center;
    margin: 0;
  }
  .folded .view span {
    display: block;
    white-space: nowrap;
    text-overflow: ellipsis;
  }
  .folded img {
    position: static;
    width: 1.8em;
    height: 1.8em;
  }
  .folded .popup {
    position: absolute;
    inset: 100% auto auto 0;
    max-width: 70%;
    max-height: calc(var(--_height) * 0.85);
    margin: 0 0.2em;
  }
  .folded .linear .popup,
  .folded .menu .popup {
    inset: 100% 0 auto auto;
  }
  .folded .menu .popup {
    max-width: min(24em, var(--_width));
    max-height: calc(var(--_height) + var(--_lanes) + var(--_tab) + 2em);
  }
  .folded.headed .panel {
    padding-left: calc(var(--_indent) - 0.6em);
  }
  .folded.headed .linear .popup {
    inset: 100% auto auto 0;
  }
  /* Only the menu's button, beside the heading. */
  .bare .panel {
    inset: 0 0 auto auto;
    width: auto;
    height: 2.7em;
  }
  .player {
    display: flex;
    flex: none;
    order: 2;
  }
  .folded .player {
    order: 0;
  }
  .player button {
    display: flex;
    align-items: center;
    color: inherit;
  }
  .player svg {
    width: 1em;
    height: 1.25em;
    fill: currentColor;
  }
`;
