// Sorts a table's columns by what they could do in a chart, the likeliest first. A starting point is only an
// offer that the user sees, so this guesses where the reader would ask.
import { SYNONYMS, wordsOf } from '../../dist/formats/table/synonyms.js';
import { isBlank } from '../../dist/formats/table/cells/marks.js';

/** Of a longer table, about this many rows are looked at. */
const SAMPLE = 5000;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
const KEY = /(^|\b)(id|no|nr|index|rank|code|zip|order|unnamed \d+)$|(nummer|reihenfolge)$|^$/;
const PLACE = /\b(pos|position|residue|codon|locus|site|offset|coordinate|age|depth|km|mile)\b/;
const GROUP =
  /\b(party|service|team|class|category|group|type|kind|country|region|product)\b|partei|gruppen?name/;
const LEVEL = /\b(impact|severity|priority|status|state|level|result)\b/;
const ADDRESS = /^https?:|\.html?\b/;

function measure({ name, kind, cells }) {
  // Even steps could keep time with a pattern in the rows.
  const sample = cells.filter((_, row) => ((row * GOLDEN_RATIO) % 1) * cells.length < SAMPLE);
  const filled = sample.filter((cell) => !isBlank(cell));
  const distinct = new Set(filled).size;
  return {
    name,
    kind,
    words: wordsOf(name),
    distinct,
    filled: filled.length / sample.length,
    /** Whether many of its cells say the same as others. */
    repeats: distinct < 0.7 * filled.length,
    isAddress: filled.some((cell) => ADDRESS.test(cell)),
    isNegative: filled.some((cell) => /^[-−]/.test(cell)),
  };
}

const byScore = (columns, score) => columns.toSorted((a, b) => score(b) - score(a));

/** A handful of well-filled groups makes the best items. */
function scoreAsItem({ words, distinct, filled }, rowCount) {
  const named = GROUP.test(words) || SYNONYMS.item.test(words) ? 2 : 0;
  const shared = distinct < rowCount ? 1 : 0;
  return named + shared + 2 * filled - Math.abs(Math.log(distinct / 5));
}

function findRange(columns) {
  const [start, end] = [SYNONYMS.start, SYNONYMS.end].map((usual) =>
    columns.find(({ words }) => usual.test(words)),
  );
  return start && end && start !== end ? [start, end] : undefined;
}

export function profile({ columns: given, rowCount }) {
  const columns = given.map(measure).filter(({ name, distinct }) => name && distinct > 0);
  const varied = columns.filter(({ distinct }) => distinct > 1 || rowCount === 1);
  const ofKind = (...kinds) => varied.filter(({ kind, words }) => kinds.includes(kind) && !KEY.test(words));
  const texts = ofKind('text').filter(({ isAddress }) => !isAddress);
  const dates = ofKind('date');
  // A long column of only 1 and 2 is a code, and no amount.
  const numbers = ofKind('number').filter(
    ({ filled, distinct }) => filled > 0.2 && (distinct > 2 || rowCount < 20),
  );
  const span = findRange(ofKind('number', 'year'));
  const places = numbers.filter((column) => PLACE.test(column.words) && !span?.includes(column));
  const measures = numbers.filter((column) => !places.includes(column) && !span?.includes(column));
  const items = byScore(texts, (column) => scoreAsItem(column, rowCount));
  const level = items.slice(1).find(({ words, distinct }) => LEVEL.test(words) && distinct <= 8);
  const others = items.slice(1).filter((column) => column !== level);
  const [name] = byScore(others, ({ words, distinct }) => (SYNONYMS.name.test(words) ? Infinity : distinct));
  return {
    rowCount,
    texts,
    item: items[0],
    name: name?.filled > 0.5 ? name : undefined,
    level,
    year: ofKind('year').find((column) => column.distinct < rowCount && !span?.includes(column)),
    /** One date, or a start and an end. */
    times: findRange(dates) ?? dates.slice(0, 2),
    /** A start and an end that are numbers. */
    span,
    place: places[0],
    measures,
    amounts: measures.filter(({ isNegative }) => !isNegative),
  };
}
