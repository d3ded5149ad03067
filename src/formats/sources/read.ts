// Several files, each read and shaped by options of its own.
import { type ChartData, datasetOf, viewNames } from '../../data/chart-data.js';
import type { Dataset } from '../../data/dataset.js';
import { finish, type Runner, type Work } from '../../data/work.js';
import { describe, problemOf, RainbowError } from '../../options/error.js';
import {
  dashed,
  DEFAULT_OPTIONS,
  type Options,
  readOption,
  rowOf,
  SOURCE_OPTIONS,
} from '../../options/index.js';
import { rejectName } from '../../options/suggest.js';
import type { GivenSource } from '../../options/types.js';
import { withoutUndefined } from '../../options/values.js';
import { classifyByLegend } from '../../transform/classify.js';
import { filterRows } from '../../transform/filter.js';
import { foldItems } from '../../transform/fold.js';
import { hideClasses, hideItems } from '../../transform/hide.js';
import { withoutEmptyItems } from '../../transform/items.js';
import { checkNames } from '../../transform/names.js';
import { closeOpenEnds } from '../../transform/open-ends.js';
import { orderItems } from '../../transform/order.js';
import { recolor } from '../../transform/recolor.js';
import { weighRows } from '../../transform/weigh.js';
import { openContent } from '../containers/open.js';
import { NamedFile } from '../file.js';
import { readContentInSteps } from '../read.js';
import { isFileContent } from '../text/decode.js';
import { mergeDatasets } from './merge.js';

/** What `combine` does comes after merging, and is noted on the items. */
const SOURCE_SHAPING = [
  classifyByLegend,
  filterRows,
  closeOpenEnds,
  weighRows,
  foldItems,
  recolor,
  hideClasses,
  orderItems,
  hideItems,
];

/** The chart's reading options, unless the source sets its own. The chart's shaping comes after merging. */
export function optionsOf(source: GivenSource, chart: Options): Options {
  const options: Record<string, unknown> = { ...chart };
  for (const name of SOURCE_OPTIONS) if (rowOf(name).perSource) options[name] = DEFAULT_OPTIONS[name];
  for (const [key, value] of Object.entries(source)) {
    if (key === 'src' || key === 'input') continue;
    const name =
      SOURCE_OPTIONS.find((one) => key === one || key === dashed(one)) ??
      rejectName('', key, 'an option for reading or shaping', SOURCE_OPTIONS.map(dashed));
    if (value !== undefined) options[name] = readOption(name, value);
  }
  // A source that is weighed now is not weighed again.
  if (!options.weightColumn) options.weight ??= chart.weight;
  return options as Options;
}

/** A file's one dataset, or one for each linear view of an input. */
function datasetsOf(data: ChartData, options: Options): Dataset[] {
  if (data.kind === 'dataset') return [data.dataset];
  const count = Math.max(1, viewNames(data, 'linear').length);
  return Array.from({ length: count }, (_, linearIndex) =>
    datasetOf(data, { ...options, ordinalIndex: 0, linearIndex }),
  );
}

/** A source that has both takes its content from `input`, and only its name from `src`. */
function contentOf({ src, input }: GivenSource): unknown {
  return src && isFileContent(input) ? new NamedFile(input, `${src}`) : input;
}

function labelOf({ src }: GivenSource, at: number): string {
  return src ? `source ${describe(`${src}`)}` : `source ${at + 1}`;
}

function rethrowFrom(label: string, error: unknown): never {
  if (!(error instanceof RainbowError)) throw error;
  throw new RainbowError(error.path ? `${label}, ${error.path}` : label, problemOf(error));
}

/** The sources with their containers opened, for `readSources`. */
export function openSources(sources: readonly GivenSource[], run?: Runner): Promise<GivenSource[]> {
  const openOne = async (source: GivenSource, at: number): Promise<GivenSource> => ({
    ...source,
    input: await openContent(contentOf(source), run).catch((error) =>
      rethrowFrom(labelOf(source, at), error),
    ),
  });
  return Promise.all(sources.map(openOne));
}

function* readSource(source: GivenSource, chart: Options, label: string): Work<Dataset[]> {
  const options = optionsOf(source, chart);
  if (source.input == null) {
    throw new RainbowError('src', 'is fetched only on a page. Give its content as input.');
  }
  const data = yield* readContentInSteps(contentOf(source), options);
  const misnamed = checkNames(data, options);
  return datasetsOf(data, options).map((dataset) => {
    const shaped = withoutEmptyItems(SOURCE_SHAPING.reduce((result, step) => step(result, options), dataset));
    return {
      ...shaped,
      items: shaped.items.map((item) => ({ ...item, combine: options.combine })),
      // The axis is the chart's, but a source may say that its numbers are times.
      linear: shaped.linear.map((view) => ({
        ...view,
        inferred: {
          ...view.inferred,
          ...withoutUndefined({ scale: options.scale, timeZone: options.timeZone }),
        },
      })),
      warnings: [...(shaped.warnings ?? []), ...misnamed].map(({ path, message }) => ({
        path: `${label}, ${path}`,
        message: `${label}, ${message}`,
      })),
    };
  });
}

/** Each source has its content as `input`. Its `src` names it in a message. */
export function* readSourcesInSteps(sources: readonly GivenSource[], options: Options): Work<ChartData> {
  const read: Dataset[][] = [];
  for (const [at, source] of sources.entries()) {
    const label = labelOf(source, at);
    try {
      read.push(yield* readSource(source, options, label));
    } catch (error) {
      rethrowFrom(label, error);
    }
    yield;
  }
  // A source with no rows has no say in the views or the axis.
  const filled = read.filter((datasets) => datasets.some(({ items }) => items.length));
  return { kind: 'dataset', dataset: mergeDatasets(filled.length ? filled : read.slice(0, 1), options) };
}

export function readSources(sources: readonly GivenSource[], options: Options): ChartData {
  return finish(readSourcesInSteps(sources, options));
}
