// The starting points that may fit a table. Each is tried, and offered only if it draws.
import { profile } from './profile.js';

/** More items than this fold into "Other". */
const MOST_ITEMS = 10;
/** Fewer points than this have no crowds. */
const CROWD = 20;
const SHARES = { ordinalMode: 'stack', mode: 'stack', gMode: 'stack', percent: true, totals: true };
const LANES = { lanes: true, totals: true };

const AS_IT_IS = { title: 'As it comes', about: 'With nothing set', choices: {} };
/** For a format that has no columns to choose from. */
const OTHER_STARTS = [
  AS_IT_IS,
  { title: 'Lanes', about: 'Each item on a row of its own', choices: LANES },
  { title: 'Hotspots', about: 'Where things pile up', choices: { ...LANES, combine: true } },
];

function itemsOf({ item, name }) {
  const fold = item.distinct > MOST_ITEMS + 2 && { maxItems: `${MOST_ITEMS}`, itemOrder: 'total' };
  return { itemColumn: item.name, nameColumn: name?.name, ...fold };
}

/** A table with a column for each party or product, and little else. */
function sharesOfColumns({ amounts, measures, texts, year }) {
  if (amounts.length < 2 || amounts.length < measures.length || texts.length > 2) return undefined;
  if (texts.length >= amounts.length) return undefined;
  return {
    title: 'Shares of the columns',
    about: `${amounts[0].name}, ${amounts[1].name}${amounts.length > 2 ? ' and the rest' : ''} as parts of the whole`,
    choices: { ...SHARES, wide: 'items', viewColumn: year?.name, nameColumn: texts[0]?.name },
  };
}

function shares(columns) {
  const { item, amounts, year } = columns;
  if (!item || !amounts.length) return undefined;
  const choices = { valueColumn: amounts[0].name, viewColumn: year?.name, itemOrder: 'total' };
  return {
    title: 'Shares',
    about: `How ${amounts[0].name} divides by ${item.name}`,
    choices: { ...SHARES, ...itemsOf(columns), ...choices },
  };
}

function ranges([start, end]) {
  return { ...LANES, startColumn: start.name, endColumn: end.name };
}

function timeline(columns) {
  const { item, times, level } = columns;
  if (!item || !times.length) return undefined;
  const feet =
    times.length > 1
      ? { ...ranges(times), weight: 'length', openEnd: times[1].filled < 1 }
      : { ...LANES, valueColumn: times[0].name, weight: 'count' };
  return {
    title: 'Timeline',
    about: `Each ${item.name} over time`,
    choices: { ...itemsOf(columns), ...feet, colorColumn: level?.name },
  };
}

function map(columns) {
  const { item, span } = columns;
  if (!item || !span) return undefined;
  return {
    title: span[0].kind === 'year' ? 'Timeline' : 'Ranges',
    about: `Each ${item.name} from ${span[0].name} to ${span[1].name}`,
    choices: { ...itemsOf(columns), ...ranges(span) },
  };
}

function hotspots(columns) {
  const { item, place, span, measures, rowCount } = columns;
  const value = place ?? span?.[0] ?? measures[0];
  // Amounts that never repeat have no places at which to pile up.
  const isCrowded = value?.repeats && rowCount >= CROWD;
  if (!item || !(place || isCrowded)) return undefined;
  const feet = value === span?.[0] ? ranges(span) : { ...LANES, valueColumn: value.name };
  return {
    title: 'Hotspots',
    about: `Where rows pile up along ${value.name}`,
    choices: { ...itemsOf(columns), ...feet, combine: true },
  };
}

/** Each has a `title`, a line `about` it, and its `choices`. */
export function startsFor(table) {
  if (!table) return OTHER_STARTS;
  const columns = profile(table);
  const starts = [sharesOfColumns, shares, timeline, map, hotspots].map((start) => start(columns));
  return [...starts.filter(Boolean), AS_IT_IS];
}
