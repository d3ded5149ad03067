import { DatasetBuilder, type NewRow, type ViewDescription } from '../../data/builder.js';
import type { ChartData } from '../../data/chart-data.js';
import { legendOf } from '../../data/classes.js';
import type { ColorClass, Dataset, DatasetItem, Headers } from '../../data/dataset.js';
import type { Options } from '../../options/index.js';
import { withoutUndefined } from '../../options/values.js';
import { markChromosomes } from './chromosomes.js';
import { findClasses } from './classes.js';
import { applyFilter } from './filter.js';
import { type Foot, FootReader } from './feet.js';
import { columnFinder } from './find.js';
import { readRecords } from './records.js';
import { findRoles } from './roles/index.js';
import { BLANK, type Roles, type Table, textAt } from './table.js';
import { warnOfTotals } from './totals.js';
import { withOneUnicodeForm } from './unicode.js';
import { warnOfUnused } from './unused.js';
import { readWeights } from './weights.js';

/** For the items of ribbons that are coloured by class, where a palette colour would belie the legend. */
const NEUTRAL = '#656e7d';

/** A row's foot, from the numbers of its columns. A range that lacks an end is a point, unless it `mayBeOpen`. */
function footAt(columns: Float64Array[], row: number, mayBeOpen: boolean): Pick<NewRow, 'from' | 'to'> {
  let from = NaN;
  for (const numbers of columns) {
    if (isNaN(numbers[row])) continue;
    if (!isNaN(from)) return { from, to: numbers[row] };
    from = numbers[row];
  }
  return mayBeOpen && !isNaN(columns[0][row]) ? { from, to: NaN } : { from };
}

/** The picker shows a view's name, so the axis needs a title only where that name says something else. */
function nameAxis({ names }: Foot, roles: Roles): { name?: string; title?: string } {
  if (!roles.item) return roles.view ? {} : { name: undefined };
  const measure = names.slice(0, 2).join(' – ');
  if (!roles.view) return { name: measure };
  return roles.start || /^value$/i.test(measure) ? {} : { title: measure };
}

/** Item name to the text in the colour column, if all the ribbons of each item have one and the same. */
function sharedColors({ item, color }: Roles): Map<string, string> | undefined {
  if (!item || !color) return undefined;
  const shared = new Map<string, string>();
  for (const row of color.cells.keys()) {
    const name = textAt(item, row) || BLANK;
    if (textAt(color, row) !== (shared.get(name) ?? textAt(color, row))) return undefined;
    shared.set(name, textAt(color, row));
  }
  return shared;
}

function withUnicodeForms(roles: Roles): Roles {
  const [item, view, color] = [roles.item, roles.view, roles.color].map(
    (one) => one && withOneUnicodeForm(one),
  );
  return { ...roles, item, view, color };
}

/** Gives each item the colour that all its ribbons have, with its class. */
function colorItems(
  items: DatasetItem[],
  roles: Roles,
  classes: Map<string, ColorClass> | undefined,
  places: Map<string, number>,
): DatasetItem[] {
  const shared = sharedColors(roles);
  if (!shared && !classes) return items;
  return items.map((item) => {
    const text = shared?.get(item.name);
    if (text === undefined) return { ...item, colors: [NEUTRAL] };
    const color = classes?.get(text)?.color ?? text;
    return { ...item, colors: color ? [color] : [], class: places.get(text) };
  });
}

function headersOf({ item, name, value, start, end, color, wide, startTime, endTime }: Roles): Headers {
  const onlyValues = !start && !wide;
  return withoutUndefined({
    item: item?.name,
    name: name?.name,
    value: onlyValues ? value?.name : undefined,
    start: (start === end ? startTime : start)?.name,
    end: (start === end ? endTime : end)?.name,
    color: color?.name,
  });
}

/** A row is a ribbon or, in a wide table, one for each number column. */
export function readTable(whole: Table, given: Options): ChartData {
  const options = { ...given, ...whole.picture?.options };
  const findInWhole = columnFinder(whole);
  const found = findRoles(whole, options, findInWhole);
  const { table, roles: kept, indices } = applyFilter(whole, found.roles, findInWhole, options);
  const roles = withUnicodeForms(kept);
  const { lines } = table;
  const { records, warnings: ofLinks } = readRecords(table, columnFinder(table), options);
  const mayBeOpen = options.openEnd === true && roles.start !== undefined;
  const classes = roles.color && findClasses(roles.color, options, table);
  const classPlaces = new Map([...(classes?.keys() ?? [])].map((text, place) => [text, place]));
  const legend = classes && legendOf([...classes.values()]);
  const { weights, measure } = roles.weight ? readWeights(roles.weight, table, options) : {};
  const footReader = new FootReader(table, options);
  const feet = footReader.read(roles);
  const warnings = [
    ...(table.warnings ?? []),
    ...found.warnings,
    ...ofLinks,
    ...footReader.warnings,
    ...warnOfTotals(table, kept, feet),
    ...warnOfUnused(table, roles, feet, footReader.usedTimeUnit, options),
  ];
  const columnsAreViews = Boolean(roles.wide && roles.item);

  const builder = new DatasetBuilder(lines.length * feet.length);
  feet.forEach(({ numbers, names }, place) => {
    for (let row = 0; row < lines.length; row++) {
      const { from, to } = footAt(numbers, row, mayBeOpen);
      const weight = weights?.[row];
      builder.add({
        view: builder.view(roles.view ? textAt(roles.view, row) || BLANK : `${columnsAreViews ? place : 0}`),
        item: builder.item((roles.item ? textAt(roles.item, row) : names[0]) || BLANK),
        // A blank weight makes a gap.
        from: Number.isNaN(weight) ? NaN : from,
        to,
        name: textAt(roles.name, row),
        color: classes ? undefined : textAt(roles.color, row),
        class: classes && classPlaces.get(textAt(roles.color, row)),
        weight,
        record: records && row,
        index: indices?.[row],
      });
    }
  });
  const describeView = (view: number): ViewDescription => {
    const place = columnsAreViews ? view : 0;
    const { inferred, unit } = feet[place];
    const { title, ...keys } = nameAxis(feet[place], roles);
    return {
      unit,
      inferred: withoutUndefined({ ...inferred, title, legend }),
      keys: { ...keys, filtered: options.filter?.text },
    };
  };
  const built = builder.build(roles.item?.name ?? '', describeView, records);
  const dataset: Dataset = {
    ...built,
    items: colorItems(built.items, roles, classes, classPlaces),
    classes: classes && [...classes.values()],
    headers: headersOf(roles),
    sparse: !roles.item,
    measure,
    warnings,
  };
  return {
    kind: 'dataset',
    dataset:
      table.picture?.finish?.(dataset, table, roles) ?? markChromosomes(dataset, table, roles, options),
  };
}
