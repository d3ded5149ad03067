import { css } from 'lit';

/** The table that stands in for the chart. */
export const tableStyles = css`
  .table {
    display: flex;
    flex-direction: column;
    z-index: 1;
  }
  .rows {
    flex: 1;
    overflow: auto;
    border-block: 1px solid var(--_line);
  }
  table {
    width: 100%;
    font: inherit;
    color: inherit;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 0.35em 0.8em;
    text-align: left;
    border-bottom: 1px solid var(--_wash);
  }
  th {
    position: sticky;
    top: 0;
    background: var(--_ground);
    border-color: var(--_line);
    padding: 0 0.2em;
    white-space: nowrap;
  }
  .value {
    white-space: nowrap;
  }
  tr[aria-selected] {
    font-weight: 600;
    background: var(--_wash);
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    padding: 0.2em 0.3em 0.2em 0.8em;
  }
  .bar span {
    flex: auto;
  }
  .bar input {
    flex: 0 1 16em;
    min-width: 0;
    margin: 0.1em auto 0.1em -0.5em;
  }
  [aria-sort] button::after {
    content: ' \\2191' / '';
  }
  [aria-sort='descending'] button::after {
    content: ' \\2193' / '';
  }
`;
