import { css } from 'lit';

/** The chart on paper, and on the whole screen. */
export const pageStyles = css`
  :host {
    break-inside: avoid;
  }
  .on-backdrop {
    background: var(--_ground, Canvas);
  }
`;
