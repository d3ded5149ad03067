// Taking turns, and making figures of the runs.

export function quantile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));
}

/** The names in their order for a run. Two builds swap places, so that neither always goes first. */
function turnsOf(names, run) {
  const swapped = { ours: 'theirs', theirs: 'ours' };
  return run % 2 && names.includes('theirs') ? names.map((name) => swapped[name] ?? name) : names;
}

/** The results of each measure. They take turns, so that a machine's slow minute falls on all alike. */
export async function takeTurns(measures, runs, sitsOut = () => false) {
  const results = mapValues(measures, () => []);
  for (let run = 0; run < runs; run++) {
    for (const name of turnsOf(Object.keys(measures), run)) {
      if (!sitsOut(name, run, results[name])) results[name].push(await measures[name]());
    }
  }
  return results;
}

export function median(values, digits = 0) {
  return +quantile(values, 0.5).toFixed(digits);
}

/** A row for each figure of two builds, named after `subject`. */
export function sideBySide(subject, { ours, theirs }) {
  const row = (name) => ({
    ours: ours[name],
    theirs: theirs[name],
    'ours / theirs': +(ours[name] / theirs[name]).toFixed(2),
  });
  return Object.fromEntries(Object.keys(ours).map((name) => [`${subject}: ${name}`, row(name)]));
}

/** A row for a target that a figure must not pass. */
export function atMost(what, most, figure, unit) {
  return { what, target: `${most} ${unit}`, figure: `${figure} ${unit}`, isMet: figure <= most };
}
