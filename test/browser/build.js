// The build under test: the plain script, unless the runner's page names the modules.

export const build = document.documentElement.dataset.build ?? 'script';

export const ENTRY = build === 'modules' ? '/dist/script.js' : '/dist/lexicon-rainbow.min.js';

/** A module is deferred, so a page's own script needs this attribute too if it is to run after `SCRIPT`. */
export const TYPE = build === 'modules' ? 'type="module"' : '';

export const SCRIPT = `<script ${TYPE} src="${ENTRY}"></script>`;

/** Runs without waiting for the end of the page. */
export const EARLY_SCRIPT = build === 'modules' ? `<script ${TYPE} async src="${ENTRY}"></script>` : SCRIPT;
