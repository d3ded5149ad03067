// From a table to a chart's data: it finds the columns' roles, filters the rows, and reads what is left.
import type { ViewDescription } from '../../data/builder.js';
import type { ChartData } from '../../data/chart-data.js';
import { legendOf } from '../../data/classes.js';
import type { Dataset, Headers } from '../../data/dataset.js';
import type { Work } from '../../data/work.js';
import type { Options } from '../../options/index.js';
import { withoutUndefined } from '../../options/values.js';
import { judgeAhead } from './cells/kinds.js';
import { markChromosomes } from './chromosomes.js';
import { findClasses } from './classes.js';
import { buildDataset, type ReadColumns } from './dataset.js';
import { type Foot, FootReader } from './feet.js';
import { applyFilter, lastRows } from './filter.js';
import { columnFinder } from './find.js';
import { warnOfMixedUnits } from './mixed-units.js';
import { labelsOf } from './packed/labels.js';
import { readRecords } from './records.js';
import { findRoles } from './roles/index.js';
import type { Roles, Table, TableColumn } from './table.js';
import { warnOfTotals } from './totals.js';
import { withOneUnicodeForm } from './unicode.js';
import { warnOfUnused } from './unused.js';
import { readWeights } from './weights.js';

/** The picker shows a view's name, so the axis needs a title only where that name says something else. */
function nameAxis({ names }: Foot, roles: Roles): { name?: string; title?: string } {
  if (!roles.item) return roles.view ? {} : { name: undefined };
  const measure = names.slice(0, 2).join(' – ');
  if (!roles.view) return { name: measure };
  return roles.start || /^value$/i.test(measure) ? {} : { title: measure };
}

function* readColors(
  { cells, unfiltered }: TableColumn,
  table: Table,
  options: Options,
): Work<Pick<ReadColumns, 'color' | 'classes'>> {
  const color = withOneUnicodeForm(yield* labelsOf(cells));
  const all = unfiltered ? withOneUnicodeForm(yield* labelsOf(unfiltered)) : color;
  return { color, classes: findClasses(color.texts, all.texts, options, table) };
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

export function* readTable(all: Table, given: Options): Work<ChartData> {
  const options = { ...given, ...all.picture?.options };
  const whole = lastRows(all, options.maxRows);
  const findInWhole = columnFinder(whole);
  if (whole.columns[0]?.cells.packing) yield* judgeAhead(whole.columns);
  const found = findRoles(whole, options, findInWhole);
  yield;
  const { table, roles, indices } = yield* applyFilter(whole, found.roles, findInWhole, options);
  const { records, warnings: ofLinks } = yield* readRecords(table, columnFinder(table), options);
  const { color, classes } = roles.color ? yield* readColors(roles.color, table, options) : {};
  const legend = classes && legendOf(classes);
  const { weights, measure } = roles.weight ? yield* readWeights(roles.weight, table, options) : {};
  const footReader = new FootReader(table, options);
  const feet = yield* footReader.read(roles);
  yield;
  const warnings = [
    ...table.warnings,
    ...found.warnings,
    ...ofLinks,
    ...footReader.warnings,
    ...(yield* warnOfTotals(table, roles, feet)),
    ...warnOfMixedUnits(roles, feet),
    ...warnOfUnused(table, roles, feet, footReader.usedTimeUnit, options),
  ];
  const columnsAreViews = Boolean(roles.wide && roles.item);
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
  const mayBeOpen = options.openEnd === true && roles.start !== undefined;
  const read = { roles, feet, mayBeOpen, color, classes, weights, records, indices };
  const dataset: Dataset = {
    ...(yield* buildDataset(read, describeView)),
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
