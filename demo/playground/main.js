// The playground holds a file and the user's choices. All that it shows and saves follows from those two.
import { createChart, errorOf, watchReader } from './chart.js';
import { afterChange, afterFile, afterSheet, afterStart, inspect, merge, READING } from './choices.js';
import { createControls, showChoices } from './controls.js';
import { find } from './dom.js';
import { listenForFiles, sample, showInBox, withEncoding } from './files.js';
import { showMessages } from './messages.js';
import { listenForDownloads, showOutputs } from './publish.js';
import { listenForSheets, showSheets } from './sheets.js';
import { startsFor } from './starts.js';
import { createSwatches, showSwatches, withColor } from './swatches.js';
import { showTable } from './table.js';
import { markStart, showStarts } from './thumbnails.js';

const state = { file: sample, table: undefined, choices: {} };

/** All that depends on how the drawing went. There is no `chart` for a file that could not be read. */
function showOutcome(chart, warnings = []) {
  const error = chart ? errorOf(chart) : state.file.problem;
  const isUndecided = Boolean(state.table) && !Object.keys(state.choices).length;
  const hasChart = Boolean(chart?.layout);
  find('#chart').hidden = Boolean(error) && !hasChart;
  showMessages({ error, warnings, hasChart, isUndecided });
  showSwatches(chart?.layout);
  showOutputs(state, !error);
}

function setChoices(choices) {
  state.choices = choices;
  showChoices(state);
  markStart(choices);
}

async function draw() {
  if (state.file.problem) {
    find('#chart').replaceChildren();
    return showOutcome();
  }
  // The playground's own address is not the one to keep the state in.
  const chart = createChart(state.file.content, merge(state.choices, { urlState: '' }));
  const warnings = new Set();
  const report = async () => {
    await chart.settled;
    if (chart.isConnected) showOutcome(chart, [...warnings]);
  };
  chart.addEventListener('rainbow-warning', ({ detail }) => warnings.add(detail.message));
  watchReader(chart, (choices) => {
    setChoices(merge(state.choices, choices));
    report();
  });
  find('#chart').hidden = false;
  find('#chart').replaceChildren(chart);
  return report();
}

function decodeFile({ encoding }) {
  state.file = withEncoding(state.file, encoding);
  if (!state.file.isTyped) showInBox(state.file);
}

function update(choices) {
  state.table = inspect(state.file, choices);
  showTable(state);
  showSheets(state.file, choices);
  setChoices(choices);
  draw();
}

function offerStarts() {
  showStarts(state, (start) => update(afterStart(state.choices, start)));
}

function change(name, value) {
  if (name === 'encoding') decodeFile({ encoding: value });
  update(afterChange(state.choices, name, value));
  if (READING.includes(name)) offerStarts();
}

createControls(state, change);
createSwatches((name, color) => change('colors', withColor(state.choices.colors, name, color)));
listenForDownloads(state);
listenForSheets((name) => {
  update(afterSheet(state.choices, name));
  offerStarts();
});
listenForFiles((file, isEdit) => {
  const choices = afterFile(state, file, isEdit);
  state.file = file;
  if (choices.encoding) decodeFile(choices);
  update(choices);
  offerStarts();
});
matchMedia('(prefers-color-scheme: dark)').addEventListener('change', offerStarts);

update(merge(startsFor(inspect(sample, {})).find(({ title }) => title === 'Timeline').choices));
offerStarts();
