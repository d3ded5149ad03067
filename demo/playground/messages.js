// The error and the warnings, under the table and under the chart, each with a way to its control.
import { rowOf } from '../../dist/options/index.js';
import { goToControl, markInvalid, optionIn } from './controls.js';
import { create, find } from './dom.js';

function createLink(message) {
  const name = optionIn(message);
  return (
    name && create('button', { onclick: () => goToControl(name) }, `Go to “${rowOf(name).control.label}”`)
  );
}

function createMessage(kind, lead, message) {
  const text = create('span', {}, create('strong', {}, lead), ` ${message}`);
  return create('p', { className: `message ${kind}` }, text, createLink(message));
}

/** `hasChart` says that there is a drawing, under which the element shows the error itself. */
export function showMessages({ error, warnings, hasChart, isUndecided }) {
  const createWarnings = () => warnings.map((message) => createMessage('warning', 'Warning:', message));
  const createError = () =>
    isUndecided
      ? createMessage(
          'question',
          'This table needs a choice from you: a starting point, or a setting.',
          error,
        )
      : createMessage('error', 'This cannot be drawn yet.', error);
  const above = error && createError();
  const below = error && (hasChart ? createLink(error) : createError());
  find('#table-messages').replaceChildren(...(above ? [above] : []), ...createWarnings());
  find('#chart-messages').replaceChildren(...(below ? [below] : []), ...createWarnings());
  markInvalid(error && optionIn(error));
}
