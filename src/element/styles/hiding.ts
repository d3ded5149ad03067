import { css } from 'lit';
import { LEGEND_SIZE } from '../../draw/text/legend-entries.js';

/** What hides and shows: the legend's buttons, the cross on a tab, and the menu's list. */
export const hidingStyles = css`
  .legend button,
  .cross {
    position: absolute;
    min-height: 0;
    padding: 0;
  }
  .legend button {
    box-sizing: content-box;
    margin-left: -0.25em;
    padding-inline: 0.25em;
    color: var(--_margin-text);
    font-size: ${LEGEND_SIZE}em;
    white-space: nowrap;
    text-decoration: underline;
    touch-action: manipulation;
  }
  .cross {
    color: var(--_text);
    background: var(--_ground);
    border: 1px solid;
    border-radius: 50%;
    font-size: 14px;
    line-height: 1;
  }
  .cross::before {
    content: '\\d7';
  }
  .choices {
    overflow: hidden auto;
    overscroll-behavior: contain;
    margin-bottom: 0.2em;
    border-bottom: 1px solid var(--_line);
  }
  .choice {
    display: flex;
  }
  .choice.first {
    border-top: 1px solid var(--_line);
  }
  .choice > :first-child {
    flex: auto;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .choice > :last-child {
    text-decoration: underline;
  }
  [role='checkbox']::before {
    content: '';
    display: inline-block;
    width: 0.75em;
    height: 0.75em;
    margin-inline-end: 0.5em;
    border: 1px solid;
    border-radius: 2px;
    vertical-align: -0.1em;
  }
  [aria-checked='true']::before {
    background: currentColor;
    box-shadow: inset 0 0 0 2px var(--_panel-ground);
    forced-color-adjust: none;
  }
`;
